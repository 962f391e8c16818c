/** What a machine has done, and what it holds, as text: traces, logged messages and dumps. */
@NullMarked
package org.series200.debugger.trace;

import org.jspecify.annotations.NullMarked;
