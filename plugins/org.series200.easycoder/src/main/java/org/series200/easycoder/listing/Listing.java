package org.series200.easycoder.listing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.objectcode.Item;
import org.series200.easycoder.objectcode.ObjectCode;
import org.series200.easycoder.objectcode.ObjectUnit;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.problems.Diagnostic;
import org.series200.easycoder.program.Program;
import org.series200.easycoder.syntax.easycoder.Word;
import org.series200.machine.processor.Registers;
import org.series200.media.Octal;
import org.series200.media.Punctuation;
import org.series200.media.brt.Load;

/** The assembly listing: every card with its object code, then the cross-reference tables. */
public final class Listing {
  private static final int CODE_SHOWN = 10;
  private static final String HEADING = "  LINE ADDRESS LR OBJECT CODE            SOURCE";

  private final ObjectCode code;
  private final Map<Integer, List<Diagnostic>> diagnosticsByLine;
  private final Pages pages = new Pages();
  private final Map<Integer, Integer> rows = new HashMap<>();
  private final String text;

  /** The card number that a SETLIN gives the next card. */
  private @Nullable String nextNumber;

  public Listing(Program program, ObjectCode code, List<Diagnostic> diagnostics) {
    this.code = code;
    diagnosticsByLine = diagnostics.stream().collect(Collectors.groupingBy(Diagnostic::line));
    for (ObjectUnit unit : code.units()) {
      pages.head(
          "PROGRAM %-6s  SEGMENT %-2s".formatted(unit.name().program(), unit.name().segment()),
          HEADING);
      unit.cards().forEach(this::list);
    }
    new CrossReference(program, code, pages).print();
    long errors = diagnostics.stream().filter(Diagnostic::isError).count();
    pages.add("");
    pages.add(count(errors, "ERROR") + ", " + count(diagnostics.size() - errors, "WARNING"));
    text = pages.text();
  }

  /** The text, with a form feed between pages. */
  public String text() {
    return text;
  }

  /** The line of {@link #text}, from 0, that shows a line of the source, from 1. */
  public int textLineOf(int sourceLine) {
    return rows.getOrDefault(sourceLine, 0);
  }

  private void list(SourceCard card) {
    // A LITORG comes before its literals; an EX or END, which ends the unit, after them.
    if (!card.is(Directive.LITORG)) {
      listLiterals(card);
    }
    String source =
        nextNumber == null
            ? card.text()
            : nextNumber + CardFormat.columns(card.text(), CardFormat.TYPE, card.text().length());
    boolean written = card.call() == null;
    int row =
        pages.add(
            row(
                written ? Integer.toString(card.line()) : "",
                code.address(card).orElse(null),
                code.item(card).orElse(null),
                written ? ' ' : 'M',
                source));
    if (written) {
      rows.put(card.line(), row);
      for (Diagnostic found : diagnosticsByLine.getOrDefault(card.line(), List.of())) {
        pages.add(
            "****** %s, COLUMN %s: %s"
                .formatted(found.problem().severity(), found.firstColumn(), found.message()));
      }
    }
    if (card.is(Directive.LITORG)) {
      listLiterals(card);
    }
    control(card);
  }

  private void control(SourceCard card) {
    String operand =
        !card.operands().isEmpty() && card.operands().get(0) instanceof Word word
            ? word.getText()
            : "";
    boolean numeric = !operand.isEmpty() && operand.matches("[0-9]{1,5}");
    nextNumber =
        card.is(Directive.SETLIN) && numeric
            ? "0".repeat(CardFormat.TYPE - operand.length()) + operand
            : null;
    if (card.is(Directive.SKIP)) {
      pages.skip(numeric ? Integer.parseInt(operand) : Pages.LINES_PER_PAGE);
    }
  }

  private void listLiterals(SourceCard card) {
    for (Item item : code.items(card)) {
      if (item.literal() != null) {
        pages.add(
            row("", item.address(), item, 'L', card.format().card("", "DCW", item.literal())));
      }
    }
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "S");
  }

  private static String row(
      String line, @Nullable Integer address, @Nullable Item item, char flag, String source) {
    String marks = "";
    String digits = "";
    byte[] characters = item == null ? new byte[0] : item.characters();
    if (characters.length > 0) {
      marks =
          Punctuation.letter(characters[0])
              + (characters.length == 1
                  ? ""
                  : "" + Punctuation.letter(characters[characters.length - 1]));
      digits =
          Octal.data(Arrays.copyOf(characters, Math.min(characters.length, CODE_SHOWN)))
                  .replace(" ", "")
              + (characters.length > CODE_SHOWN ? "+" : "");
    } else if (item != null && item.loads().get(0) instanceof Load.Mark mark) {
      marks = "" + Punctuation.letter(mark.punctuation());
    }
    return "%6s  %6s %-2s %-21s%c %s"
        .formatted(
            line,
            address == null ? "" : Octal.address(address & Registers.MAX_VALUE),
            marks,
            digits,
            flag,
            source);
  }
}
