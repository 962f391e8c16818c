package org.series200.debugger.stops;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.execution.Residency;
import org.series200.machine.devices.Peripherals;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.Disassembler;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.processor.Registers;
import org.series200.media.Characters;
import org.series200.media.Punctuation;

/** One instruction as the processor found it, and, once it has run, where it left the registers. */
public final class Step {
  /** More characters than any instruction has a use for. */
  private static final int KEPT = 16;

  /** A card in transcription mode: the most that a read which had to wait is taken to bring. */
  private static final int AWAITED = 160;

  /** How many instructions had been executed before it. */
  final long count;

  public final int address;
  final AddressMode mode;
  final Residency residency;
  final int length;
  public final Operand a;
  public final Operand b;

  /** Null if the code is unassigned, or the location is beyond memory. */
  final @Nullable OpCode op;

  /** The variant register as the instruction uses it. */
  final int variant;

  private final byte[] characters;
  private final int addresses;

  /** Where the machine went on; -1 until it has. */
  int next = -1;

  private int aAfter;
  private int bAfter;

  /** Extracts the instruction at an address. The registers supply what it leaves out. */
  public Step(
      long count,
      byte[] memory,
      int address,
      AddressMode mode,
      Registers registers,
      Residency residency) {
    this.count = count;
    this.address = address;
    this.mode = mode;
    this.residency = residency;
    boolean exists = address < memory.length;
    op = exists ? OpCode.ofCode(memory[address]) : null;
    int size = mode.length();
    length = op == null ? 1 : length(op, memory, address, size);
    characters =
        exists
            ? Arrays.copyOfRange(memory, address, address + Math.min(length, KEPT))
            : new byte[1];
    addresses = op == null || op == OpCode.NOP ? 0 : Math.min(op.addresses(), (length - 1) / size);
    int aar = registers.get(Registers.AAR);
    int bar = registers.get(Registers.BAR);
    a = addresses > 0 ? Operand.at(memory, address + 1, mode, aar) : Operand.chained(aar);
    if (addresses > 1) {
      b = Operand.at(memory, address + 1 + size, mode, bar);
    } else {
      b = addresses == 1 && op != null && op.duplicates() ? a : Operand.chained(bar);
    }
    variant = variants() > 0 ? memory[address + length - 1] & Characters.DATA : registers.variant();
  }

  private static int length(OpCode op, byte[] memory, int address, int size) {
    int most =
        switch (op) {
          case SW, SI -> 1 + 2 * size;
          case SVI -> 2;
          default -> Integer.MAX_VALUE;
        };
    int length = 1;
    while (length < most
        && address + length < memory.length
        && !Punctuation.hasWordMark(memory[address + length])) {
      length++;
    }
    return length;
  }

  /** Notes the registers as it has left them. */
  void ran(Registers registers) {
    next = registers.get(Registers.SR);
    // A PDT's read/write counter says how far the transfer went.
    aAfter = registers.get(op == OpCode.PDT ? control(0) & 027 : Registers.AAR);
    bAfter = registers.get(Registers.BAR);
  }

  /** The location that follows it. */
  int end() {
    return address + length;
  }

  boolean covers(int location) {
    return location >= address && location < end();
  }

  int firstCharacter() {
    return characters[0] & 0377;
  }

  /** The right end of its A address, which is what an SCR has to name. */
  int addressEnd() {
    return address + mode.length();
  }

  int variants() {
    return length - 1 - addresses * mode.length();
  }

  /** A character after the addresses, counted from 0; -1 if it has none there. */
  int control(int index) {
    int at = 1 + addresses * mode.length() + index;
    return at < characters.length ? characters[at] & Characters.DATA : -1;
  }

  /** The C2 of a PDT or PCB, and with 1 its C3. A sector character may come before them. */
  public int peripheral(int index) {
    return control(index + (variants() > 2 && (control(1) & 030) == 010 ? 2 : 1));
  }

  boolean isRead() {
    return op == OpCode.PDT && peripheral(0) >= 0 && (peripheral(0) & Peripherals.INPUT) != 0;
  }

  /** Whether it is a B, which has no condition. */
  boolean isPlainBranch() {
    return op == OpCode.BCT && addresses == 1 && variants() == 0;
  }

  /** Whether it branches or not, according to something that it tests. */
  boolean isTest() {
    return (op == OpCode.BCT && !isPlainBranch())
        || op == OpCode.BCC
        || op == OpCode.BCE
        || op == OpCode.BBE
        || op == OpCode.PCB;
  }

  /** Whether it is a PCB that branches to itself until a device is free. */
  boolean isWait() {
    return op == OpCode.PCB && a.address() == address;
  }

  /** Whether it has run, and has sent the machine somewhere. */
  boolean branched() {
    if (next < 0 || op == null) {
      return false;
    }
    return switch (op) {
      case BCT, BCC, BCE, BBE, PCB, H -> next == a.address() && bAfter == end();
      case CSM, RNM, MC -> true;
      case LCR -> variant == Registers.SR;
      // In trap mode an item mark makes a CSM of anything.
      default -> Punctuation.hasItemMark(characters[0]) && next != end();
    };
  }

  /** The operand through which it stored at a location. */
  public Operand destination(int location) {
    boolean first =
        op == OpCode.SCR
            || op == OpCode.PDT
            || op == OpCode.FMA
            || op == OpCode.SIB
            || (punctuates() && a.address() == location);
    return first ? a : b;
  }

  boolean punctuates() {
    return op == OpCode.SW || op == OpCode.CW || op == OpCode.SI || op == OpCode.CI;
  }

  /** How many characters a read has brought; 0 if it had to wait for them. */
  int transferred() {
    return Math.max(0, aAfter - a.address());
  }

  /** Whether it is of a kind that stores. A read is not: that may store later. */
  boolean stores() {
    return op != null
        && switch (op) {
          case B, BCT, BCC, BCE, BBE, C, TLU, H, NOP, LCR, CAM, CSM, RVI, MC, RNM -> false;
          case LIB, PDT, PCB, FAA, BMS -> false;
          default -> true;
        };
  }

  /** False only if it has certainly stored nothing in a range of locations. */
  boolean mayHaveStored(int first, int last) {
    if (isRead()) {
      int most = transferred() > 0 ? transferred() : AWAITED;
      return a.address() <= last && a.address() + most > first;
    }
    if (op == null || !stores()) {
      return false;
    }
    return switch (op) {
      case SW, CW, SI, CI ->
          (a.address() >= first && a.address() <= last)
              || (b.address() >= first && b.address() <= last);
      case SCR -> a.address() >= first && a.address() - mode.length() < last;
      // A field with no word mark goes on from the top of its bank.
      case A, S, BA, BS, ZA, ZS, EXT, HA, SST, MCW, LCA ->
          bAfter < b.address()
              ? b.address() >= first && bAfter < last
              : (b.address() >= first && (b.address() & ~mode.mask()) <= last)
                  || ((b.address() | mode.mask()) >= first && bAfter < last);
      case EXM, MOS, MAT ->
          bAfter < b.address()
              ? b.address() >= first && bAfter < last
              : b.address() <= last && bAfter > first;
      default -> true;
    };
  }

  /** The leftmost location that a compare has looked at, in its A or its B field. */
  int leftmostRead(Operand operand) {
    return 1 + (operand.equals(b) ? bAfter : aAfter);
  }

  String disassembly(Disassembler.Names names) {
    byte[] image = new byte[address + characters.length];
    System.arraycopy(characters, 0, image, address, characters.length);
    return Disassembler.at(image, address, mode, names).text() + (length > KEPT ? "..." : "");
  }
}
