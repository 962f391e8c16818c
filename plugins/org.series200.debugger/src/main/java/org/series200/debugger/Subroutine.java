package org.series200.debugger;

import java.util.Optional;
import java.util.stream.IntStream;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.processor.Registers;
import org.series200.media.Characters;
import org.series200.media.Punctuation;

/**
 * A subroutine of the usual kind: it begins with {@code SCR EXIT,70}, which stores the return
 * address in the branch that ends it.
 *
 * @param exit the op code of that branch; -1 if the SCR stores somewhere else
 */
public record Subroutine(int entry, int exit, int returnField, AddressMode mode) {
  /** How far before an instruction the start of its subroutine is looked for. */
  private static final int MAX_LENGTH = 4096;

  /** The subroutine that begins at an address, if one does. */
  public static Optional<Subroutine> at(byte[] memory, int entry, AddressMode mode) {
    int length = mode.length();
    boolean savesReturn =
        entry + length + 2 < memory.length
            && OpCode.ofCode(memory[entry]) == OpCode.SCR
            && (memory[entry + length + 1] & Characters.DATA) == Registers.BAR
            && Punctuation.hasWordMark(memory[entry + length + 2]);
    int field = savesReturn ? address(memory, entry + 1, mode, entry) : -1;
    if (field < length || field >= memory.length) {
      return Optional.empty();
    }
    boolean inBranch =
        OpCode.ofCode(memory[field - length]) == OpCode.BCT
            && Punctuation.hasWordMark(memory[field - length]);
    return Optional.of(new Subroutine(entry, inBranch ? field - length : -1, field, mode));
  }

  /**
   * The nearest subroutine whose entry is not after an address, and whose exit is not before it.
   */
  static Optional<Subroutine> around(byte[] memory, int address, AddressMode mode) {
    for (int entry = Math.min(address, memory.length - 1);
        entry >= Math.max(0, address - MAX_LENGTH);
        entry--) {
      Optional<Subroutine> found =
          Punctuation.hasWordMark(memory[entry]) ? at(memory, entry, mode) : Optional.empty();
      if (found.filter(subroutine -> subroutine.exit >= address).isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /**
   * Where a call may come back to. A subroutine that keeps its return address elsewhere than in a
   * branch may take a one-character parameter from there, as SCOPE's do.
   */
  IntStream returns(int next) {
    return exit < 0 && next + 1 != entry ? IntStream.of(next, next + 1) : IntStream.of(next);
  }

  /** Valid once the SCR has been executed. */
  int returnAddress(byte[] memory) {
    return address(memory, returnField - mode.length() + 1, mode, entry);
  }

  /** A direct address in the same bank as {@code near}; -1 if it is indexed or indirect. */
  private static int address(byte[] memory, int from, AddressMode mode, int near) {
    int stored = (int) Characters.binary(memory, from, mode.length());
    return stored > mode.mask() ? -1 : (near & ~mode.mask()) | stored;
  }
}
