package org.series200.mod1.scope;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;
import org.series200.media.cards.DeckFormat;
import org.series200.media.tape.TapeRecord;

/**
 * Makes up the deck for a card-to-tape conversion, adding the cards that SCOPE needs and it lacks.
 */
final class InputDeck {
  /** The label of the scratch reel, whose serial number SCOPE keeps. */
  static final TapeRecord SCRATCH_LABEL =
      new TapeRecord(Characters.encode("1HDR 00001", Card.COLUMNS));

  private InputDeck() {}

  static List<Card> of(Conversion conversion, Consumer<String> log) throws BadInputException {
    String file = conversion.input().toString();
    List<Card> deck = new ArrayList<>(DeckFormat.load(conversion.input()));
    boolean transcribed = conversion.code() == CardCode.TRANSCRIPTION;
    for (int i = 0; i < deck.size(); i++) {
      if (!transcribed && deck.get(i).firstIllegalPunch() >= 0) {
        throw new BadInputException(
            file,
            "card "
                + (i + 1)
                + " has an illegal punch in column "
                + (deck.get(i).firstIllegalPunch() + 1)
                + "; only transcription mode can read it");
      }
    }
    if (conversion.halfInch()
        && (deck.isEmpty()
            || !Characters.text(deck.get(0).read(CardCode.STANDARD)).startsWith("1HDR "))) {
      log.accept(file + ": the deck has no 1HDR card, so one is put in front");
      deck.add(
          0,
          Card.ofText(
              "1HDR      00001-001 CARDIMAGES01001-000 "
                  + (transcribed ? "2-" : "1+")
                  + "01"
                  + " ".repeat(33)
                  + "0"));
    }
    String end = InputTape.endRun(conversion);
    if (deck.stream()
        .skip(conversion.halfInch() ? 1 : 0)
        .noneMatch(card -> Characters.text(card.read(conversion.code())).startsWith(end))) {
      log.accept(file + ": the deck has no terminating card, so one is put behind");
      deck.add(terminator(end, conversion.code()));
    }
    // SCOPE reads one card beyond the terminating card.
    deck.add(Card.ofText(""));
    return deck;
  }

  /** Tables 5-6 and 5-7. */
  private static Card terminator(String end, CardCode code) {
    if (code != CardCode.TRANSCRIPTION) {
      return Card.punched(Characters.encode(end, Card.COLUMNS), code);
    }
    byte[] halves = new byte[code.charactersPerCard()];
    IntStream.range(0, end.length())
        .forEach(column -> halves[2 * column] = (byte) Characters.code(end.charAt(column)));
    return Card.punched(halves, code);
  }
}
