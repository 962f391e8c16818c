package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.series200.media.Characters;
import org.series200.media.brt.RunDeck;
import org.series200.media.brt.RunTape;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;
import org.series200.media.cards.DeckFormat;
import org.series200.media.tape.TapeFormat;
import org.series200.media.tape.TapeRecord;

/** The inspector on other people's images: every form, data, markers and damage. */
class InspectorDataTest extends InspectorCase {

  @Test
  void everyFormOpensByItsNameAndIsNamed() throws Exception {
    for (String form : List.of("E11", "TPC", "P7B")) {
      Composite page =
          inspect(
              store(
                  "names." + form.toLowerCase(Locale.ROOT), List.of(record("ONE"), record("TWO"))));
      assertShows("Data tape in " + form + " form", Ui.labels(page));
      assertShows("2 records, no units, no faults", Ui.labels(page));
    }
  }

  @Test
  void dataTapeIsShownAsFilesWithLabelsAndNoDamage() throws Exception {
    List<TapeRecord> records = new ArrayList<>();
    Stream.of(
            "1HDR      00001-001 NAMES",
            "ABBOTT, MARGARET     400 0315",
            "QUINN, PATRICK       455 0280",
            "SMITH & SONS         380 0300",
            "1EOF 000030000000003NAMES")
        .forEach(text -> records.add(new TapeRecord(Characters.encode(text, 80))));
    records.addAll(List.of(TapeRecord.TAPE_MARK, record("ONE"), record("THREE")));
    Composite page = inspect(store("names.tap", records));
    assertShows("Data tape in SIMH form: six-bit characters", Ui.labels(page));
    assertShows("8 records, no units, no faults", Ui.labels(page));
    assertEquals(List.of("File 1 NAMES", "Tape mark", "File 2"), texts(tree(page).getItems()));
    assertShows("File 1 NAMES: 3 data records of 80 characters", Ui.labels(page));
    assertFalse(Ui.button(page, "Punch to Cards").isEnabled());
    Table list = inSight(page, Table.class);
    assertEquals("3|80|QUINN, PATRICK       455 0280", Ui.rows(list).get(2));
    Themes.inBoth("data-tape", () -> Themes.readable(list));

    Ui.doubleClick(list, 3);
    Ui.await("the record", () -> Ui.labels(page).contains("Record 4 of 8: Data, 80 characters"));
    assertShows("SMITH & SO", inSight(page, StyledText.class).getText());
    choose(page, "File 1", "Header label", "Record 1");
    assertShows("file number: 00001; reel number: 001; file name: NAMES", Ui.labels(page));
    Ui.screenshot("label");
    choose(page, "File 1", "Header label", "Record 1", "file name");
    assertShows("Offset 20: file name: NAMES", Ui.labels(page));
    assertEquals("Record 6: tape mark", choose(page, "Tape mark", "Record").getText());
    assertShows("Record 6 of 8: tape mark", Ui.labels(page));
    choose(page, "File 2");
    assertShows("2 data records of 3 to 5 characters (1 of 3, 1 of 5)", Ui.labels(page));
  }

  @Test
  void markersAndDamageAreInTheirPlacesWithTheRecordsAfterThem() throws Exception {
    String description = "040000e0 41264221 040000e0";
    Composite page =
        inspect(
            store(
                "worn.tap", bytes(description, ONE, GAP, TWO, DAMAGE, ONE, TWO, MARK, "ffffffff")));
    assertEquals(
        List.of(
            "tape description, 12 bytes at byte 0: A&B!",
            "File 1",
            "Tape mark",
            "end-of-medium marker, 4 bytes at byte 76"),
        texts(tree(page).getItems()));
    List<String> rows = texts(choose(page, "File 1", "Data").getItems());
    assertEquals(
        List.of("Record 1", "erase gap", "Record 2", "damage", "Record 3", "Record 4"),
        rows.stream().map(row -> row.replaceFirst("[:,].*", "")).toList());
    assertShows("Salvage, in Export, keeps every sound record", Ui.labels(page));

    List<Table> tables = Ui.all(page, Table.class);
    Ui.select(tables.get(tables.size() - 1), 0);
    assertShows("damage, 8 bytes passed over at byte 40", tree(page).getSelection()[0].getText());
    assertShows("After record 2", Ui.labels(page));
    StyledText note = inSight(page, StyledText.class);
    Themes.inBoth("markers", () -> Themes.readable(note));
    choose(page, "File 1", "Data", "Record 3");
    assertFalse(Ui.labels(page).contains("Fault at"), "the record after damage is sound");
    choose(page, "tape description");
    assertShows("A&B!", note.getText());
  }

  @Test
  void eightBitBytesAreShownWhole() throws Exception {
    Composite page = inspect(store("nine.tap", bytes("04000000 c1c2f140 04000000", MARK)));
    assertShows("eight-bit bytes, as on nine-track tape", Ui.labels(page));
    assertShows("the machine reads only the low six bits", Ui.labels(page));
    choose(page, "File 1", "Data", "Record 1: 4 eight-bit bytes");
    String row = inSight(page, StyledText.class).getText();
    assertShows("301 302 361 100", row);
    assertShows("C1 C2 F1 40", row);
    Ui.screenshot("eight-bit");
  }

  @Test
  void parityIsShownForEachRecord() throws Exception {
    byte[] image = TapeFormat.P7B.write(List.of(record("A SOUND RECORD"), record("WORN")));
    image[15] ^= 0100;
    Composite page = inspect(store("seven.p7b", image));
    assertShows("seven-track frames, with parity", Ui.labels(page));
    choose(page, "File 1", "Data", "Record 1");
    assertShows("14 characters, odd parity", Ui.labels(page));
    choose(page, "File 1", "Data", "Record 2");
    assertShows("Note: wrong parity", Ui.labels(page));
  }

  @Test
  void dataCardsAreReadInTheStandardCode() throws Exception {
    Card card = Card.punched(Characters.encode("A+B-C"), CardCode.STANDARD);
    Composite page = inspect(store("signs.pcd", DeckFormat.of("a.pcd").write("", List.of(card))));
    assertShows("Data deck", Ui.labels(page));
    assertEquals(List.of("1|80|A+B-C"), Ui.rows(inSight(page, Table.class)));
    assertFalse(Ui.field(page, "Tape format", Combo.class).isVisible());
  }

  @Test
  void runDeckInTheStandardCodeIsNamedAsSuch() throws Exception {
    List<Card> deck =
        RunDeck.write(
                RunTape.read("", records(TAPE)).stream()
                    .filter(unit -> unit.name().program().equals("PAYROL"))
                    .toList())
            .stream()
            .map(card -> Card.punched(card.read(CardCode.SPECIAL), CardCode.STANDARD))
            .toList();
    Composite page = inspect(store("theirs.pcd", DeckFormat.of("a.pcd").write("", deck)));
    assertShows("Run deck in the standard code", Ui.labels(page));
    assertShows("no faults", Ui.labels(page));
    Ui.await("the unit", () -> Ui.labels(page).contains("punched in the standard code"));
  }

  @Test
  void tapeFormatSettlesAnAmbiguousImageAndOverridesTheContent() throws Exception {
    Composite page = Ui.widgets(IDE.openEditor(Ui.page(), store("a&b.tap", bytes(AMBIGUOUS))));
    String message = "a&&b.tap: the image can be read as SIMH (1 record) or as TPC (3 records)";
    Ui.await("the message", () -> Ui.labels(page).contains(message));
    assertFalse(Ui.button(page, "Export").isEnabled());
    Ui.screenshot("ambiguous");
    readAs(page, "TPC", "in TPC form");
    assertShows("3 records", Ui.labels(page));
    readAs(page, "P7B", "in P7B form");
    readAs(page, "By content", message);
  }

  @Test
  void imageUnderAnUnknownNameIsReadOnceItsFormIsChosen() throws Exception {
    IFile file = store("reel.dat", bytes(ONE, TWO));
    Composite page = Ui.widgets(IDE.openEditor(Ui.page(), file, "org.series200.inspector"));
    Ui.await("the message", () -> Ui.labels(page).contains("an image's name must end in"));
    readAs(page, "SIMH", "2 records");
  }

  @Test
  void recordOfAMillionCharactersIsShownToItsEnd() throws Exception {
    Composite page = inspect(store("long.tap", List.of(record("X".repeat(999_997) + "END"))));

    choose(page, "File 1", "Data", "Record 1: 1000000 characters");
    Spinner offset = Ui.field(page, "Go to offset", Spinner.class);
    offset.setSelection(999_999);
    offset.notifyListeners(SWT.Selection, new Event());

    assertTrue(inSight(page, StyledText.class).getText().endsWith("XXXXXXXEND"));
    assertShows("Showing 990000-999999", Ui.labels(page));
    Ui.screenshot("long-record");
  }

  @Test
  void hundredMegabytesAreShownInAFewRows() throws Exception {
    // As many files and markers as records, which is the most that the tree and the strip can meet.
    byte[] file = bytes("50000000", "21".repeat(80), "50000000", GAP, MARK);
    ByteBuffer content = ByteBuffer.allocate(1_100_000 * file.length);
    while (content.hasRemaining()) {
      content.put(file);
    }
    IFile image = store("full.tap", content.array());

    Composite page = Ui.widgets(IDE.openEditor(Ui.page(), image));
    Ui.await("the long tape", () -> isLaidOut(page));
    Canvas strip = Ui.all(page, Canvas.class).get(0);
    var click = new Event();
    click.x = strip.getSize().x / 2;
    strip.notifyListeners(SWT.MouseDown, click);
    strip.update();

    assertShows("2200000 records", Ui.labels(page));
    assertShows("Records 1000001-2000000", topRow(tree(page).getSelection()[0]).getText());
    assertTrue(tree(page).getItemCount() <= 100);
    Ui.screenshot("long-tape");
  }

  private static TreeItem topRow(TreeItem row) {
    return row.getParentItem() == null ? row : topRow(row.getParentItem());
  }

  private static <T extends Control> T inSight(Composite page, Class<T> type) {
    Ui.await("the pane", () -> Ui.all(page, type).stream().anyMatch(Control::isVisible));
    return Ui.all(page, type).stream().filter(Control::isVisible).findFirst().orElseThrow();
  }
}
