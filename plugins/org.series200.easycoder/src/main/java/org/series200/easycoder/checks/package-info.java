/** Warnings about programs that assemble, but would not do what was meant. */
@NullMarked
package org.series200.easycoder.checks;

import org.jspecify.annotations.NullMarked;
