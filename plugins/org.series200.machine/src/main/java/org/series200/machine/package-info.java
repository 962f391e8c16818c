/** The assembled machine, and the operator's control panel. */
@NullMarked
package org.series200.machine;

import org.jspecify.annotations.NullMarked;
