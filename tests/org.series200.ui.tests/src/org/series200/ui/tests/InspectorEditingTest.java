package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.FileEditorInput;
import org.junit.jupiter.api.Test;
import org.series200.media.Characters;
import org.series200.media.brt.Load;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RunDeck;
import org.series200.media.brt.RunTape;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.UnitName;
import org.series200.media.brt.Visibility;
import org.series200.media.cards.DeckFormat;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.loader.Monitor;

class InspectorEditingTest extends InspectorCase {
  private static final String EDIT = "org.eclipse.ui.edit.";
  private static final String SAVE = "org.eclipse.ui.file.save";

  @Test
  void unitsAreChangedWithinAndBetweenInspectorsAndSavedOnlyOnRequest() throws Exception {
    IFile file = store("work.tap", Monitor.TAPE_3C.tape(List.of(unit("A"), unit("B"), unit("C"))));
    byte[] original = file.readAllBytes();
    Composite deck =
        inspect(store("more.pcd", DeckFormat.PCD.write("", RunDeck.write(List.of(unit("D"))))));
    choose(deck, "D:01");
    Ui.command(EDIT + "cut");
    assertEquals("", units(deck));
    Ui.command("org.eclipse.ui.file.revert");
    Ui.awaitEquals("D:01", () -> units(deck));

    Composite page = inspect(file);
    IEditorPart editor = Ui.page().getActiveEditor();
    choose(page, "A:01");
    Ui.command(EDIT + "paste");
    Ui.command("org.series200.moveUnitsDown");
    Ui.inDialog(
        "Change Visibility",
        () -> command("org.series200.changeVisibility"),
        dialog -> {
          Ui.fill(dialog, "Visibility", "bc");
          Ui.press(dialog, "OK");
        });
    choose(page, "A:01");
    Ui.command(EDIT + "copy");
    answer("Same Names", "Keep Both", () -> Ui.command(EDIT + "paste"));
    assertEquals("A:01 A:01 B:01 D:01/BC C:01", units(page));
    Ui.command(EDIT + "undo");
    Ui.command(EDIT + "delete");
    Ui.screenshot("editing");
    assertEquals("B:01 D:01/BC C:01", units(page));
    assertTrue(editor.isDirty());
    // As a launch does. True means that the saving of other editors was not broken off.
    answer("Replace File", "Not Now", () -> assertTrue(Ui.page().saveAllEditors(false)));
    answer("Unsaved Units", "Cancel", () -> assertFalse(Ui.page().closeEditor(editor, true)));
    assertTrue(editor.isDirty());
    assertArrayEquals(original, file.readAllBytes());

    Ui.command(SAVE);
    awaitJob("Reading");
    assertFalse(editor.isDirty());
    assertEquals(
        Monitor.TAPE_3C.tape(List.of(unit("B"), unit("D", "BC"), unit("C"))), records(file));
    try (InputStream kept = file.getHistory(null)[0].getContents()) {
      assertArrayEquals(original, kept.readAllBytes());
    }

    // The history outlasts a save, and unsaved changes outlast someone else's writing.
    Ui.command(EDIT + "undo");
    store("work.tap", original);
    Ui.await("the notice", () -> Ui.labels(page).contains("The file has changed too"));
    assertEquals("A:01 B:01 D:01/BC C:01", units(page));
    assertShows(
        "has been changed since it was read",
        answer("Replace File", "Cancel", () -> Ui.command(SAVE + "All")));
    assertArrayEquals(original, file.readAllBytes());
    file.delete(true, null);
    Ui.command(EDIT + "delete");
    Ui.command(SAVE);
    assertEquals(3 + 1, RunTape.headers(records(file)).size());

    // Closing asks once.
    Ui.command(EDIT + "delete");
    answer("Unsaved Units", "Replace", () -> assertTrue(Ui.page().closeEditor(editor, true)));
    assertEquals(2 + 1, RunTape.headers(records(file)).size());
    inspect(file);
    Ui.command(EDIT + "delete");
    answer("Unsaved Units", "Don't Save", () -> assertTrue(Ui.page().closeAllEditors(true)));
    assertEquals(2 + 1, RunTape.headers(records(file)).size());
  }

  @Test
  void theBuildersTapeAndADamagedOneAreSavedOnlyUnderAnotherName() throws Exception {
    List<TapeRecord> worn =
        new ArrayList<>(Monitor.NONE.tape(List.of(unit("A"), unit("B"), unit("C"))));
    worn.set(2, new TapeRecord(worn.get(2).characters(), true));
    Composite page = inspect(store("worn.tap", worn));
    choose(page, "C:01");
    String question =
        answer("Damaged Image", "Salvage", () -> Ui.command("org.series200.moveUnitsUp"));
    assertShows("record 3, offset 0", question);
    assertShows("passed over unit B:01", question);
    Ui.inDialog(
        "Save As",
        () -> command(SAVE),
        dialog -> {
          Map.of(
                  "worn.tap",
                  "File: worn.tap is damaged",
                  "sound",
                  "File: an image's name must end in")
              .forEach(
                  (name, objection) -> {
                    Ui.fill(dialog, "File", name);
                    Ui.press(dialog, "OK");
                    assertShows(objection, Ui.labels(dialog));
                  });
          Ui.press(dialog, "Cancel");
        });
    assertShows("passed over unit B:01", report(() -> saveAs("is damaged", "sound.tap")));
    assertEquals(worn, records(file("worn.tap")));
    assertEquals(Monitor.NONE.tape(List.of(unit("C"), unit("A"))), records(file("sound.tap")));
    assertEquals(
        new FileEditorInput(file("sound.tap")), Ui.page().getActiveEditor().getEditorInput());

    IFile built = file("bin/demo.brt");
    Ui.await("the build", built::exists);
    byte[] content = built.readAllBytes();
    inspect(built);
    Ui.command(EDIT + "delete");
    saveAs("is the builder's", "mine.brt");
    assertArrayEquals(content, built.readAllBytes());
    assertEquals(Monitor.TAPE_3C.tape(List.of()), records(file("mine.brt")));
  }

  @Test
  void aNarrowPaneClipsNoControlAndAUnitCutShortHasNoStart() throws Exception {
    var unit =
        new ProgramUnit(unit("A").header(), List.of(new Load.Data(2000, new byte[600])), 2000);
    Composite page = inspect(store("cut.tap", Monitor.NONE.tape(List.of(unit)).subList(0, 2)));
    Ui.await("the unit", () -> Ui.labels(page).contains("visibility A, its start is lost."));
    Composite bar = Ui.button(page, "Export").getParent().getParent();
    bar.getParent().setSize(420, 500);
    for (Control control : Ui.all(bar, Control.class)) {
      if (control instanceof Button || control instanceof Combo) {
        Rectangle place = Ui.display().map(control.getParent(), bar, control.getBounds());
        assertEquals(place, place.intersection(bar.getClientArea()));
        assertEquals(control.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, place.width);
      }
    }
  }

  /** Presses Save, which must turn into Save As. */
  private static void saveAs(String reason, String name) throws Exception {
    Ui.inDialog(
        "Save As",
        () -> Ui.page().saveEditor(Ui.page().getActiveEditor(), false),
        dialog -> {
          assertShows(reason, Ui.labels(dialog));
          Ui.screenshot("save-as", dialog);
          Ui.fill(dialog, "File", name);
          Ui.press(dialog, "OK");
        });
  }

  private static boolean command(String id) throws Exception {
    Ui.command(id);
    return true;
  }

  private static String units(Composite page) {
    return Ui.all(page, Tree.class).stream()
        .flatMap(tree -> texts(tree.getItems()).stream())
        .filter(text -> text.contains(":01"))
        .collect(Collectors.joining(" "));
  }

  private static ProgramUnit unit(String program) {
    return unit(program, "A");
  }

  private static ProgramUnit unit(String program, String visibility) {
    return new ProgramUnit(
        new UnitHeader(
            new UnitName(program, "01"), "000", Visibility.parse(visibility).orElseThrow()),
        List.of(new Load.Data(2000, Characters.encode(program))),
        2000);
  }
}
