package org.series200.media.brt;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.series200.media.brt.Decks.ambiguous;
import static org.series200.media.brt.Decks.deck;
import static org.series200.media.brt.Decks.joined;
import static org.series200.media.brt.Decks.loaded;
import static org.series200.media.brt.Decks.telling;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;
import org.series200.media.cards.DeckFormat;

class RunDeckTest {
  private final ProgramUnit one = telling("A-B");
  private final ProgramUnit two = ambiguous("C+D");

  @ParameterizedTest
  @EnumSource(names = {"STANDARD", "SPECIAL"})
  void unitsDeliverWhatWasMeantAndOtherCardsAreLeftAlone(CardCode punched)
      throws BadInputException {
    List<Card> meant = deck(CardCode.SPECIAL, two, one);
    Card data = Card.punched(Characters.encode("A+B-C"), CardCode.STANDARD);
    List<Card> cards =
        joined(List.of(List.of(Decks.LOADER), deck(punched, two, one), List.of(data)));
    List<Card> interpreted = RunDeck.interpreted(cards);
    for (int i = 0; i < cards.size(); i++) {
      if (i < 2 || i >= cards.size() - 4) {
        assertSame(cards.get(i), interpreted.get(i));
      } else {
        byte[] characters = meant.get(i - 1).read(CardCode.SPECIAL);
        assertArrayEquals(characters, interpreted.get(i).read(CardCode.SPECIAL));
        assertArrayEquals(characters, interpreted.get(i).read(CardCode.STANDARD));
      }
    }
    assertArrayEquals(DeckFormat.PCD.write("d", cards), DeckFormat.PCD.write("d", interpreted));
    assertEquals(List.of(two.header(), one.header()), RunDeck.headers(cards));
    assertEquals(loaded(List.of(two, one)), loaded(RunDeck.read("d", cards)));
    assertEquals(loaded(List.of(two, one)), loaded(RunDeck.read("d", interpreted)));
  }

  @Test
  void unitThatMakesSenseInBothCodesIsOtherwiseInTheSpecialOne() throws BadInputException {
    List<Card> cards = joined(List.of(deck(CardCode.SPECIAL, two)));
    assertEquals(loaded(List.of(two)), loaded(RunDeck.read("d", cards)));
  }

  @Test
  void joinedDecksEachKeepTheirOwnCode() throws BadInputException {
    List<Card> cards =
        joined(List.of(deck(CardCode.STANDARD, one, two), deck(CardCode.SPECIAL, two, one, one)));
    assertEquals(loaded(List.of(one, two, two, one, one)), loaded(RunDeck.read("d", cards)));
  }

  @Test
  void standardUnitIsFoundStraightAfterALoader() throws BadInputException {
    List<Card> units = deck(CardCode.STANDARD, one);
    List<Card> cards = joined(List.of(List.of(Decks.LOADER), units.subList(1, units.size())));
    assertEquals(loaded(List.of(one)), loaded(RunDeck.read("d", cards)));
  }
}
