package org.series200.ui.tape;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.dialogs.ListSelectionDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.jspecify.annotations.Nullable;
import org.series200.media.BadInputException;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.Section;
import org.series200.media.brt.UnitHeader;
import org.series200.media.host.HostFiles;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Output;
import org.series200.mod1.job.Role;
import org.series200.mod1.punch.Directors;
import org.series200.mod1.punch.PunchOperator;
import org.series200.mod1.running.Ending;
import org.series200.ui.workbench.MonitorObserver;

/** Punch to Cards: runs BRT Punch C on chosen units of a tape, and opens the deck. */
public final class PunchToCards extends AbstractHandler {
  private static final String TITLE = "Punch to Cards";

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    IFile file =
        Adapters.adapt(
            HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(), IFile.class);
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
    if (file != null && file.getLocation() != null && window != null) {
      Job.create(
              "Reading " + file.getName(),
              (ICoreRunnable)
                  monitor -> {
                    try {
                      Inspection tape =
                          Inspection.ofFile(
                              file.getName(), HostFiles.read(file.getLocation().toPath()));
                      later(window, () -> ask(window, tape, file.getName(), file, List.of()));
                    } catch (BadInputException e) {
                      refuse(window, e.explanation());
                    }
                  })
          .schedule();
    }
    return null;
  }

  /**
   * Asks which units and to what file. With none selected, all but the loader-monitor are offered.
   */
  static void ask(
      IWorkbenchWindow window,
      Inspection tape,
      String name,
      @Nullable IFile file,
      List<Section> selected) {
    List<Section> units = tape.unitSections();
    if (units.isEmpty()) {
      refuse(window, name + " has no units to punch");
      return;
    }
    ListSelectionDialog choice =
        ListSelectionDialog.of(units)
            .title(TITLE)
            .message("BRT Punch C will punch these units, in this order:")
            .labelProvider(LabelProvider.createTextProvider(unit -> describe((Section) unit)))
            .preselect(
                (selected.isEmpty()
                        ? units.stream().filter(unit -> unit.kind() == Section.Kind.UNIT)
                        : selected.stream())
                    .toArray())
            .create(window.getShell());
    if (choice.open() != Window.OK || choice.getResult().length == 0) {
      return;
    }
    Set<Object> chosen = Set.of(choice.getResult());
    Export.target(window.getShell(), name, "pcd", file, ".pcd or .txt")
        .ifPresent(
            deck ->
                Job.create(
                        "Punching " + deck.getName(),
                        (ICoreRunnable)
                            monitor -> {
                              var directors = new Directors(List.of(tape.tape()));
                              IntStream.range(0, units.size())
                                  .filter(i -> chosen.contains(units.get(i)))
                                  .forEach(i -> directors.select(0, i));
                              punch(window, tape, directors, deck, monitor);
                            })
                    .schedule());
  }

  private static void punch(
      IWorkbenchWindow window,
      Inspection tape,
      Directors directors,
      IFile deck,
      IProgressMonitor monitor)
      throws CoreException {
    try {
      var job = new org.series200.mod1.job.Job(FrontEnd.WORKBENCH, remark -> {});
      Output output = job.files().output(Role.OUTPUT, deck.getLocation().toPath());
      Ending ending =
          PunchOperator.setUp(job, List.of(tape.tape()), directors.cards(), output)
              .carryOut(new MonitorObserver(monitor), PunchOperator.LIMIT);
      deck.refreshLocal(0, null);
      if (!ending.finished()) {
        refuse(window, String.join("\n", ending.messages()));
        return;
      }
      later(
          window,
          () -> {
            try {
              IDE.openEditor(window.getActivePage(), deck);
            } catch (PartInitException e) {
              StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
            }
          });
    } catch (BadInputException e) {
      refuse(window, e.explanation());
    }
  }

  private static String describe(Section unit) {
    UnitHeader header = Objects.requireNonNull(unit.header());
    return header.name()
        + ", revision "
        + header.revision()
        + ", visibility "
        + header.visibility();
  }

  private static void refuse(IWorkbenchWindow window, String message) {
    later(
        window,
        () ->
            MessageDialog.openError(
                window.getShell(), TITLE, LegacyActionTools.escapeMnemonics(message)));
  }

  private static void later(IWorkbenchWindow window, Runnable action) {
    window
        .getWorkbench()
        .getDisplay()
        .asyncExec(
            () -> {
              if (window.getActivePage() != null) {
                action.run();
              }
            });
  }
}
