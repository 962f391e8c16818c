package org.series200.debugger.script;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.series200.media.Addresses;
import org.series200.media.BadInputException;
import org.series200.media.host.TextFault;

/**
 * One line of an operator script, read a word at a time so that a fault has its column. It
 * remembers what it was asked for and what it found, which is all that an editor knows of the
 * grammar.
 */
public final class ScriptLine {
  /** A term that was looked for at a place, whether or not it was there. */
  record Wanted(int start, Term term) {}

  private static final Pattern LAST_WORD = Pattern.compile("\\s(\\S+)\\s*$");

  private final String file;
  private final int number;
  private final String whole;
  private final List<Word> words = new ArrayList<>();
  private final List<Wanted> wanted = new ArrayList<>();

  /** Without the words that have been taken off its end. */
  private String text;

  private int start;
  private int end;
  private @Nullable TextFault fault;

  public ScriptLine(String file, int number, String text) {
    this.file = file;
    this.number = number;
    this.text = text;
    whole = text;
  }

  boolean isComment() {
    return text.isBlank() || text.strip().startsWith("#");
  }

  /** Whether anything follows, where a term may be left out. */
  boolean has(Term term) {
    wanted.add(new Wanted(next(), term));
    return next() < text.length();
  }

  /** The next word, in lower case. It is not understood until it is {@link #accept}ed. */
  String word(Term term, String what) throws BadInputException {
    boolean present = has(term);
    String word = take();
    if (!present) {
      throw error(what + " is missing");
    }
    return word;
  }

  /** The next word, converted by a function that gives nothing for a wrong one. */
  <T> T word(Term term, String what, Function<String, Optional<T>> conversion)
      throws BadInputException {
    String word = word(term, what);
    T value = conversion.apply(word).orElseThrow(() -> error("'" + word + "' is not " + what));
    accept(term.style(), term.helpFor(word));
    return value;
  }

  /** The next word, which must be one of a term's choices. */
  String choice(Term term, String what) throws BadInputException {
    return word(term, what, word -> Optional.of(word).filter(term::offers));
  }

  /** Takes the next word if it is one of a term's choices. */
  Optional<String> optional(Term term) {
    int before = end;
    Optional<String> found =
        has(term) ? Optional.of(take()).filter(term::offers) : Optional.empty();
    found.ifPresentOrElse(word -> accept(term.style(), term.helpFor(word)), () -> end = before);
    return found;
  }

  /** A number in octal, or in decimal after {@code 0d}. */
  int octal(Term term, String what, int most) throws BadInputException {
    String form = what + ", in octal up to " + Integer.toOctalString(most);
    String word = word(term, form);
    Optional<Integer> value = Addresses.parse(word, Addresses.OCTAL).filter(found -> found <= most);
    if (value.isEmpty()) {
      boolean fitsInDecimal =
          Addresses.parse("0d" + word, Addresses.OCTAL).filter(found -> found <= most).isPresent();
      throw error(
          "'"
              + word
              + "' is not "
              + form
              + (fitsInDecimal ? "; for decimal, write 0d" + word : ""));
    }
    accept(
        term.style(),
        term.offers(word)
            ? term.helpFor(word)
            : "%s: octal %o, decimal %s".formatted(term.help(), value.get(), value.get()));
    return value.get();
  }

  boolean nextBeginsWithLetter() {
    return next() < text.length() && Character.isLetter(text.charAt(next()));
  }

  long decimal(Term term, String what, long least, long most) throws BadInputException {
    return word(
        term,
        range(what, least, most),
        word ->
            Optional.of(word)
                .filter(digits -> digits.matches("[0-9]{1,18}"))
                .map(Long::parseLong)
                .filter(value -> value >= least && value <= most));
  }

  /** How a message names a decimal number. */
  static String range(String what, long least, long most) {
    return what + (most == Long.MAX_VALUE ? ", in decimal" : ", from " + least + " to " + most);
  }

  /** Takes one of a term's choices off the end of the line, if one is there. */
  Optional<String> lastWord(Term term) {
    Optional<String> found = takeLast(List.of(term), Set.of());
    if (found.isEmpty()) {
      wantLast(term);
    }
    return found;
  }

  /** Takes any of these terms' choices off the end of the line, in any order. */
  Set<String> lastWords(List<Term> terms) {
    Set<String> found = new HashSet<>();
    for (Optional<String> word = takeLast(terms, found);
        word.isPresent();
        word = takeLast(terms, found)) {
      found.add(word.get());
    }
    terms.stream().filter(term -> found.stream().noneMatch(term::offers)).forEach(this::wantLast);
    return found;
  }

  /** What follows the command and one blank, exactly, but for trailing blanks. */
  String text(Term term) {
    start = Math.min(end + 1, text.length());
    String rest = text.substring(start).stripTrailing();
    end = start + rest.length();
    accept(term.style(), term.help());
    return rest;
  }

  /** The rest of the line as a file's name, which may have blanks in it and quotes around it. */
  Path file(Term term) throws BadInputException {
    start = next();
    wanted.add(new Wanted(start, term));
    String written = text.substring(start).strip();
    end = start + written.length();
    String name = written.replaceFirst("^\"(.*)\"$", "$1");
    if (name.isEmpty()) {
      throw error("a file's name is missing");
    }
    try {
      Path path = Path.of(name);
      accept(term.style(), term.help());
      return path;
    } catch (InvalidPathException e) {
      throw error("that cannot be a file's name: " + e.getReason());
    }
  }

  void finish() throws BadInputException {
    if (next() < text.length()) {
      throw error("unexpected '" + take() + "' after the command");
    }
  }

  /** Says what the word last read has turned out to be. */
  void accept(Word.Style style, String help) {
    words.add(new Word(start, end, style, help));
  }

  /** The word last understood, for a fault that only the machine can find in it. */
  Word last() {
    return words.get(words.size() - 1);
  }

  /** As it is written, in lower case. */
  String textOf(Word word) {
    return whole.substring(word.start(), word.end()).toLowerCase(Locale.ROOT);
  }

  /** A fault in the word last read. */
  BadInputException error(String cause) {
    return error(start, end, cause);
  }

  BadInputException error(Word word, String cause) {
    return error(word.start(), word.end(), cause);
  }

  private BadInputException error(int from, int to, String cause) {
    fault = new TextFault(number - 1, from, to, cause.replaceAll("\\p{Cc}", "?"));
    return fault.in(file);
  }

  String place() {
    return file + ":" + number;
  }

  List<Word> words() {
    return words.stream()
        .filter(word -> word.start() < word.end())
        .sorted(Comparator.comparingInt(Word::start))
        .toList();
  }

  List<Wanted> wanted() {
    return List.copyOf(wanted);
  }

  Optional<TextFault> fault() {
    return Optional.ofNullable(fault);
  }

  /** Something must be left in front of it. */
  private Optional<String> takeLast(List<Term> terms, Set<String> taken) {
    Matcher last = LAST_WORD.matcher(text);
    if (!last.find(end) || last.start() <= next()) {
      return Optional.empty();
    }
    String word = last.group(1).toLowerCase(Locale.ROOT);
    Optional<Term> term =
        terms.stream().filter(each -> each.offers(word) && !taken.contains(word)).findFirst();
    if (term.isPresent()) {
      words.add(new Word(last.start(1), last.end(1), term.get().style(), term.get().helpFor(word)));
      text = text.substring(0, last.start());
    }
    return term.map(found -> word);
  }

  private void wantLast(Term term) {
    int from = whole.length();
    while (from > 0 && !Character.isWhitespace(whole.charAt(from - 1))) {
      from--;
    }
    if (from > next()) {
      wanted.add(new Wanted(from, term));
    }
  }

  private String take() {
    start = next();
    end = start;
    while (end < text.length() && !Character.isWhitespace(text.charAt(end))) {
      end++;
    }
    return text.substring(start, end).toLowerCase(Locale.ROOT);
  }

  /** Where the next word begins, or else the end of the line. */
  private int next() {
    int at = end;
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at;
  }
}
