package org.series200.debugger.script;

import java.util.List;
import java.util.Locale;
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
import org.series200.machine.processor.Registers;
import org.series200.machine.stops.Stop;
import org.series200.media.BadInputException;
import org.series200.media.Octal;
import org.series200.media.Punctuation;
import org.series200.mod1.job.Devices;
import org.series200.mod1.job.Installation;
import org.series200.mod1.job.Job;
import org.series200.mod1.running.Observer;

/**
 * Carries out the lines of an operator script, for the command and for the debugger alike. The
 * {@link Grammar} reads them. It works the control panel itself, and leaves the devices to {@link
 * DeviceCommands}.
 */
public final class Interpreter {

  private final Job job;
  private final ScriptFiles files;
  private final ScriptOutput output;
  private final Supplier<Runnable> place;
  private final Transcript sinceExpect = new Transcript();

  /** Null unless the sources are being edited in a workbench. */
  private @Nullable Sources sources;

  private Consumer<Execution> equipment = bare -> {};

  /** Whether the line being carried out is an {@code expect} that has failed. */
  private boolean unmet;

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

  DeviceCommands devices() {
    return devices;
  }

  ScriptOperator operator() {
    return operator;
  }

  /** As {@link #obey}, but a {@code run} or a {@code step} is left to the operator. */
  boolean begin(ScriptLine line) throws BadInputException {
    unmet = false;
    if (!line.isComment()) {
      new Grammar(execution.machine().memory().size(), new Tags(execution)::address)
          .read(line)
          .giveTo(this);
    }
    return !unmet;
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

  void install(Installation installation) throws BadInputException {
    installed = job.install(installation);
    operator = new ScriptOperator(installed.machine(), sinceExpect, place, this::isResident);
    execution = Execution.of(installed, operator);
    equipment.accept(execution);
    media = new Media(job, installed, files);
    devices = new DeviceCommands(execution, installed, job, files, media);
  }

  void bootstrap(int control, int address) {
    act(machine -> media.bootstrap(execution, operator, control, address).ifPresent(this::report));
  }

  /** A character of two octal digits keeps the punctuation that is there. */
  void enter(int address, List<String> characters) {
    Memory memory = execution.machine().memory();
    byte[] entered = new byte[characters.size()];
    for (int i = 0; i < entered.length; i++) {
      String digits = characters.get(i);
      int kept = digits.length() == 2 ? memory.get(address + i) & Punctuation.RECORD_MARK : 0;
      entered[i] = (byte) (Integer.parseInt(digits, 8) | kept);
    }
    act(machine -> memory.set(address, entered));
  }

  void displayRegister(int register) {
    String name = RegisterNames.of(register).toUpperCase(Locale.ROOT);
    say(name + ": " + Octal.address(execution.machine().registers().get(register)));
  }

  void display(int address, int count) {
    say(
        Octal.address(address)
            + ": "
            + Octal.punctuated(execution.machine().memory().get(address, count)));
  }

  void trace(int most) {
    TraceLine.text(RecentPast.of(execution, sources(), TraceFilter.ALL, most).lines())
        .lines()
        .forEach(this::say);
  }

  void last(int address, int count, Subject.Aspect aspect) {
    Subject subject =
        Subject.of(address, address + count - 1)
            .within(execution.residency().tagsAt(address))
            .only(aspect);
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

  void dump() {
    Dump.of(execution).lines().forEach(this::say);
  }

  void dumpLocations(int address, int count) {
    Dump.of(execution, address, count).lines().forEach(this::say);
  }

  private Sources sources() {
    return sources == null ? Sources.in(files.sourceFolder()) : sources;
  }

  /** With no mode given, it is the machine's. */
  void disassemble(int address, int count, @Nullable AddressMode given) {
    Machine machine = execution.machine();
    Memory memory = machine.memory();
    AddressMode mode = given == null ? machine.registers().mode() : given;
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

  void status() {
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

  void breakpoint(Tags.Address address, boolean set) {
    operator.setBreakpoint(address, set);
    execution.actedOn();
  }

  private boolean isResident(Tags.Address address) {
    return address.displacedBy(execution).isEmpty();
  }

  /** The machine goes back, and the script goes on from where it is. */
  void back(long count, ScriptLine line) {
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

  void expect(String text, ScriptLine line) {
    unmet = !sinceExpect.take().contains(text);
    if (unmet) {
      output.explain(
          line.place()
              + ": expected '"
              + text
              + "', but it is not in the output since the previous expect");
    }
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

  void act(Consumer<Machine> action) {
    execution.act(action);
  }

  /** An address's value, with a note if its tag's segment is not the one that is there. */
  int locate(Tags.Address address, ScriptLine line) {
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

  private void say(String line) {
    output.say(line);
    sinceExpect.append("\n" + line + "\n");
  }
}
