/** Main memory, and the clock that counts its cycles. */
@NullMarked
package org.series200.machine.memory;

import org.jspecify.annotations.NullMarked;
