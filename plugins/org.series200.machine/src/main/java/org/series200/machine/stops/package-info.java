/** Every way in which the machine stops. */
@NullMarked
package org.series200.machine.stops;

import org.jspecify.annotations.NullMarked;
