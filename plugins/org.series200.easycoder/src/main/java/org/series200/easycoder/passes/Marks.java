package org.series200.easycoder.passes;

import static org.series200.media.Punctuation.ITEM_MARK;
import static org.series200.media.Punctuation.NONE;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.media.Punctuation;

/** The punctuation at the two ends of an item, as the mark column asks for it. */
public record Marks(int left, int right) {
  /** Set II: each letter, then the left and right punctuation. G, H, J and K are doubtful. */
  private static final String SET_TWO =
      "AW- BI- CR- D-W E-I F-R GII HIW IIR JWI KWW MWR N-- PRW SRI TRR";

  static final Marks WORD = new Marks(Punctuation.WORD_MARK, NONE);
  static final Marks PLAIN = new Marks(NONE, NONE);

  /** Set I adds to this default, and set II replaces it. Empty if there is no such mark. */
  Optional<Marks> with(@Nullable String mark) {
    if (mark == null) {
      return Optional.of(this);
    }
    return switch (mark) {
      case "L" -> Optional.of(new Marks(left | ITEM_MARK, right));
      case "R" -> Optional.of(new Marks(left, right | ITEM_MARK));
      default ->
          Stream.of(SET_TWO.split(" ", -1))
              .filter(entry -> entry.startsWith(mark))
              .map(entry -> new Marks(punctuation(entry.charAt(1)), punctuation(entry.charAt(2))))
              .findFirst();
    };
  }

  /**
   * What goes into the mark column to give an item this punctuation.
   *
   * @param word whether the statement has a word mark by default
   */
  public static char letter(boolean word, int left, int right) {
    Marks usual = word ? WORD : PLAIN;
    var wanted = new Marks(left, right);
    return usual.equals(wanted)
        ? ' '
        : Stream.of(("L R " + SET_TWO).split(" ", -1))
            .map(entry -> entry.substring(0, 1))
            .filter(mark -> usual.with(mark).equals(Optional.of(wanted)))
            .findFirst()
            .orElseThrow()
            .charAt(0);
  }

  byte[] applyTo(byte[] characters) {
    byte[] marked = characters.clone();
    marked[0] |= (byte) left;
    marked[marked.length - 1] |= (byte) right;
    return marked;
  }

  private static int punctuation(char letter) {
    return "-WIR".indexOf(letter) << 6;
  }
}
