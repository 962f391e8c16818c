package org.series200.easycoder.editing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.CardText;
import org.series200.easycoder.cards.Limits;
import org.series200.easycoder.forms.Recovery;
import org.series200.easycoder.forms.SourceForms;
import org.series200.easycoder.parsing.ParsedSource;
import org.series200.easycoder.problems.Problem;
import org.series200.media.host.HostText;

/**
 * Puts a program or a library routine into its columns, from whatever form it is in. A source that
 * assembles gives the same object code afterwards, and formatting twice equals formatting once.
 */
public final class Formatting {
  /** The problems for which formatting is worth offering. */
  public static final Set<Problem> MENDS =
      Set.of(
          Problem.SOURCE_FORM,
          Problem.TAB,
          Problem.WRONG_COLUMN,
          Problem.BAD_TYPE,
          Problem.BAD_CARD_NUMBER,
          Problem.PAST_COLUMN_80);

  private static final Pattern PARAMETER = Pattern.compile("(?i)\\$[0-6][0-9]| SETP ");

  /** A listing has more lines than its source has cards. */
  private static final int MOST_LINES = 3 * Limits.CARDS;

  /** Mending one thing may bring another to light. */
  private static final int MOST_ROUNDS = 8;

  /**
   * A formatted text.
   *
   * @param doubts by the lines of the text as it was
   */
  public record Result(String text, List<Recovery.Doubt> doubts) {}

  private Formatting() {}

  /** The text keeps its line ending. One that is binary or too large is left as it is. */
  public static String format(Assembler assembler, String file, String text) {
    return formatted(assembler, file, text).text();
  }

  /** The same, with what was in doubt and what could not be mended. */
  public static Result formatted(Assembler assembler, String file, String text) {
    if (refusal(text).isPresent()) {
      return new Result(text, List.of());
    }
    String lineEnd =
        text.contains("\r\n") ? "\r\n" : text.contains("\r") && !text.contains("\n") ? "\r" : "\n";
    Result first = round(assembler, file, HostText.trim(ParsedSource.unpadded(text)), lineEnd);
    String before = text;
    String after = first.text();
    for (int i = 1; i < MOST_ROUNDS && !after.equals(before); i++) {
      before = after;
      after = round(assembler, file, before, lineEnd).text();
    }
    return new Result(after, first.doubts());
  }

  /** Why a text is no source in any form, if it is none. */
  public static Optional<String> objection(String text) {
    return refusal(text)
        .or(
            () ->
                text.isBlank() || SourceForms.hasStatements(text)
                    ? Optional.empty()
                    : Optional.of(
                        "there is no Easycoder here: no line has PROG, or any other statement"));
  }

  /** Whether a text has the marks of a library routine, which cannot be assembled by itself. */
  public static boolean hasParameters(String text) {
    return PARAMETER.matcher(text).find();
  }

  /** Lays one card out again from its words. Empty if it has no op code, or two meanings. */
  public static Optional<String> reflow(String card, CardFormat format) {
    return SourceForms.reflow(card, format);
  }

  private static Optional<String> refusal(String text) {
    boolean large =
        text.lines().count() > MOST_LINES || text.length() > MOST_LINES * 2L * CardFormat.COLUMNS;
    return (large ? Optional.of(ParsedSource.Refusal.TOO_LARGE) : ParsedSource.Refusal.ofKind(text))
        .map(ParsedSource.Refusal::cause);
  }

  private static Result round(Assembler assembler, String file, String text, String lineEnd) {
    List<String> cards = text.lines().map(CardText::clean).toList();
    List<Recovery.Doubt> doubts = List.of();
    Recovery recovery = SourceForms.recover(text);
    if ((!recovery.cards().equals(cards) || !recovery.doubts().isEmpty())
        && assembler.assemble(file, String.join("\n", cards)).hasErrors()) {
      Recovery copied = SourceForms.recoverWithCopies(text);
      if (!copied.cards().equals(recovery.cards()) && lacksRoutine(assembler, file, recovery)) {
        recovery = copied;
      }
      cards = recovery.cards();
      doubts = recovery.doubts();
    }
    List<String> tidy =
        Tidying.tidy(SourceForms.singleSpaced(cards), CardFormat.of(String.join("\n", cards)));
    boolean closed =
        text.endsWith("\n") || text.endsWith("\r") || text.lines().count() < tidy.size();
    return new Result(String.join(lineEnd, tidy) + (closed ? lineEnd : ""), doubts);
  }

  private static boolean lacksRoutine(Assembler assembler, String file, Recovery recovery) {
    return assembler.assemble(file, String.join("\n", recovery.cards())).diagnostics().stream()
        .anyMatch(found -> found.problem() == Problem.UNKNOWN_ROUTINE);
  }
}
