package org.series200.machine.instructions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.media.Punctuation;

/** Turns characters back into Easycoder that assembles to the same characters. */
public final class Disassembler {
  /** Where a listing cuts off an instruction that has no word mark after it. */
  private static final int MAX_LENGTH = 28;

  /** One instruction, or a constant if the characters are no well-formed instruction. */
  public record Instruction(int address, int length, String mnemonic, String operands) {
    /** The op code and operands fields of a card. */
    public String text() {
      return "%-6s%s".formatted(mnemonic, operands).stripTrailing();
    }
  }

  /** Spells addresses with tags. */
  public interface Names {
    Names NONE = (address, modifier) -> Optional.empty();

    /** The whole operand, with its index register or parentheses; empty if it has no name. */
    Optional<String> of(int address, int modifier);
  }

  private Disassembler() {}

  /** The instruction at an address, which ends where the processor's extraction would end. */
  public static Instruction at(byte[] memory, int address, AddressMode mode) {
    return at(memory, address, mode, Names.NONE);
  }

  public static Instruction at(byte[] memory, int address, AddressMode mode, Names names) {
    OpCode op = OpCode.ofCode(memory[address]);
    int most = op == OpCode.SW || op == OpCode.SI ? 1 + 2 * mode.length() : MAX_LENGTH;
    int length = 1;
    while (length < most
        && address + length < memory.length
        && !Punctuation.hasWordMark(memory[address + length])) {
      length++;
    }
    byte[] characters = Arrays.copyOfRange(memory, address, address + length);
    int bank = address & ~mode.mask();
    Names inBank = (stored, modifier) -> names.of(bank | stored, modifier);
    List<String> operands = op == null ? null : operands(op, characters, mode, inBank);
    if (op == null || operands == null) {
      return new Instruction(
          address, length, "DCW", "#" + length + "C" + Octal.data(characters).replace(" ", ""));
    }
    OpCode written = op == OpCode.BCT && operands.size() == 1 ? OpCode.B : op;
    return new Instruction(address, length, written.name(), String.join(",", operands));
  }

  /** Up to so many instructions from an address on. After a CAM they are read in its mode. */
  public static List<Instruction> from(byte[] memory, int address, int most, AddressMode mode) {
    return from(memory, address, most, mode, Names.NONE);
  }

  public static List<Instruction> from(
      byte[] memory, int address, int most, AddressMode mode, Names names) {
    List<Instruction> instructions = new ArrayList<>();
    int next = address;
    AddressMode now = mode;
    while (next < memory.length && instructions.size() < most) {
      Instruction instruction = at(memory, next, now, names);
      instructions.add(instruction);
      now = modeAfter(memory, instruction, now);
      next += instruction.length();
    }
    return instructions;
  }

  /** The mode in which to read on after an instruction: a CAM's, or else the same. */
  public static AddressMode modeAfter(byte[] memory, Instruction instruction, AddressMode mode) {
    byte first = memory[instruction.address()];
    return instruction.length() > 1
            && OpCode.ofCode(first) == OpCode.CAM
            && Punctuation.hasWordMark(first)
        ? AddressMode.ofVariant(memory[instruction.address() + instruction.length() - 1])
        : mode;
  }

  private static @Nullable List<String> operands(
      OpCode op, byte[] characters, AddressMode mode, Names names) {
    List<String> operands = new ArrayList<>();
    int at = 1;
    int addresses = hasTableAddress(op, characters, mode) ? 3 : op.addresses();
    for (; operands.size() < addresses && at < characters.length; at += mode.length()) {
      if (at + mode.length() > characters.length) {
        return null;
      }
      int stored = (int) Characters.binary(characters, at, mode.length());
      operands.add(
          names.of(stored & mode.mask(), mode.modifier(stored)).orElse(address(stored, mode)));
    }
    for (; at < characters.length; at++) {
      operands.add(Octal.digits(characters[at] & Characters.DATA, 2));
    }
    boolean writable =
        operands.size() >= op.requiredOperands()
            && op.addresses(operands.size()) == addresses
            && String.join(",", operands).length() <= 60;
    return writable ? operands : null;
  }

  /** Whether a whole address stands for V1 and V2, and is one that a table can begin at. */
  private static boolean hasTableAddress(OpCode op, byte[] characters, AddressMode mode) {
    int end = 3 * mode.length();
    return op.translates()
        && mode != AddressMode.TWO
        && characters.length == end + (op == OpCode.MIT ? 2 : 1)
        && (characters[end] & Characters.DATA) == 0
        && Characters.binary(characters, end + 1 - mode.length(), mode.length()) <= mode.mask();
  }

  /** A stored address in Easycoder's notation, which is decimal. */
  public static String address(int stored, AddressMode mode) {
    int modifier = mode.modifier(stored);
    int address = stored & mode.mask();
    return switch (modifier) {
      case AddressMode.DIRECT -> Integer.toString(address);
      case AddressMode.INDIRECT -> "(" + address + ")";
      default -> address + "+" + AddressMode.registerName(modifier);
    };
  }
}
