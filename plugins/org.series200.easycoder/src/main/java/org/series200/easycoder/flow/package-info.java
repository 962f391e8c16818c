/** Who calls whom: subroutines, and units through the loader-monitor. */
@NullMarked
package org.series200.easycoder.flow;

import org.jspecify.annotations.NullMarked;
