package org.series200.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.cli.Invocation.HELLO;
import static org.series200.cli.Invocation.h200;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.series200.cli.terminal.Screen;
import org.series200.cli.terminal.StopButton;
import org.series200.cli.terminal.Terminal;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;
import org.series200.media.cards.DeckFormat;
import org.series200.media.tape.TapeFormat;
import org.series200.media.tape.TapeRecord;

class InspectCommandTest {
  /** The record ONE in a SIMH image. */
  private static final String ONE = "03000000 262515 00 03000000 ";

  @TempDir Path folder = Path.of("");

  private Path file(String name, byte[] content) throws IOException {
    return Files.write(folder.resolve(name), content);
  }

  private Path image(String hexadecimal) throws IOException {
    return file("t.tap", HexFormat.of().parseHex(hexadecimal.replace(" ", "")));
  }

  private static List<TapeRecord> records(String... texts) {
    return Stream.of(texts).map(text -> new TapeRecord(Characters.encode(text))).toList();
  }

  private static JsonObject json(String text) {
    return JsonParser.parseString(text).getAsJsonObject();
  }

  private static String member(JsonObject json, String array, int index, String key) {
    return json.getAsJsonArray(array).get(index).getAsJsonObject().get(key).getAsString();
  }

  private static void assertShows(String text, String... parts) {
    Stream.of(parts).forEach(part -> assertTrue(text.contains(part), part + " in\n" + text));
  }

  @Test
  void dataTapeIsListedAsFilesLabelsAndRecords() throws IOException {
    List<TapeRecord> tape =
        records(
            "1HDR      00001-001 NAMES     ",
            "ABBOTT, MARGARET",
            "QUINN, PATRICK 455 0280 DEPARTMENT 7",
            "&");
    assertEquals(
        """
        Data tape in SIMH form: six-bit characters
        Header label
          record      1   30 characters  1HDR      00001-001 NAMES
            file number: 00001
            reel number: 001
            file name: NAMES
        Data
          record      2   16 characters  ABBOTT, MARGARET
          record      3   36 characters  QUINN, PATRICK 455 0280 DEPARTMENT 7
        Tape mark
          record      4  tape mark
        file 1 NAMES, records 1-3: 2 data records of 16 to 36 characters (1 of 16, 1 of 36)
        4 records, 0 units, 0 faults
        """,
        h200("inspect", file("names.brt", TapeFormat.SIMH.write(tape))).output());
  }

  @ParameterizedTest
  @EnumSource
  void everyFormIsReadAndNamed(TapeFormat form) throws IOException {
    byte[] content = form.write(records("ONE", "THREE", "&"));
    Path named = file(form == TapeFormat.MTI ? "t.mti" : "t.tap", content);
    String text = h200("inspect", named).output();
    assertShows(text, "in " + form + " form", "5 characters  THREE", "3  tape mark");
    assertEquals(
        text, h200("inspect", file("t.img", content), "--tape-format", form.id()).output());
  }

  @Test
  void doubtAboutTheFormNamesTheOptionThatSettlesIt() throws IOException {
    Path both = image("0400 00000102");
    h200("inspect", both).ends(1, "say which with --tape-format");
    assertShows(h200("inspect", both, "--tape-format", "tpc").output(), "1 records");
    h200("inspect", image("12345678 9ABCDE"))
        .ends(1, "was read as SIMH; if it is in another, say so with --tape-format");
    h200("inspect", both, "--tape-format", "aws").ends(2, "simh, e11, tpc, p7b or mti");
  }

  @Test
  void markersAreShownWhereTheyStand() throws IOException {
    Path tape = image("040000E0 52311B32 040000E0" + ONE + "FEFFFFFF" + ONE + "01000070");
    assertShows(
        h200("inspect", tape).output(),
        "  -- tape description, 12 bytes at byte 0: R1 2\nData",
        "ONE\n  -- erase gap, 4 bytes at byte 24\n  record      2",
        "-- private marker");
    assertEquals(
        "R1\0332", member(json(h200("inspect", tape, "--json").output()), "markers", 0, "text"));
  }

  @Test
  void everyStretchOfDamageAndTheRecordsAfterItAreShown() throws IOException {
    Path tape = image(ONE + "03000000 262515 00 07000000" + ONE + "05000000 26");
    assertShows(
        h200("inspect", tape).ends(1, "h200 copy --salvage").out(),
        "-- damage, 12 bytes passed over at byte 12",
        "record      2    3 characters  ONE",
        "-- damage, 5 bytes passed over at byte 36",
        "2 records, 0 units, 2 faults");
    assertEquals("5", member(json(h200("inspect", tape, "--json").out()), "damage", 1, "length"));
  }

  @Test
  void cardsAfterABadLineAreShown() throws IOException {
    Path deck = file("d.txt", "A\nB_\nLAST\n".getBytes(StandardCharsets.UTF_8));
    assertShows(h200("inspect", deck).ends(1, "--salvage").out(), "LAST", "(at 2:2 of the file)");
  }

  @Test
  void eightBitBytesAndParityAreShownAsWhatTheyAre() throws IOException {
    Path nine = image("04000000 C1C2F140 04000000");
    assertShows(
        h200("inspect", nine, "--records").output(),
        "4 eight-bit bytes  hexadecimal C1 C2 F1 40",
        "301 302 361 100");
    assertEquals(
        "C1 C2 F1 40",
        member(json(h200("inspect", nine, "--json").output()), "records", 0, "bytes"));
    assertShows(
        h200("inspect", image("04000000 73762626 04000000 02000000 7366 02000000"), "--records")
            .output(),
        "seven-track",
        "parity: odd",
        "note: wrong parity");
  }

  @Test
  void recordsAreCutWithASignUnlessAskedForWhole() throws IOException {
    String text = "0123456789".repeat(7) + "END  ";
    Path tape = file("t.tap", TapeFormat.SIMH.write(records(text)));
    assertShows(h200("inspect", tape).output(), "789... (15 more)\n");
    assertShows(
        h200("inspect", tape, "--records").output(),
        text.strip(),
        "60  00 01",
        "11 25 45 24 15 15");
    assertEquals(
        text, member(json(h200("inspect", tape, "--json").output()), "records", 0, "text"));
    JsonObject whole = json(h200("inspect", tape, "--json", "--records").output());
    assertEquals(text, member(whole, "records", 0, "text"));
    assertEquals(Octal.data(Characters.encode(text)), member(whole, "records", 0, "octal"));
  }

  @Test
  void runDeckInTheStandardCodeIsNamedAndItsDataReadAsPunched() throws Exception {
    Path special = folder.resolve("special.pcd");
    h200("asm", HELLO, "-o", special, "--monitor", "none").output();
    List<Card> deck = new ArrayList<>(DeckFormat.PCD.read("", Files.readAllBytes(special)));
    deck.replaceAll(card -> Card.punched(card.read(CardCode.SPECIAL), CardCode.STANDARD));
    deck.add(Card.ofText("A+B-C"));
    Path standard = file("standard.pcd", DeckFormat.PCD.write("", deck));
    assertShows(
        h200("inspect", standard).output(),
        "Run deck in the standard code",
        "loads 1340-1426, starts at 1340, punched in the standard code",
        "A+B-C");
    assertEquals(
        "special", member(json(h200("inspect", special, "--json").output()), "units", 0, "code"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--records", "--json"})
  void listStopsWhenNobodyIsReading(String option) throws IOException {
    Path tape = image(ONE.repeat(50_000));
    var offered = new AtomicLong();
    var closed =
        new OutputStream() {
          @Override
          public void write(int one) throws IOException {
            write(new byte[1], 0, 1);
          }

          @Override
          public void write(byte[] bytes, int from, int length) throws IOException {
            offered.addAndGet(length);
            throw new IOException("Broken pipe");
          }
        };

    var err = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    Main.run(
        new Terminal(InputStream.nullInputStream(), closed, err, Screen.NONE, new StopButton()),
        "inspect",
        tape.toString(),
        option);
    assertTrue(offered.get() > 0 && offered.get() < 100_000, offered::toString);
  }
}
