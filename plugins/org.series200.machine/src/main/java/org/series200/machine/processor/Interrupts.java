package org.series200.machine.processor;

import static org.series200.media.Characters.DATA;
import static org.series200.media.Punctuation.ITEM_MARK;

import org.series200.machine.devices.Peripherals;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.memory.Clock;
import org.series200.machine.stops.MachineFault;
import org.series200.media.Punctuation;

/**
 * External and internal interrupts, and the storage protection that causes the internal ones.
 * Indicators are held in the layout in which SVI stores them.
 */
final class Interrupts {
  private static final int BANK = 4096;

  // The protection character.
  private static final int PROTECT = 040;
  private static final int TIMEOUT_ALLOWED = 020;
  private static final int S_MODE = 010;
  private static final int PROCEED = 004;
  private static final int RELOCATION = 002;

  // The source characters. Which bits show the interrupt modes is doubtful.
  private static final int ADDRESS_VIOLATION = 040;
  private static final int OP_CODE_VIOLATION = 020;
  private static final int TIMEOUT = 010;
  private static final int MONITOR_CALL = 020;
  private static final int CONSOLE = 010;
  private static final int PERIPHERAL = 004;
  private static final int EXTERNAL_MODE = 002;
  private static final int INTERNAL_MODE = 001;

  /** LIB's variant bit that lets a protected program load the sequencing registers. */
  private static final int LCR_PERMITTED = 04;

  private final Registers r;
  private final Storage storage;
  private final Extraction instruction;
  private final ScientificUnit scientific;
  private final Clock clock;
  private final Peripherals peripherals;

  /** Whether the running program is subject to protection. */
  boolean protecting;

  private int modes;
  private int externalSources;
  private int internalSources;
  private int externalRequests;
  private boolean internalRequest;
  private int auxiliaryIndicators;
  private int protection;
  private boolean senseIsPrivileged;
  private int barricadeBank;
  private int relocationBank;
  private int barricadeVariant;

  Interrupts(
      Registers registers,
      Storage storage,
      Extraction instruction,
      ScientificUnit scientific,
      Clock clock,
      Peripherals peripherals) {
    this.r = registers;
    this.storage = storage;
    this.instruction = instruction;
    this.scientific = scientific;
    this.clock = clock;
    this.peripherals = peripherals;
  }

  void initialize() {
    copy(twin());
  }

  Runnable save() {
    Interrupts saved = twin();
    saved.copyIndicators(this);
    return () -> copy(saved);
  }

  /** Takes an interrupt if one is requested and allowed. Returns whether it did. */
  boolean take() {
    clock.silence();
    boolean peripheral = peripherals.interrupting();
    if ((modes & EXTERNAL_MODE) == 0 && (peripheral || externalRequests != 0)) {
      externalRequests = 0;
      auxiliaryIndicators = r.indicators();
      r.setIndicators(AddressMode.THREE.variant());
      r.exchangeSequenceWith(Registers.EIR);
      modes |= EXTERNAL_MODE;
    } else if (modes == 0 && internalRequest) {
      internalRequest = false;
      r.exchangeSequenceWith(Registers.IIR);
      modes = INTERNAL_MODE;
    } else {
      return false;
    }
    applyProtection();
    return true;
  }

  /** Whether an external interrupt is asked for by the console or MC, or is being served. */
  boolean isExternal() {
    return externalRequests != 0 || (modes & EXTERNAL_MODE) != 0;
  }

  void console() {
    request(CONSOLE);
  }

  int monitorCall() {
    request(MONITOR_CALL);
    return 2;
  }

  private void request(int source) {
    externalSources |= source;
    externalRequests |= source;
    clock.ringAt(0);
  }

  int resumeNormalMode() {
    if ((modes & EXTERNAL_MODE) != 0) {
      r.exchangeSequenceWith(Registers.EIR);
      r.setIndicators(auxiliaryIndicators);
      modes &= ~EXTERNAL_MODE;
    } else if (modes != 0) {
      r.exchangeSequenceWith(Registers.IIR);
      modes = 0;
    }
    applyProtection();
    clock.ringAt(0);
    return 3;
  }

  /** SVI stores into the locations that follow it, and then skips to the next word mark. */
  int storeIndicators() {
    int cycles = 2;
    for (int bit = 1; bit <= 040; bit <<= 1) {
      if ((instruction.variant(0) & bit) != 0) {
        storage.writeBits(r.sr, readAndReset(bit), DATA | ITEM_MARK);
        r.sr = storage.up(r.sr);
        cycles++;
      }
    }
    for (; !Punctuation.hasWordMark(storage.read(r.sr)); cycles++) {
      r.sr = storage.up(r.sr);
    }
    applyProtection();
    return cycles;
  }

  private int readAndReset(int bit) {
    int character;
    switch (bit) {
      case 01 -> character = r.variant | (senseIsPrivileged ? ITEM_MARK : 0);
      case 02 -> {
        character = r.indicators();
        r.setIndicators(character & ~017);
      }
      case 04 -> {
        character = auxiliaryIndicators;
        auxiliaryIndicators &= ~017;
      }
      case 010 -> character = scientific.readAndResetIndicators();
      case 020 -> {
        character = protection | (r.sMode ? S_MODE : 0) | (modes & INTERNAL_MODE);
        protection &= RELOCATION;
      }
      default -> character = readAndResetSources();
    }
    return character;
  }

  private int readAndResetSources() {
    int character = modes;
    if ((modes & EXTERNAL_MODE) != 0) {
      character |= externalSources | (peripherals.interrupting() ? PERIPHERAL : 0);
      externalSources = 0;
    } else if (modes != 0) {
      character |= internalSources;
      internalSources = 0;
    }
    return character;
  }

  int restoreIndicators() {
    int selected = r.variant;
    int address = r.aar;
    r.aar = instruction.previousAar;
    // The characters are read before any takes effect, since one of them is the address mode.
    int count = Integer.bitCount(selected & 037);
    long characters = 0;
    for (int i = count - 1; i >= 0; i--) {
      characters = (characters << Byte.SIZE) | storage.read(storage.offset(address, i));
    }
    for (int bit = 1; bit <= 020; bit <<= 1) {
      if ((selected & bit) != 0) {
        restore(bit, (int) characters & (DATA | ITEM_MARK));
        characters >>= Byte.SIZE;
      }
    }
    applyProtection();
    return 2 + count;
  }

  private void restore(int bit, int character) {
    switch (bit) {
      case 01 -> {
        r.variant = character & DATA;
        senseIsPrivileged = Punctuation.hasItemMark(character);
      }
      case 02 -> r.setIndicators(character);
      case 04 -> auxiliaryIndicators = character;
      case 010 -> scientific.setIndicators(character);
      default -> {
        protection = character & (PROTECT | TIMEOUT_ALLOWED | PROCEED | RELOCATION);
        r.sMode = (character & S_MODE) != 0;
      }
    }
  }

  int loadBarricade() {
    barricadeBank = (int) storage.readBinary(r.aar, 2);
    relocationBank = instruction.addresses == 2 ? (int) storage.readBinary(r.bar, 2) : 0;
    barricadeVariant = instruction.variant(0);
    applyProtection();
    return stepPastBankNumbers();
  }

  int storeBarricade() {
    storage.writeBinary(r.aar, 2, barricadeBank);
    if (instruction.addresses == 2) {
      storage.writeBinary(r.bar, 2, relocationBank);
    }
    return stepPastBankNumbers();
  }

  private int stepPastBankNumbers() {
    r.aar = storage.offset(r.aar, -2);
    r.bar = storage.offset(r.bar, instruction.addresses == 2 ? -2 : 0);
    return 3;
  }

  /** Refuses an instruction that a protected program may not execute. */
  void checkPrivilege(OpCode op) {
    boolean proceed = (protection & PROCEED) != 0;
    protection &= ~PROCEED;
    int v = r.variant;
    boolean privileged =
        switch (op) {
          case H, LIB, SVI, RVI, RNM, PDT, PCB -> true;
          case SCR -> v < 040 && (v & 3) != 0;
          case LCR ->
              (barricadeVariant & LCR_PERMITTED) == 0
                  || !(v == Registers.CSR
                      || v == Registers.AAR
                      || v == Registers.BAR
                      || v == Registers.SR);
          case BCT -> senseIsPrivileged && instruction.variants() > 0 && v < 040 && (v & 017) != 0;
          default -> false;
        };
    if (privileged && !proceed) {
      throw new MachineFault(MachineFault.Kind.OP_CODE, "the instruction is privileged");
    }
  }

  /** Turns a protected program's fault into an internal interrupt. Returns whether it did. */
  boolean traps(MachineFault fault, int instructionAddress) {
    boolean trapped =
        switch (fault.kind()) {
          case ADDRESS, OP_CODE -> protecting;
          case RUNAWAY -> protecting && (protection & TIMEOUT_ALLOWED) != 0;
          case PERIPHERAL, NOT_READY -> false;
        };
    if (trapped) {
      violation(fault.kind());
      r.sr = fault.kind() == MachineFault.Kind.OP_CODE ? instructionAddress : r.sr;
    }
    return trapped;
  }

  void violation(MachineFault.Kind kind) {
    storage.violated = false;
    internalSources |=
        switch (kind) {
          case OP_CODE -> OP_CODE_VIOLATION;
          case RUNAWAY -> TIMEOUT;
          default -> ADDRESS_VIOLATION;
        };
    internalRequest = true;
    clock.ringAt(0);
  }

  private void applyProtection() {
    protecting = modes == 0 && (protection & PROTECT) != 0;
    boolean relocating = modes == 0 && (protection & RELOCATION) != 0;
    storage.base = relocating ? relocationBank * BANK : 0;
    storage.yRegisters = relocating ? 0 : barricadeBank * BANK;
    storage.barricade = protecting ? storage.base + barricadeBank * BANK : Integer.MAX_VALUE;
  }

  private Interrupts twin() {
    return new Interrupts(r, storage, instruction, scientific, clock, peripherals);
  }

  private void copy(Interrupts from) {
    copyIndicators(from);
    applyProtection();
  }

  private void copyIndicators(Interrupts from) {
    modes = from.modes;
    externalSources = from.externalSources;
    internalSources = from.internalSources;
    externalRequests = from.externalRequests;
    internalRequest = from.internalRequest;
    auxiliaryIndicators = from.auxiliaryIndicators;
    protection = from.protection;
    senseIsPrivileged = from.senseIsPrivileged;
    barricadeBank = from.barricadeBank;
    relocationBank = from.relocationBank;
    barricadeVariant = from.barricadeVariant;
  }
}
