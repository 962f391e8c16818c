package org.series200.media.cards;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.series200.media.BadInputException;
import org.series200.media.Count;
import org.series200.media.host.HostText;

/**
 * A deck as its file has it: the cards that can be read, and what cannot. Immutable, provided that
 * the content handed in is left alone.
 */
public final class DeckImage {
  private final DeckFormat format;
  private final byte[] content;
  private final List<Card> cards = new ArrayList<>();
  private final List<BadInputException> damage = new ArrayList<>();
  private final List<Integer> cardsBeforeDamage = new ArrayList<>();

  private DeckImage(String file, DeckFormat format, byte[] content) {
    this.format = format;
    this.content = content;
    format.scan(
        file,
        content,
        cards::add,
        fault -> {
          damage.add(fault);
          cardsBeforeDamage.add(cards.size());
        });
  }

  /** Reads as much as can be read. Only a name that is no deck's is refused. */
  public static DeckImage read(String file, byte[] content) throws BadInputException {
    return as(DeckFormat.of(file), file, content);
  }

  static DeckImage as(DeckFormat format, String file, byte[] content) {
    return new DeckImage(file, format, content);
  }

  public DeckFormat format() {
    return format;
  }

  /** Every sound card, those after a bad line too. */
  public List<Card> cards() {
    return Collections.unmodifiableList(cards);
  }

  /** One for each bad line, or for a last card that is cut short. */
  public List<BadInputException> damage() {
    return Collections.unmodifiableList(damage);
  }

  /** How many sound cards come before this entry of {@link #damage}. */
  public int cardsBefore(int damageIndex) {
    return cardsBeforeDamage.get(damageIndex);
  }

  /**
   * The file's own bytes for its sound cards, which may be the content itself. Empty for a text
   * with bad lines, which has to be written anew.
   */
  public Optional<byte[]> soundContent() {
    if (damage.isEmpty()) {
      return Optional.of(content);
    }
    return format == DeckFormat.PCD
        ? Optional.of(Arrays.copyOf(content, cards.size() * DeckFormat.CARD_BYTES))
        : Optional.empty();
  }

  /** What the file has that its cards do not, and so a deck written from them will lack. */
  public List<String> unseen() {
    return format == DeckFormat.PCD ? highBits() : foldedCharacters();
  }

  private List<String> highBits() {
    List<Integer> numbers = new ArrayList<>();
    long columns = 0;
    for (int card = 0; card < cards.size(); card++) {
      long before = columns;
      for (int at = 1; at < DeckFormat.CARD_BYTES; at += 2) {
        columns += (content[card * DeckFormat.CARD_BYTES + at] & 0xF0) == 0 ? 0 : 1;
      }
      if (columns > before) {
        numbers.add(card + 1);
      }
    }
    return numbers.isEmpty()
        ? List.of()
        : List.of(
            "the four high bits, which are not holes, are left out of %s in %s"
                .formatted(Count.of(columns, "column"), Count.listed(numbers, "card")));
  }

  private List<String> foldedCharacters() {
    String text = HostText.decode(content);
    return Stream.of(
            folded(text, c -> c >= 'a' && c <= 'z', "lower-case letter", "folded to upper case"),
            folded(text, c -> c > '~', "glyph", "folded to ASCII"))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<String> folded(
      String text, IntPredicate changes, String noun, String fate) {
    List<Integer> numbers = new ArrayList<>();
    long characters = 0;
    int number = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next();
      long count = line.chars().filter(changes).count();
      number++;
      if (count > 0 && DeckFormat.refusal("", number, line).isEmpty()) {
        characters += count;
        numbers.add(number);
      }
    }
    return numbers.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "%s %s, in %s"
                .formatted(
                    Count.of(characters, noun, "is", "are"), fate, Count.listed(numbers, "line")));
  }
}
