package org.series200.ui.tape;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchWindow;
import org.jspecify.annotations.Nullable;
import org.series200.media.BadInputException;
import org.series200.media.host.HostFiles;
import org.series200.media.tape.TapeFormat;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.MapFiles;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.workshop.WorkingCopy;
import org.series200.ui.workbench.WorkspaceFiles;
import org.series200.ui.workbench.forms.FormDialog;
import org.series200.ui.workbench.forms.Forms;

/**
 * Save and Save As for one working copy. Its file may be the only copy, so any doubt is a question.
 */
final class Saving {
  private static final String SAVE_AS = "Save As...";
  private static final String REPLACE = "Replace";
  private static final String DONT_SAVE = "Don't Save";

  /** What Save As asks. {@code monitor} is null to keep the image's. */
  private record Choice(Path file, @Nullable Monitor monitor) {}

  /** The file that was written, and whether it is the one that the inspector has. */
  record Saved(Path file, boolean inPlace) {}

  private final IWorkbenchWindow window;
  private final WorkingCopy working;

  /** What the user has been told and has agreed to, which a later Save does not ask again. */
  private final Set<String> agreed = new HashSet<>();

  Saving(IWorkbenchWindow window, WorkingCopy working) {
    this.window = window;
    this.working = working;
  }

  /** What to say while there are unsaved changes. */
  String notice(ImageFile image) {
    return "The units have been changed, and not yet saved. "
        + obstacle(image)
            .map(cause -> cause + ", so use Save As.")
            .orElse(
                working.isOvertaken()
                    ? "The file has changed too; Revert shows it as it is now."
                    : "");
  }

  /**
   * Returns the file that was written: the image's own, or another if the user turns to Save As.
   *
   * @param requested whether the user has chosen Save; if not, they are asked
   */
  Optional<Saved> save(ImageFile image, boolean requested) {
    Optional<String> obstacle = obstacle(image);
    if (obstacle.isPresent()) {
      return saveAs(image, needsAnotherName(obstacle.get()));
    }
    var answer = new AtomicReference<>(REPLACE);
    var background = new BackgroundJob(window, "Save", image);
    boolean written =
        background.performNow(
            (job, monitor) -> {
              Runnable saved = working.prepare(job, image.path(), image.path(), null);
              answer.set(confirm(image, requested, background.takeRemarks()));
              if (!answer.get().equals(REPLACE)) {
                throw new OperationCanceledException();
              }
              job.write();
              saved.run();
              return List.of();
            });
    return answer.get().equals(SAVE_AS)
        ? saveAs(image, "")
        : Optional.of(new Saved(image.path(), true)).filter(file -> written);
  }

  /** Asks what is to become of the changes, and returns whether they are saved or given up. */
  boolean mayClose(ImageFile image, Consumer<Saved> then) {
    Optional<String> obstacle = obstacle(image);
    List<String> doubts = doubts(image, List.of());
    String answer =
        obstacle.isPresent()
            ? Report.ask(
                window,
                "Unsaved Units",
                needsAnotherName(obstacle.get()),
                List.of(),
                SAVE_AS,
                DONT_SAVE)
            : Report.ask(
                window, "Unsaved Units", question(image), doubts, SAVE_AS, REPLACE, DONT_SAVE);
    Optional<Saved> saved = Optional.empty();
    if (answer.equals(REPLACE)) {
      agreed.addAll(doubts);
      saved = save(image, true);
    } else if (answer.equals(SAVE_AS)) {
      saved = saveAs(image, "");
    }
    saved.ifPresent(then);
    return saved.isPresent() || answer.equals(DONT_SAVE);
  }

  /** Returns the file that was written. {@code reason} is why Save will not do, or is empty. */
  Optional<Saved> saveAs(ImageFile image, String reason) {
    return FormDialog.ask(window.getShell(), "Save As", form -> fields(form, image, reason))
        .filter(
            choice ->
                new BackgroundJob(window, "Save As", image)
                    .performNow(
                        (job, monitor) -> {
                          Runnable saved =
                              working.prepare(job, image.path(), choice.file, choice.monitor);
                          WorkspaceFiles.confirmReplacing(window, choice.file);
                          job.write();
                          saved.run();
                          return List.of();
                        }))
        .map(choice -> new Saved(choice.file, false));
  }

  private String confirm(ImageFile image, boolean requested, List<String> remarks) {
    List<String> doubts = doubts(image, remarks);
    boolean changed = working.isChangedOnDisk(image.path());
    if (requested && !changed && agreed.containsAll(doubts)) {
      return REPLACE;
    }
    String answer =
        Report.choose(
            window,
            "Replace File",
            changed
                ? image.name()
                    + " has been changed since it was read. Replace it, and so undo that change?"
                : question(image),
            doubts,
            List.of(SAVE_AS, REPLACE),
            requested ? IDialogConstants.CANCEL_LABEL : "Not Now");
    if (answer.equals(REPLACE)) {
      agreed.addAll(doubts);
    }
    return answer;
  }

  private static List<String> doubts(ImageFile image, List<String> remarks) {
    List<String> doubts = new ArrayList<>(remarks);
    if (Files.exists(image.path()) && !WorkspaceFiles.fitsHistory(image.path())) {
      doubts.add("The local history cannot keep what " + image.name() + " holds now.");
    }
    return doubts;
  }

  private static String question(ImageFile image) {
    return "The units of "
        + image.name()
        + " have been changed. Replace the file? If it is the only copy, save under another name.";
  }

  private static String needsAnotherName(String obstacle) {
    return obstacle + ", so the changed units need another name.";
  }

  /** Why an image's own file is not to be replaced. */
  private Optional<String> obstacle(ImageFile image) {
    return working.damage().isPresent()
        ? Optional.of(image.name() + " is damaged and is kept as it is")
        : obstacle(image.path());
  }

  private static Optional<String> obstacle(Path file) {
    List<IFile> resources = WorkspaceFiles.resources(file);
    if (resources.stream().anyMatch(IFile::isDerived)
        || WorkspaceFiles.resources(MapFiles.fileBeside(file)).stream()
            .anyMatch(IFile::isDerived)) {
      return Optional.of("The name " + file.getFileName() + " is the builder's");
    }
    boolean locked =
        Files.exists(file)
            && (!Files.isWritable(file) || resources.stream().anyMatch(IFile::isReadOnly));
    return locked ? Optional.of(file.getFileName() + " is read-only") : Optional.empty();
  }

  private FormDialog.Reader<Choice> fields(Composite form, ImageFile image, String reason) {
    Forms.show(
        Forms.message(form, 3),
        (reason.isEmpty() ? "" : reason + "\n\n")
            + "The name chooses a tape ("
            + TapeFormat.EXTENSIONS
            + ") or a deck (.pcd or .txt).");
    var output =
        new OutputField(form, image, image.stem() + "-new." + HostFiles.extension(image.name()));
    List<Monitor> monitors = List.of(Monitor.values());
    Forms.label(form, "Monitor:");
    var monitor = new Combo(form, SWT.READ_ONLY);
    monitor.add("The image's own");
    monitors.forEach(each -> monitor.add(each.title()));
    monitor.select(0);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(monitor);
    return () -> {
      Path file = output.file();
      Optional<String> obstacle =
          file.normalize().equals(image.path()) ? obstacle(image) : obstacle(file);
      if (obstacle.isPresent()) {
        throw new BadInputException("File", obstacle.get());
      }
      var choice =
          new Choice(
              file,
              monitor.getSelectionIndex() == 0
                  ? null
                  : monitors.get(monitor.getSelectionIndex() - 1));
      rehearse(image, choice);
      return choice;
    };
  }

  /** Finds what would be refused, while the dialog is still there to be corrected. */
  private void rehearse(ImageFile image, Choice choice) throws BadInputException {
    try {
      working.prepare(
          new Job(FrontEnd.WORKBENCH, remark -> {}), image.path(), choice.file, choice.monitor);
    } catch (BadInputException e) {
      throw new BadInputException("File", e.cause());
    } catch (OutOfMemoryError e) {
      throw image.tooLarge();
    }
  }
}
