package org.series200.debugger.script;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.series200.debugger.execution.Execution;
import org.series200.machine.Machine;
import org.series200.machine.processor.Model;
import org.series200.machine.stops.Stop;
import org.series200.media.BadInputException;
import org.series200.mod1.job.Devices;
import org.series200.mod1.job.Installation;
import org.series200.mod1.job.Job;
import org.series200.mod1.running.Operator;

/**
 * A machine that is switched on with nothing in memory and nothing on its devices, to be worked by
 * hand. Whatever is bootstrapped is followed as it is under a script, and a logbook is kept. It is
 * for use on the session's thread.
 */
public final class ColdMachine implements Buttons {
  private final Job job;
  private final Devices devices;
  private final ScriptOperator operator;
  private final Execution execution;
  private final Media media;
  private final Logbook logbook;

  /** Sources are named from {@code folder}. */
  public ColdMachine(Job job, Model model, int memory, Path folder) throws BadInputException {
    this.job = job;
    devices = job.install(Installation.bare(model, memory));
    operator =
        new ScriptOperator(devices.machine(), new Transcript(), () -> () -> {}, address -> true);
    // It only tells what the system programs mean by their halts.
    operator.leave();
    execution = Execution.of(devices, operator);
    media = new Media(job, devices, new ScriptFiles(folder, null));
    logbook = new Logbook(devices.machine());
    execution.add(logbook);
    devices.reportTo(
        deed -> {
          logbook.note(deed);
          media.follow(deed);
        });
  }

  @Override
  public void initialize(Machine machine) {
    machine.panel().initialize();
    logbook.note("initialize");
  }

  @Override
  public void interrupt(Machine machine) {
    machine.panel().interrupt();
    logbook.note("interrupt");
  }

  @Override
  public Optional<Stop> bootstrap(Machine machine, int control, int address) {
    logbook.note("bootstrap %02o %o".formatted(control, address));
    return media.bootstrap(execution, operator, control, address);
  }

  /**
   * An operator script that brings a machine to this one's state. {@code naming} gives the name by
   * which it is to know a file.
   */
  public String script(UnaryOperator<Path> naming) {
    return logbook.script(naming);
  }

  public Job job() {
    return job;
  }

  public Devices devices() {
    return devices;
  }

  public Execution execution() {
    return execution;
  }

  public Operator operator() {
    return operator;
  }
}
