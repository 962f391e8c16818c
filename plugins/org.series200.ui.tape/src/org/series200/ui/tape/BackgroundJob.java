package org.series200.ui.tape;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.ui.IWorkbenchWindow;
import org.series200.media.BadInputException;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.ui.workbench.WorkspaceFiles;

/**
 * Carries out one {@link Job} on an image, off the UI thread, and then tells the user whatever the
 * job had to say.
 */
final class BackgroundJob {
  /** What the job is to do. */
  interface Work {
    /** Returns why it stopped short, a line each; nothing if it finished. */
    List<String> perform(Job job, IProgressMonitor monitor) throws BadInputException;
  }

  private final IWorkbenchWindow window;
  private final String title;
  private final ImageFile image;
  private final List<String> remarks = new ArrayList<>();
  private final List<Path> written = new ArrayList<>();

  BackgroundJob(IWorkbenchWindow window, String title, ImageFile image) {
    this.window = window;
    this.title = title;
    this.image = image;
  }

  void start(Work work) {
    start(work, file -> {});
  }

  /** {@code then} is given each file written, on the UI thread. */
  void start(Work work, Consumer<Path> then) {
    var background =
        org.eclipse.core.runtime.jobs.Job.create(
            title + " of " + image.name(),
            (ICoreRunnable)
                monitor -> {
                  monitor.beginTask("", IProgressMonitor.UNKNOWN);
                  List<String> reasons = perform(work, monitor);
                  Report.later(
                      window,
                      () -> {
                        written.forEach(then);
                        report(reasons);
                      });
                });
    background.setUser(true);
    background.schedule();
  }

  /** For work that the user must wait for. Returns whether it wrote anything. */
  boolean performNow(Work work) {
    try {
      report(perform(work, new NullProgressMonitor()));
    } catch (OperationCanceledException ignored) {
      // The user has just said no, and needs no report of that.
    }
    return !written.isEmpty();
  }

  /** What the job has said so far, which is then left out of the report. */
  List<String> takeRemarks() {
    List<String> taken = List.copyOf(remarks);
    remarks.clear();
    return taken;
  }

  private List<String> perform(Work work, IProgressMonitor monitor) {
    var job =
        new Job(
            FrontEnd.WORKBENCH,
            remarks::add,
            files -> {
              WorkspaceFiles.write(files);
              written.addAll(files.keySet());
            });
    try {
      WorkspaceFiles.keepSources(job);
      return work.perform(job, monitor);
    } catch (BadInputException e) {
      return List.of(e.explanation());
    } catch (CoreException e) {
      return List.of(e.getStatus().getMessage());
    } catch (OutOfMemoryError e) {
      return List.of(image.tooLarge().explanation());
    }
  }

  private void report(List<String> reasons) {
    List<String> lines = Stream.concat(reasons.stream(), remarks.stream()).toList();
    if (written.isEmpty()) {
      Report.notWritten(window, title, lines);
    } else if (!lines.isEmpty()) {
      Report.written(window, title, written.get(0), reasons.isEmpty(), lines);
    }
  }
}
