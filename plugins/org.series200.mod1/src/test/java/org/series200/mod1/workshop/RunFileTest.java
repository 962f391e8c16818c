package org.series200.mod1.workshop;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.Punctuation;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.Load;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RunDeck;
import org.series200.media.brt.StoredUnit;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.UnitName;
import org.series200.media.brt.UnitWriter;
import org.series200.media.brt.Visibility;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;
import org.series200.media.cards.DeckFormat;
import org.series200.media.tape.TapeFormat;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.mod1.loader.Monitor;

/** Reading other people's images as units. */
class RunFileTest {
  private static final List<ProgramUnit> UNITS =
      List.of(unit("ONE", 600), unit("TWO", 600), unit("THREE", 10));

  private final List<String> remarks = new ArrayList<>();

  @Test
  void aWholeTapeIsItsBootstrapItsMonitorAndItsUnits() throws Exception {
    RunFile file = read(Monitor.TAPE_3C.tape(UNITS), false);
    assertEquals(15, file.bootstrap().size());
    assertEquals("[AAAMON:S1]", names(file.monitor()));
    assertEquals("[ONE:01, TWO:01, THREE:01]", names(file.units()));
    assertEquals(List.of(), remarks);
  }

  @Test
  void unitsCutOutOfTapesAndJoinedAreNotDamaged() throws Exception {
    List<TapeRecord> tape = Monitor.NONE.tape(UNITS);
    List<TapeRecord> joined = new ArrayList<>(tape.subList(4, 8));
    joined.addAll(tape.subList(1, 4));
    assertEquals("[TWO:01, THREE:01, ONE:01]", names(read(joined, false).units()));
    assertEquals(List.of(), remarks);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void recordsThatAreUnnumberedOrSimplyCountedAreNotDamaged(int step) throws Exception {
    List<TapeRecord> tape = new ArrayList<>();
    for (TapeRecord record : Monitor.NONE.tape(UNITS).subList(1, 8)) {
      byte[] characters = record.characters();
      characters[5] = (byte) (step * tape.size());
      tape.add(new TapeRecord(characters));
    }
    assertEquals("[ONE:01, TWO:01, THREE:01]", names(read(tape, false).units()));
  }

  @ParameterizedTest
  @EnumSource(names = {"STANDARD", "SPECIAL"})
  void cardsOfUnitsAloneAreReadInEitherCode(CardCode code) throws Exception {
    List<Card> cards =
        UnitWriter.cards(UNITS.get(0)).stream().map(card -> Card.punched(card, code)).toList();
    RunFile file = read("a.pcd", DeckFormat.PCD.write("", cards), false);
    assertArrayEquals(UNITS.get(0).image(), file.programUnits().get(0).image());
    assertEquals(List.of(), remarks);
  }

  @Test
  void aLostRecordIsRefusedWithItsPlaceAndSalvageKeepsTheOtherUnits() throws Exception {
    List<TapeRecord> tape = new ArrayList<>(Monitor.NONE.tape(UNITS));
    tape.remove(5);
    assertEquals(
        "a.mti: record 6, offset 4: error: the record sequence number is 3; it must be 2; h200 inspect --records lists all 2 faults; --salvage keeps the 2 sound units",
        assertThrows(BadInputException.class, () -> read(tape, false)).getMessage());
    assertEquals("[ONE:01, THREE:01]", names(read(tape, true).units()));
    assertTrue(
        remarks.contains(
            "a.mti: warning: passed over unit TWO:01 (records 5-6), because of the damage"),
        remarks::toString);
  }

  @Test
  void aCodeThatMattersAndCannotBeToldIsRemarkedOn() throws Exception {
    Card card = Card.punched(UnitWriter.cards(shortUnit("C")).get(0), CardCode.STANDARD);
    read("a.pcd", DeckFormat.PCD.write("", List.of(card)), false);
    assertTrue(remarks.get(0).startsWith("a.pcd: note: nothing shows its punch code"));
  }

  @ParameterizedTest
  @EnumSource(names = {"STANDARD", "SPECIAL"})
  void theUsualKeySuggestsTheCodeWhereNoStringShowsIt(CardCode code) throws Exception {
    ProgramUnit unit = shortUnit("A");
    Card card = Card.punched(UnitWriter.cards(unit).get(0), code);
    ProgramUnit read =
        read("a.pcd", DeckFormat.PCD.write("", List.of(card)), false).programUnits().get(0);
    assertEquals(unit.header(), read.header());
    assertArrayEquals(unit.image(), read.image());
    assertTrue(remarks.get(0).contains("taken to be the " + code.name().toLowerCase(Locale.ROOT)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.pcd", "a.txt"})
  void ourOwnDeckIsReadAsItWasMeantWhateverItsKey(String name) throws Exception {
    ProgramUnit unit = shortUnit("ACDEF");
    RunFile file = read(name, DeckFormat.of(name).write(name, RunDeck.write(List.of(unit))), false);
    assertEquals(unit.header(), file.units().get(0).header());
  }

  @ParameterizedTest
  @ValueSource(strings = {"A", "ACDEF"})
  void textHasNoCodeToGuessWhateverItsKey(String key) throws Exception {
    ProgramUnit unit = shortUnit(key);
    byte[] text = Characters.text(UnitWriter.cards(unit).get(0)).getBytes(StandardCharsets.UTF_8);
    assertEquals(unit.header(), read("a.txt", text, false).units().get(0).header());
  }

  @Test
  void aFileThatIsCutShortInAUnitIsRefusedForThat() {
    byte[] whole = TapeFormat.SIMH.write(Monitor.NONE.tape(UNITS).subList(0, 6));
    byte[] cut = Arrays.copyOf(whole, whole.length - 20);
    String cause = assertThrows(BadInputException.class, () -> read("a.tap", cut, false)).cause();
    assertTrue(cause.startsWith("the file is cut short"), cause);
  }

  private static ProgramUnit shortUnit(String key) {
    ProgramUnit unit = UNITS.get(2);
    return new ProgramUnit(
        new UnitHeader(unit.name(), "000", Visibility.parse(key).orElseThrow()),
        unit.loads(),
        unit.start());
  }

  @Test
  void dataIsRefused() {
    List<TapeRecord> tape = List.of(new TapeRecord(Characters.encode("QUINN, PATRICK")));
    assertEquals(
        "this is no run tape or run deck: it holds data, and no units",
        assertThrows(BadInputException.class, () -> read(tape, true)).cause());
  }

  private RunFile read(List<TapeRecord> tape, boolean salvage) throws BadInputException {
    return read("a.mti", TapeFormat.MTI.write(tape), salvage);
  }

  private RunFile read(String name, byte[] content, boolean salvage) throws BadInputException {
    return RunFile.of(
        new Job(FrontEnd.COMMAND, remarks::add), name, Inspection.ofFile(name, content), salvage);
  }

  private static String names(List<StoredUnit> units) {
    return units.stream().map(unit -> unit.header().name()).toList().toString();
  }

  static ProgramUnit unit(String program, int length) {
    byte[] characters = new byte[length];
    Arrays.fill(characters, (byte) 020);
    characters[0] |= (byte) Punctuation.WORD_MARK;
    return new ProgramUnit(
        new UnitHeader(new UnitName(program, "01"), "000", Visibility.A),
        List.of(new Load.Data(2000, characters)),
        2000);
  }
}
