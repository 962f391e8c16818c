package org.series200.media.brt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;
import org.series200.media.cards.DeckFormat;
import org.series200.media.contents.Contents;
import org.series200.media.contents.RecordView;
import org.series200.media.tape.AmbiguousFormat;
import org.series200.media.tape.TapeFormat;
import org.series200.media.tape.TapeRecord;

class InspectionTest {
  private static ProgramUnit unit(String name, int length) {
    return new ProgramUnit(
        new UnitHeader(new UnitName(name, "01"), "000", Visibility.A),
        List.of(new Load.Data(2000, new byte[length])),
        2000);
  }

  /** Label; ONE in records 1-3; TWO in 4; THREE in 5; trailer. */
  private final List<TapeRecord> tape =
      RunTape.write(List.of(), List.of(unit("ONE", 500), unit("TWO", 1), unit("THREE", 1)));

  private static List<String> faults(Inspection inspection) {
    return inspection.faults().stream()
        .map(fault -> fault.record() + "+" + fault.offset() + " " + fault.cause())
        .toList();
  }

  private static List<String> titles(Inspection inspection) {
    return inspection.sections().stream().map(Section::title).toList();
  }

  private Inspection damaged(int record, int offset, int character) {
    byte[] characters = tape.get(record).characters();
    characters[offset] = (byte) character;
    tape.set(record, new TapeRecord(characters));
    return Inspection.ofTape(tape);
  }

  @Test
  void soundTapeIsDividedAndEveryCharacterExplained() {
    Inspection inspection = Inspection.ofTape(tape);
    assertEquals(List.of(), inspection.faults());
    assertEquals(
        List.of("Header label", "ONE:01", "TWO:01", "THREE:01", "Trailer labels"),
        titles(inspection));
    assertEquals(
        List.of(
            "Banner 54: segment header, last record of its unit",
            "Record length 34",
            "Sequence number: 4 backspaces lead to record 2",
            "The data begins after 24 characters",
            "Revision 000",
            "Program TWO",
            "Segment 01",
            "Visibility A",
            "60: load from location 2000 (octal 003720)",
            "01: load 1 at 2000 (octal 003720), with no mark",
            "61: end of the unit; start at 2000 (octal 003720)"),
        inspection.parts(4).stream().map(RecordPart::meaning).toList());
    assertEquals(
        "17: load 15 at 2195 (octal 004223), with no mark", inspection.parts(2).get(4).meaning());
    assertEquals(OptionalInt.of(1), inspection.previousHeader(4));
  }

  @ParameterizedTest
  @CsvSource({
    "2, 0, 07, 2+0 07 is not a banner",
    "4, 0, 07, 4+0 07 is not a banner",
    "1, 0, 07, 1+0 07 is not a banner",
    "2, 3, 01, 2+1 the record length",
    "5, 5, 07, 5+4 the record sequence",
    "4, 28, 65, 4+28 65 is not a control",
    "4, 30, 03, 4+34 the terminator is missing"
  })
  void oneDamagedCharacterIsOneFaultAndTheRestIsStillRead(
      int record, int offset, String character, String fault) {
    Inspection inspection = damaged(record, offset, Integer.parseInt(character, 8));
    assertEquals(1, inspection.faults().size(), faults(inspection)::toString);
    assertTrue(faults(inspection).get(0).startsWith(fault), faults(inspection)::toString);
    assertTrue(titles(inspection).contains("THREE:01"));
  }

  @Test
  void missingRecordsAndLabelsAreFaults() throws BadInputException {
    assertEquals(
        List.of(
            "2+0 unit ONE:01 has no last record: banner 44 should follow this one",
            "3+0 the trailer label (1EOF) is missing"),
        faults(Inspection.ofTape(tape.subList(0, 3))));
    byte[] file = TapeFormat.SIMH.write(tape);
    Inspection cut = Inspection.ofFile("t.brt", Arrays.copyOf(file, file.length - 200));
    assertEquals(List.of("Header label", "ONE:01", "TWO:01", "THREE:01"), titles(cut));
    assertTrue(
        faults(cut)
            .toString()
            .matches("\\[6\\+0 the file is cut short.*at byte \\d+ of the file\\)]"),
        faults(cut)::toString);
  }

  @Test
  void deckMayHaveDataBetweenUnitsButNoCardMissing() {
    List<Card> deck = new ArrayList<>(RunDeck.write(List.of(unit("ONE", 200), unit("TWO", 1))));
    deck.add(5, Card.ofText("QUITE ORDINARY DATA"));
    assertEquals(
        List.of("Header label", "ONE:01", "Data", "TWO:01", "Trailer labels"),
        titles(Inspection.ofDeck(deck)));
    assertEquals(List.of(), Inspection.ofDeck(deck).faults());
    deck.remove(2);
    assertEquals(
        List.of("2+1 card sequence number 3 follows 1: a card is missing or out of order"),
        faults(Inspection.ofDeck(deck)));
  }

  @Test
  void headerBannerInsideAUnitIsAFaultAndHasNoNameFields() {
    List<Card> deck = new ArrayList<>(RunDeck.write(List.of(unit("ONE", 200))));
    byte[] card = deck.get(2).read(CardCode.SPECIAL);
    card[0] = 050;
    deck.set(2, Card.punched(card, CardCode.SPECIAL));
    Inspection inspection = Inspection.ofDeck(deck);
    assertEquals(List.of("2+0 50 is not a banner that can stand here"), faults(inspection));
    assertTrue(inspection.parts(2).stream().noneMatch(part -> part.role() == RecordPart.Role.NAME));
  }

  @Test
  void dataTapeHasNoFormatToBreak() throws BadInputException {
    byte[] file = TapeFormat.MTI.write(List.of(new TapeRecord(Characters.encode("JUST DATA"))));
    assertEquals(List.of(), Inspection.ofFile("t.mti", file).faults());
  }

  private static Inspection inFile(String name, List<TapeRecord> records) throws BadInputException {
    return Inspection.ofFile(name, TapeFormat.of(name).write(records));
  }

  private static TapeRecord data(String text) {
    return new TapeRecord(Characters.encode(text, 80));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "QUINN, PATRICK       455 0280",
        "QUINN HARRY",
        "Q01000HAMMER",
        "Q001  HAMMER",
        "*    THE RATIO OF A TO B/C",
        "M123457",
        "BAKER",
        "B0001B0002"
      })
  void dataIsDataWhateverItBeginsWith(String text) throws BadInputException {
    Inspection reel = inFile("t.brt", List.of(data(text), data("KING"), data(text)));
    List<Card> cards = List.of(Card.ofText(text), Card.ofText("KING"));
    for (Inspection image : List.of(reel, Inspection.ofDeck(cards))) {
      assertEquals(List.of("Data"), titles(image));
      assertEquals(List.of(), image.faults());
    }
    List<Card> after = new ArrayList<>(RunDeck.write(List.of(unit("ONE", 1))));
    after.addAll(cards);
    assertEquals(List.of(), Inspection.ofDeck(after).faults());
  }

  @Test
  void runDeckCopiedToTapeIsData() throws BadInputException {
    List<TapeRecord> images =
        RunDeck.write(List.of(unit("ONE", 200))).stream()
            .map(card -> new TapeRecord(card.read(CardCode.SPECIAL)))
            .toList();
    assertEquals(
        List.of("Header label", "Data", "Trailer labels"), titles(inFile("t.tap", images)));
  }

  @Test
  void tapeMarksAndADataFileMayFollowTheTrailer() throws BadInputException {
    tape.addAll(
        List.of(
            TapeRecord.TAPE_MARK, data("1HDR"), data("QUINN"), data("1EOF"), TapeRecord.TAPE_MARK));
    Inspection inspection = inFile("t.brt", tape);
    assertEquals(List.of(), inspection.faults());
    assertEquals(
        List.of("Tape mark", "Header label", "Data", "Trailer labels", "Tape mark"),
        titles(inspection).subList(5, 10));
  }

  @Test
  void tapeMarkAmongARunTapesUnitsIsAFault() throws BadInputException {
    tape.add(6, TapeRecord.TAPE_MARK);
    assertEquals(
        List.of("6+0 17 is not a banner that can stand here: this is a tape mark"),
        faults(inFile("t.brt", tape)));
  }

  @Test
  void unitsNeedNoLabels() throws BadInputException {
    List<TapeRecord> bare = new ArrayList<>(tape.subList(1, 6));
    bare.add(TapeRecord.TAPE_MARK);
    Inspection inspection = inFile("t.brt", bare);
    assertEquals(List.of("ONE:01", "TWO:01", "THREE:01", "Tape mark"), titles(inspection));
    assertEquals(List.of(), inspection.faults());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 5, 6, 24, 28})
  void damagedUnitIsNotTakenForDataThoughNoLabelSaysWhatItIs(int offset) throws BadInputException {
    byte[] record = UnitWriter.tapeRecords(unit("ONE", 1), 0).get(0);
    record[offset] = 070;
    assertEquals(
        faults(Inspection.ofTape(List.of(new TapeRecord(record)))),
        faults(inFile("t.tap", List.of(new TapeRecord(record)))));
    assertFalse(inFile("t.tap", List.of(new TapeRecord(record))).faults().isEmpty());
  }

  @Test
  void labelsOfARunDeckFollowItsUnitsAndDataIsInTheStandardCode() throws BadInputException {
    List<Card> data = List.of(Card.punched(Characters.encode("A+B-C"), CardCode.STANDARD));
    Inspection inspection =
        Inspection.ofDeck(
            Decks.joined(List.of(RunDeck.write(List.of(Decks.telling("A-B"))), data)));
    assertEquals("A-B", Label.fileName(inspection.record(inspection.size() - 4)));
    assertEquals("A+B-C", Characters.text(inspection.record(inspection.size() - 1)).strip());
  }

  @Test
  @Timeout(20)
  void loaderFullOfFalseHeadersIsSurveyedInOnePass() {
    List<Card> deck = new ArrayList<>(List.of(Decks.LOADER));
    deck.addAll(Collections.nCopies(100_000, Card.ofText("Q001  H                 <")));
    assertEquals(List.of("Self-loading cards"), titles(Inspection.ofDeck(deck)));
    assertEquals(List.of(), Inspection.ofDeck(deck).faults());
  }

  @Property(seed = "6")
  void randomRecordsAreNeverTakenForPrograms(@ForAll long seed, @ForAll TapeFormat format)
      throws BadInputException {
    var random = new Random(seed);
    List<TapeRecord> records = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      byte[] record = new byte[2 + random.nextInt(300)];
      random.nextBytes(record);
      record[0] = Characters.encode("Q*JMBK")[random.nextInt(6)];
      records.add(new TapeRecord(record));
    }
    assertEquals(
        List.of("Data"),
        titles(Inspection.ofFile("t.brt", format.write(records), Optional.of(format))));
  }

  @Property(seed = "5")
  void mutatedTapesAreInspectedWithoutAnException(
      @ForAll long seed, @ForAll TapeFormat format, @ForAll boolean namedForItsForm)
      throws BadInputException {
    List<TapeRecord> records = new ArrayList<>(tape);
    records.addAll(
        List.of(TapeRecord.TAPE_MARK, data("1HDR"), data("QUINN"), TapeRecord.TAPE_MARK));
    String name = namedForItsForm && format != TapeFormat.SIMH ? "t." + format.id() : "t.brt";
    byte[] file = mutated(format.write(records), seed);
    explore(Inspection.ofFile(name, file, Optional.of(format)));
    try {
      explore(Inspection.ofFile(name, file));
    } catch (AmbiguousFormat e) {
      assertEquals(name, e.place());
    }
  }

  @Property(seed = "7")
  void mutatedDecksAreInspectedWithoutAnException(
      @ForAll long seed,
      @ForAll DeckFormat format,
      @ForAll boolean standard,
      @ForAll boolean loader)
      throws BadInputException {
    String name = format == DeckFormat.PCD ? "t.pcd" : "t.txt";
    List<Card> deck = new ArrayList<>(loader ? List.of(Decks.LOADER) : List.of());
    deck.addAll(
        Decks.deck(
            standard ? CardCode.STANDARD : CardCode.SPECIAL,
            unit("ONE", 200),
            unit("TWO", 1),
            Decks.telling("THREE")));
    Inspection inspection = Inspection.ofFile(name, mutated(format.write(name, deck), seed));
    explore(inspection);
    assertEquals(inspection.headers(), RunDeck.headers(RunDeck.interpreted(inspection.deck())));
  }

  private static byte[] mutated(byte[] file, long seed) {
    var random = new Random(seed);
    for (int i = random.nextInt(12); i >= 0; i--) {
      file[random.nextInt(file.length)] = (byte) random.nextInt(random.nextBoolean() ? 64 : 256);
    }
    return Arrays.copyOf(
        file, file.length - (random.nextInt(4) == 0 ? random.nextInt(file.length) : 0));
  }

  private static void explore(Inspection inspection) {
    var contents = new Contents(inspection);
    assertFalse(contents.description().isEmpty());
    contents.files().forEach(file -> assertFalse(file.summary().isEmpty()));
    contents.interruptions().forEach(each -> assertFalse(each.summary().isEmpty()));
    assertEquals(
        inspection.size(), inspection.sections().stream().mapToInt(Section::records).sum());
    for (int i = 0; i < inspection.size(); i++) {
      RecordView record = contents.record(i);
      assertEquals(inspection.length(i), record.text().length());
      assertNotNull(record.content(false) + record.fields() + record.remarks());
      assertEquals(
          inspection.length(i),
          inspection.parts(i).stream().mapToInt(part -> part.end() - part.start()).sum());
    }
    inspection.sections().stream()
        .filter(section -> section.header() != null)
        .forEach(section -> assertNotNull(inspection.unit(section).image()));
  }
}
