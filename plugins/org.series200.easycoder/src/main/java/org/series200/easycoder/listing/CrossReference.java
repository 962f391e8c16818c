package org.series200.easycoder.listing;

import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.series200.easycoder.flow.UnitCall;
import org.series200.easycoder.library.MacroCall;
import org.series200.easycoder.objectcode.ObjectCode;
import org.series200.easycoder.objectcode.TagValue;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.program.Occurrence;
import org.series200.easycoder.program.Program;
import org.series200.easycoder.program.Symbol;
import org.series200.machine.processor.Registers;
import org.series200.media.Octal;

/** The tables that end a listing: where each tag, routine and unit is used. */
final class CrossReference {
  private static final int USES_PER_LINE = 12;

  private final Program program;
  private final ObjectCode code;
  private final Pages pages;

  CrossReference(Program program, ObjectCode code, Pages pages) {
    this.program = program;
    this.code = code;
    this.pages = pages;
  }

  void print() {
    pages.head(
        "PROGRAM %-6s  SYMBOL TABLE AND CROSS-REFERENCE"
            .formatted(code.units().get(0).name().program()),
        "TAG         OCTAL DECIMAL   LINE  SEG  USED ON LINES (M: IN THE MACRO CALLED THERE)");
    program
        .symbols()
        .forEach(symbol -> row(start(symbol), symbol.references().map(Occurrence::card)));
    table("ROUTINE    CALLED ON LINES", program.calls(), MacroCall::name, MacroCall::first);
    table(
        "UNIT       CALLED ON LINES",
        UnitCall.in(code),
        call -> call.unit().toString(),
        UnitCall::card);
  }

  private String start(Symbol symbol) {
    SourceCard card = symbol.definition().map(Occurrence::card).orElse(null);
    TagValue value = code.value(symbol).orElse(null);
    if (card == null || value == null) {
      return "%-10s %-27s".formatted(symbol.name(), "UNDEFINED");
    }
    return String.format(
        Locale.ROOT,
        "%-10s %s %7d %6d%s %-2s  ",
        symbol.name(),
        Octal.address(value.tag().value() & Registers.MAX_VALUE),
        value.tag().value(),
        card.outermost().line(),
        card.call() == null ? " " : "M",
        code.units().get(value.unit()).name().segment());
  }

  private <T> void table(
      String heading, List<T> calls, Function<T, String> name, Function<T, SourceCard> card) {
    if (!calls.isEmpty()) {
      pages.subhead(heading);
      calls.stream()
          .collect(
              Collectors.groupingBy(
                  name, TreeMap::new, Collectors.mapping(card, Collectors.toList())))
          .forEach((called, cards) -> row("%-10s".formatted(called), cards.stream()));
    }
  }

  private void row(String start, Stream<SourceCard> cards) {
    List<String> uses =
        cards
            .map(card -> " " + card.outermost().line() + (card.call() == null ? "" : "M"))
            .distinct()
            .toList();
    int from = 0;
    do {
      pages.add(
          (from == 0 ? start : " ".repeat(start.length()))
              + String.join("", uses.subList(from, Math.min(uses.size(), from + USES_PER_LINE))));
      from += USES_PER_LINE;
    } while (from < uses.size());
  }
}
