package org.series200.debugger;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.execution.HaltReport;
import org.series200.debugger.execution.LoaderCall;
import org.series200.debugger.execution.Residency;
import org.series200.debugger.fields.Field;
import org.series200.debugger.fields.Fields;
import org.series200.debugger.fields.Operands;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.Machine;
import org.series200.machine.devices.Peripherals;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.Addressing;
import org.series200.machine.instructions.Disassembler;
import org.series200.machine.processor.Model;
import org.series200.machine.processor.Registers;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.halts.SystemHalt;
import org.series200.mod1.job.DeviceStatus;
import org.series200.mod1.loader.CommunicationArea;
import org.series200.mod1.loader.Loader;

/** The machine at one moment, safe to read from any thread. */
public final class Snapshot {
  /** A register or indicator, with its value in words. */
  public record Reading(String name, String value) {}

  /** The reel on a tape drive, and how many of its records lie behind the heads. */
  public record Drive(List<TapeRecord> reel, int position) {}

  /**
   * What the operator can see of the devices.
   *
   * @param drives those that have a reel
   */
  public record Devices(List<DeviceStatus> status, List<Drive> drives, boolean typeLight) {}

  private final Pause pause;
  private final Loader loader;
  private final Model model;
  private final List<Frame> frames;
  private final byte[] memory;
  private final AddressMode mode;
  private final Addressing addressing;
  private final Operands.Chain chain;
  private final int[] controlRegisters;
  private final List<Boolean> sense;
  private final List<Reading> readings;
  private final Devices devices;
  private final Residency residency;
  private final List<SourceMap.Tag> tags;
  private final boolean hasMonitor;
  private final List<LoaderCall> loaderCalls;
  private final List<HaltReport> halts;
  private final long instructions;
  private final long nanoseconds;

  Snapshot(Execution execution, Loader loader, Pause pause, List<Frame> frames) {
    this.pause = pause;
    this.loader = loader;
    this.frames = List.copyOf(frames);
    Machine machine = execution.machine();
    model = machine.model();
    Registers registers = machine.registers();
    memory = machine.memory().cells().clone();
    mode = registers.mode();
    addressing = machine.addressing();
    chain =
        new Operands.Chain(
            registers.get(Registers.AAR), registers.get(Registers.BAR), registers.variant());
    controlRegisters = IntStream.range(0, 64).map(registers::get).toArray();
    sense = IntStream.rangeClosed(1, 4).mapToObj(registers::sense).toList();
    readings = readings(registers, memory);
    devices = devices(execution);
    residency = execution.residency();
    tags =
        residency.residents().stream()
            .flatMap(residency::tagsOf)
            .filter(tag -> tag.length() > 0 && tag.leftmost() + tag.length() <= memory.length)
            .toList();
    hasMonitor = execution.monitorReady();
    loaderCalls = execution.loaderCalls();
    halts = execution.halts();
    instructions = machine.instructions();
    nanoseconds = machine.clock().nanoseconds();
  }

  public Pause pause() {
    return pause;
  }

  public Model model() {
    return model;
  }

  public Loader loader() {
    return loader;
  }

  /** At least one: the next instruction. */
  public List<Frame> frames() {
    return frames;
  }

  public int size() {
    return memory.length;
  }

  /** Data and punctuation. */
  public int character(int address) {
    return memory[address] & 0377;
  }

  public AddressMode mode() {
    return mode;
  }

  /** By the numbers in {@link Registers}. */
  public int register(int number) {
    return controlRegisters[number];
  }

  /** Switches count from 1 to 4. */
  public boolean sense(int number) {
    return sense.get(number - 1);
  }

  public List<Reading> readings() {
    return readings;
  }

  public Devices devices() {
    return devices;
  }

  public Residency residency() {
    return residency;
  }

  public List<LoaderCall> loaderCalls() {
    return loaderCalls;
  }

  public List<HaltReport> halts() {
    return halts;
  }

  /** The halt that the machine is standing at, if it is. */
  public Optional<HaltReport> currentHalt() {
    return halts.stream().filter(halt -> halt.instructions() == instructions).findFirst();
  }

  public long instructions() {
    return instructions;
  }

  /** Emulated time since the machine was made. */
  public long nanoseconds() {
    return nanoseconds;
  }

  public CommunicationArea communicationArea() {
    return new CommunicationArea(memory, loader);
  }

  /** Whether the communication area means anything. */
  public boolean hasMonitor() {
    return hasMonitor;
  }

  /** Whether the machine stands at a console call that the operator has no call for. */
  public boolean awaitsCall() {
    return pause.kind() == Pause.Kind.MACHINE
        && currentHalt().map(HaltReport::coded).filter(SystemHalt::isConsoleCall).isPresent();
  }

  /** The tags of the resident units that name fields within memory. */
  public List<SourceMap.Tag> tags() {
    return tags;
  }

  public Field field(SourceMap.Tag tag) {
    return new Field(memory, tag.leftmost(), tag.length());
  }

  public Fields fields() {
    return new Fields(memory, addressing, residency.tagsAt(addressing.sequence()));
  }

  /** What the instruction at an address would work on, with the index registers as they are. */
  public Operands operands(int address) {
    if (address == addressing.sequence()) {
      return new Operands(memory, addressing, chain);
    }
    AddressMode assembled = residency.place(address).map(SourceMap.Place::mode).orElse(mode);
    return new Operands(memory, new Addressing(assembled, address, addressing.yRegisters()), null);
  }

  /** Up to so many instructions from an address on, in the present addressing mode. */
  public List<Disassembler.Instruction> disassembly(int address, int most) {
    return Disassembler.from(memory, address, most, mode);
  }

  private static List<Reading> readings(Registers registers, byte[] memory) {
    List<Reading> readings = new ArrayList<>();
    readings.add(address("SR", registers.get(Registers.SR)));
    readings.add(address("AAR", registers.get(Registers.AAR)));
    readings.add(address("BAR", registers.get(Registers.BAR)));
    readings.add(new Reading("Variant", Octal.digits(registers.variant(), 2)));
    readings.add(
        new Reading(
            "Address mode",
            registers.mode().length()
                + " characters"
                + (registers.trapMode() ? ", trapping" : "")));
    readings.add(
        new Reading(
            "Comparison", List.of("B < A", "B = A", "B > A").get(registers.comparison() + 1)));
    readings.add(new Reading("Zero balance", registers.zeroBalance() ? "on" : "off"));
    readings.add(new Reading("Overflow", registers.overflow() ? "on" : "off"));
    AddressMode indexing =
        registers.mode() == AddressMode.FOUR ? AddressMode.FOUR : AddressMode.THREE;
    int sector = registers.get(Registers.SR) & ~indexing.mask();
    for (int x = 1;
        x < AddressMode.INDIRECT && indexing.has(x) && sector + 4 * x < memory.length;
        x++) {
      readings.add(
          address(
              "X" + x,
              (int)
                      Characters.binary(
                          memory, sector + 4 * x - indexing.length() + 1, indexing.length())
                  & indexing.mask()));
    }
    readings.add(address("CSR", registers.get(Registers.CSR)));
    readings.add(address("EIR", registers.get(Registers.EIR)));
    readings.add(address("IIR", registers.get(Registers.IIR)));
    return List.copyOf(readings);
  }

  private static Reading address(String name, int value) {
    return new Reading(name, Octal.address(value) + " (" + value + ")");
  }

  private static Devices devices(Execution execution) {
    Peripherals peripherals = execution.machine().peripherals();
    List<Drive> drives =
        peripherals.tapeDrives().stream()
            .flatMap(
                drive ->
                    drive.reel().stream()
                        .map(reel -> new Drive(List.copyOf(reel.records()), drive.position())))
            .toList();
    return new Devices(execution.deviceStatus(), drives, peripherals.typewriter().awaitingInput());
  }
}
