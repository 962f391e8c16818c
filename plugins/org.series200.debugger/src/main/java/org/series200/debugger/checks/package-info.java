/** The run-time checks, which find a mistake where it first does harm. */
@NullMarked
package org.series200.debugger.checks;

import org.jspecify.annotations.NullMarked;
