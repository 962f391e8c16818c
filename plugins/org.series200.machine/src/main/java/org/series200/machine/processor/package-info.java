/** The central processor. Start at {@link Processor}. */
@NullMarked
package org.series200.machine.processor;

import org.jspecify.annotations.NullMarked;
