package org.series200.mod1.operating;

import org.series200.media.BadInputException;
import org.series200.mod1.job.Devices;
import org.series200.mod1.job.Job;
import org.series200.mod1.running.Ending;
import org.series200.mod1.running.Observer;
import org.series200.mod1.running.Runner;

/** A job that has been checked and made ready, for a runner or a debugger to take. */
public record ReadyJob(Job job, Devices devices, MonitorOperator operator) {
  /** Runs it to its end, and writes its files. */
  public Ending carryOut(Observer observer, long limit) throws BadInputException {
    var runner = new Runner(devices.machine(), operator);
    runner.reportTo(observer);
    return runner.carryOut(job, limit);
  }
}
