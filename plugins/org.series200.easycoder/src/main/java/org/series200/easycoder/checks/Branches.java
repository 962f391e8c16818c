package org.series200.easycoder.checks;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.series200.easycoder.objectcode.Item;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Characters;

/** Where instructions lead. */
final class Branches {
  private static final Set<OpCode> BRANCHING =
      EnumSet.of(OpCode.BCT, OpCode.BCC, OpCode.BCE, OpCode.BBE, OpCode.PCB);

  private Branches() {}

  /** Whether an instruction may go on at its A address. */
  static boolean isBranch(Item item) {
    return item.operand(0).isPresent()
        && (BRANCHING.contains(item.opCode()) || isUnconditional(item));
  }

  /** A branch with no variant or a zero one, or a halt with one address. */
  static boolean isUnconditional(Item item) {
    byte[] code = item.characters();
    int end = 1 + Objects.requireNonNull(item.mode()).length();
    return code.length == end
        ? item.opCode() == OpCode.BCT || item.opCode() == OpCode.H
        : code.length > end
            && item.opCode() == OpCode.BCT
            && (code[code.length - 1] & Characters.DATA) == 0;
  }

  /** The location that an instruction stores into, as its address is encoded; otherwise -1. */
  static int destination(Item item) {
    OpCode op = item.opCode();
    return op == OpCode.SCR
        ? item.operand(0).orElse(-1)
        : op == OpCode.MCW || op == OpCode.LCA || op == OpCode.EXM
            ? item.operand(1).orElse(-1)
            : -1;
  }
}
