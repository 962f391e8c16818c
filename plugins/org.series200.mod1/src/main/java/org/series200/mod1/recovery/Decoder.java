package org.series200.mod1.recovery;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Punctuation;

/**
 * Finds where an instruction ends. That is at the next word mark, but a program may set that mark
 * only when it runs: a bootstrap routine does, and so does a switch after a NOP.
 */
final class Decoder {
  /** More than the longest instruction that can be written. */
  private static final int MAX_LENGTH = 24;

  /** The spots that have no word mark as they are loaded, but are marked or branched to. */
  private final Set<Spot> unmarkedStarts = new HashSet<>();

  void note(Spot spot) {
    if (!spot.beginsWord() && OpCode.ofCode(spot.character()) != null) {
      unmarkedStarts.add(spot);
    }
  }

  /** It grows with each spot that is noted for the first time. */
  int knowledge() {
    return unmarkedStarts.size();
  }

  boolean mayBegin(Spot spot) {
    return Punctuation.hasWordMark(spot.character()) || unmarkedStarts.contains(spot);
  }

  /** Empty if no instruction that can be written begins there. */
  Optional<Instruction> at(Spot spot, AddressMode mode) {
    OpCode op = OpCode.ofCode(spot.character());
    if (op == null) {
      return Optional.empty();
    }
    int length = 1;
    while (length < MAX_LENGTH && !spot.plus(length).beginsWord()) {
      length++;
    }
    var word = new Instruction(spot, length, mode, op);
    // SVI stores into the rest of its word.
    if (op == OpCode.SVI && length > 2) {
      return Optional.of(word.cutTo(2));
    }
    if (op == OpCode.NOP && length > 1 && (!word.isRegular() || isSwitch(word))) {
      return Optional.of(word.cutTo(1));
    }
    // Without a mark of its own, it is in code that sets the next one too.
    return word.isRegular() && Punctuation.hasWordMark(spot.character())
        ? Optional.of(word)
        : shortened(word).or(() -> Optional.of(word).filter(Instruction::isWritable));
  }

  private boolean isSwitch(Instruction nop) {
    Spot second = nop.spot().plus(1);
    OpCode op = OpCode.ofCode(second.character());
    return op != null
        && unmarkedStarts.contains(second)
        && new Instruction(second, nop.length() - 1, nop.mode(), op).isRegular();
  }

  private Optional<Instruction> shortened(Instruction word) {
    boolean endsItself = word.op() == OpCode.SW || word.op() == OpCode.SI;
    for (int length = 1; length < word.length(); length++) {
      Instruction shorter = word.cutTo(length);
      if (((unmarkedStarts.contains(shorter.next()) && !shorter.isChained())
              || (endsItself && shorter.addresses() == 2))
          && shorter.isRegular()) {
        return Optional.of(shorter);
      }
    }
    return Optional.empty();
  }
}
