package org.series200.media.brt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.media.BadInputException;
import org.series200.media.Count;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;
import org.series200.media.cards.DeckFormat;
import org.series200.media.cards.DeckImage;

/**
 * A deck in another format, or without its damage, and what could not be carried over. Text holds
 * characters and a {@code .pcd} holds holes, so each card has to be given a code on the way.
 */
public final class DeckCopy {
  private final byte[] content;
  private final List<String> losses;

  /**
   * Copies the sound cards of an image. The name is for messages.
   *
   * @param dataCode the code of the cards that are not units; the standard one if null. A loader in
   *     front of units is always in the standard code, in which BOOTSTRAP reads it.
   */
  public DeckCopy(String file, DeckImage image, DeckFormat target, @Nullable CardCode dataCode)
      throws BadInputException {
    Optional<byte[]> own = target == image.format() ? image.soundContent() : Optional.empty();
    if (own.isPresent()) {
      content = own.get();
      losses = List.of();
      return;
    }
    if (dataCode == CardCode.TRANSCRIPTION) {
      throw new BadInputException(
          file, "a text deck holds characters, so its code must be standard or special");
    }
    Inspection deck = Inspection.ofDeck(image.cards());
    content = target.write(file, recoded(deck, dataCode == null ? CardCode.STANDARD : dataCode));
    long standard =
        image.format() == DeckFormat.TEXT
            ? 0
            : deck.unitSections().stream()
                .filter(unit -> deck.code(unit.first()) == CardCode.STANDARD)
                .count();
    losses =
        standard == 0
            ? image.unseen()
            : Stream.concat(
                    image.unseen().stream(),
                    Stream.of(
                        "text does not keep the standard code of "
                            + Count.of(standard, "unit")
                            + "; copied back to holes, units are in the special code"))
                .toList();
  }

  /** Not a copy, for it may be very large. */
  public byte[] content() {
    return content;
  }

  /** What the new format cannot hold, a sentence for each kind. */
  public List<String> losses() {
    return losses;
  }

  private static List<Card> recoded(Inspection deck, CardCode dataCode) {
    List<Card> cards = deck.deck();
    Function<Section, CardCode> codes = codes(deck, dataCode);
    List<Card> recoded = new ArrayList<>(cards.size());
    for (Section section : deck.sections()) {
      boolean unit = section.header() != null;
      CardCode code = codes.apply(section);
      for (int i = section.first(); i <= section.last(); i++) {
        recoded.add(cards.get(i).interpreted(unit ? deck.code(i) : code).repunched(code));
      }
    }
    return recoded;
  }

  /** The code in which each section of a deck is punched anew. */
  static Function<Section, CardCode> codes(Inspection deck, CardCode dataCode) {
    CardCode ofLoader = deck.unitSections().isEmpty() ? dataCode : CardCode.STANDARD;
    return section ->
        section.header() != null
            ? CardCode.SPECIAL
            : section.kind() == Section.Kind.BOOTSTRAP ? ofLoader : dataCode;
  }
}
