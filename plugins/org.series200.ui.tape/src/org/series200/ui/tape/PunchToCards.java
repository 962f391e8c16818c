package org.series200.ui.tape;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.dialogs.ListSelectionDialog;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.series200.media.BadInputException;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.Section;
import org.series200.media.brt.UnitHeader;
import org.series200.media.cards.Card;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Output;
import org.series200.mod1.job.Reading;
import org.series200.mod1.job.Role;
import org.series200.mod1.operating.ReadyJob;
import org.series200.mod1.punch.Directors;
import org.series200.mod1.punch.PunchOperator;
import org.series200.ui.workbench.MonitorObserver;
import org.series200.ui.workbench.WorkspaceFiles;
import org.series200.ui.workbench.forms.FormDialog;
import org.series200.ui.workbench.forms.Forms;

/** Punch to Cards: runs BRT Punch C on chosen units of a tape, and opens the deck. */
final class PunchToCards {
  static final String TITLE = "Punch to Cards";

  private final IWorkbenchWindow window;
  private final ImageFile tape;
  private final List<Section> units;
  private final Path deck;

  private PunchToCards(IWorkbenchWindow window, ImageFile tape, List<Section> units, Path deck) {
    this.window = window;
    this.tape = tape;
    this.units = units;
    this.deck = deck;
  }

  /**
   * Asks which units and to what file. With none selected, all but the loader-monitor are offered.
   */
  static void ask(IWorkbenchWindow window, OpenImage image, List<Section> selected) {
    ImageFile tape = image.file();
    List<Section> units = image.inspection().unitSections();
    if (units.isEmpty()) {
      Report.notWritten(window, TITLE, List.of(tape.name() + " has no units to punch"));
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
    List<Section> chosen = Stream.of(choice.getResult()).map(Section.class::cast).toList();
    FormDialog.ask(window.getShell(), "Deck to Punch", form -> fields(form, tape))
        .map(deck -> new PunchToCards(window, tape, chosen, deck))
        .ifPresent(run -> new BackgroundJob(window, TITLE, tape).start(run::punch, run::open));
  }

  private static FormDialog.Reader<Path> fields(Composite form, ImageFile tape) {
    Forms.show(Forms.message(form, 3), "The name chooses the deck's format: .pcd or .txt.");
    return new OutputField(form, tape, tape.stem() + ".pcd")::file;
  }

  private List<String> punch(Job job, IProgressMonitor monitor) throws BadInputException {
    List<TapeRecord> records = job.tape(Role.IMAGE, tape.path(), new Reading(tape.format(), false));
    Output output = job.files().output(Role.OUTPUT, deck);
    ReadyJob ready = PunchOperator.setUp(job, List.of(records), directors(records), output);
    WorkspaceFiles.confirmReplacing(window, deck);
    return ready.carryOut(new MonitorObserver(monitor), PunchOperator.LIMIT).messages();
  }

  /** The job reads the tape afresh, and a build may have changed it while the dialogs were open. */
  private List<Card> directors(List<TapeRecord> records) throws BadInputException {
    List<Section> present = Inspection.ofTape(records).unitSections();
    Set<Section> wanted = Set.copyOf(units);
    int[] places =
        IntStream.range(0, present.size()).filter(i -> wanted.contains(present.get(i))).toArray();
    if (places.length < wanted.size()) {
      throw new BadInputException(
          tape.name(), "the tape has changed since its units were chosen; choose them again");
    }
    var directors = new Directors(List.of(records));
    IntStream.of(places).forEach(place -> directors.select(0, place));
    return directors.cards();
  }

  private void open(Path written) {
    try {
      for (IFile file : WorkspaceFiles.resources(written)) {
        if (file.exists()) {
          IDE.openEditor(window.getActivePage(), file);
          return;
        }
      }
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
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
}
