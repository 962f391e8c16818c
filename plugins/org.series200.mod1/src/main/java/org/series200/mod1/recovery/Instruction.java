package org.series200.mod1.recovery;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.series200.machine.devices.Peripherals;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.processor.Registers;
import org.series200.media.Characters;
import org.series200.media.Punctuation;

/** Characters read as an instruction, which they may or may not make sense as. */
record Instruction(Spot spot, int length, AddressMode mode, OpCode op) {
  /** A card is sure to have room for so many operands, if an address counts as so many variants. */
  private static final int CARD_ROOM = 20;

  private static final int ADDRESS_ROOM = 6;

  /**
   * How many instructions that leave the B-address register alone may precede a subroutine's SCR.
   */
  private static final int MAX_PROLOGUE = 4;

  private static final int TABLE_SIZE = 64;

  /** The second variants with which FMA branches, and those with which it converts. */
  private static final Set<Integer> FLOATING_BRANCHES = Set.of(04, 05);

  private static final Set<Integer> FLOATING_CONVERSIONS = Set.of(03, 06);

  /** The second variants with which FMA stores. */
  private static final Set<Integer> FLOATING_STORES = Set.of(00, 06, 07);

  /** Just past it, which may be beyond its block. */
  Spot next() {
    return spot.plus(length);
  }

  byte[] characters() {
    return spot.block().characters(spot.address(), length);
  }

  Instruction cutTo(int shorter) {
    return new Instruction(spot, shorter, mode, op);
  }

  /** How many whole addresses it has. */
  int addresses() {
    boolean namesTable =
        op.translates()
            && mode != AddressMode.TWO
            && length == 3 * mode.length() + (op == OpCode.MIT ? 2 : 1);
    return namesTable ? 3 : Math.min(op.addresses(), (length - 1) / mode.length());
  }

  /** Whether a location is the right end of one of its addresses. */
  boolean endsAddress(int address) {
    int offset = address - spot.address();
    return offset > 0 && offset % mode.length() == 0 && offset / mode.length() <= addresses();
  }

  List<Integer> variants() {
    return IntStream.range(1 + addresses() * mode.length(), length)
        .mapToObj(i -> spot.plus(i).character() & Characters.DATA)
        .toList();
  }

  /** The last variant, which is the one that counts; -1 if it has none. */
  int variant() {
    return variantCount() == 0 ? -1 : spot.plus(length - 1).character() & Characters.DATA;
  }

  /** Whether the assembler has a way to write it. */
  boolean isWritable() {
    int operands = addresses() + variantCount();
    return ADDRESS_ROOM * addresses() + variantCount() <= CARD_ROOM
        && operands >= op.requiredOperands()
        && (variantCount() == 0
            ? op.addresses(operands) >= addresses()
            : op.addresses(operands) == addresses())
        && IntStream.range(1, length - 1)
            .noneMatch(i -> Punctuation.hasItemMark(spot.plus(i).character()));
  }

  /** Whether it is in one of its op code's forms, with no variant to spare. */
  boolean isRegular() {
    int most =
        op == OpCode.PDT || op == OpCode.PCB
            ? CARD_ROOM
            : op.form().isEmpty() ? 0 : op.form().split(",", -1).length - op.addresses();
    return isWritable() && variantCount() <= most;
  }

  /** Whether it is an op code alone that depends on what the instruction before it left. */
  boolean isChained() {
    return length == 1
        && switch (op) {
          case H, NOP, CSM, MC, RNM -> false;
          default -> true;
        };
  }

  /** Whether the next instruction is never the one that follows it. */
  boolean leaves() {
    int variant = variant();
    return switch (op) {
      case BCT -> length > 1 && (variant <= 0 || variant == 020 || (variant & 047) == 047);
      case BCC -> variant == 0;
      case H -> addresses() == 1;
      case LCR -> variant == Registers.SR;
      default -> false;
    };
  }

  AddressMode modeAfter() {
    return op == OpCode.CAM && length > 1 ? AddressMode.ofVariant(variant()) : mode;
  }

  /**
   * The SCR that saves the address of a caller, if this instruction or one just after it is that.
   */
  Optional<Instruction> savingCaller(Function<Instruction, Optional<Instruction>> next) {
    Optional<Instruction> at = Optional.of(this);
    for (int i = 0; i <= MAX_PROLOGUE && at.isPresent(); i++) {
      OpCode each = at.get().op();
      if (each == OpCode.SCR && at.get().variant() == Registers.BAR) {
        return at;
      }
      at =
          at.filter(keeping -> each == OpCode.SCR || each == OpCode.CAM || each == OpCode.NOP)
              .flatMap(next);
    }
    return Optional.empty();
  }

  /** Its addresses, in order. */
  List<Operand> operands() {
    List<Operand> operands = new ArrayList<>();
    byte[] characters = characters();
    for (int i = 0; i < addresses(); i++) {
      int stored = (int) Characters.binary(characters, 1 + i * mode.length(), mode.length());
      Use use = use(i);
      boolean followed = mode.modifier(stored) == AddressMode.INDIRECT && use != Use.CODE;
      operands.add(
          new Operand(spot, mode, stored, followed ? Use.POINTER : use, !followed && changes(i)));
    }
    return operands;
  }

  /** Its A address, if it may branch there, directly or not. */
  Optional<Operand> destination() {
    return addresses() > 0 && use(0) == Use.BRANCH
        ? Optional.of(operands().get(0))
        : Optional.empty();
  }

  /** Where the table of a MAT or MIT begins, if variants say so. */
  OptionalInt table() {
    return op.translates() && addresses() == 2 && variantCount() >= 2
        ? OptionalInt.of(
            TABLE_SIZE * (int) Characters.binary(characters(), 1 + 2 * mode.length(), 2))
        : OptionalInt.empty();
  }

  private int variantCount() {
    return length - 1 - addresses() * mode.length();
  }

  private Use use(int operand) {
    boolean first = operand == 0;
    return switch (op) {
      case A, S, ZA, ZS, M -> Use.DECIMAL;
      case D -> first ? Use.DECIMAL : Use.LEFTMOST;
      case MCE -> first ? Use.DECIMAL : Use.FIELD;
      case BA, BS, BIM, LIB, SIB -> Use.BINARY;
      case EXT, HA -> Use.BITS;
      case C, MCW, LCA, TLU -> Use.FIELD;
      case SST, MOS -> Use.CHARACTER;
      case B, BCT, PCB -> Use.BRANCH;
      case BCC, BCE, BBE -> first ? Use.BRANCH : Use.CHARACTER;
      case SW, SI, CW, CI -> Use.PUNCTUATION;
      case H -> addresses() == 1 ? Use.BRANCH : Use.CODE;
      case SCR, LCR -> Use.REGISTER;
      case EXM ->
          variant() < 020 ? Use.CHARACTER : (variant() & 010) != 0 ? Use.LEFTMOST : Use.FIELD;
      case MAT -> operand == 2 ? Use.TABLE : Use.FIELD;
      case MIT -> operand == 2 ? Use.TABLE : Use.LEFTMOST;
      case RVI -> Use.LEFTMOST;
      case PDT -> Use.TRANSFER;
      case FMA ->
          FLOATING_BRANCHES.contains(variant())
              ? Use.BRANCH
              : FLOATING_CONVERSIONS.contains(variant()) ? Use.DECIMAL : Use.FLOATING;
      case NOP, CSM, RNM, CAM, SVI, MC, FAA, BMS -> Use.MENTION;
    };
  }

  private boolean changes(int operand) {
    return switch (op) {
      case A, S, BA, BS, ZA, ZS -> operand == addresses() - 1;
      case M, D, EXT, HA, SST, MCW, LCA, MOS, MAT, MIT, MCE, BIM -> operand == 1;
      case EXM -> operand == 1 && (variant() & 01) != 0;
      case SCR, SIB -> true;
      case PDT -> variantCount() > 1 && (variants().get(1) & Peripherals.INPUT) != 0;
      case FMA -> FLOATING_STORES.contains(variant());
      default -> false;
    };
  }
}
