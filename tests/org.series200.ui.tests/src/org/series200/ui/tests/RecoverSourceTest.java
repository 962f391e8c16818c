package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.series200.media.BadInputException;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RunDeck;
import org.series200.media.cards.Card;
import org.series200.media.cards.DeckFormat;
import org.series200.mod1.compare.Comparison;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Reading;
import org.series200.mod1.operating.RunImage;
import org.series200.mod1.workshop.RunFile;

/** Recover Source, from the Project Explorer and from the inspector. */
class RecoverSourceTest extends InspectorCase {
  @Test
  void aTapeBecomesAProjectThatIsDebuggedAtOnceAndWhoseTagsAreRenamed() throws Exception {
    var explorer = (ISetSelectionTarget) Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
    explorer.selectReveal(new StructuredSelection(TAPE));
    Menu menu = tree(Ui.view(IPageLayout.ID_PROJECT_EXPLORER)).getMenu();
    String summary =
        recover(
            () -> Menus.choose(menu, "Recover Source..."),
            dialog -> {
              assertEquals(
                  "first-steps-recovered", Ui.field(dialog, "Project name", Text.class).getText());
              Ui.fill(dialog, "Project name", "First-Steps");
              Ui.press(dialog, "OK");
              assertShows("there is a project First-Steps already", Ui.labels(dialog));
              Ui.fill(dialog, "Project name", "found");
            });
    assertShows(
        "Project found has 3 sources from first-steps.brt. Its monitor is tape-3c.", summary);
    assertShows("Checked: the sources assemble", summary);
    assertEquals(List.of(), problems(ROOT.getProject("found")));

    ITextEditor editor = editor();
    assertEquals("01-hello.ezc", editor.getEditorInput().getName());
    LibraryCase.caret(editor, "LINE1");
    Ui.inDialog(
        "Rename Tag",
        () -> LibraryCase.press(SWT.ALT | SWT.SHIFT, 'r'),
        dialog -> {
          Ui.fill(dialog, "New name", "GREET");
          Ui.press(dialog, "OK");
        });
    built();
    assertBuilds("found/bin/found.brt", TAPE.getLocation().toPath());
    toggleBreakpoint(editor, "PDT   GREET");
    launch("debug");
    awaitCard("HELLO", "PDT   GREET");
    awaitConsole("HELLO, OPERATOR.");
  }

  @Test
  void aDamagedDeckOutsideTheWorkspaceIsSalvagedIntoAProjectForCards(@TempDir Path folder)
      throws Exception {
    List<ProgramUnit> units = new RunImage.Tape(records(TAPE)).units("");
    List<Card> cards = new ArrayList<>(RunDeck.write(units));
    Path sound = folder.resolve("sound.pcd");
    Files.write(sound, DeckFormat.PCD.write("", RunDeck.write(units.subList(0, units.size() - 1))));
    // The last card of the last unit, before three labels.
    cards.remove(cards.size() - 4);
    Path deck = Files.write(folder.resolve("box 7.pcd"), DeckFormat.PCD.write("", cards));
    Composite page = Ui.widgets(IDE.openEditorOnFileStore(Ui.page(), EFS.getStore(deck.toUri())));
    String summary =
        recover(
            () -> Ui.press(page, "Recover Source"),
            dialog -> {
              Ui.press(dialog, "OK");
              Ui.await(
                  "the refusal",
                  () -> Ui.labels(dialog).contains("Salvage keeps the 4 sound units"));
              Ui.screenshot("recover-refused", dialog);
              assertFalse(ROOT.getProject("box 7").exists());
              Ui.press(dialog, "Salvage");
            });
    assertShows("Its monitor is card.", summary);
    assertShows("passed over unit PI:01", summary);
    assertBuilds("box 7/bin/box 7.pcd", sound);
  }

  /** Fills in the dialog, presses OK, and returns the summary once the project is built. */
  private static String recover(Action opener, Consumer<Shell> user) throws Exception {
    String summary =
        report(
            () ->
                Ui.inDialog(
                    "Recover Source",
                    () -> {
                      opener.run();
                      return null;
                    },
                    user.andThen(dialog -> Ui.press(dialog, "OK"))));
    built();
    return summary;
  }

  private static void assertBuilds(String image, Path original) throws BadInputException {
    var job = new Job(FrontEnd.COMMAND, remark -> {});
    Path built = ROOT.getLocation().append(image).toPath();
    Comparison comparison =
        Comparison.of(
            RunFile.read(job, original, Reading.USUAL), RunFile.read(job, built, Reading.USUAL));
    assertTrue(comparison.loadsTheSame(), comparison::summary);
  }
}
