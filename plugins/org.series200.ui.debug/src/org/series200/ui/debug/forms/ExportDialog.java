package org.series200.ui.debug.forms;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;
import org.series200.media.BadInputException;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.ui.workbench.WorkspaceFiles;
import org.series200.ui.workbench.forms.FormDialog;
import org.series200.ui.workbench.forms.Forms;

/**
 * Asks for a file's name, and writes a result there. It stays open until that has been done.
 *
 * @param folder where a relative name is found from
 */
public record ExportDialog(IWorkbenchWindow window, String title, Path folder) {
  /** Claims the file through the job, and gives it its content. Not on the UI thread. */
  public interface Claim {
    void make(Job job, Path file) throws BadInputException;
  }

  /** Whatever the job has to say of a file that has been written is shown afterwards. */
  public void ask(String explanation, String proposal, Claim claim) {
    List<String> remarks = new CopyOnWriteArrayList<>();
    Optional<Path> written =
        FormDialog.ask(
            window.getShell(),
            title,
            body -> {
              Forms.show(
                  Forms.message(body, 3), explanation + " The name is relative to " + folder + ".");
              Text field = Forms.text(body, "File:", 1);
              field.setText(proposal);
              Forms.browse(body, field, () -> folder, SWT.SAVE);
              return () -> folder.resolve(FormDialog.file("File", field));
            },
            (Path file) -> {
              remarks.clear();
              return inBackground(
                  new Job(FrontEnd.WORKBENCH, remarks::add, WorkspaceFiles::write), file, claim);
            });
    if (written.isPresent() && !remarks.isEmpty()) {
      MessageDialog.openWarning(
          window.getShell(), title, LegacyActionTools.escapeMnemonics(String.join("\n", remarks)));
    }
  }

  /** The result is why the file cannot be written, or else an empty text. */
  private CompletionStage<String> inBackground(Job job, Path file, Claim claim) {
    var refusal = new CompletableFuture<String>();
    ICoreRunnable writing =
        progress -> {
          try {
            WorkspaceFiles.keepSources(job);
            claim.make(job, file);
            WorkspaceFiles.confirmReplacing(window, file);
            job.write();
            refusal.complete("");
          } catch (BadInputException e) {
            refusal.complete(e.explanation());
          } finally {
            refusal.complete("Nothing has been written.");
          }
        };
    org.eclipse.core.runtime.jobs.Job.create(title, writing).schedule();
    return refusal;
  }
}
