package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.series200.media.Characters;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;
import org.series200.media.cards.DeckFormat;

class InspectorExportTest extends InspectorCase {
  @Test
  void sameFormIsCopiedByteForByte() throws Exception {
    byte[] image = bytes(ONE, GAP, "04000000 c1c2f140 04000000", MARK, "ffffffff 0102");
    export(
        inspect(store("reel.tap", image)), "same.tap", dialog -> Ui.screenshot("export", dialog));
    assertArrayEquals(image, file("same.tap").readAllBytes());
  }

  @Test
  void newFormIsWrittenAndWhatItCannotHoldIsSaid() throws Exception {
    Composite page = inspect(store("reel.tap", bytes(ONE, GAP, TWO)));
    Consumer<Shell> asTpc = dialog -> Ui.choose(Ui.field(dialog, "New form", Combo.class), "TPC");
    String report = report(() -> export(page, "new.tap", asTpc));
    assertShows("new.tpc was written", report);
    assertShows("1 erase gap", report);
    assertEquals(records(file("reel.tap")), records(file("new.tpc")));
  }

  @Test
  void damagedTapeIsRefusedUnlessSalvaged() throws Exception {
    Composite page = inspect(store("worn.tap", bytes(ONE, DAMAGE, TWO, ONE)));
    assertShows("Salvage, in the inspector's Export", report(() -> export(page, "sound.tap")));
    assertFalse(file("sound.tap").getLocation().toFile().exists());
    assertShows(
        "passed over 8 bytes from byte 12, after record 1",
        report(() -> export(page, "sound.tap", dialog -> Ui.press(dialog, "Salvage"))));
    assertArrayEquals(bytes(ONE, TWO, ONE), file("sound.tap").readAllBytes());
  }

  @Test
  void imageIsReadInTheChosenTapeFormat() throws Exception {
    Composite page = Ui.widgets(IDE.openEditor(Ui.page(), store("reel.tap", bytes(AMBIGUOUS))));
    readAs(page, "TPC", "in TPC form");
    export(page, "reel.e11");
    assertEquals(3, records(file("reel.e11")).size());
  }

  @Test
  void dataCardsAreReadInTheChosenCode() throws Exception {
    Card card = Card.punched(Characters.encode("A+B-C"), CardCode.SPECIAL);
    Composite page = inspect(store("signs.pcd", DeckFormat.of("a.pcd").write("", List.of(card))));
    export(page, "standard.txt");
    assertEquals("A?B!C", file("standard.txt").readString().strip());
    export(
        page,
        "special.txt",
        dialog -> Ui.choose(Ui.field(dialog, "Code of data cards", Combo.class), "Special"));
    assertEquals("A+B-C", file("special.txt").readString().strip());
  }

  @Test
  void imageAndSourcesAreRefusedByAnyName() throws Exception {
    IFile image = store("reel.tap", bytes(ONE, GAP, TWO));
    Path tape = image.getLocation().toPath();
    Path source = file("demo.ezc").getLocation().toPath();
    byte[] program = Files.readAllBytes(source);
    Files.createSymbolicLink(tape.resolveSibling("soft.tpc"), tape);
    Files.createLink(tape.resolveSibling("hard.tpc"), tape);
    Files.createLink(tape.resolveSibling("source.tap"), source);
    Composite page = inspect(image);
    for (String name : List.of("reel.tap", "bin/../reel.tap", "soft.tpc", "hard.tpc")) {
      assertShows("named twice, as an input", report(() -> export(page, name)));
    }
    assertShows("named twice, as a source", report(() -> export(page, "source.tap")));
    assertArrayEquals(bytes(ONE, GAP, TWO), Files.readAllBytes(tape));
    assertArrayEquals(program, Files.readAllBytes(source));
  }

  @Test
  void fileIsReplacedOnlyIfAgreedAndIsKeptInTheLocalHistory() throws Exception {
    IFile old = store("earlier.tap", bytes(TWO));
    Composite page = inspect(store("reel.tap", bytes(ONE)));
    answer("Replace File", "Cancel", () -> export(page, "earlier.tap"));
    assertArrayEquals(bytes(TWO), old.readAllBytes());

    assertShows(
        "The local history will keep",
        answer("Replace File", "Replace", () -> export(page, "earlier.tap")));
    assertTrue(old.isSynchronized(IResource.DEPTH_ZERO));
    assertArrayEquals(bytes(ONE), old.readAllBytes());
    try (InputStream kept = old.getHistory(null)[0].getContents()) {
      assertArrayEquals(bytes(TWO), kept.readAllBytes());
    }
  }

  @Test
  void questionSaysWhenTheLocalHistoryCannotKeepTheFile() throws Exception {
    store("large.tap", new byte[2 << 20]);
    Composite page = inspect(store("reel.tap", bytes(ONE)));
    assertShows("will be lost", answer("Replace File", "Cancel", () -> export(page, "large.tap")));
  }
}
