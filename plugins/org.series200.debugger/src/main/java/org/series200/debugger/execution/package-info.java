/** A machine that remembers: replayable execution, and what the loader has put where. */
@NullMarked
package org.series200.debugger.execution;

import org.jspecify.annotations.NullMarked;
