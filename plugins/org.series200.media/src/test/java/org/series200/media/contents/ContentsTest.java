package org.series200.media.contents;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RunDeck;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.UnitName;
import org.series200.media.brt.Visibility;
import org.series200.media.cards.Card;
import org.series200.media.tape.TapeFormat;
import org.series200.media.tape.TapeRecord;

class ContentsTest {
  /** Records divided by bars. An ampersand is a tape mark. */
  private static Contents tape(String records) throws BadInputException {
    List<TapeRecord> tape =
        Stream.of(records.split("\\|", -1))
            .map(text -> new TapeRecord(Characters.encode(text)))
            .toList();
    return new Contents(Inspection.ofFile("t.tap", TapeFormat.SIMH.write(tape)));
  }

  @ParameterizedTest
  @CsvSource({
    "'A|B|&|C|&|&', 0-1:2 3-3:1",
    "'1HDR |&|A|B|&|1EOF |&|&', 0-5:2",
    "'1HDR |A|1ERI |1HDR |B|C|1EOF |1ERI ', 0-2:1 3-7:2",
    "'1HDR |&|&|1EOF |&|A', 0-3:0 5-5:1",
    "'&|A|1HDR |B', 1-1:1 2-3:1"
  })
  void filesAreDividedByTapeMarksAndLabels(String records, String files) throws BadInputException {
    assertEquals(
        files,
        tape(records).files().stream()
            .map(file -> file.first() + "-" + file.last() + ":" + file.records())
            .collect(Collectors.joining(" ")));
  }

  @Test
  void recordsAreCountedByLength() throws BadInputException {
    assertEquals(
        "3 data records of 1 to 3 characters (1 of 1, 2 of 3)",
        tape("ONE|A|TWO").files().get(0).summary());
  }

  @Test
  void labelsHaveTheirFieldsThatAreNotBlank() {
    String header = "1HDR 1234500007-002 PAYROLL   66031-030 1A01" + " ".repeat(33) + "11A";
    assertEquals(
        List.of("12345", "00007", "002", "PAYROLL", "66", "031", "030", "81", "1", "1", "81"),
        LabelField.of(Characters.encode(header)).stream().map(LabelField::value).toList());
    assertEquals(
        List.of(new LabelField("block count", 5, 10, "00003")),
        LabelField.of(Characters.encode("1EOF 00003   ")));
  }

  @Test
  void onlyTextThatIsCutHasASign() throws BadInputException {
    Contents tape = tape("X".repeat(60) + "   |" + "X".repeat(61));
    assertEquals("X".repeat(60), tape.record(0).content(false));
    assertEquals("X".repeat(60) + "... (1 more)", tape.record(1).content(false));
    assertEquals("X".repeat(61), tape.record(1).content(true));
  }

  @Test
  void deckWhoseUnitsDoNotShowTheirCodeSaysThatItIsAssumed() {
    var header = new UnitHeader(new UnitName("A", "01"), "000", Visibility.A);
    List<Card> deck = RunDeck.write(List.of(new ProgramUnit(header, List.of(), 0)));
    var contents = new Contents(Inspection.ofDeck(deck));
    assertEquals("Run deck, taken to be in the special code", contents.description());
    assertEquals(List.of(), contents.files());
  }
}
