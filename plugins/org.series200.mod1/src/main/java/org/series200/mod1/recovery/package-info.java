/**
 * The disassembler: from units back to Easycoder. {@link org.series200.mod1.recovery.Recovery} is
 * the whole. A unit's loads become a {@code Segment}; {@code Flow} finds the instructions; {@code
 * Fields} divides up the rest; {@code Tags} names what is referred to; and {@code SourceCards}
 * writes it down. Every guess decides only how characters are written, never which.
 */
@NullMarked
package org.series200.mod1.recovery;

import org.jspecify.annotations.NullMarked;
