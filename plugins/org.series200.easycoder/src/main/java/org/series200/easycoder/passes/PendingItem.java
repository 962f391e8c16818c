package org.series200.easycoder.passes;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.objectcode.Item;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.machine.instructions.AddressMode;
import org.series200.media.brt.Load;

/** An {@link Item} that the first pass has given a place. Its characters come in the second. */
record PendingItem(
    SourceCard card,
    @Nullable String literal,
    int address,
    int length,
    @Nullable AddressMode mode,
    Supplier<List<Load>> loads) {
  Item assemble() {
    return new Item(card, literal, address, length, mode, loads.get());
  }
}
