package org.series200.easycoder.problems;

import java.util.Optional;
import java.util.regex.Pattern;

/** The letters O and I, which typists and scanners put for the digits 0 and 1. */
public final class Lookalikes {
  /** A number, a counted constant, a DA's areas, or an index register. */
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?[0-9]+|[#=][0-9]+([BC]-?[0-9]+)?|[0-9]+X[0-9]+|[XY]([1-9]|1[0-5])");

  private Lookalikes() {}

  public static boolean isOne(String character) {
    return character.equals("O") || character.equals("I");
  }

  public static String digits(String text) {
    String digits = text.replace('O', '0').replace('I', '1');
    // Many typewriters had no 1 but the small L. Among letters alone, an L is what it seems.
    return text.chars().anyMatch(Character::isDigit) ? digits.replace('L', '1') : digits;
  }

  /** What to add to a message about some text, if it is a number with such letters in it. */
  public static String hint(String text) {
    return asNumber(text)
        .filter(number -> number.length() > 1)
        .map(number -> "; if " + number + " is meant, it has a letter for a digit")
        .orElse("");
  }

  /** The number that some text would be with digits for these letters; empty if it has none. */
  public static Optional<String> asNumber(String text) {
    return Optional.of(digits(text))
        .filter(digits -> !digits.equals(text) && NUMBER.matcher(digits).matches());
  }
}
