package org.series200.media.brt;

import static org.series200.media.brt.RecordLayout.HEADER_ID_LENGTH;
import static org.series200.media.brt.RecordLayout.ID_LENGTH;
import static org.series200.media.brt.RecordLayout.ID_LENGTH_FIELD;
import static org.series200.media.brt.RecordLayout.LENGTH_FIELD;
import static org.series200.media.brt.RecordLayout.SEQUENCE_FIELD;

import java.util.stream.IntStream;
import org.series200.media.Characters;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;

/**
 * Tells programs from data. A banner alone shows nothing, for the banners are the characters Q, *,
 * J, M, B and K. So several fields must agree, though not all, or damage would pass for data.
 */
final class Evidence {
  private static final int SET_ITEM_MARK_OP_CODE = 020;

  /** The operands of a bootstrap's first instruction lie in the record that holds it. */
  private static final int BOOTSTRAP_REACH = RecordLayout.MAX_TAPE_RECORD;

  private Evidence() {}

  /** Whether a tape's records from {@code from} up to {@code to} are to be checked as a run. */
  static boolean isRunTape(Records records, int from, int to) {
    String name = Label.fileName(records.get(from));
    IntStream all = IntStream.range(from, to);
    if (name.equals(RunTape.FILE_NAME)) {
      // A run deck that was copied to tape, card for card, brings its label along.
      return all.mapToObj(records::get).noneMatch(Evidence::isImageOfHeaderCard);
    }
    return !name.equals("CARDIMAGES")
        && (isTapeBootstrap(records, from, to)
            || isTapeBootstrap(records, from + 1, to)
            || all.mapToObj(records::get).anyMatch(Evidence::isTapeUnitRecord));
  }

  /** Code that has no word marks yet has to begin by setting some, close by. */
  static boolean isBootstrapCard(byte[] card) {
    return isBootstrap(card) || isBootstrap(CardCode.asStandard(card));
  }

  /** Whether a card begins a unit, going by its own strings or those of the next card. */
  static boolean isHeaderCard(Records cards, int index) {
    byte[] card = cards.get(index);
    if (!isIdentified(card, true)) {
      return false;
    }
    if (card[HEADER_ID_LENGTH] == RecordLayout.SET_COUNTER || isSoundCard(card)) {
      return true;
    }
    byte[] next = index + 1 < cards.size() ? cards.get(index + 1) : new byte[0];
    return isIdentified(next, false) && isSoundCard(next);
  }

  /** Whether it has a header's fixed fields and the number 001, whatever follows them. */
  static boolean isFirstOfNumberedCards(byte[] card) {
    return isIdentified(card, true) && isNumbered(card) && cardNumber(card) == 1;
  }

  static boolean isContinuationCard(byte[] card) {
    return isIdentified(card, false) && (isNumbered(card) || isSoundCard(card));
  }

  /** Whether a card with a banner divides into control strings, in one code or the other. */
  static boolean isSoundCard(byte[] card) {
    Banner banner = Banner.of(card).orElseThrow();
    return hasSoundStrings(card, banner) || hasSoundStrings(CardCode.asStandard(card), banner);
  }

  /** The decimal number in columns 2-4, or -1. */
  static int cardNumber(byte[] card) {
    int number = 0;
    for (int i = LENGTH_FIELD; i < SEQUENCE_FIELD; i++) {
      if (card[i] > 9) {
        return -1;
      }
      number = 10 * number + card[i];
    }
    return number;
  }

  private static boolean isNumbered(byte[] card) {
    return cardNumber(card) >= 0
        && card[SEQUENCE_FIELD] == Characters.BLANK
        && card[SEQUENCE_FIELD + 1] == Characters.BLANK;
  }

  private static boolean isImageOfHeaderCard(byte[] record) {
    return record.length >= Card.COLUMNS && isFirstOfNumberedCards(record);
  }

  private static boolean isIdentified(byte[] record, boolean header) {
    return record.length > idLength(header)
        && record[ID_LENGTH_FIELD] == idLength(header)
        && Banner.of(record).filter(banner -> banner.first() == header).isPresent();
  }

  static boolean isTapeBootstrap(Records records, int index, int to) {
    if (index + 1 >= to || !isBootstrap(records.get(index))) {
      return false;
    }
    byte[] next = records.get(index + 1);
    return next.length > ID_LENGTH
        && next[0] == Banner.BOOTSTRAP
        && Characters.binary(next, LENGTH_FIELD, 3) == next.length;
  }

  private static boolean isBootstrap(byte[] record) {
    for (int width = 2; width <= 4; width++) {
      int next = 1 + 2 * width;
      if (record.length > next
          && record[0] == Banner.FIRST_BOOTSTRAP
          && (record[next] == Banner.FIRST_BOOTSTRAP || record[next] == SET_ITEM_MARK_OP_CODE)) {
        long a = Characters.binary(record, 1, width);
        long b = Characters.binary(record, 1 + width, width);
        if (Math.abs(a - b) < BOOTSTRAP_REACH && !isWords(record)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Letters, digits and blanks can spell an SW by chance, but not a whole loader. */
  private static boolean isWords(byte[] record) {
    return Characters.text(record)
        .chars()
        .allMatch(c -> Character.isLetterOrDigit(c) || " ,.".indexOf(c) >= 0);
  }

  /**
   * Four of five signs: the banner, the identification's length, the record's length, the control
   * strings, and the sequence number 0 of a tape's first header.
   */
  static boolean isTapeUnitRecord(byte[] record) {
    if (record.length <= ID_LENGTH) {
      return false;
    }
    long stated = Characters.binary(record, LENGTH_FIELD, 3);
    for (Banner banner : Banner.ALL) {
      int idLength = idLength(banner.first());
      boolean fits =
          stated > idLength && stated <= Math.min(record.length, RecordLayout.MAX_TAPE_RECORD);
      int signs =
          count(record[0] == banner.code())
              + count(record[ID_LENGTH_FIELD] == idLength)
              + count(banner.first() && Characters.binary(record, SEQUENCE_FIELD, 2) == 0);
      if (signs + count(fits) >= 3 && record.length > idLength) {
        boolean strings = hasSoundStrings(record, banner);
        // A record may be filled out beyond its length, but digits also read as a length that fits.
        boolean length =
            fits
                && (strings
                    || stated == record.length
                    || record[idLength] == RecordLayout.SET_COUNTER);
        boolean convincing = banner.first() || (strings && stated == record.length);
        if (convincing && signs + count(length) + count(strings) >= 4) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Text divides into strings readily, since a slash ends a unit. So a header must also say where
   * to load before it does, and one that never says so must have a length or a number.
   */
  private static boolean hasSoundStrings(byte[] record, Banner banner) {
    if (banner.first() && record[HEADER_ID_LENGTH] < RecordLayout.SET_COUNTER) {
      return false;
    }
    var divided = new UnitRecord(0, record, banner, false);
    return divided.isTerminated()
        && (!banner.first()
            || record[LENGTH_FIELD] == 0
            || divided.strings().stream()
                .anyMatch(string -> string.control() == RecordLayout.SET_COUNTER));
  }

  private static int idLength(boolean header) {
    return header ? HEADER_ID_LENGTH : ID_LENGTH;
  }

  private static int count(boolean sign) {
    return sign ? 1 : 0;
  }
}
