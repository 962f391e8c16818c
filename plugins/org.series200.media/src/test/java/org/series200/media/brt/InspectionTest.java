package org.series200.media.brt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;
import org.series200.media.cards.DeckFormat;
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
            "60: load from location 2000",
            "01: load 1 at 2000, with no mark",
            "61: end of the unit; start at 2000"),
        inspection.parts(4).stream().map(RecordPart::meaning).toList());
    assertEquals("17: load 15 at 2195, with no mark", inspection.parts(2).get(4).meaning());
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

  @Property(seed = "5")
  void mutatedImagesAreInspectedWithoutAnException(
      @ForAll long seed, @ForAll @IntRange(max = 3) int format) throws BadInputException {
    var random = new Random(seed);
    String name = "t." + List.of("brt", "mti", "pcd", "txt").get(format);
    byte[] file =
        format < 2
            ? TapeFormat.of(name).write(tape)
            : DeckFormat.of(name)
                .write(name, RunDeck.write(List.of(unit("ONE", 200), unit("TWO", 1))));
    for (int i = random.nextInt(12); i >= 0; i--) {
      file[random.nextInt(file.length)] = (byte) random.nextInt(random.nextBoolean() ? 64 : 256);
    }
    Inspection inspection =
        Inspection.ofFile(
            name,
            Arrays.copyOf(
                file, file.length - (random.nextInt(4) == 0 ? random.nextInt(file.length) : 0)));
    assertEquals(
        inspection.size(), inspection.sections().stream().mapToInt(Section::records).sum());
    for (int i = 0; i < inspection.size(); i++) {
      assertEquals(
          inspection.length(i),
          inspection.parts(i).stream().mapToInt(part -> part.end() - part.start()).sum());
    }
    inspection.sections().stream()
        .filter(section -> section.header() != null)
        .forEach(section -> assertNotNull(inspection.unit(section).image()));
  }
}
