/** What the workbench knows about SCOPE: its versions, its control messages and how it is run. */
@NullMarked
package org.series200.mod1.scope;

import org.jspecify.annotations.NullMarked;
