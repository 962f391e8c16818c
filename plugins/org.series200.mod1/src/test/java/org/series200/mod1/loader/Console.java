package org.series200.mod1.loader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.List;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.library.Library;
import org.series200.machine.Machine;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.processor.Registers;
import org.series200.machine.stops.Stop;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RunDeck;
import org.series200.media.brt.UnitName;
import org.series200.media.tape.Reel;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.operating.RunImage;
import org.series200.mod1.programs.SystemProgram;

/** A machine that a test operates by hand, as the manuals' operator does. */
final class Console {
  private static final long LIMIT = 3_000_000;

  final Machine machine = new Machine();
  final Monitor monitor;

  Console(Monitor monitor) {
    this.monitor = monitor;
  }

  /** A unit that halts with this B address, and then returns through (139). */
  static ProgramUnit unit(String name, String visibility, int mark) {
    return units(
            name,
            visibility,
            "00040  START  H     0," + mark + "\n00050         B     (139)\n00060         NOP\n")
        .get(0);
  }

  /** A unit of these cards, which begin at 2000 and are started at the tag START. */
  static List<ProgramUnit> units(String name, String visibility, String cards) {
    String[] parts = name.split(":");
    String source =
        "00010         PROG  "
            + parts[0]
            + ",123,"
            + visibility
            + "\n00020         SEG   "
            + parts[1]
            + "\n00030         ORG   2000\n"
            + cards
            + "99999         END   START\n";
    Assembly assembly = new Assembler(Library.EMPTY, null).assemble(name, source);
    assertEquals(List.of(), assembly.diagnostics());
    return assembly.units();
  }

  static ProgramUnit program(String name, String cards) {
    return units(name, "A", cards).get(0);
  }

  /** The same, from statements written "TAG|OP|OPERANDS". A NOP follows the last. */
  static ProgramUnit source(String name, String... statements) {
    var cards = new StringBuilder();
    for (String statement : statements) {
      cards.append("       %-7s%-6s%s\n".formatted((Object[]) statement.split("\\|", -1)));
    }
    return program(name, cards + "              NOP\n");
  }

  static List<TapeRecord> tape(Monitor monitor, ProgramUnit... units) {
    return ((RunImage.Tape) RunImage.tape(monitor, List.of(units))).records();
  }

  /** Bootstraps up to halt 3. */
  Console boot(ProgramUnit... units) {
    machine.panel().initialize();
    if (monitor == Monitor.CARD) {
      machine.peripherals().reader().add(SystemProgram.CARD_MONITOR.deck());
      machine.peripherals().reader().add(RunDeck.write(List.of(units)));
      machine.panel().bootstrap(041, 01620);
    } else {
      bootstrap(tape(monitor, units));
      assertEquals("A=000124 B=017001", run());
    }
    assertEquals(consoleCall(), run());
    return this;
  }

  void bootstrap(List<TapeRecord> tape) {
    machine.peripherals().tape(0).mount(Reel.protect(tape));
    machine.panel().bootstrap(040, 0);
    machine.panel().bootstrap(040, 0);
  }

  String consoleCall() {
    return monitor == Monitor.CARD ? "A=000000 B=017002" : "A=000100 B=017002";
  }

  /** Enters a call by name through the panel. */
  Console call(String name) {
    String[] parts = name.split(":");
    return enter(64, "01").enter(111, "20").text(68, new UnitName(parts[0], parts[1]).padded());
  }

  Console enter(int address, String octal) {
    return text(address, Characters.text(Octal.parse(octal)));
  }

  Console text(int address, String text) {
    for (int i = 0; i < text.length(); i++) {
      machine.memory().setData(address + i, Characters.code(text.charAt(i)));
    }
    return this;
  }

  Console fixedStart() {
    machine.registers().set(Registers.SR, 0126);
    machine.registers().set(Registers.AAR, 0);
    machine.registers().setMode(AddressMode.THREE);
    assertEquals(consoleCall(), run());
    return this;
  }

  /** Presses RUN, and says how the machine stopped. */
  String run() {
    return machine.panel().run(LIMIT).explanation();
  }

  /** Presses RUN, and returns the B address of the halt. */
  int halt() {
    Stop stop = machine.panel().run(LIMIT);
    return assertInstanceOf(Stop.Halt.class, stop, stop.explanation()).bAddress();
  }

  /** The three-character address that begins at a location. */
  int address(int leftmost) {
    return (int) Characters.binary(machine.memory().cells(), leftmost, 3);
  }

  String data(int address, int length) {
    return Octal.data(machine.memory().get(address, length));
  }

  String text(int address, int length) {
    return Characters.text(machine.memory().get(address, length));
  }

  CommunicationArea area() {
    return new CommunicationArea(
        machine.memory().cells(), monitor == Monitor.CARD ? Loader.CARD : Loader.TAPE);
  }
}
