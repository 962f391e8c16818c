/** Operating BRT Punch C: its director file, and its run. */
@NullMarked
package org.series200.mod1.punch;

import org.jspecify.annotations.NullMarked;
