package org.series200.ui.debug.tracing;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;
import org.series200.debugger.Debugger;
import org.series200.debugger.script.ColdMachine;
import org.series200.debugger.trace.Dump;
import org.series200.debugger.trace.RecentPast;
import org.series200.debugger.trace.TraceFilter;
import org.series200.machine.devices.Paper;
import org.series200.media.BadInputException;
import org.series200.media.host.GrowingFile;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.MapFiles;
import org.series200.mod1.job.Role;
import org.series200.ui.debug.model.MachineTarget;
import org.series200.ui.debug.model.Remarks;
import org.series200.ui.workbench.WorkspaceFiles;
import org.series200.ui.workbench.forms.FormDialog;
import org.series200.ui.workbench.forms.Forms;

/**
 * Asks where to save a machine's trace, dump, paper or logbook, and writes it in the background.
 */
public record SaveDialogs(IWorkbenchWindow window, MachineTarget machine) {
  /** A line is about 130 bytes, and the history may have ten million. */
  private static final String USUAL_INSTRUCTIONS = "100000";

  /** Fills a file, on the session's thread. */
  private interface Content {
    void write(Debugger debugger, GrowingFile file, BooleanSupplier wanted);
  }

  private record Request(Role role, Path file, TraceFilter filter, Content content) {}

  /** The arguments are what the dialog's fields begin with. */
  public void trace(String units, String ranges) {
    ask(
        "Save Trace",
        body -> {
          Text name = file(body, "trace.txt");
          Text count = Forms.text(body, "Last instructions:", 2);
          count.setMessage("the whole history, which may take over a gigabyte");
          count.setText(USUAL_INSTRUCTIONS);
          Text unit = Forms.text(body, "Unit:", 2);
          unit.setMessage("all; or PROGRAM, or PROGRAM:SEGMENT");
          unit.setText(units);
          Text range = Forms.text(body, "Range:", 2);
          range.setMessage("everywhere; or tags or octal, such as START..DONE");
          range.setText(ranges);
          return () -> {
            long most = instructions(count.getText().strip());
            TraceFilter filter = TraceFilter.of(unit.getText(), range.getText());
            return new Request(
                Role.TRACE,
                FormDialog.file("File", name),
                filter,
                (debugger, file, wanted) ->
                    RecentPast.write(
                        debugger.execution(), debugger.sources(), filter, most, file, wanted));
          };
        });
  }

  public void dump() {
    ask(
        "Save Dump",
        body -> {
          Text name = file(body, "dump.txt");
          return () ->
              new Request(
                  Role.DUMP,
                  FormDialog.file("File", name),
                  TraceFilter.ALL,
                  (debugger, file, wanted) -> file.append(Dump.of(debugger.execution())));
        });
  }

  public void paper(Paper paper) {
    ask(
        "Save Paper",
        body -> {
          Text name = file(body, "printed.txt");
          return () ->
              new Request(
                  Role.PAPER,
                  FormDialog.file("File", name),
                  TraceFilter.ALL,
                  (debugger, file, wanted) -> paper.writeTo(file::append));
        });
  }

  /** What the operator has done to a cold machine. */
  public void script(ColdMachine cold) {
    ask(
        "Save as Operator Script",
        body -> {
          Text name = file(body, "session.ops");
          Button relative =
              Forms.button(
                  body,
                  "Name its files from its own folder, where it must then be run",
                  SWT.CHECK,
                  on -> {});
          GridDataFactory.swtDefaults().span(3, 1).applyTo(relative);
          return () -> {
            Path script = FormDialog.file("File", name);
            Path folder = machine.folder().resolve(script).resolveSibling(".");
            UnaryOperator<Path> naming =
                relative.getSelection()
                    ? file -> Path.of(MapFiles.named(folder, file))
                    : Path::toAbsolutePath;
            return new Request(
                Role.LOGBOOK,
                script,
                TraceFilter.ALL,
                (debugger, file, wanted) -> file.append(cold.script(naming)));
          };
        });
  }

  private Text file(Composite body, String usual) {
    Text name = Forms.text(body, "File:", 1);
    name.setText(usual);
    Forms.browse(body, name, machine::folder, SWT.SAVE);
    return name;
  }

  private static long instructions(String count) throws BadInputException {
    if (!count.matches("([1-9][0-9]{0,17})?")) {
      throw new BadInputException("Last instructions", "this must be a whole number above 0");
    }
    return count.isEmpty() ? Long.MAX_VALUE : Long.parseLong(count);
  }

  private void ask(String title, FormDialog.Form<Request> form) {
    FormDialog.ask(
        window.getShell(),
        title,
        form,
        request -> {
          var refusal = new CompletableFuture<String>();
          org.eclipse.core.runtime.jobs.Job.create(
                  title, (IProgressMonitor monitor) -> save(request, refusal, monitor))
              .schedule();
          return refusal;
        });
  }

  /** The dialog stays until {@code refusal} is complete, which is before the long part. */
  private IStatus save(
      Request request, CompletableFuture<String> refusal, IProgressMonitor monitor) {
    var job = new Job(FrontEnd.WORKBENCH, remark -> {});
    Path path = machine.folder().resolve(request.file);
    try {
      Optional<String> objection =
          machine
              .session()
              .answer(
                  debugger -> {
                    job.files().respect(machine.job().files());
                    return request.filter.objection(debugger.execution());
                  });
      if (objection.isPresent()) {
        refusal.complete(objection.get());
        return Status.OK_STATUS;
      }
      GrowingFile file = job.files().stream(request.role, path);
      WorkspaceFiles.confirmReplacing(window, path);
      refusal.complete("");
      machine
          .session()
          .answer(
              debugger -> {
                request.content.write(debugger, file, () -> !monitor.isCanceled());
                return file;
              });
      if (!monitor.isCanceled()) {
        WorkspaceFiles.rememberOutputs(job);
        WorkspaceFiles.refresh(job.write());
      }
      return Status.OK_STATUS;
    } catch (BadInputException e) {
      String reason = Remarks.within(machine.folder(), e.explanation());
      return refusal.complete(reason) ? Status.OK_STATUS : Status.error(reason);
    } catch (InterruptedException | ExecutionException e) {
      return Status.error("Cannot save " + path, e);
    } finally {
      refusal.complete("Nothing has been saved");
      job.files().discard();
    }
  }
}
