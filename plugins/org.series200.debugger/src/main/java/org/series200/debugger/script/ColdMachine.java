package org.series200.debugger.script;

import java.nio.file.Path;
import org.series200.debugger.execution.Execution;
import org.series200.machine.processor.Model;
import org.series200.media.BadInputException;
import org.series200.mod1.job.Devices;
import org.series200.mod1.job.Installation;
import org.series200.mod1.job.Job;
import org.series200.mod1.running.Operator;

/**
 * A machine that is switched on with nothing in memory and nothing on its devices, to be worked by
 * hand.
 */
public final class ColdMachine {
  private final Job job;
  private final Devices devices;
  private final ScriptOperator operator;
  private final Execution execution;

  /** Sources are named from {@code folder}. */
  public ColdMachine(Job job, Model model, int memory, Path folder) throws BadInputException {
    this.job = job;
    devices = job.install(Installation.bare(model, memory));
    operator =
        new ScriptOperator(devices.machine(), new Transcript(), () -> () -> {}, address -> true);
    // It only tells what the system programs mean by their halts.
    operator.leave();
    execution = Execution.of(devices, operator);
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
