package org.series200.media.brt;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.series200.media.brt.Decks.ambiguous;
import static org.series200.media.brt.Decks.deck;
import static org.series200.media.brt.Decks.joined;
import static org.series200.media.brt.Decks.loaded;
import static org.series200.media.brt.Decks.telling;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;
import org.series200.media.cards.DeckFormat;
import org.series200.media.cards.DeckImage;

class DeckCopyTest {
  private static DeckCopy copy(
      String file, byte[] content, DeckFormat target, @Nullable CardCode code)
      throws BadInputException {
    return new DeckCopy(file, DeckImage.read(file, content), target, code);
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  @Test
  void soundDeckKeepsEveryByteInItsOwnFormat() throws BadInputException {
    byte[] text = utf8("abc  \r\n¢");
    assertArrayEquals(text, copy("d.txt", text, DeckFormat.TEXT, null).content());
    byte[] holes = new byte[320];
    new Random(1).nextBytes(holes);
    DeckCopy copy = copy("d.pcd", holes, DeckFormat.PCD, null);
    assertArrayEquals(holes, copy.content());
    assertEquals(List.of(), copy.losses());
    assertArrayEquals(
        holes, copy("d.pcd", Arrays.copyOf(holes, 333), DeckFormat.PCD, null).content());
  }

  @ParameterizedTest
  @CsvSource({"STANDARD, STANDARD", "STANDARD, SPECIAL", "SPECIAL, STANDARD", "SPECIAL, SPECIAL"})
  void runDeckComesBackFromTextWithItsUnitsInTheSpecialCode(CardCode units, CardCode dataCode)
      throws BadInputException {
    ProgramUnit[] both = {ambiguous("TWO"), telling("ONE")};
    List<Card> loader = List.of(Decks.LOADER);
    List<Card> data = List.of(Card.punched(Characters.encode("A+B-C"), dataCode));
    byte[] holes = DeckFormat.PCD.write("d", joined(List.of(loader, deck(units, both), data)));

    byte[] text = copy("d.pcd", holes, DeckFormat.TEXT, dataCode).content();
    List<Card> lines = DeckFormat.TEXT.read("d", text);
    assertEquals(loaded(List.of(both)), loaded(RunDeck.read("d", lines)));
    assertEquals(Decks.LOADER.text(), lines.get(0).text());
    assertEquals("A+B-C", lines.get(lines.size() - 1).text());
    assertArrayEquals(
        DeckFormat.PCD.write("d", joined(List.of(loader, deck(CardCode.SPECIAL, both), data))),
        copy("d.txt", text, DeckFormat.PCD, dataCode).content());
  }

  @Test
  void whatIsFoldedOrLeftOutIsCounted() throws BadInputException {
    assertEquals(
        List.of(
            "3 lower-case letters are folded to upper case, in 2 lines (1, 4)",
            "1 glyph is folded to ASCII, in line 2"),
        copy("d.txt", utf8("ab\n¢\nbad_\nc"), DeckFormat.PCD, null).losses());
    byte[] printed = new byte[320];
    printed[161] = 0x19;
    assertEquals(
        List.of("the four high bits, which are not holes, are left out of 1 column in card 2"),
        copy("d.pcd", printed, DeckFormat.TEXT, null).losses());
  }

  @Test
  void holesThatAreNoCharacterRefuseText() throws BadInputException {
    byte[] holes = DeckFormat.PCD.write("d", List.of(Card.ofPunches(new short[] {0, 0x806})));
    assertEquals(
        "d.pcd:1:2",
        assertThrows(BadInputException.class, () -> copy("d.pcd", holes, DeckFormat.TEXT, null))
            .place());
  }

  @Test
  void cardsAfterBadLinesAreKept() throws BadInputException {
    DeckImage image = DeckImage.read("d.txt", utf8("A\nB_\nC\n\tD\nE"));
    assertEquals(
        List.of("d.txt:2:2", "d.txt:4:1"),
        image.damage().stream().map(BadInputException::place).toList());
    assertArrayEquals(
        utf8("A\nC\nE\n"), new DeckCopy("d.txt", image, DeckFormat.TEXT, null).content());
  }
}
