package org.series200.easycoder.cards;

import java.util.Optional;
import org.series200.media.Characters;
import org.series200.media.Octal;

/**
 * A name or revision on a PROG or SEG card. Another assembler's tape may have any characters in a
 * header, blanks and commas too, so a field may be written whole as an octal constant.
 */
public final class HeaderField {
  private HeaderField() {}

  /** The operand for a name, which is the name itself if a card can hold that. */
  public static String operand(String name, int length) {
    return name.matches("[^ ,]+") ? name : octal(name, length);
  }

  public static String octal(String text, int length) {
    return "#" + length + "C" + Octal.data(Characters.encode(text, length)).replace(" ", "");
  }

  /** The characters of an operand that is the octal constant for a field of this length. */
  public static Optional<String> read(String operand, int length) {
    return Optional.of(operand)
        .filter(text -> text.matches("#" + length + "C[0-7]{" + 2 * length + "}"))
        .map(text -> Long.parseLong(text.substring(text.indexOf('C') + 1), 8))
        .map(value -> Characters.text(Characters.ofBinary(value, length)));
  }
}
