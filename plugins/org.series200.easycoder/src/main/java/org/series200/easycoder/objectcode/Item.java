package org.series200.easycoder.objectcode;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Characters;
import org.series200.media.brt.Load;

/**
 * What one statement or literal loads.
 *
 * @param literal how it was written, if it is a literal laid down at {@code card}
 * @param mode the addressing mode of an instruction; null for data
 */
public record Item(
    SourceCard card,
    @Nullable String literal,
    int address,
    int length,
    @Nullable AddressMode mode,
    List<Load> loads) {
  /** The first copy of an instruction or constant; nothing for marks and cleared areas. */
  public byte[] characters() {
    return loads.get(0) instanceof Load.Data data ? data.characters() : new byte[0];
  }

  public boolean isInstruction() {
    return mode != null;
  }

  /** Null for data, and for a machine op code that no instruction has. */
  public @Nullable OpCode opCode() {
    return mode == null ? null : OpCode.ofCode(characters()[0]);
  }

  /** An instruction's A (0) or B (1) address, with its modifier bits; empty if it is too short. */
  public OptionalInt operand(int index) {
    byte[] code = characters();
    return mode == null || code.length < 1 + (index + 1) * mode.length()
        ? OptionalInt.empty()
        : OptionalInt.of((int) Characters.binary(code, 1 + index * mode.length(), mode.length()));
  }
}
