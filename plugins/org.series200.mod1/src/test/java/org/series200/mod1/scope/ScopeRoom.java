package org.series200.mod1.scope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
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
import org.series200.media.brt.ProgramUnit;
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
  static final String WITH_CONTROL = "%-77s11A".formatted(HEADER);
  static final List<TapeRecord> CARDS = tape(HEADER, "A", "B", "C", "D", "1ERI ");
  static final List<TapeRecord> LINES =
      tape("%-77s101".formatted(HEADER), "1A", "1B", "1C", "1ERI ");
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
  private final String source;
  private final int programCards;

  private ScopeRoom(Monitor monitor, int memory, String source, String... others) throws Exception {
    this(monitor, memory, source, faultless(monitor, source, others));
  }

  /** The first program is the version. Any others are coroutines, to be loaded later. */
  ScopeRoom(Monitor monitor, int memory, String source, List<Assembly> programs) throws Exception {
    this.source = source;
    version = programs.get(0);
    List<ProgramUnit> units = programs.stream().flatMap(each -> each.units().stream()).toList();
    machine = new Machine(Model.H200, memory);
    reader = machine.peripherals().reader();
    punch = machine.peripherals().punch();
    machine.peripherals().printer().printTo(printed::append);
    RunImage image = RunImage.of("", monitor, units, version.map());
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
    programCards = reader.stacked();
  }

  private static List<Assembly> faultless(Monitor monitor, String source, String... others) {
    List<Assembly> programs =
        Stream.concat(Stream.of(source), Stream.of(others))
            .map(program -> assemble(monitor, program))
            .toList();
    programs.forEach(program -> assertEquals(List.of(), program.diagnostics()));
    return programs;
  }

  static Assembly assemble(Monitor monitor, String source) {
    return ASSEMBLED.computeIfAbsent(
        monitor + source, key -> monitor.assembler(Library.EMPTY).assemble("", source));
  }

  /** The standard version: A in 4K if it is self-loading, and otherwise C. */
  static ScopeRoom standard(Monitor monitor) throws Exception {
    boolean a = monitor == Monitor.SELF_LOADING;
    return new ScopeRoom(
        monitor,
        a ? 4096 : 8192,
        SystemSources.text(SystemSources.PREFIX + (a ? "SCOPEA.ezc" : "SCOPEC.ezc")));
  }

  static ScopeRoom standard() throws Exception {
    return standard(Monitor.SELF_LOADING);
  }

  /** Version C with some text of its source replaced. */
  static ScopeRoom changed(String old, String replacement) throws Exception {
    return of(SystemSources.text(SystemSources.PREFIX + "SCOPEC.ezc").replace(old, replacement));
  }

  /** Version A, in 4K, with three-quarter-inch tapes. */
  static ScopeRoom wide() throws Exception {
    return new ScopeRoom(
        Monitor.SELF_LOADING,
        4096,
        SystemSources.text(SystemSources.PREFIX + "SCOPEA.ezc")
            .replaceAll("SCHALF(.),40,00,6", "SCWIDE$1,45,05")
            .replace(",200,", ",800,"));
  }

  static ScopeRoom in4K(String source) throws Exception {
    return new ScopeRoom(Monitor.SELF_LOADING, 4096, source);
  }

  /** Any version, in 12K: A if it says so, and otherwise C on a run tape with the others. */
  static ScopeRoom of(String source, String... others) throws Exception {
    Monitor monitor = source.contains("SCMAIN2") ? Monitor.SELF_LOADING : Monitor.TAPE_3C;
    return new ScopeRoom(monitor, 12_288, source, others);
  }

  /**
   * The source of a version.
   *
   * @param calls its macro calls, separated by blanks
   * @param ownCoding cards that follow them, from column 8
   */
  static String source(String calls, String ownCoding) {
    return "              PROG  SCOPE\n              ORG   %s\n%s%s              END   START\n"
        .formatted(
            calls.startsWith("SCMAIN2") ? 144 : 1340,
            calls.replace(' ', '\n').indent(0).replaceAll("(?m)^", "     L        "),
            ownCoding.isEmpty() ? "" : ownCoding.indent(7));
  }

  /** Adds the orthowords and the end-of-record word, by the rule in the peripherals page. */
  static TapeRecord wideRecord(String words) {
    byte[] data = Characters.encode(words);
    byte[] record = Arrays.copyOf(data, data.length + 24);
    Arrays.fill(record, data.length, data.length + 16, (byte) 077);
    for (int i = 0; i < data.length; i++) {
      record[data.length + i % 16] ^= data[i];
    }
    System.arraycopy(Octal.parse("52 40 03 56 73 55 67 35"), 0, record, data.length + 16, 8);
    return new TapeRecord(record);
  }

  /** A record for the printer or the punch, whose control word begins with some octal digits. */
  static TapeRecord item(String control, String text, int length) {
    return wideRecord(
        Characters.text(Arrays.copyOf(Octal.parse(control), 8))
            + ("%-" + length + "s").formatted(text));
  }

  static List<TapeRecord> tape(String... records) {
    return Stream.of(records).map(text -> new TapeRecord(Characters.encode(text))).toList();
  }

  TapeDrive drive(int device) {
    int control = source.contains("SCWIDE" + device) ? 5 : 0;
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
      // An idle SCOPE may be stopped for a device before it has looked at the switch again.
      Stop stop = machine.panel().run(LIMIT);
      assertInstanceOf(
          Stop.Halt.class, stop instanceof Stop.NotReady ? machine.panel().run(LIMIT) : stop);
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

  /** Enters a coroutine's name, and a message whose first character has an item mark. */
  ScopeRoom load(String program, String message) {
    byte[] name = Characters.encode(program);
    IntStream.range(0, name.length).forEach(i -> machine.memory().setData(0104 + i, name[i]));
    byte[] characters = Octal.parse(message);
    machine.memory().set(1, 0200 | characters[0]);
    machine.memory().setData(2, characters[1]);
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

  /** Runs for some seconds of the machine's time. */
  void runFor(double seconds) {
    long end = machine.clock().after(seconds);
    for (int slice = 0; slice < 100_000 && machine.clock().now() < end; slice++) {
      machine.panel().run(100);
    }
  }

  /** Runs up to the instruction that makes something true. */
  void runUntil(BooleanSupplier condition) {
    for (int i = 0; i < LIMIT && !condition.getAsBoolean(); i++) {
      machine.panel().run(1);
    }
  }

  /** The cards in the reader's stacker, without SCOPE's own deck. */
  int cardsRead() {
    return reader.stacked() - programCards;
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

  int tag(String name) {
    return version.map().units().get(0).tag(name).orElseThrow().value();
  }
}
