/** Breakpoints as Eclipse stores and shows them. */
@NullMarked
package org.series200.ui.debug.breakpoints;

import org.jspecify.annotations.NullMarked;
