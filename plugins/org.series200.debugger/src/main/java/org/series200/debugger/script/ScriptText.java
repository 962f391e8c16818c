package org.series200.debugger.script;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.series200.media.BadInputException;
import org.series200.media.host.HostText;
import org.series200.media.host.TextFault;
import org.series200.mod1.job.Installation;

/**
 * An operator script as an editor sees it, through the interpreter's own {@link Grammar}. Nothing
 * is carried out and no file is opened, so what only a machine or a file can show is not found.
 */
public final class ScriptText {
  /**
   * A word to put in place of what has been typed from {@code start}, a column counted from 0.
   *
   * @param detail the help, and for a command how it is written
   */
  public record Proposal(int start, String text, String help, String detail) {}

  private ScriptText() {}

  /** The first fault of each line, in the interpreter's words and at its column. */
  public static List<TextFault> faults(String script) {
    // A script has no branches, so each line is read for the machine that it will have.
    Grammar grammar = grammar();
    List<TextFault> faults = new ArrayList<>();
    int number = 0;
    for (String text : HostText.trim(script).lines().toList()) {
      var line = new ScriptLine("", ++number, text);
      if (!line.isComment() && !isSound(grammar, line)) {
        faults.add(line.fault().orElseThrow());
      }
    }
    return faults;
  }

  /** What is understood of one line, in order. */
  public static List<Word> words(String text) {
    return text.strip().startsWith("#")
        ? List.of(new Word(0, text.length(), Word.Style.COMMENT, ""))
        : read(text).words();
  }

  /** The word at a column, counted from 0, if there is anything to say about it. */
  public static Optional<Word> explained(String text, int column) {
    return words(text).stream()
        .filter(word -> word.start() <= column && column < word.end() && !word.help().isEmpty())
        .findFirst();
  }

  /**
   * What could be written at the caret.
   *
   * @param before its line, up to the caret
   * @param folder the script's, whose names are listed; null if it has none
   */
  public static List<Proposal> proposals(String before, @Nullable Path folder) {
    List<Proposal> proposals = new ArrayList<>();
    for (ScriptLine.Wanted wanted : read(before).wanted()) {
      int start = wanted.start();
      String typed = before.substring(start);
      if (start == 0 || Character.isWhitespace(before.charAt(start - 1))) {
        Term term = wanted.term();
        (term.style() == Word.Style.FILE && folder != null
                ? FileNames.of(term, folder, typed)
                : term.choices())
            .stream()
                .filter(choice -> choice.word().regionMatches(true, 0, typed, 0, typed.length()))
                .forEach(
                    choice ->
                        proposals.add(
                            new Proposal(
                                start, choice.word(), choice.help(), detail(term, choice))));
      }
    }
    return proposals.stream().distinct().toList();
  }

  private static String detail(Term term, Term.Choice choice) {
    return term.style() == Word.Style.COMMAND
        ? ScriptCommand.named(choice.word()).orElseThrow().explanation()
        : choice.help();
  }

  /** As far as its first fault. */
  private static ScriptLine read(String text) {
    var line = new ScriptLine("", 1, text);
    isSound(grammar(), line);
    return line;
  }

  private static boolean isSound(Grammar grammar, ScriptLine line) {
    try {
      grammar.read(line);
      return true;
    } catch (BadInputException e) {
      return false;
    }
  }

  /** Every tag is taken to be at 0, which leaves the most room for what follows it. */
  private static Grammar grammar() {
    return new Grammar(
        Installation.STANDARD.memory(), (tag, line) -> new Tags.Address(0, tag.name(), List.of()));
  }
}
