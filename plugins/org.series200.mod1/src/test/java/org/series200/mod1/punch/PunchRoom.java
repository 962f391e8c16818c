package org.series200.mod1.punch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.Machine;
import org.series200.machine.processor.Model;
import org.series200.machine.stops.Stop;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.brt.Load;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RunDeck;
import org.series200.media.brt.RunTape;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.UnitName;
import org.series200.media.brt.Visibility;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;
import org.series200.media.cards.DeckFormat;
import org.series200.media.tape.Reel;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.halts.SystemHalt;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Output;
import org.series200.mod1.job.Role;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.operating.MonitorOperator;
import org.series200.mod1.operating.RunImage;
import org.series200.mod1.operating.RunSheet;
import org.series200.mod1.programs.SystemProgram;
import org.series200.mod1.running.Ending;
import org.series200.mod1.running.Observer;

/** A machine with BRT Punch C on drive 0, operated by hand. */
final class PunchRoom {
  static final String HEADER = "1HDR H              PUNCHEDBRT";
  static final String STANDARD = "    0E";
  static final int DONE = 017002;

  static final List<TapeRecord> TWO =
      brt(unit("ONE:S1", "A", 100), unit("ONE:S2", "A", 4), unit("TWO:01", "A", 4));

  private static final long LIMIT = 3_000_000;

  final Machine machine = new Machine(Model.H1200, 12_288);
  final StringBuilder typed = new StringBuilder();
  private final MonitorOperator operator;
  private Stop stop;

  /** Bootstraps, and makes the console call. */
  PunchRoom(Monitor monitor, List<ProgramUnit> program) throws Exception {
    machine.peripherals().typewriter().printTo(typed::append);
    RunImage image = RunImage.of("", monitor, program, SourceMap.EMPTY);
    if (image instanceof RunImage.Deck deck) {
      // The trailers come off, so that the input file follows the program.
      image = new RunImage.Deck(deck.cards().subList(0, deck.cards().size() - 3));
    }
    operator =
        new MonitorOperator(
            machine, new RunSheet("", image, List.of(), null, List.of(), SourceMap.EMPTY, false));
    operator.begin();
    do {
      stop = machine.panel().run(LIMIT);
    } while (operator.attend(stop) && !operator.monitorReady());
  }

  PunchRoom(Monitor monitor) throws Exception {
    this(monitor, SystemProgram.BRT_PUNCH.units());
  }

  PunchRoom() throws Exception {
    this(Monitor.TAPE_3C);
  }

  static ProgramUnit unit(String name, String visibility, int length) {
    String[] parts = name.split(":");
    var header =
        new UnitHeader(
            new UnitName(parts[0], parts[1]), "007", Visibility.parse(visibility).orElseThrow());
    return new ProgramUnit(
        header,
        List.of(new Load.Data(2000, Characters.encode("+-?!".repeat(length).substring(0, length)))),
        2000);
  }

  static List<TapeRecord> brt(ProgramUnit... units) {
    return RunTape.write(List.of(), List.of(units));
  }

  /** A BRT whose one unit, ONE:S1, is one record with this loading data. */
  static List<TapeRecord> withStrings(String strings) {
    List<TapeRecord> tape = new ArrayList<>(brt(unit("ONE:S1", "A", 1)));
    String header = Characters.text(tape.get(1).characters()).substring(0, 24);
    byte[] record = Characters.encode(header + strings);
    System.arraycopy(Characters.ofBinary(record.length, 3), 0, record, 1, 3);
    tape.set(1, new TapeRecord(record));
    return tape;
  }

  static List<TapeRecord> images(String... cards) {
    return Stream.of(cards)
        .map(card -> new TapeRecord(Characters.encode(card, Card.COLUMNS)))
        .toList();
  }

  /** The cards whose images are on a reel. */
  static List<Card> cards(Reel reel) {
    return reel.records().stream()
        .map(image -> Card.punched(image.characters(), CardCode.SPECIAL))
        .toList();
  }

  /** A full ECD card. */
  static String ecd(String console, String directors, String output, String inputs) {
    return "     E R#$        02100" + console + directors + "   " + output + "   " + inputs;
  }

  PunchRoom mount(int drive, List<TapeRecord> tape) {
    machine.peripherals().tape(drive).mount(Reel.protect(tape));
    return this;
  }

  /** Mounts a blank reel that may be written on. */
  Reel scratch(int drive) {
    Reel reel = Reel.permit(List.of());
    machine.peripherals().tape(drive).mount(reel);
    return reel;
  }

  PunchRoom typing(String line) {
    machine.peripherals().typewriter().type(line);
    return this;
  }

  PunchRoom feed(String... cards) {
    machine.peripherals().reader().add(Stream.of(cards).map(Card::ofText).toList());
    return this;
  }

  PunchRoom ecdField(String text) {
    for (int i = 0; i < text.length(); i++) {
      machine.memory().setData(0227 + i, Characters.code(text.charAt(i)));
    }
    return this;
  }

  /** Presses RUN, and returns the B address of the halt; -1 for another stop. */
  int run() {
    stop = machine.panel().run(LIMIT);
    return stop instanceof Stop.Halt halt ? halt.bAddress() : -1;
  }

  String stop() {
    return stop.explanation();
  }

  SystemHalt decoded() {
    return operator.decode(stop).orElseThrow();
  }

  List<String> punched() {
    return machine.peripherals().punch().stacker().stream()
        .map(card -> Characters.text(card.read(CardCode.SPECIAL)).stripTrailing())
        .toList();
  }

  /** The name and visibility of each unit punched. */
  List<String> units() throws Exception {
    return units(machine.peripherals().punch().stacker());
  }

  static List<String> units(List<Card> deck) throws Exception {
    return RunDeck.read("", deck).stream()
        .map(unit -> unit.name() + " " + unit.header().visibility())
        .toList();
  }

  /** The deck of a whole run under the product's own operator. */
  static List<Card> punch(List<List<TapeRecord>> tapes, List<Card> directors)
      throws BadInputException {
    Map<Path, byte[]> written = new HashMap<>();
    assertEquals(List.of(), run(tapes, directors, written).messages());
    return DeckFormat.PCD.read("", written.get(Path.of("deck.pcd")));
  }

  static Ending run(List<List<TapeRecord>> tapes, List<Card> directors, Map<Path, byte[]> written)
      throws BadInputException {
    var job = new Job(FrontEnd.COMMAND, remark -> {}, written::putAll);
    Output deck = job.files().output(Role.OUTPUT, Path.of("deck.pcd"));
    return PunchOperator.setUp(job, tapes, directors, deck).carryOut(Observer.NONE, 100_000_000);
  }
}
