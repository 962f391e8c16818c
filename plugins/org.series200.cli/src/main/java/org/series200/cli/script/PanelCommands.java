package org.series200.cli.script;

import java.io.ByteArrayOutputStream;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.series200.cli.terminal.Terminal;
import org.series200.cli.terminal.TerminalObserver;
import org.series200.debugger.execution.Execution;
import org.series200.machine.Machine;
import org.series200.machine.devices.CardReader;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.Disassembler;
import org.series200.machine.memory.Memory;
import org.series200.machine.processor.Model;
import org.series200.machine.processor.Registers;
import org.series200.machine.stops.Stop;
import org.series200.media.BadInputException;
import org.series200.media.Octal;
import org.series200.media.Punctuation;
import org.series200.mod1.halts.CodedHalt;
import org.series200.mod1.halts.PunchHalt;
import org.series200.mod1.halts.SystemHalt;
import org.series200.mod1.job.Devices;
import org.series200.mod1.job.Installation;
import org.series200.mod1.job.Job;
import org.series200.mod1.loader.Loader;
import org.series200.mod1.running.Runner;

/** The commands of an operator script that work the control panel. */
public final class PanelCommands {
  private static final Map<String, Integer> REGISTERS =
      Map.of("sr", Registers.SR, "aar", Registers.AAR, "bar", Registers.BAR);

  /** How much output {@code expect} can look back over. */
  private static final int MAX_REMEMBERED = 1 << 23;

  private final Terminal terminal;
  private final Job job;
  private final StringBuilder sinceExpect = new StringBuilder();
  private final Set<Integer> breakpoints = new HashSet<>();
  private Execution execution;
  private Devices installed;
  private DeviceCommands devices;

  /** Whose halt codes apply: those of the medium last bootstrapped. */
  private Loader loader = Loader.TAPE;

  public PanelCommands(Terminal terminal, Job job) throws BadInputException {
    this.terminal = terminal;
    this.job = job;
    install(Installation.STANDARD);
  }

  /** Returns false if an {@code expect} has failed. */
  public boolean obey(ScriptLine line) throws BadInputException {
    if (line.isComment()) {
      return true;
    }
    String command = line.word("a command");
    switch (command) {
      case "machine" -> machine(line);
      case "initialize" -> act(line, machine -> machine.panel().initialize());
      case "interrupt" -> act(line, machine -> machine.panel().interrupt());
      case "bootstrap" -> bootstrap(line);
      case "admode" -> {
        AddressMode mode = mode(line);
        act(line, machine -> machine.registers().setMode(mode));
      }
      case "sense" -> {
        int number = (int) line.decimal("a SENSE switch", 1, 8);
        boolean on =
            line.word(
                "on or off",
                word -> Optional.ofNullable(Map.of("on", true, "off", false).get(word)));
        act(line, machine -> machine.registers().setSense(number, on));
      }
      case "enter" -> enter(line);
      case "display" -> display(line);
      case "disassemble" -> disassemble(line);
      case "status" -> status(line);
      case "break", "unbreak" -> breakpoint(line, command.equals("break"));
      case "run" -> run(line);
      case "step" -> step(count(line, 1), line);
      case "back" -> back(count(line, 1), line);
      case "expect" -> {
        return expect(line);
      }
      default -> devices.obey(command, line);
    }
    return true;
  }

  private void machine(ScriptLine line) throws BadInputException {
    int size = line.word("a memory size: " + Memory.SIZES, Memory::parseSize);
    Model model =
        line.hasMore() ? line.word("a model: 200, 1200 or 2200", Model::ofNumber) : Model.H2200;
    line.finish();
    install(Installation.bare(model, size));
  }

  private void install(Installation installation) throws BadInputException {
    installed = job.install(installation);
    execution = Execution.byHand(installed);
    execution.reportTo(new TerminalObserver(terminal, this::print, false));
    devices = new DeviceCommands(execution, installed, job);
    breakpoints.clear();
  }

  private void bootstrap(ScriptLine line) throws BadInputException {
    int control = line.octal("a control's address", 077);
    int address = address(line);
    act(line, machine -> machine.panel().bootstrap(control, address).ifPresent(this::report));
    boolean cards = execution.machine().peripherals().control(control) instanceof CardReader;
    loader = cards ? Loader.CARD : Loader.TAPE;
  }

  private void enter(ScriptLine line) throws BadInputException {
    Optional<Integer> register = line.optional(REGISTERS);
    if (register.isPresent()) {
      int value = line.octal("a register's value", Registers.MAX_VALUE);
      act(line, machine -> machine.registers().set(register.get(), value));
      return;
    }
    int address = address(line);
    Memory memory = execution.machine().memory();
    var characters = new ByteArrayOutputStream();
    do {
      String digits =
          line.word(
              "a character: three octal digits with the punctuation (0-3) first, or two",
              word -> Optional.of(word).filter(w -> w.matches("[0-3]?[0-7]{2}")));
      int location = address + characters.size();
      if (location == memory.size()) {
        throw line.error("this character would be beyond memory");
      }
      characters.write(
          Integer.parseInt(digits, 8)
              | (digits.length() == 2 ? memory.get(location) & Punctuation.RECORD_MARK : 0));
    } while (line.hasMore());
    act(line, machine -> memory.set(address, characters.toByteArray()));
  }

  private void display(ScriptLine line) throws BadInputException {
    Machine machine = execution.machine();
    Optional<Integer> register = line.optional(REGISTERS);
    if (register.isPresent()) {
      line.finish();
      String name =
          register.get() == Registers.SR ? "SR" : register.get() == Registers.AAR ? "AAR" : "BAR";
      say(name + ": " + Octal.address(machine.registers().get(register.get())));
      return;
    }
    int address = address(line);
    int count =
        line.hasMore()
            ? (int) line.decimal("a count within memory", 1, machine.memory().size() - address)
            : 1;
    line.finish();
    say(Octal.address(address) + ": " + Octal.punctuated(machine.memory().get(address, count)));
  }

  private void disassemble(ScriptLine line) throws BadInputException {
    Machine machine = execution.machine();
    Memory memory = machine.memory();
    int address = address(line);
    int count = line.hasMore() ? (int) line.decimal("a count", 1, Memory.MAX_SIZE) : 1;
    AddressMode mode = line.hasMore() ? mode(line) : machine.registers().mode();
    line.finish();
    for (Disassembler.Instruction found : Disassembler.from(memory.cells(), address, count, mode)) {
      say(
          "%s: %-28s  %s"
              .formatted(
                  Octal.address(found.address()),
                  found.text(),
                  Octal.punctuated(memory.get(found.address(), found.length()))));
    }
  }

  private void status(ScriptLine line) throws BadInputException {
    line.finish();
    Registers registers = execution.machine().registers();
    String sense =
        IntStream.rangeClosed(1, 8)
            .filter(registers::sense)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(" "));
    say(
        "processor: SR=%s A=%s B=%s; %s-character mode; SENSE %s"
            .formatted(
                Octal.address(registers.get(Registers.SR)),
                Octal.address(registers.get(Registers.AAR)),
                Octal.address(registers.get(Registers.BAR)),
                registers.mode().length(),
                sense.isEmpty() ? "all off" : sense + " on"));
    installed.status().forEach(device -> say(device.toString()));
  }

  private void breakpoint(ScriptLine line, boolean set) throws BadInputException {
    int address = address(line);
    line.finish();
    if (set) {
      breakpoints.add(address);
    } else {
      breakpoints.remove(address);
    }
    execution.trap(breakpoints.stream().mapToInt(Integer::intValue));
  }

  /** A script that gives a limit may be idling on purpose, and then gets all that it asked for. */
  private void run(ScriptLine line) throws BadInputException {
    boolean limited = line.hasMore();
    report(
        execution.run(
            count(line, Runner.DEFAULT_LIMIT),
            new Execution.Course() {
              @Override
              public boolean goesOn(Execution.Event event) {
                return event.stop() instanceof Stop.Limit;
              }

              @Override
              public boolean mayIdle() {
                return limited;
              }
            }));
  }

  private void step(long count, ScriptLine line) {
    Predicate<Stop> passes = stop -> stop.isPassing() || stop instanceof Stop.Halt;
    Stop stop = execution.run(count, event -> passes.test(event.stop()));
    if (!passes.test(stop)) {
      terminal.explain(line.place() + ": note: the machine stopped: " + stop.explanation());
    }
  }

  private void back(long count, ScriptLine line) {
    long now = execution.machine().instructions();
    long possible = Math.min(count, now - execution.earliest());
    execution.goBackTo(now - possible);
    if (possible < count) {
      terminal.explain(
          line.place() + ": note: the history reaches back only " + possible + " instructions");
    }
  }

  private boolean expect(ScriptLine line) throws BadInputException {
    String text = line.text().strip();
    if (text.isEmpty()) {
      throw line.error("the text to expect is missing");
    }
    boolean found = sinceExpect.indexOf(text) >= 0;
    sinceExpect.setLength(0);
    if (!found) {
      terminal.explain(
          line.place()
              + ": expected '"
              + text
              + "', but it is not in the output since the previous expect");
    }
    return found;
  }

  private void report(Stop stop) {
    if (stop instanceof Stop.Halt halt) {
      Optional<SystemHalt> coded =
          PunchHalt.of(execution.machine(), halt)
              .or(
                  () ->
                      Stream.concat(Stream.of(loader), Stream.of(Loader.values()))
                          .flatMap(known -> CodedHalt.of(known, halt).stream())
                          .findFirst());
      say(
          "halt: "
              + halt.explanation()
              + coded.map(known -> " (" + known.meaning(halt) + ")").orElse(""));
    } else {
      say("stop: " + stop.explanation());
    }
  }

  private void act(ScriptLine line, Consumer<Machine> action) throws BadInputException {
    line.finish();
    execution.act(action);
  }

  private int address(ScriptLine line) throws BadInputException {
    return line.octal("an address", execution.machine().memory().size() - 1);
  }

  private static AddressMode mode(ScriptLine line) throws BadInputException {
    return AddressMode.ofLength(line.decimal("an addressing mode", 2, 4)).orElseThrow();
  }

  private static long count(ScriptLine line, long byDefault) throws BadInputException {
    long count = line.hasMore() ? line.decimal("a count", 0, Long.MAX_VALUE) : byDefault;
    line.finish();
    return count;
  }

  private void say(String line) {
    print(terminal.lineBreak() + line + "\n");
  }

  private void print(String text) {
    terminal.print(text);
    sinceExpect.append(text);
    if (sinceExpect.length() > 2 * MAX_REMEMBERED) {
      sinceExpect.delete(0, sinceExpect.length() - MAX_REMEMBERED);
    }
  }
}
