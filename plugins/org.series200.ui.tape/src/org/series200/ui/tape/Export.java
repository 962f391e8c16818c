package org.series200.ui.tape;

import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchWindow;
import org.series200.media.BadInputException;
import org.series200.media.cards.CardCode;
import org.series200.media.host.HostFiles;
import org.series200.media.tape.TapeFormat;
import org.series200.mod1.job.Copy;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Reading;
import org.series200.ui.workbench.WorkspaceFiles;
import org.series200.ui.workbench.forms.FormDialog;
import org.series200.ui.workbench.forms.Forms;

/** Export: asks for what {@code h200 copy} takes as options, and makes the same {@link Copy}. */
final class Export {
  private static final String TITLE = "Export";

  private Export() {}

  static void ask(IWorkbenchWindow window, OpenImage image) {
    ImageFile file = image.file();
    FormDialog.ask(
            window.getShell(), TITLE, form -> fields(form, file, image.inspection().onTape()))
        .ifPresent(
            copy ->
                new BackgroundJob(window, TITLE, file)
                    .start((job, monitor) -> write(window, copy, job, monitor)));
  }

  private static List<String> write(
      IWorkbenchWindow window, Copy copy, Job job, IProgressMonitor monitor)
      throws BadInputException {
    copy.prepare(job);
    if (monitor.isCanceled()) {
      return List.of("cancelled");
    }
    WorkspaceFiles.confirmReplacing(window, copy.output());
    job.write();
    return List.of();
  }

  private static FormDialog.Reader<Copy> fields(Composite form, ImageFile image, boolean tape) {
    Forms.show(
        Forms.message(form, 3),
        "Copies %s to a %s. To the same %s, a sound image is copied byte for byte."
            .formatted(
                image.name(),
                tape ? "tape (" + TapeFormat.EXTENSIONS + ")" : "deck (.pcd or .txt)",
                tape ? "form" : "format"));
    var output =
        new OutputField(form, image, image.stem() + "-copy." + HostFiles.extension(image.name()));
    FormatChooser format = tape ? formats(form, output) : null;
    Combo code = tape ? null : codes(form);
    Button salvage =
        Forms.button(
            form,
            "Salvage: keep every sound " + (tape ? "record" : "card") + ", and pass over damage",
            SWT.CHECK,
            selected -> {});
    GridDataFactory.swtDefaults().span(3, 1).applyTo(salvage);
    return () ->
        new Copy(
            image.path(),
            output.file(),
            new Reading(image.format(), salvage.getSelection()),
            format == null ? null : format.chosen(),
            code != null && code.getSelectionIndex() == 1 ? CardCode.SPECIAL : null);
  }

  private static FormatChooser formats(Composite form, OutputField output) {
    var chooser = new FormatChooser(form, "New form:", "By the name; the same extension keeps it");
    GridDataFactory.swtDefaults().span(2, 1).applyTo(chooser.control());
    chooser.onChange(
        () -> {
          TapeFormat format = chooser.chosen();
          if (format != null) {
            output.setExtension(format == TapeFormat.SIMH ? "tap" : format.id());
          }
        });
    return chooser;
  }

  private static Combo codes(Composite form) {
    Forms.label(form, "Code of data cards:");
    var codes = new Combo(form, SWT.READ_ONLY);
    codes.setItems("Standard", "Special");
    codes.select(0);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(codes);
    return codes;
  }
}
