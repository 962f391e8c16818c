package org.series200.mod1.scope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.library.Library;
import org.series200.machine.Machine;
import org.series200.machine.devices.CardPunch;
import org.series200.machine.devices.CardReader;
import org.series200.machine.devices.DriveAddress;
import org.series200.machine.devices.TapeControl;
import org.series200.machine.devices.TapeDrive;
import org.series200.machine.processor.Model;
import org.series200.machine.processor.Registers;
import org.series200.machine.stops.Stop;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;
import org.series200.media.tape.Reel;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.operating.MonitorOperator;
import org.series200.mod1.operating.RunImage;
import org.series200.mod1.operating.RunSheet;
import org.series200.mod1.programs.SystemSources;

/** A machine with a version of SCOPE loaded, operated by hand. */
final class ScopeRoom {
  static final String HEADER = "1HDR      00001-001 TEST";
  static final int INACTIVE = 0;
  static final int ACTIVE = 1;
  static final int STOPPED = 2;

  private static final Map<String, Assembly> ASSEMBLED = new HashMap<>();
  private static final long LIMIT = 1_500_000;

  final Machine machine;
  final CardReader reader;
  final CardPunch punch;
  private final StringBuilder printed = new StringBuilder();
  private final Assembly version;
  private final int control;

  private ScopeRoom(String source, Monitor monitor, int memory, int control) throws Exception {
    this.control = control;
    version =
        ASSEMBLED.computeIfAbsent(
            source, text -> monitor.assembler(Library.EMPTY).assemble("", text));
    assertEquals(List.of(), version.diagnostics());
    machine = new Machine(Model.H200, memory);
    reader = machine.peripherals().reader();
    punch = machine.peripherals().punch();
    machine.peripherals().printer().printTo(printed::append);
    RunImage image = RunImage.of("", monitor, version.units(), version.map());
    if (monitor == Monitor.CARD) {
      List<Card> deck = ((RunImage.Deck) image).cards();
      image = new RunImage.Deck(deck.subList(0, deck.size() - 3));
    }
    var operator =
        new MonitorOperator(
            machine, new RunSheet("", image, List.of(), null, List.of(), version.map(), false));
    machine.registers().setSense(4, true);
    operator.begin();
    Stop stop;
    do {
      stop = machine.panel().run(LIMIT);
    } while (operator.attend(stop));
    assertEquals(
        tag("AWAIT"), assertInstanceOf(Stop.Halt.class, stop, stop.explanation()).address());
  }

  /** The standard version: A in 4K if it is self-loading, and otherwise C. */
  static ScopeRoom standard(Monitor monitor) throws Exception {
    boolean a = monitor == Monitor.SELF_LOADING;
    return new ScopeRoom(
        SystemSources.text(SystemSources.PREFIX + (a ? "SCOPEA.ezc" : "SCOPEC.ezc")),
        monitor,
        a ? 4096 : 8192,
        0);
  }

  static ScopeRoom standard() throws Exception {
    return standard(Monitor.SELF_LOADING);
  }

  /** Version C with some text of its source replaced. */
  static ScopeRoom changed(String old, String replacement) throws Exception {
    return new ScopeRoom(
        SystemSources.text(SystemSources.PREFIX + "SCOPEC.ezc").replace(old, replacement),
        Monitor.TAPE_3C,
        12_288,
        0);
  }

  /** Version C with three-quarter-inch tapes. */
  static ScopeRoom wide() throws Exception {
    return new ScopeRoom(
        SystemSources.text(SystemSources.PREFIX + "SCOPEC.ezc")
            .replaceAll("SCHALF(.),40,00,6", "SCWIDE$1,45,05")
            .replace(",200,", ",800,"),
        Monitor.TAPE_3C,
        12_288,
        5);
  }

  static List<TapeRecord> tape(String... records) {
    return Stream.of(records).map(text -> new TapeRecord(Characters.encode(text))).toList();
  }

  TapeDrive drive(int device) {
    return new DriveAddress(control, device)
        .in(
            machine.peripherals(),
            control == 0 ? TapeControl.Width.HALF_INCH : TapeControl.Width.THREE_QUARTER_INCH)
        .orElseThrow();
  }

  ScopeRoom mount(int device, List<TapeRecord> tape) {
    drive(device).mount(Reel.protect(tape));
    return this;
  }

  /** Cards for device 1, and a labelled reel to take them. */
  ScopeRoom feed(String... cards) {
    drive(1).mount(Reel.permit(tape("1HDR 54321")));
    reader.add(Stream.of(cards).map(Card::ofText).toList());
    return this;
  }

  /** The general procedure of Section V, up to the last press of RUN. */
  ScopeRoom enter(String... messages) {
    machine.registers().setSense(4, true);
    if (machine.registers().get(Registers.SR) != tag("AWAIT") + 1) {
      assertInstanceOf(Stop.Halt.class, machine.panel().run(LIMIT));
    }
    for (String message : messages) {
      byte[] characters = Octal.parse(message);
      IntStream.range(0, characters.length)
          .forEach(i -> machine.memory().setData(1 + i, characters[i]));
      assertInstanceOf(Stop.Halt.class, machine.panel().run(LIMIT));
    }
    machine.registers().setSense(4, false);
    return this;
  }

  /** Enters messages, and runs until no conversion is active or nothing more happens. */
  ScopeRoom run(String... messages) {
    enter(messages);
    long end = machine.instructions() + LIMIT;
    do {
      Stop stop = machine.panel().run(5_000);
      assertFalse(stop instanceof Stop.Fault || stop instanceof Stop.Halt, stop.explanation());
      end = stop instanceof Stop.NotReady ? 0 : end;
    } while (machine.instructions() < end
        && IntStream.rangeClosed(1, 3).anyMatch(device -> status(device) == ACTIVE));
    return this;
  }

  int status(int device) {
    return machine.memory().get(tag("STAT" + device)) & Characters.DATA;
  }

  List<TapeRecord> records() {
    return drive(1).reel().orElseThrow().records();
  }

  /** What has been written after the label: the start of each record, and any control character. */
  String written() {
    return records().stream()
        .skip(1)
        .map(
            record ->
                Characters.text(record.characters()).substring(0, 4).strip()
                    + (record.length() == 81 ? "/" + Octal.digits(record.characters()[80], 2) : ""))
        .collect(Collectors.joining(" "));
  }

  String punched() {
    return punch.stacker().stream()
        .map(card -> Characters.text(card.read(CardCode.STANDARD)).strip())
        .collect(Collectors.joining(" "));
  }

  String printed() {
    return printed.toString().replaceAll(" +([\n\r\f])", "$1");
  }

  private int tag(String name) {
    return version.map().units().get(0).tag(name).orElseThrow().value();
  }
}
