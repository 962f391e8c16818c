package org.series200.ui.workbench.sources;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/**
 * Does slow work for the UI thread on another one. For as long as Eclipse counts as short, no event
 * is read, so that keys pressed meanwhile take effect afterwards and in order. After that, a
 * progress dialog lets the user give up.
 */
public final class Background {
  private static final int POLL_MILLISECONDS = 50;

  private Background() {}

  /** Empty if the user gives up. Any thread but the UI thread just does the work. */
  public static <T> Optional<T> get(Supplier<T> work) {
    Display display = Display.getCurrent();
    if (display == null) {
      return Optional.of(work.get());
    }
    // Not a job, since the job manager can be suspended.
    CompletableFuture<T> result =
        CompletableFuture.supplyAsync(
            work,
            task -> {
              var thread = new Thread(task, "Easycoder analysis");
              thread.setDaemon(true);
              thread.start();
            });
    try {
      if (!ends(result, PlatformUI.getWorkbench().getProgressService().getLongOperationTime())) {
        new ProgressMonitorDialog(display.getActiveShell())
            .run(true, true, progress -> await(result, progress));
      }
      return Optional.of(result.join());
    } catch (InterruptedException e) {
      return Optional.empty();
    } catch (InvocationTargetException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void await(Future<?> result, IProgressMonitor progress)
      throws InterruptedException {
    progress.beginTask("Analysing the source", IProgressMonitor.UNKNOWN);
    while (!ends(result, POLL_MILLISECONDS)) {
      if (progress.isCanceled()) {
        throw new InterruptedException();
      }
    }
  }

  private static boolean ends(Future<?> result, int milliseconds) throws InterruptedException {
    try {
      result.get(milliseconds, TimeUnit.MILLISECONDS);
      return true;
    } catch (ExecutionException | TimeoutException e) {
      return result.isDone();
    }
  }
}
