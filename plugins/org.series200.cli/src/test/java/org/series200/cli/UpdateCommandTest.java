package org.series200.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.cli.Invocation.h200;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.series200.media.Characters;
import org.series200.media.Punctuation;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.Load;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RunDeck;
import org.series200.media.brt.RunTape;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.UnitName;
import org.series200.media.brt.UnitWriter;
import org.series200.media.brt.Visibility;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;
import org.series200.media.cards.DeckFormat;
import org.series200.media.tape.TapeFormat;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.programs.SystemProgram;

class UpdateCommandTest {
  private static final Path STORED =
      Path.of(System.getProperty("checkout"), "tests/fixtures/version-1/media");
  private static final List<ProgramUnit> UNITS =
      List.of(
          unit("A:01", "A", 600),
          unit("A:02", "A", 10),
          unit("B:01", "A", 300),
          unit("B:01", "B", 20));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"run.brt", "run.mti", "run.pcd", "run.txt"})
  void anImageWithNothingToChangeComesOutTheSame(String name) throws Exception {
    h200("update", STORED.resolve(name), "-o", file(name)).output();
    assertArrayEquals(Files.readAllBytes(STORED.resolve(name)), Files.readAllBytes(file(name)));
  }

  @Test
  void aUnitReplacesItsTwinInPlaceAndOthersFollow() throws Exception {
    List<ProgramUnit> later =
        List.of(unit("C:01", "A", 5), unit("B:01", "AB", 5), unit("A:02", "A", 700));
    h200(
            "update",
            tape("a.brt", Monitor.TAPE_4C.tape(UNITS)),
            deck("b.pcd", RunDeck.write(later)),
            "-o",
            file("o.mti"))
        .output();
    assertEquals(
        Monitor.TAPE_4C.tape(
            List.of(
                UNITS.get(0),
                later.get(2),
                UNITS.get(2),
                UNITS.get(3),
                later.get(0),
                later.get(1))),
        records("o.mti"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --select b --select A:02 --select A    | B:01/A B:01/B A:02/A A:01/A
      --delete A                             | B:01/A B:01/B
      --delete B:01/B --delete A:01          | A:02/A B:01/A
      --select AAAMON --select A --delete A:01 | A:02/A
      --visibility A=c9 --visibility A:02=*  | A:01/C9 A:02/* B:01/A B:01/B
      --visibility B/A=B --visibility B/B=A  | A:01/A A:02/A B:01/B B:01/A
      """)
  void unitsAreSelectedDeletedAndGivenKeys(String options, String expected) throws Exception {
    Path tape = tape("a.brt", Monitor.TAPE_3C.tape(UNITS));
    h200(Stream.concat(
                Stream.of("update", tape, "-o", file("o.brt")), Stream.of(options.split(" +", -1)))
            .toArray())
        .output();
    assertEquals("AAAMON:S1/A " + expected, units("o.brt"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      o.brt | --delete     | Z      | 1 | --delete Z names no unit; the units are A:01, A:02, B:01
      o.brt | --select     | A:03   | 1 | --select A:03 names no unit
      o.brt | --visibility | B/C=A  | 1 | the units are A:01/A, A:02/A, B:01/A, B:01/B
      o.brt | --delete     | AAAMON | 1 | names the loader-monitor, which only --monitor changes
      o.brt | --visibility | A      | 2 | is not UNIT=CODES
      o.brt | --visibility | A=+    | 2 | is not letters and digits
      o.brt | --select     | TOOLONG | 2 | is not PROGRAM or PROGRAM:SEGMENT
      o.brt | --monitor    | card   | 2 | cannot go on a tape
      o.bin | --delete     | A      | 2 | the image's name must end in
      a.brt | --delete     | A      | 2 | named twice
      """)
  void aMistakeIsNamedAndNothingIsWritten(
      String output, String option, String value, int status, String words) throws Exception {
    Path tape = tape("a.brt", Monitor.TAPE_3C.tape(UNITS));
    h200("update", tape, "-o", file(output), option, value).ends(status, words);
    assertArrayEquals(new String[] {"a.brt"}, folder.toFile().list());
    assertEquals(Monitor.TAPE_3C.tape(UNITS), records("a.brt"));
  }

  @Test
  void aProgramRunsTheSameFromTapeToDeckToTapeAndUnderEachMonitor() throws Exception {
    h200("asm", Invocation.HELLO, "-o", file("a.brt"), "--map", file("a.map")).output();
    h200("update", file("a.brt"), "-o", file("b.txt"), "--map", file("b.map"))
        .ends(0, "so card takes its place");
    h200("update", file("b.txt"), "-o", file("c.brt"))
        .ends(0, "c.map carries over the source map too");
    h200("update", file("b.txt"), "-o", file("d.pcd"), "--monitor", "self-loading").output();
    h200("update", file("a.brt"), "-o", file("e.p7b"), "--monitor", "tape-4c").output();
    assertEquals(records("a.brt"), records("c.brt"));
    assertEquals(Files.readString(file("a.map")), Files.readString(file("b.map")));
    assertTrue(SystemProgram.TAPE_MONITOR_4C.leads(records("e.p7b")));
    for (String name : List.of("b.txt", "e.p7b")) {
      assertEquals(Invocation.GREETING, h200("run", file(name), "--limit", 1_000_000).output());
    }
    h200("asm", Invocation.HELLO, "-o", file("f.pcd"), "--monitor", "self-loading").output();
    assertArrayEquals(Files.readAllBytes(file("f.pcd")), Files.readAllBytes(file("d.pcd")));
  }

  @Test
  void someoneElsesLabelsBootstrapMonitorAndFilesStayWithTheirParity() throws Exception {
    Path old = tape("a.p7b", foreignTape(UNITS, "00022"));
    assertEquals("", h200("update", old, "-o", file("o.p7b"), "--delete", "A:01").err());
    assertArrayEquals(
        TapeFormat.P7B.write(foreignTape(UNITS.subList(1, 4), "00019")),
        Files.readAllBytes(file("o.p7b")));
    h200("update", old, "-o", file("o.pcd"))
        .ends(0, "left out the data (record 28)")
        .ends(0, "1HDR 00417");
    h200("update", tape("b.brt", Monitor.NONE.tape(UNITS)), old, "-o", file("o.brt"))
        .ends(0, "a.p7b: warning: left out the data (record 28)")
        .ends(0, "its bootstrap and monitor are left out");
  }

  @Test
  void unitsAloneGetLabelsAndAMonitorIfOneIsAskedFor() throws Exception {
    List<TapeRecord> whole = Monitor.NONE.tape(UNITS);
    Path bare = tape("a.mti", whole.subList(4, whole.size() - 3));
    h200("update", bare, "-o", file("o.brt")).ends(0, "it has no bootstrap or monitor");
    assertEquals(Monitor.NONE.tape(UNITS.subList(1, 4)), records("o.brt"));
    h200("update", bare, "-o", file("o.brt"), "--monitor", "tape-3c").output();
    assertEquals(Monitor.TAPE_3C.tape(UNITS.subList(1, 4)), records("o.brt"));
  }

  @Test
  void aSecondRunTapeOnTheReelGivesItsUnitsButNotItsMonitor() throws Exception {
    List<TapeRecord> reel = new ArrayList<>(Monitor.TAPE_3C.tape(UNITS.subList(0, 2)));
    reel.addAll(Monitor.TAPE_4C.tape(UNITS.subList(2, 4)));
    h200("update", tape("a.brt", reel), "-o", file("o.brt"))
        .ends(0, "unit AAAMON:S1")
        .ends(0, "from among the units");
    assertEquals(Monitor.TAPE_3C.tape(UNITS), records("o.brt"));
  }

  @Test
  void aForeignLoaderKeepsItsCodeAndDataCardsGoWithTheirUnit() throws Exception {
    List<Card> loader = SystemProgram.CARD_MONITOR.deck().subList(0, 3);
    List<Card> deck = new ArrayList<>(loader);
    for (ProgramUnit unit : UNITS.subList(0, 2)) {
      UnitWriter.cards(unit).forEach(card -> deck.add(Card.punched(card, CardCode.STANDARD)));
      deck.add(Card.ofText("+DATA FOR " + unit.name().segment()));
    }
    Path old = deck("a.pcd", deck);
    h200("update", old, "-o", file("o.pcd"), "--select", "A:02", "--select", "A:01")
        .ends(0, "the trailer label (1EOF) is missing");
    List<String> expected = new ArrayList<>(deck.stream().map(Card::text).toList());
    Collections.rotate(expected.subList(3, expected.size()), 2);
    expected.addAll(List.of("1EOF                A", "1ERI", "1ERI"));
    assertEquals(
        expected,
        DeckFormat.PCD.read("", Files.readAllBytes(file("o.pcd"))).stream()
            .map(Card::text)
            .toList());
    h200("update", old, "-o", file("o.pcd"), "--delete", "A:02")
        .ends(0, "left out the 1 data card after unit A:02");
    h200("update", old, "-o", file("o.brt")).ends(0, "left out the 1 data card after unit A:01");
    h200("update", old, "-o", file("o.pcd"), "--monitor", "card")
        .ends(0, "now in the special code");
    h200("update", old, "-o", file("o.pcd"), "--select", "A:02").output();
    h200("update", old, "-o", file("o.brt"), "--select", "A:02").output();
    h200("diff", file("o.pcd"), file("o.brt")).output();
    h200("update", old, "-o", file("o.pcd"), "--select", "A:02", "--visibility", "A=C")
        .ends(0, "nothing shows that unit A:02 is in the standard code");
  }

  @Test
  void damageIsRefusedAndSalvageReplacesADamagedMonitor() throws Exception {
    List<TapeRecord> worn = new ArrayList<>(Monitor.TAPE_4C.tape(UNITS));
    int inB = worn.size() - 5;
    worn.set(inB, new TapeRecord(worn.get(inB).characters(), true));
    Path tape = tape("a.brt", worn);
    h200("update", tape, "-o", file("o.brt"))
        .ends(1, "a.brt: record " + (inB + 1) + ", offset 0")
        .ends(1, "--salvage keeps the 3 sound units");
    assertFalse(Files.exists(file("o.brt")));
    List<ProgramUnit> sound = List.of(UNITS.get(0), UNITS.get(1), UNITS.get(3));
    h200("update", tape, "-o", file("o.brt"), "--salvage").ends(0, "passed over unit B:01");
    assertEquals(Monitor.TAPE_4C.tape(sound), records("o.brt"));
    worn.set(5, new TapeRecord(worn.get(5).characters(), true));
    h200("update", tape("a.brt", worn), "-o", file("o.brt"), "--salvage")
        .ends(0, "is damaged, so tape-3c takes their place");
    assertEquals(Monitor.TAPE_3C.tape(sound), records("o.brt"));
  }

  @Test
  void aUnitThatTheNewMonitorCannotLoadIsWarnedOf() throws Exception {
    UnitHeader header = UNITS.get(0).header();
    Path low =
        deck(
            "a.pcd",
            RunDeck.write(
                List.of(new ProgramUnit(header, List.of(new Load.Clear(1000, 40_000, 0)), 1000))));
    h200("update", low, "-o", file("o.brt"), "--monitor", "tape-3c")
        .ends(0, "loads at 1000, in the monitor's area")
        .ends(0, "loads above 32,767");
  }

  /** A tape with a serial number, a block count, a monitor that is not ours, and a data file. */
  private static List<TapeRecord> foreignTape(List<ProgramUnit> units, String blocks) {
    List<TapeRecord> bootstrap = SystemProgram.TAPE_MONITOR_3C.bootstrap().subList(0, 14);
    List<TapeRecord> tape =
        new ArrayList<>(
            RunTape.write(
                bootstrap,
                Stream.concat(Stream.of(unit("AAAMON:S1", "A", 30)), units.stream()).toList()));
    tape.set(0, new TapeRecord(Characters.encode("1HDR 00417          SYSTEMS")));
    tape.set(tape.size() - 3, new TapeRecord(Characters.encode("1EOF " + blocks)));
    tape.addAll(
        List.of(
            TapeRecord.TAPE_MARK,
            new TapeRecord(Characters.encode("LEDGER")),
            TapeRecord.TAPE_MARK));
    return tape;
  }

  /**
   * Its first string has fifteen marked characters if it is long enough, which shows a deck's code.
   */
  private static ProgramUnit unit(String name, String visibility, int length) {
    byte[] characters = new byte[length];
    Arrays.fill(characters, (byte) 020);
    characters[0] |= (byte) Punctuation.WORD_MARK;
    String[] names = name.split(":", 2);
    return new ProgramUnit(
        new UnitHeader(
            new UnitName(names[0], names[1]), "000", Visibility.parse(visibility).orElseThrow()),
        List.of(new Load.Data(2000, characters)),
        2000);
  }

  @Test
  void ourLoaderWithARecordOrCardLostIsNotCarriedOverInSilence() throws Exception {
    List<TapeRecord> tape = new ArrayList<>(Monitor.TAPE_3C.tape(UNITS));
    List<Card> deck = new ArrayList<>(Monitor.CARD.cards());
    deck.addAll(RunDeck.write(UNITS));
    assertEquals(
        new Invocation(0, "", ""), h200("update", tape("a.brt", tape), "-o", file("o.brt")));
    assertEquals(
        new Invocation(0, "", ""), h200("update", deck("a.pcd", deck), "-o", file("o.pcd")));
    tape.remove(5);
    deck.remove(5);
    h200("update", tape("a.brt", tape), "-o", file("o.brt")).ends(0, "with 1 record missing");
    h200("update", deck("a.pcd", deck), "-o", file("o.pcd")).ends(0, "with 1 card missing");
  }

  @Test
  void aTapeWithASecondMonitorIsNotSaidToHaveAnotherKind() throws Exception {
    List<TapeRecord> twice = new ArrayList<>(Monitor.TAPE_3C.tape(UNITS));
    twice.addAll(Monitor.TAPE_3C.tape(List.of()));
    String report =
        h200("diff", tape("a.brt", twice), tape("b.brt", Monitor.TAPE_3C.tape(UNITS))).output();
    assertTrue(report.contains("a.brt has tape-3c and 1 more, and"), report);
  }

  @Test
  void wrongUsageIsNotBuriedUnderTheWholeHelp() {
    Invocation refused = h200("update", "a.brt", "-o", "o.brt", "--code", "standard");
    refused
        .ends(2, "--code is for decks")
        .ends(2, "Usage: h200 update")
        .ends(2, "h200 update --help");
    assertTrue(refused.err().lines().count() < 10, refused::err);
  }

  private Path file(String name) {
    return folder.resolve(name);
  }

  private Path tape(String name, List<TapeRecord> records) throws Exception {
    return Files.write(file(name), TapeFormat.of(name).write(records));
  }

  private Path deck(String name, List<Card> cards) throws Exception {
    return Files.write(file(name), DeckFormat.of(name).write(name, cards));
  }

  private List<TapeRecord> records(String name) throws Exception {
    return TapeFormat.of(name).read(name, Files.readAllBytes(file(name)));
  }

  private String units(String name) throws Exception {
    Inspection image = Inspection.ofTape(records(name));
    assertEquals(List.of(), image.faults());
    return image.headers().stream()
        .map(header -> header.name() + "/" + header.visibility())
        .collect(Collectors.joining(" "));
  }
}
