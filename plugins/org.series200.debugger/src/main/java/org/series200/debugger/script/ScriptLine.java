package org.series200.debugger.script;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.series200.media.Addresses;
import org.series200.media.BadInputException;

/** One line of an operator script, read a word at a time so that a fault has its column. */
public final class ScriptLine {
  private final String file;
  private final int number;
  private String text;
  private int start;
  private int end;

  public ScriptLine(String file, int number, String text) {
    this.file = file;
    this.number = number;
    this.text = text;
  }

  boolean isComment() {
    return text.isBlank() || text.strip().startsWith("#");
  }

  boolean hasMore() {
    return !text.substring(end).isBlank();
  }

  /** The next word, in lower case. */
  String word(String what) throws BadInputException {
    skipBlanks();
    while (end < text.length() && !Character.isWhitespace(text.charAt(end))) {
      end++;
    }
    if (start == end) {
      throw error(what + " is missing");
    }
    return text.substring(start, end).toLowerCase(Locale.ROOT);
  }

  /** The next word, converted by a function that gives nothing for a wrong one. */
  <T> T word(String what, Function<String, Optional<T>> conversion) throws BadInputException {
    String word = word(what);
    return conversion.apply(word).orElseThrow(() -> error("'" + word + "' is not " + what));
  }

  /** Takes the next word if it is one of the keys. */
  <T> Optional<T> optional(Map<String, T> choices) throws BadInputException {
    int before = end;
    T choice = hasMore() ? choices.get(word("")) : null;
    end = choice == null ? before : end;
    return Optional.ofNullable(choice);
  }

  /** A number in octal, or in decimal after {@code 0d}. */
  int octal(String what, int most) throws BadInputException {
    String wanted = what + ", in octal up to " + Integer.toOctalString(most);
    String word = word(wanted);
    boolean fitsInDecimal =
        Addresses.parse("0d" + word, Addresses.OCTAL).filter(value -> value <= most).isPresent();
    return Addresses.parse(word, Addresses.OCTAL)
        .filter(value -> value <= most)
        .orElseThrow(
            () ->
                error(
                    "'"
                        + word
                        + "' is not "
                        + wanted
                        + (fitsInDecimal ? "; for decimal, write 0d" + word : "")));
  }

  boolean nextBeginsWithLetter() {
    return hasMore() && Character.isLetter(text.substring(end).strip().charAt(0));
  }

  long decimal(String what, long least, long most) throws BadInputException {
    return word(
        what + (most == Long.MAX_VALUE ? ", in decimal" : ", from " + least + " to " + most),
        word ->
            Optional.of(word)
                .filter(digits -> digits.matches("[0-9]{1,18}"))
                .map(Long::parseLong)
                .filter(value -> value >= least && value <= most));
  }

  /** Takes a word off the end of the line, if it is there. */
  boolean endsWith(String word) {
    Matcher last = Pattern.compile("(?i)\\s" + Pattern.quote(word) + "\\s*$").matcher(text);
    boolean found = last.find(end) && !text.substring(end, last.start()).isBlank();
    text = found ? text.substring(0, last.start()) : text;
    return found;
  }

  /** Takes any of these words off the end of the line, in any order. */
  Set<String> lastWords(List<String> words) {
    Set<String> found = new HashSet<>();
    int before;
    do {
      before = found.size();
      words.stream()
          .filter(word -> !found.contains(word) && endsWith(word))
          .toList()
          .forEach(found::add);
    } while (found.size() > before);
    return found;
  }

  /** What follows the command and one blank, exactly, but for trailing blanks. */
  String text() {
    start = Math.min(end + 1, text.length());
    end = text.length();
    return text.substring(start).stripTrailing();
  }

  /** The rest of the line as a file's name, which may have blanks in it and quotes around it. */
  Path file(Path folder) throws BadInputException {
    skipBlanks();
    String name = text.substring(start).strip().replaceFirst("^\"(.*)\"$", "$1");
    end = text.length();
    try {
      if (!name.isEmpty()) {
        return folder.resolve(name);
      }
    } catch (InvalidPathException e) {
      throw error("that cannot be a file's name: " + e.getReason());
    }
    throw error("a file's name is missing");
  }

  void finish() throws BadInputException {
    if (hasMore()) {
      throw error("unexpected '" + word("") + "' after the command");
    }
  }

  /** A fault in the word last read. */
  BadInputException error(String cause) {
    return BadInputException.atColumn(file, number, start + 1, cause.replaceAll("\\p{Cc}", "?"));
  }

  String place() {
    return file + ":" + number;
  }

  private void skipBlanks() {
    while (end < text.length() && Character.isWhitespace(text.charAt(end))) {
      end++;
    }
    start = end;
  }
}
