package org.series200.media.cards;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.Octal;

class CardsTest {
  @Test
  void specialCodeDiffersInFourCharacters() {
    Card card = Card.punched(Characters.encode("+?-!A"), CardCode.STANDARD);
    assertEquals("?+!-A", Characters.text(card.read(CardCode.SPECIAL)).strip());
    assertEquals(
        List.of(0xA00, 0x800, 0x600, 0x400, 0x900),
        IntStream.range(0, 5).mapToObj(card::punches).toList());
  }

  @Test
  void textStandsForTheSameCharactersInBothCodes() {
    Card card = Card.ofText("+?-!");
    assertArrayEquals(card.read(CardCode.STANDARD), card.read(CardCode.SPECIAL));
  }

  @Test
  void transcriptionReadsLowerHalvesFirstAsInTheScopeManual() {
    // 4; 8-6-4; 9-7-4; 8-7-4; 7-6-4
    Card card =
        Card.ofPunches(new short[] {0b100000, 0b101010, 0b100101, 0b100110, 0b101100, 0x800});
    byte[] read = card.read(CardCode.TRANSCRIPTION);
    assertEquals("1ERI ", Characters.text(Arrays.copyOf(read, 5)));
    assertEquals(01, read[80 + 5]);
  }

  @Test
  void transcriptionPunchesTheHalvesOfAColumnTogether() {
    assertEquals(0x801, Card.punched(Octal.parse("40 01"), CardCode.TRANSCRIPTION).punches(0));
  }

  @Test
  void illegalPunchReadsAsZeroAndCannotBeWrittenAsText() {
    Card card = Card.ofPunches(new short[] {0, 0x806});
    assertEquals(1, card.firstIllegalPunch());
    assertEquals(0, card.read(CardCode.STANDARD)[1]);
    assertEquals(
        "d.txt:1:2",
        assertThrows(BadInputException.class, () -> DeckFormat.TEXT.write("d.txt", List.of(card)))
            .place());
  }

  @Test
  void pcdIsLowByteFirstAndIgnoresThePrintBit() throws BadInputException {
    byte[] file = new byte[160];
    file[1] = 0x19;
    List<Card> deck = DeckFormat.PCD.read("d", file);
    assertEquals("A", deck.get(0).text());
    assertEquals(0x09, DeckFormat.PCD.write("d", deck)[1]);
    assertEquals(
        "d: record 2, offset 160",
        assertThrows(BadInputException.class, () -> DeckFormat.PCD.read("d", new byte[170]))
            .place());
  }

  @Test
  void badLinesAreRefusedAtTheirColumn() {
    Map.of("OK\nA\tB", "d:2:2", "A_", "d:1:2", "X".repeat(81), "d:1:81")
        .forEach(
            (text, place) ->
                assertEquals(
                    place, assertThrows(BadInputException.class, () -> text(text)).place()));
  }

  @Test
  void everyLineEndingAndTrailingBlanksAreAccepted() throws BadInputException {
    assertEquals(
        List.of("A", "", "B", "C"),
        text("a" + " ".repeat(90) + "\r\n\nB\rC").stream().map(Card::text).toList());
  }

  @Property(seed = "1", tries = 200)
  void charactersSurviveEveryCodeAndFormat(
      @ForAll @Size(80) byte[] bytes, @ForAll DeckFormat format, @ForAll boolean special)
      throws BadInputException {
    CardCode code = special ? CardCode.SPECIAL : CardCode.STANDARD;
    List<Card> deck = format.read("d", format.write("d", List.of(Card.punched(bytes, code))));
    assertEquals(Characters.text(bytes), Characters.text(deck.get(0).read(code)));
  }

  @Property(seed = "2", tries = 200)
  void anyHolesSurvivePcd(@ForAll @Size(80) short[] holes) throws BadInputException {
    Card card =
        DeckFormat.PCD.read("d", DeckFormat.PCD.write("d", List.of(Card.ofPunches(holes)))).get(0);
    IntStream.range(0, 80)
        .forEach(column -> assertEquals(holes[column] & 0xFFF, card.punches(column)));
  }

  private static List<Card> text(String text) throws BadInputException {
    return DeckFormat.TEXT.read("d", text.getBytes(StandardCharsets.UTF_8));
  }
}
