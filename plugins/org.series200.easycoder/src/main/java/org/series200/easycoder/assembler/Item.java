package org.series200.easycoder.assembler;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.series200.machine.instructions.AddressMode;
import org.series200.media.brt.Load;

/**
 * Something that the first pass has given a place. Its characters come in the second pass, when
 * every tag is known.
 *
 * @param literal how it was written, if it is a literal laid down at {@code card}
 * @param mode the addressing mode of an instruction; null for data
 */
record Item(
    SourceCard card,
    @Nullable String literal,
    int address,
    int length,
    @Nullable AddressMode mode,
    Supplier<List<Load>> loads) {}
