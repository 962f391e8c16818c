package org.series200.debugger.stops;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A {@code FILE:LINE} in a message.
 *
 * @param offset where in the message it begins
 */
public record CardReference(int offset, String file, int line) {
  /** Follows the line of a card that the source no longer has. */
  public static final String OLD_LINE = " [old line]";

  private static final Pattern LINE = Pattern.compile(":([0-9]{1,9})$");

  /** A name may have blanks in it, so only the files that exist can say where it begins. */
  public static Optional<CardReference> atEndOf(String text, Predicate<String> exists) {
    Matcher line = LINE.matcher(text);
    if (!line.find()) {
      return Optional.empty();
    }
    return IntStream.range(0, line.start())
        .filter(start -> start == 0 || " ([".indexOf(text.charAt(start - 1)) >= 0)
        .mapToObj(
            start ->
                new CardReference(
                    start, text.substring(start, line.start()), Integer.parseInt(line.group(1))))
        .filter(reference -> !reference.file.startsWith(" ") && exists.test(reference.file))
        .findFirst();
  }
}
