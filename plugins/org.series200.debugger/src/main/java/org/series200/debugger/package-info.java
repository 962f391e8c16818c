/** The debugger's logic: breakpoints, stepping, and a session on a thread of its own. */
@NullMarked
package org.series200.debugger;

import org.jspecify.annotations.NullMarked;
