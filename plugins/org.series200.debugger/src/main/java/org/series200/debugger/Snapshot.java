package org.series200.debugger;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.execution.HaltReport;
import org.series200.debugger.execution.LoaderCall;
import org.series200.debugger.execution.Residency;
import org.series200.debugger.fields.Field;
import org.series200.debugger.fields.Fields;
import org.series200.debugger.fields.Operands;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.Machine;
import org.series200.machine.devices.CardDevice;
import org.series200.machine.devices.Device;
import org.series200.machine.devices.DeviceAddress;
import org.series200.machine.devices.Paper;
import org.series200.machine.devices.Peripherals;
import org.series200.machine.devices.Printer;
import org.series200.machine.devices.Typewriter;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.Addressing;
import org.series200.machine.processor.Model;
import org.series200.machine.processor.Registers;
import org.series200.media.cards.Card;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.halts.SystemHalt;
import org.series200.mod1.job.DeviceStatus;
import org.series200.mod1.loader.CommunicationArea;
import org.series200.mod1.loader.CommunicationField;
import org.series200.mod1.loader.Loader;

/** The machine at one moment, safe to read from any thread. */
public final class Snapshot {
  /**
   * The processor's indicators, and its variant register.
   *
   * @param comparison -1, 0 or 1, as B was less than, equal to or greater than A
   */
  public record Indicators(
      int variant, boolean trapMode, int comparison, boolean zeroBalance, boolean overflow) {}

  /** The reel on a tape drive, and how many of its records lie behind the heads. */
  public record Drive(DeviceAddress address, List<TapeRecord> reel, int position) {}

  /**
   * What the operator can see of the devices.
   *
   * @param drives those that have a reel
   * @param papers of each printer
   * @param cards the card on top of each stacker that has one
   * @param typed the typewriter's last lines
   */
  public record Devices(
      List<DeviceStatus> status,
      List<Drive> drives,
      Map<DeviceAddress, Paper> papers,
      Map<DeviceAddress, Card> cards,
      List<String> typed,
      boolean typeLight) {}

  private final Pause pause;
  private final Loader loader;
  private final Model model;
  private final List<Frame> frames;
  private final byte[] memory;

  private final Addressing addressing;

  private final int[] controlRegisters;
  private final List<Boolean> sense;
  private final Indicators indicators;
  private final Devices devices;
  private final boolean interrupted;
  private final @Nullable Card nextCard;
  private final Residency residency;
  private final List<SourceMap.Tag> tags;
  private final boolean hasMonitor;
  private final List<LoaderCall> loaderCalls;
  private final List<HaltReport> halts;
  private final long instructions;
  private final long nanoseconds;

  Snapshot(Execution execution, Pause pause, List<Frame> frames) {
    this.pause = pause;
    loader = execution.loader();
    this.frames = List.copyOf(frames);
    Machine machine = execution.machine();
    model = machine.model();
    Registers registers = machine.registers();
    memory = machine.memory().cells().clone();

    addressing = machine.addressing();
    controlRegisters = IntStream.range(0, 64).map(registers::get).toArray();
    sense = IntStream.rangeClosed(1, 4).mapToObj(registers::sense).toList();
    indicators =
        new Indicators(
            registers.variant(),
            registers.trapMode(),
            registers.comparison(),
            registers.zeroBalance(),
            registers.overflow());
    devices = devices(execution);
    interrupted = machine.panel().isInterrupted();
    nextCard = machine.peripherals().reader().hopper().stream().findFirst().orElse(null);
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

  /** A copy of every location. */
  public byte[] memory() {
    return memory.clone();
  }

  public AddressMode mode() {
    return addressing.mode();
  }

  public Addressing addressing() {
    return addressing;
  }

  /** By the numbers in {@link Registers}. */
  public int register(int number) {
    return controlRegisters[number];
  }

  /** Switches count from 1 to 4. */
  public boolean sense(int number) {
    return sense.get(number - 1);
  }

  public Indicators indicators() {
    return indicators;
  }

  public Devices devices() {
    return devices;
  }

  /** Whether an external interrupt has been asked for, or is being served. */
  public boolean isInterrupted() {
    return interrupted;
  }

  /** The one at the front of the usual reader's hopper. */
  public Optional<Card> nextCard() {
    return Optional.ofNullable(nextCard);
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
    return new CommunicationArea(memory, loader, residency.tagsAt(CommunicationField.FIRST));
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
      return new Operands(
          memory,
          addressing,
          new Operands.Chain(register(Registers.AAR), register(Registers.BAR), indicators.variant));
    }
    AddressMode assembled = residency.place(address).map(SourceMap.Place::mode).orElse(mode());
    return new Operands(memory, new Addressing(assembled, address, addressing.yRegisters()), null);
  }

  private static Devices devices(Execution execution) {
    Peripherals peripherals = execution.machine().peripherals();
    List<Drive> drives =
        peripherals.tapeDrives().stream()
            .flatMap(
                drive ->
                    drive.reel().stream()
                        .map(
                            reel ->
                                new Drive(
                                    drive.address(),
                                    List.copyOf(reel.records()),
                                    drive.position())))
            .toList();
    Map<DeviceAddress, Paper> papers = new LinkedHashMap<>();
    Map<DeviceAddress, Card> cards = new HashMap<>();
    for (Device device : peripherals.devices()) {
      if (device instanceof Printer printer) {
        papers.put(device.address(), printer.paper());
      } else if (device instanceof CardDevice stacker) {
        stacker.lastCard().ifPresent(card -> cards.put(device.address(), card));
      }
    }
    Typewriter typewriter = peripherals.typewriter();
    return new Devices(
        execution.deviceStatus(),
        drives,
        Collections.unmodifiableMap(papers),
        Map.copyOf(cards),
        typewriter.sheet(),
        typewriter.awaitingInput());
  }
}
