package org.series200.media.brt;

import java.util.List;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.media.Punctuation;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;
import org.series200.media.cards.DeckFormat;

/** Units and decks for tests. */
final class Decks {
  /** Two SW instructions, and then the four characters in which the codes differ. */
  static final Card LOADER =
      Card.punched(Octal.parse("22 16 20 16 51 22 16 56 16 65 20 37 40 57"), CardCode.STANDARD);

  private Decks() {}

  /** Its string of fifteen with a word mark makes sense in one code only. */
  static ProgramUnit telling(String name) {
    byte[] data = Characters.encode("+?-!".repeat(30));
    data[0] |= (byte) Punctuation.WORD_MARK;
    return unit(name, data);
  }

  /** It makes sense in both codes, but loads different characters. */
  static ProgramUnit ambiguous(String name) {
    return unit(name, Characters.encode("+?-!"));
  }

  static List<Card> deck(CardCode code, ProgramUnit... units) {
    return RunDeck.write(List.of(units)).stream()
        .map(card -> Card.punched(card.read(CardCode.SPECIAL), code))
        .toList();
  }

  /** The parts one after another, knowing no more of their codes than a file does. */
  static List<Card> joined(List<List<Card>> parts) throws BadInputException {
    return DeckFormat.PCD.read(
        "d", DeckFormat.PCD.write("d", parts.stream().flatMap(List::stream).toList()));
  }

  static List<String> loaded(List<ProgramUnit> units) {
    return units.stream()
        .map(unit -> unit.name() + Octal.punctuated(unit.image()).replace("000 ", ""))
        .toList();
  }

  private static ProgramUnit unit(String name, byte[] data) {
    return new ProgramUnit(
        new UnitHeader(new UnitName(name, "01"), "000", Visibility.A),
        List.of(new Load.Data(2000, data)),
        2000);
  }
}
