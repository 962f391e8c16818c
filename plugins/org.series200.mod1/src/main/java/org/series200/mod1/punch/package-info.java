/** What the workbench knows about BRT Punch C: its halts, its input file and how it is run. */
@NullMarked
package org.series200.mod1.punch;

import org.jspecify.annotations.NullMarked;
