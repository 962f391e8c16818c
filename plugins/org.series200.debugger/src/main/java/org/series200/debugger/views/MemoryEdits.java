package org.series200.debugger.views;

import java.util.function.Consumer;
import org.series200.debugger.Session;
import org.series200.machine.Machine;
import org.series200.media.Punctuation;

/** Changes to memory, for {@link Session#act}. Data and punctuation never disturb each other. */
public final class MemoryEdits {
  private MemoryEdits() {}

  public static Consumer<Machine> data(int leftmost, byte[] data) {
    return machine -> {
      for (int i = 0; i < data.length; i++) {
        machine.memory().setData(leftmost + i, data[i]);
      }
    };
  }

  /** Sets or clears one of the marks in {@link Punctuation}. */
  public static Consumer<Machine> mark(int address, int mark, boolean on) {
    return machine ->
        machine.memory().set(address, (machine.memory().get(address) & ~mark) | (on ? mark : 0));
  }
}
