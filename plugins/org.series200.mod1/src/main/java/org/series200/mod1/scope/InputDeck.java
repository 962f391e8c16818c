package org.series200.mod1.scope;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Role;

/** Divides a deck into SCOPE's files, and adds the cards that SCOPE needs and they lack. */
final class InputDeck {
  private final Job job;
  private final Conversion conversion;
  private final List<List<Card>> files = new ArrayList<>();
  private final int left;

  InputDeck(Job job, Conversion conversion) throws BadInputException {
    this.job = job;
    this.conversion = conversion;
    List<Card> deck = job.deck(Role.IMAGE, conversion.input(), conversion.reading());
    int next = 0;
    do {
      next = file(deck, next);
      int repeats = Math.min(deck.size(), next + InputTape.REPEATS);
      while (conversion.allFiles() && next < repeats && isTerminator(deck.get(next))) {
        next++;
      }
    } while (conversion.allFiles() && next < deck.size());
    left = deck.size() - next;
  }

  /** What goes in the hopper for each control message. */
  List<List<Card>> files() {
    return files;
  }

  /** How many cards are in none of them. */
  int left() {
    return left;
  }

  /** Returns where the file that begins here ends. */
  private int file(List<Card> deck, int from) throws BadInputException {
    String whose = files.isEmpty() ? "the deck" : "the file from card " + (from + 1);
    List<Card> cards = new ArrayList<>();
    if (conversion.halfInch()
        && (from == deck.size() || !deck.get(from).text().concat(" ").startsWith("1HDR "))) {
      job.note(conversion.input(), whose + " has no 1HDR card, so one is put in front");
      cards.add(header());
    }
    int next = from;
    boolean ended = false;
    while (!ended && next < deck.size()) {
      Card card = deck.get(next++);
      if (conversion.code() != CardCode.TRANSCRIPTION && card.firstIllegalPunch() >= 0) {
        throw new BadInputException(
            conversion.input().toString(),
            "card %s has an illegal punch in column %s; only transcription mode can read it"
                .formatted(next, card.firstIllegalPunch() + 1));
      }
      ended = isTerminator(card);
      cards.add(card);
    }
    if (!ended) {
      job.note(conversion.input(), whose + " has no terminating card, so one is put behind");
      cards.add(terminator());
    }
    // SCOPE reads one card beyond the terminating card.
    cards.add(Card.ofText(""));
    files.add(cards);
    return next;
  }

  private boolean isTerminator(Card card) {
    return Characters.text(card.read(conversion.code())).startsWith(conversion.endRun());
  }

  private Card header() {
    String mode = conversion.code() == CardCode.TRANSCRIPTION ? "2-" : "1+";
    return Card.ofText(
        "1HDR      00001-001 CARDIMAGES01001-000 " + mode + "01" + " ".repeat(33) + "0");
  }

  /** Tables 5-6 and 5-7. */
  private Card terminator() {
    String end = conversion.endRun();
    CardCode code = conversion.code();
    if (code != CardCode.TRANSCRIPTION) {
      return Card.punched(Characters.encode(end, Card.COLUMNS), code);
    }
    byte[] halves = new byte[code.charactersPerCard()];
    IntStream.range(0, end.length())
        .forEach(column -> halves[2 * column] = (byte) Characters.code(end.charAt(column)));
    return Card.punched(halves, code);
  }
}
