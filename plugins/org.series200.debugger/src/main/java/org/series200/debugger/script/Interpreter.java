package org.series200.debugger.script;

import java.io.ByteArrayOutputStream;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.changes.Change;
import org.series200.debugger.changes.LastChange;
import org.series200.debugger.changes.Subject;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.execution.Residency;
import org.series200.debugger.script.ScriptOperator.Kind;
import org.series200.debugger.sources.Sources;
import org.series200.debugger.stops.StopReport;
import org.series200.debugger.trace.Dump;
import org.series200.debugger.trace.RecentPast;
import org.series200.debugger.trace.TraceFilter;
import org.series200.debugger.trace.TraceLine;
import org.series200.machine.Machine;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.Disassembler;
import org.series200.machine.memory.Memory;
import org.series200.machine.processor.Model;
import org.series200.machine.processor.Registers;
import org.series200.machine.stops.Stop;
import org.series200.media.BadInputException;
import org.series200.media.Octal;
import org.series200.media.Punctuation;
import org.series200.mod1.job.Devices;
import org.series200.mod1.job.Installation;
import org.series200.mod1.job.Job;
import org.series200.mod1.running.Observer;
import org.series200.mod1.running.Runner;

/**
 * Carries out the lines of an operator script, for the command and for the debugger alike. It works
 * the control panel itself, and leaves the devices to {@link DeviceCommands}.
 */
public final class Interpreter {

  private static final int MAX_TRACED = 100_000;

  private final Job job;
  private final ScriptFiles files;
  private final ScriptOutput output;
  private final Supplier<Runnable> place;
  private final Transcript sinceExpect = new Transcript();

  /** Null unless the sources are being edited in a workbench. */
  private @Nullable Sources sources;

  private Consumer<Execution> equipment = bare -> {};

  // The machine command replaces these.
  private Devices installed;
  private ScriptOperator operator;
  private Execution execution;
  private Media media;
  private DeviceCommands devices;

  /** For a terminal, where nothing but {@code back} goes back. */
  public Interpreter(Job job, ScriptOutput output) throws BadInputException {
    this(job, ScriptFiles.HERE, output, () -> () -> {});
  }

  /** {@code place} captures how far the script has been read, to go back with the machine. */
  Interpreter(Job job, ScriptFiles files, ScriptOutput output, Supplier<Runnable> place)
      throws BadInputException {
    this.job = job;
    this.files = files;
    this.output = output;
    this.place = place;
    install(Installation.STANDARD);
  }

  /** Carries out a line to its end. Returns false if an {@code expect} has failed. */
  public boolean obey(ScriptLine line, Observer observer) throws BadInputException {
    boolean met = begin(line);
    if (!operator.hasTurn()) {
      execution.reportTo(observer);
      if (execution.run(Long.MAX_VALUE, event -> true) instanceof Stop.Pressed pressed) {
        operator.interrupt(pressed);
      }
      conclude();
    }
    return met;
  }

  /** Reports an error that ends the script, after which its files are not to be written. */
  public void giveUp(BadInputException error) {
    output.explain(String.valueOf(error.getMessage()));
    job.files().due().forEach(file -> job.note(file, "not written, because of that error"));
  }

  void follow(Sources edited) {
    sources = edited;
  }

  void equip(Consumer<Execution> attaching) {
    equipment = attaching;
    attaching.accept(execution);
  }

  Execution execution() {
    return execution;
  }

  Devices installed() {
    return installed;
  }

  ScriptOperator operator() {
    return operator;
  }

  /** As {@link #obey}, but a {@code run} or a {@code step} is left to the operator. */
  boolean begin(ScriptLine line) throws BadInputException {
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
      case "last" -> last(line);
      case "trace" -> {
        int most = line.hasMore() ? (int) line.decimal("a count", 1, MAX_TRACED) : 1;
        line.finish();
        TraceLine.text(RecentPast.of(execution, sources(), TraceFilter.ALL, most).lines())
            .lines()
            .forEach(this::say);
      }
      case "dump" -> dump(line);
      case "status" -> status(line);
      case "break", "unbreak" -> breakpoint(line, command.equals("break"));
      case "run" -> {
        Kind kind = line.hasMore() ? Kind.LIMITED_RUN : Kind.RUN;
        operator.press(kind, line.place(), count(line, Runner.DEFAULT_LIMIT));
      }
      case "step" -> operator.press(Kind.STEP, line.place(), count(line, 1));
      case "back" -> back(count(line, 1), line);
      case "expect" -> {
        return expect(line);
      }
      default -> devices.obey(command, line);
    }
    return true;
  }

  /** Says how a {@code run} or a {@code step} has ended, if one has. */
  void conclude() {
    ScriptOperator.Run run = operator.takeEnded().orElse(null);
    if (run == null) {
      return;
    }
    Stop stop = Objects.requireNonNull(run.stop());
    if (run.kind() != Kind.STEP) {
      report(stop);
    } else if (!stop.isPassing()) {
      output.explain(run.place() + ": note: the machine stopped: " + stop.explanation());
    }
    if (!(stop instanceof Stop.Limit) || run.kind() == Kind.RUN) {
      StopReport.of(execution, stop, sources()).text().ifPresent(output::explain);
    }
  }

  /** Says what there is to say once the last line has been obeyed. */
  public void finish() {
    devices.finish();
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
    operator = new ScriptOperator(installed.machine(), sinceExpect, place, this::isResident);
    execution = Execution.of(installed, operator);
    equipment.accept(execution);
    media = new Media(job, installed, files);
    devices = new DeviceCommands(execution, installed, job, files, media);
  }

  private void bootstrap(ScriptLine line) throws BadInputException {
    int control = line.octal("a control's address", 077);
    int address = address(line);
    act(
        line,
        machine -> media.bootstrap(execution, operator, control, address).ifPresent(this::report));
  }

  private void enter(ScriptLine line) throws BadInputException {
    Optional<Integer> register = RegisterNames.read(line);
    if (register.isPresent()) {
      int value = address(line, "a register's value", Registers.MAX_VALUE);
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
    Optional<Integer> register = RegisterNames.read(line);
    if (register.isPresent()) {
      line.finish();
      String name = RegisterNames.of(register.get()).toUpperCase(Locale.ROOT);
      say(name + ": " + Octal.address(machine.registers().get(register.get())));
      return;
    }
    int address = address(line);
    int count = locations(line, address);
    say(Octal.address(address) + ": " + Octal.punctuated(machine.memory().get(address, count)));
  }

  private void last(ScriptLine line) throws BadInputException {
    Subject.Aspect aspect =
        line.endsWith("marks")
            ? Subject.Aspect.MARKS
            : line.endsWith("data") ? Subject.Aspect.DATA : Subject.Aspect.ANY;
    int address = address(line);
    Subject subject = Subject.of(address, address + locations(line, address) - 1).only(aspect);
    Optional<Change> change = LastChange.of(execution, subject);
    say(
        Octal.address(address)
            + ": "
            + change
                .map(Change::brief)
                .orElse(
                    "not changed in the last " + LastChange.reach(execution) + " instructions"));
    change.ifPresent(found -> output.explain(found.explanation(sources())));
  }

  private void dump(ScriptLine line) throws BadInputException {
    if (line.hasMore()) {
      int address = address(line);
      Dump.of(execution, address, locations(line, address)).lines().forEach(this::say);
    } else {
      Dump.of(execution).lines().forEach(this::say);
    }
  }

  /** The count of locations that ends a line. */
  private int locations(ScriptLine line, int first) throws BadInputException {
    int most = execution.machine().memory().size() - first;
    int count = line.hasMore() ? (int) line.decimal("a count within memory", 1, most) : 1;
    line.finish();
    return count;
  }

  private Sources sources() {
    return sources == null ? Sources.in(files.sourceFolder()) : sources;
  }

  private void disassemble(ScriptLine line) throws BadInputException {
    Machine machine = execution.machine();
    Memory memory = machine.memory();
    int address = address(line);
    int count = line.hasMore() ? (int) line.decimal("a count", 1, Memory.MAX_SIZE) : 1;
    AddressMode mode = line.hasMore() ? mode(line) : machine.registers().mode();
    line.finish();
    Disassembler.Names names =
        execution.residency().owner(address).flatMap(Residency.Resident::map).isPresent()
            ? execution.residency().tagsAt(address)
            : Disassembler.Names.NONE;
    for (Disassembler.Instruction found :
        Disassembler.from(memory.cells(), address, count, mode, names)) {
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
    Tags.Address address = written(line, "an address", execution.machine().memory().size() - 1);
    line.finish();
    operator.setBreakpoint(address, set);
    execution.actedOn();
  }

  private boolean isResident(Tags.Address address) {
    return address.displacedBy(execution).isEmpty();
  }

  /** The machine goes back, and the script goes on from where it is. */
  private void back(long count, ScriptLine line) {
    long now = execution.machine().instructions();
    long possible = Math.min(count, now - execution.earliest());
    Runnable present = operator.save();
    execution.goBackTo(now - possible);
    present.run();
    execution.actedOn();
    if (possible < count) {
      output.explain(
          line.place() + ": note: the history reaches back only " + possible + " instructions");
    }
  }

  private boolean expect(ScriptLine line) throws BadInputException {
    String text = line.text().strip();
    if (text.isEmpty()) {
      throw line.error("the text to expect is missing");
    }
    boolean found = sinceExpect.take().contains(text);
    if (!found) {
      output.explain(
          line.place()
              + ": expected '"
              + text
              + "', but it is not in the output since the previous expect");
    }
    return found;
  }

  private void report(Stop stop) {
    if (stop instanceof Stop.Halt halt) {
      say(
          "halt: "
              + halt.explanation()
              + operator.decode(halt).map(known -> " (" + known.meaning(halt) + ")").orElse(""));
    } else {
      say("stop: " + stop.explanation());
    }
  }

  private void act(ScriptLine line, Consumer<Machine> action) throws BadInputException {
    line.finish();
    execution.act(action);
  }

  private int address(ScriptLine line) throws BadInputException {
    return address(line, "an address", execution.machine().memory().size() - 1);
  }

  private int address(ScriptLine line, String what, int most) throws BadInputException {
    Tags.Address address = written(line, what, most);
    address
        .displacedBy(execution)
        .ifPresent(
            other ->
                output.explain(
                    "%s: note: %s is in %s, but %s is there now"
                        .formatted(
                            line.place(), address.tag(), address.homes().get(0).unit(), other)));
    return address.value();
  }

  private Tags.Address written(ScriptLine line, String what, int most) throws BadInputException {
    return line.nextBeginsWithLetter()
        ? new Tags(execution).address(line, what, most)
        : new Tags.Address(line.octal(what, most));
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
    output.say(line);
    sinceExpect.append("\n" + line + "\n");
  }
}
