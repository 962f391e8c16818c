package org.series200.machine.processor;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.series200.machine.devices.Device;
import org.series200.machine.devices.Peripherals;
import org.series200.machine.instructions.Addressing;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.memory.Clock;
import org.series200.machine.memory.Memory;
import org.series200.machine.stops.MachineFault;
import org.series200.machine.stops.Stop;
import org.series200.media.Characters;
import org.series200.media.Punctuation;

/**
 * The central processor.
 *
 * <p>The machine has no accumulator and no word length. An instruction is an op code, up to two
 * addresses and some variant characters, and ends at the next word mark. Its operands are fields in
 * memory, addressed at their right ends and worked through a character at a time until a word mark
 * is met. The A- and B-address registers step as that happens, and an instruction that leaves out
 * an address starts from where the last one left off ("chaining").
 *
 * <p>Each group of instructions has a class. Its methods return the memory cycles used after
 * extraction, by the Model 200's formulas.
 */
public final class Processor {
  private final Model model;
  private final Memory memory;
  private final Clock clock;
  private final Peripherals peripherals;
  private final Registers registers = new Registers();
  private final Storage storage;
  private final Extraction instruction;
  private final DecimalArithmetic decimal;
  private final BinaryLogic binary;
  private final Moves moves;
  private final Translation translation;
  private final Editing editing;
  private final Control control;
  private final ScientificUnit scientific;
  private final Interrupts interrupts;
  private final InputOutput inputOutput;

  /** Null for a code that is unassigned, or that the model lacks. */
  private final @Nullable OpCode[] repertoire = new OpCode[64];

  private @Nullable Shortcuts shortcuts;
  private @Nullable Probe probe;
  private long instructions;

  /** The count of instructions just after one last branched to itself with nothing to wait for. */
  private long idleAt = -1;

  public Processor(Model model, Memory memory, Clock clock, Peripherals peripherals) {
    this.model = model;
    this.memory = memory;
    this.clock = clock;
    this.peripherals = peripherals;
    storage = new Storage(memory, registers);
    instruction = new Extraction(registers, storage);
    decimal = new DecimalArithmetic(registers, storage);
    binary = new BinaryLogic(registers, storage);
    moves = new Moves(registers, storage);
    translation = new Translation(registers, storage, instruction);
    editing = new Editing(registers, storage);
    control = new Control(model, registers, storage, instruction);
    scientific = new ScientificUnit(registers, storage, instruction);
    interrupts = new Interrupts(registers, storage, instruction, scientific, clock, peripherals);
    inputOutput =
        new InputOutput(model, registers, storage, instruction, memory, clock, peripherals);
    for (int code = 0; code < repertoire.length; code++) {
      OpCode op = OpCode.ofCode(code);
      repertoire[code] = op != null && model.has(op.feature()) ? op : null;
    }
    shortcuts = new Shortcuts(registers, storage, memory, clock, control, repertoire);
  }

  /** For comparison: from now on every instruction is worked a character at a time. */
  public void takeNoShortcuts() {
    shortcuts = null;
  }

  /** Has these look on, in place of any earlier ones. */
  public void attach(List<? extends Probe> probes) {
    probe = probes.stream().map(Probe.class::cast).reduce(Probes::new).orElse(null);
    storage.probe = probe != null && probe.isClose() ? probe : null;
    inputOutput.probe = probe;
    memory.attach(storage.probe == null ? Memory.Onlooker.NONE : storage.probe::entered);
    peripherals.attach(probe == null ? Device.Onlooker.NONE : probe);
  }

  public Registers registers() {
    return registers;
  }

  public Addressing addressing() {
    return new Addressing(registers.mode, registers.sr, storage.yRegisters);
  }

  public long instructions() {
    return instructions;
  }

  /** Whether the last instruction branched to itself, and only the operator can end that. */
  public boolean idling() {
    return idleAt == instructions;
  }

  public void initialize() {
    registers.initialize();
    scientific.initialize();
    interrupts.initialize();
  }

  public boolean isInterrupted() {
    return interrupts.isExternal();
  }

  public void consoleInterrupt() {
    interrupts.console();
  }

  public Runnable save() {
    long savedInstructions = instructions;
    long savedIdleAt = idleAt;
    List<Runnable> parts =
        List.of(registers.save(), scientific.save(), interrupts.save(), inputOutput.save());
    return () -> {
      instructions = savedInstructions;
      idleAt = savedIdleAt;
      parts.forEach(Runnable::run);
    };
  }

  /** Breakpoints are tested on arrival, so a run always moves off the one it starts on. */
  public Stop run(long limit, boolean[] breakpoints) {
    for (long done = 0; done < limit; done++) {
      int quick =
          shortcuts == null || interrupts.protecting || storage.probe != null
              ? 0
              : shortcuts.run((int) Math.min(limit - done, Integer.MAX_VALUE), breakpoints, probe);
      instructions += quick;
      done += quick;
      if (quick > 0 && isAt(breakpoints)) {
        return new Stop.Breakpoint(registers.sr);
      }
      if (done == limit) {
        break;
      }
      if (clock.ringing() && interrupts.take() && isAt(breakpoints)) {
        return new Stop.Breakpoint(registers.sr);
      }
      Stop stop = probe == null ? step() : stepUnder(probe);
      if (stop != null) {
        return stop;
      }
      if (isAt(breakpoints)) {
        return new Stop.Breakpoint(registers.sr);
      }
      if (storage.probe != null && storage.probe.endsSlice()) {
        break;
      }
    }
    return new Stop.Limit(registers.sr);
  }

  private boolean isAt(boolean[] breakpoints) {
    return registers.sr < breakpoints.length && breakpoints[registers.sr];
  }

  private @Nullable Stop stepUnder(Probe onlooker) {
    int location = registers.sr + storage.base;
    long count = instructions;
    long began = clock.now();
    long skipped = clock.skipped();
    registers.branchedFrom = -1;
    inputOutput.inVain = false;
    if (storage.probe != null) {
      onlooker.fetching(location);
    }
    Stop stop = step();
    if (instructions > count) {
      int next = registers.sr + storage.base;
      long cycles = clock.now() - began;
      onlooker.executed(location, next, cycles);
      if (registers.branchedFrom >= 0) {
        onlooker.branched(location, registers.branchedFrom + storage.base, next);
      }
      long waited = inputOutput.inVain ? cycles : clock.skipped() - skipped;
      if (waited > 0) {
        onlooker.waited(location, began, waited);
      }
    } else if (storage.probe != null) {
      onlooker.failed();
    }
    return stop;
  }

  private @Nullable Stop step() {
    int address = registers.sr;
    int aar = registers.aar;
    int bar = registers.bar;
    OpCode op = null;
    try {
      op = decode(storage.read(address));
      instruction.extract(op);
      if (storage.probe != null) {
        storage.probe.extracted(op, instruction.length(), instruction.addresses);
      }
      if (interrupts.protecting) {
        interrupts.checkPrivilege(op);
      }
      int cycles = execute(op, address);
      if (storage.wraps != 0) {
        storage.checkRunaway(cycles);
      }
      clock.advance((long) instruction.cycles + cycles);
      if (storage.violated) {
        interrupts.violation(MachineFault.Kind.ADDRESS);
      }
    } catch (MachineFault fault) {
      storage.wraps = 0;
      if (!interrupts.traps(fault, address)) {
        // With the registers put back, RUN tries the instruction again.
        registers.sr = address;
        registers.aar = aar;
        registers.bar = bar;
        return fault.kind() == MachineFault.Kind.NOT_READY
            ? new Stop.NotReady(fault.explanation())
            : new Stop.Fault(address, (op == null ? "" : op + ": ") + fault.explanation());
      }
      op = null;
    }
    instructions++;
    if (op == OpCode.H) {
      peripherals.finishTransfers();
      return new Stop.Halt(address, registers.aar, registers.bar);
    }
    return null;
  }

  private OpCode decode(int character) {
    if (registers.trapMode && Punctuation.hasItemMark(character)) {
      return OpCode.CSM;
    }
    OpCode op = repertoire[character & Characters.DATA];
    if (op == null) {
      throw illegalOpCode(character & Characters.DATA);
    }
    return op;
  }

  private MachineFault illegalOpCode(int code) {
    OpCode op = OpCode.ofCode(code);
    return new MachineFault(
        MachineFault.Kind.OP_CODE,
        op == null
            ? "illegal op code %02o: no instruction has it".formatted(code)
            : "%s needs %s, which the Model %s lacks"
                .formatted(op, op.feature().description(), model.number()));
  }

  private int execute(OpCode op, int address) {
    return switch (op) {
      case A -> decimal.add(false);
      case S -> decimal.add(true);
      case ZA -> decimal.zeroAndAdd(false);
      case ZS -> decimal.zeroAndAdd(true);
      case M -> decimal.multiply();
      case D -> decimal.divide();
      case BA -> binary.add(1);
      case BS -> binary.add(-1);
      case EXT -> binary.combine(false);
      case HA -> binary.combine(true);
      case SST -> binary.substitute();
      case C -> binary.compare();
      case TLU -> binary.tableLookUp();
      case B, BCT -> branchOnCondition(address);
      case BCC -> control.branchOnCharacterCondition();
      case BCE -> control.branchIfCharacterEqual();
      case BBE -> control.branchOnBitEqual();
      case SW -> moves.punctuate(Punctuation.WORD_MARK, true);
      case SI -> moves.punctuate(Punctuation.ITEM_MARK, true);
      case CW -> moves.punctuate(Punctuation.WORD_MARK, false);
      case CI -> moves.punctuate(Punctuation.ITEM_MARK, false);
      case H -> control.halt();
      case NOP -> 2;
      case MCW -> moves.moveToWordMark();
      case LCA -> moves.loadToWordMark();
      case EXM -> moves.extendedMove();
      case MOS -> moves.moveOrScan();
      case MAT -> translation.moveAndTranslate();
      case MIT -> translation.moveItemAndTranslate();
      case MCE -> editing.edit();
      case SCR -> control.storeRegister();
      case LCR -> control.loadRegister();
      case CAM -> control.changeAddressingMode();
      case CSM -> control.changeSequencingMode();
      case SVI -> interrupts.storeIndicators();
      case RVI -> interrupts.restoreIndicators();
      case MC -> interrupts.monitorCall();
      case RNM -> interrupts.resumeNormalMode();
      case LIB -> interrupts.loadBarricade();
      case SIB -> interrupts.storeBarricade();
      case PDT -> inputOutput.transfer();
      case PCB -> inputOutput.controlAndBranch(address);
      case FMA -> scientific.memoryAndAccumulator();
      case FAA -> scientific.twoAccumulators();
      case BMS -> scientific.shiftMantissa();
      case BIM -> scientific.multiplyIntegers();
    };
  }

  private int branchOnCondition(int address) {
    int cycles = control.branchOnCondition();
    if (registers.sr == address && instruction.variants() == 0 && !inputOutput.awaitInterrupt()) {
      idleAt = instructions + 1;
    }
    return cycles;
  }
}
