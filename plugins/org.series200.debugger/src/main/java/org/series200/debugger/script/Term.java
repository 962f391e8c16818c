package org.series200.debugger.script;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What can stand at some place in a command, as an editor needs to know it.
 *
 * @param help for a word that is not among the choices
 * @param choices the words to offer, in order
 * @param files which names to offer, where a file is wanted
 */
record Term(Word.Style style, String help, List<Choice> choices, Predicate<String> files) {
  record Choice(String word, String help) {}

  static Term of(Word.Style style, String help) {
    return new Term(style, help, List.of(), name -> false);
  }

  static Term number(String help) {
    return of(Word.Style.NUMBER, help);
  }

  static Term keyword(String word, String help) {
    return of(Word.Style.KEYWORD, help).or(word, help);
  }

  static Term file(String help, Predicate<String> names) {
    return new Term(Word.Style.FILE, help, List.of(), names);
  }

  /** As a script writes a constant: END_OF_TAPE is {@code end-of-tape}. */
  static String wordFor(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  Term or(String word, String meaning) {
    return or(Stream.of(new Choice(word, meaning)));
  }

  Term or(Stream<Choice> more) {
    return new Term(style, help, Stream.concat(choices.stream(), more).toList(), files);
  }

  boolean offers(String word) {
    return choices.stream().anyMatch(choice -> choice.word.equals(word));
  }

  String helpFor(String word) {
    return choices.stream()
        .filter(choice -> choice.word.equals(word))
        .map(Choice::help)
        .findFirst()
        .orElse(help);
  }
}
