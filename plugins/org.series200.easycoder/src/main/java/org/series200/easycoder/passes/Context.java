package org.series200.easycoder.passes;

import org.series200.easycoder.parsing.SourceCard;
import org.series200.machine.instructions.AddressMode;

/**
 * What an operand's meaning depends on. Operands are evaluated in the second pass, but with the
 * settings that were in force at their card.
 *
 * @param here the value of {@code *}
 * @param modeLost whether a fault has left the mode in doubt
 * @param base the out-of-sequence base
 */
record Context(
    SourceCard card, int here, AddressMode mode, boolean modeLost, String suffix, int base) {
  Context at(int address) {
    return new Context(card, address, mode, modeLost, suffix, base);
  }
}
