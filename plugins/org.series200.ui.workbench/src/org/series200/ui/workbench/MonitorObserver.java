package org.series200.ui.workbench;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.series200.mod1.running.Observer;

/** Shows a system program's run in the Progress view, whose Cancel is then the STOP button. */
public record MonitorObserver(IProgressMonitor monitor) implements Observer {
  @Override
  public void print(String text) {
    // Its printing goes to a file, and its halts say all that it types.
  }

  @Override
  public Optional<String> stopRequest() {
    return monitor.isCanceled()
        ? Optional.of("cancelled, as by the STOP button")
        : Optional.empty();
  }

  @Override
  public void progress(String text) {
    monitor.subTask(text);
  }
}
