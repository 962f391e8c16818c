/** What a project stores: its folders and its run settings. */
@NullMarked
package org.series200.mod1.project;

import org.jspecify.annotations.NullMarked;
