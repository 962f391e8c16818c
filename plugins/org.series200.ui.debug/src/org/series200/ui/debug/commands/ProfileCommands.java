package org.series200.ui.debug.commands;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.profile.ProfileFile;
import org.series200.media.BadInputException;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.ui.debug.model.CurrentProfile;
import org.series200.ui.workbench.WorkspaceFiles;
import org.series200.ui.workbench.forms.FormDialog;
import org.series200.ui.workbench.forms.Forms;

/** Export Profile and Clear Profile, which are enabled while there is one. */
public final class ProfileCommands extends AbstractHandler {
  private static final String CLEAR = "org.series200.clearProfile";

  private final Runnable update =
      () -> setBaseEnabled(CurrentProfile.INSTANCE.result().isPresent());

  public ProfileCommands() {
    CurrentProfile.INSTANCE.addListener(update);
    update.run();
  }

  @Override
  public void dispose() {
    CurrentProfile.INSTANCE.removeListener(update);
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    if (event.getCommand().getId().equals(CLEAR)) {
      CurrentProfile.INSTANCE.clear();
    } else {
      CurrentProfile.INSTANCE
          .result()
          .ifPresent(result -> export(HandlerUtil.getActiveWorkbenchWindow(event), result));
    }
    return null;
  }

  private static void export(IWorkbenchWindow window, CurrentProfile.Result result) {
    Path folder = result.files().folder();
    FormDialog.ask(
        window.getShell(),
        "Export Profile",
        body -> {
          Forms.show(
              Forms.message(body, 3),
              "A name that ends in .html gives one page, with the tables, the sources and the time line. Any other gives CSV. It is relative to "
                  + folder
                  + ".");
          Text field = Forms.text(body, "File:", 1);
          field.setText("profile.html");
          Forms.browse(body, field, () -> folder, SWT.SAVE);
          return () -> folder.resolve(FormDialog.file("File", field));
        },
        (Path file) -> {
          var refusal = new CompletableFuture<String>();
          ICoreRunnable writing =
              progress -> {
                try {
                  refusal.complete(write(window, result, file));
                } finally {
                  refusal.complete("Nothing has been written.");
                }
              };
          org.eclipse.core.runtime.jobs.Job.create("Export Profile", writing).schedule();
          return refusal;
        });
  }

  /** Returns why it cannot be written, or else an empty text. */
  private static String write(IWorkbenchWindow window, CurrentProfile.Result result, Path file)
      throws CoreException {
    var job = new Job(FrontEnd.WORKBENCH, remark -> {}, WorkspaceFiles::write);
    try {
      WorkspaceFiles.keepSources(job);
      ProfileFile.claim(job, file, result::profile, result.launch(), result.files().sources());
      WorkspaceFiles.confirmReplacing(window, file);
      job.write();
      return "";
    } catch (BadInputException e) {
      return e.explanation();
    }
  }
}
