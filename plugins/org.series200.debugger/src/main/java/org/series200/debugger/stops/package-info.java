/** Explains a stop: where it is, what led there, and the likely mistake. */
@NullMarked
package org.series200.debugger.stops;

import org.jspecify.annotations.NullMarked;
