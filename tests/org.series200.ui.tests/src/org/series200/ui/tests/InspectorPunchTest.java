package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.series200.media.brt.Load;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RunDeck;
import org.series200.media.brt.RunTape;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.UnitName;
import org.series200.media.brt.Visibility;
import org.series200.media.cards.DeckFormat;
import org.series200.media.tape.TapeFormat;

class InspectorPunchTest extends InspectorCase {
  private static final List<String> ALL =
      List.of("HELLO:01", "PAYROL:RD", "PAYROL:CP", "PAYROL:PR", "PI:01");

  @Test
  void unitsSelectedInTheTreeArePunched() throws Exception {
    Composite page = inspect(store("copy.brt", records(TAPE)));
    Tree tree = tree(page);
    tree.setSelection(
        new TreeItem[] {item(tree.getItems(), "HELLO"), item(tree.getItems(), "PAYROL:PR")});
    punch(() -> Ui.press(page, "Punch to Cards"), dialog -> {});
    assertEquals(List.of("HELLO:01", "PAYROL:PR"), punched());
  }

  @Test
  void wholeTapeIsPunchedFromItsMenu() throws Exception {
    IFile tape = store("copy.brt", records(TAPE));
    punch(() -> fromMenu(tape), dialog -> {});
    assertEquals(ALL, punched());
  }

  @Test
  void menuIsOfferedForEveryFormOfTape() throws Exception {
    for (String name : List.of("copy.e11", "copy.tpc", "copy.p7b")) {
      Tree explorer = tree(Ui.widgets(select(store(name, records(TAPE)))));
      assertTrue(Menus.offered(explorer.getMenu()).contains("Punch to Cards..."), name);
    }
  }

  @Test
  void tapeIsReadInTheFormChosenInItsInspector() throws Exception {
    // The name .mti is always believed, so only the choice can make sense of this.
    IFile tape = store("copy.mti", TapeFormat.TPC.write(records(TAPE)));
    readAs(inspect(tape), "TPC", "Run tape in TPC form");
    punch(() -> fromMenu(tape), dialog -> {});
    assertEquals(ALL, punched());
  }

  @Test
  void remarksOfTheJobAreShown() throws Exception {
    Composite page = inspect(store("copy.tap", followedBy("01000070")));
    assertShows(
        "a drive passes over 1 private marker",
        report(() -> punch(() -> Ui.press(page, "Punch to Cards"), dialog -> {})));
    assertEquals(List.of("HELLO:01"), punched());
  }

  @Test
  void damagedTapeIsRefusedWithTheRemedy() throws Exception {
    Composite page = inspect(store("copy.tap", followedBy(DAMAGE)));
    assertShows(
        "Salvage, in the inspector's Export",
        report(() -> punch(() -> Ui.press(page, "Punch to Cards"), dialog -> {})));
    assertFalse(file("copy.pcd").exists());
  }

  @Test
  void deckMayNotBeTheTapeUnderAnotherName() throws Exception {
    IFile tape = store("copy.brt", records(TAPE));
    Files.createLink(file("copy.pcd").getLocation().toPath(), tape.getLocation().toPath());
    Composite page = inspect(tape);
    assertShows(
        "named twice", report(() -> punch(() -> Ui.press(page, "Punch to Cards"), dialog -> {})));
    assertEquals(records(TAPE), records(tape));
  }

  @Test
  void tapeThatChangesWhileUnitsAreChosenIsNotPunched() throws Exception {
    IFile tape = store("copy.brt", records(TAPE));
    Composite page = inspect(tape);
    Consumer<Shell> rebuild = dialog -> assertDoesNotThrow(() -> store("copy.brt", bytes(ONE)));
    assertShows(
        "the tape has changed",
        report(() -> punch(() -> Ui.press(page, "Punch to Cards"), rebuild)));
  }

  @Test
  void cancelIsTheStopButton() throws Exception {
    var unit =
        new ProgramUnit(
            new UnitHeader(new UnitName("LONG", "01"), "000", Visibility.A),
            List.of(new Load.Data(2000, new byte[200_000])),
            2000);
    Composite page = inspect(store("copy.brt", RunTape.write(List.of(), List.of(unit))));
    var canceller =
        new JobChangeAdapter() {
          @Override
          public void running(IJobChangeEvent event) {
            if (event.getJob().getName().startsWith("Punch to Cards of")) {
              event.getJob().cancel();
            }
          }
        };
    Job.getJobManager().addJobChangeListener(canceller);
    try {
      String report = report(() -> punch(() -> Ui.press(page, "Punch to Cards"), dialog -> {}));
      assertShows("cancelled, as by the STOP button", report);
      assertShows("not written; 0 cards had been punched", report);
      assertFalse(file("copy.pcd").exists());
    } finally {
      Job.getJobManager().removeJobChangeListener(canceller);
    }
  }

  private static byte[] followedBy(String hexadecimal) throws Exception {
    return bytes(HexFormat.of().formatHex(TAPE.readAllBytes()), hexadecimal);
  }

  private static void punch(Action opener, Consumer<Shell> inLastDialog) throws Exception {
    Ui.inDialog(
        "Deck to Punch",
        () -> {
          Ui.inDialogs(
              List.of("Punch to Cards"),
              () -> {
                opener.run();
                return null;
              });
          return null;
        },
        dialog -> {
          inLastDialog.accept(dialog);
          Ui.press(dialog, "OK");
        });
    awaitJob("Punch to Cards of");
  }

  private static void fromMenu(IFile tape) throws Exception {
    select(tape);
    Ui.command("org.series200.punch");
  }

  private static IViewPart select(IFile tape) throws PartInitException {
    IViewPart explorer = Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
    Ui.await(
        "the selection",
        () -> {
          explorer.getSite().getSelectionProvider().setSelection(new StructuredSelection(tape));
          return Ui.page().getSelection() instanceof IStructuredSelection selected
              && tape.equals(selected.getFirstElement());
        });
    return explorer;
  }

  private static List<String> punched() throws Exception {
    Ui.await("the deck", () -> Ui.page().getActiveEditor().getTitle().equals("copy.pcd"));
    return RunDeck.read("", DeckFormat.of("a.pcd").read("", file("copy.pcd").readAllBytes()))
        .stream()
        .map(unit -> unit.name().toString())
        .toList();
  }
}
