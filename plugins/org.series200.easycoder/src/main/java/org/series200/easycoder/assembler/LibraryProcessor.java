package org.series200.easycoder.assembler;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.syntax.ParsedSource;
import org.series200.easycoder.syntax.easycoder.LocationField;
import org.series200.easycoder.syntax.easycoder.Omitted;
import org.series200.easycoder.syntax.easycoder.Operand;
import org.series200.easycoder.syntax.easycoder.Word;

/** The step before assembly: puts a copy of a library routine after each macro call. */
final class LibraryProcessor {
  private final Library library;
  private final Diagnostics diagnostics;
  private final List<SourceCard> expanded = new ArrayList<>();
  private final Deque<String> calling = new ArrayDeque<>();
  private int copied;

  private LibraryProcessor(Library library, Diagnostics diagnostics) {
    this.library = library;
    this.diagnostics = diagnostics;
  }

  static List<SourceCard> expand(List<SourceCard> cards, Library library, Diagnostics diagnostics) {
    var processor = new LibraryProcessor(library, diagnostics);
    processor.process(cards);
    return processor.expanded;
  }

  private void process(List<SourceCard> cards) {
    List<SourceCard> call = new ArrayList<>();
    for (SourceCard card : cards) {
      expanded.add(card);
      if (card.isMacroCall()) {
        call.add(card);
        if ("L".equals(card.statement().getType())) {
          copy(call);
          call.clear();
        }
      } else if (!card.isRemarks()) {
        reportUnfinished(call);
      }
    }
    reportUnfinished(call);
  }

  private void reportUnfinished(List<SourceCard> call) {
    if (!call.isEmpty()) {
      diagnostics.report(
          Problem.BAD_MACRO_CALL,
          call.get(0),
          "the last card of a macro call must have L in column 6");
      call.clear();
    }
  }

  private void copy(List<SourceCard> call) {
    SourceCard first = call.get(0);
    String name = Objects.requireNonNullElse(first.statement().getOpCode(), "");
    Library.Routine routine = library.routine(name).orElse(null);
    if (routine == null) {
      boolean instruction = CardFormat.isOpCode(name);
      diagnostics.report(
          Problem.BAD_MACRO_CALL,
          first,
          "the library has no routine '"
              + name
              + "'"
              + (instruction
                  ? "; C or L in column 6 makes a macro call, and a mark goes in column 7"
                  : ""));
    } else if (calling.contains(name)) {
      diagnostics.report(Problem.BAD_MACRO_CALL, first, "routine " + name + " calls itself");
    } else if (calling.size() == Assembler.MAX_CALL_DEPTH) {
      diagnostics.report(
          Problem.TOO_LARGE,
          first,
          "macro calls are nested more than " + Assembler.MAX_CALL_DEPTH + " deep");
    } else if (copied <= Assembler.MAX_CARDS) {
      copied += routine.cards().size() + 1;
      if (copied > Assembler.MAX_CARDS) {
        diagnostics.report(
            Problem.TOO_LARGE,
            first,
            "macro calls copy more than " + Assembler.MAX_CARDS + " cards");
        return;
      }
      calling.push(name);
      process(parse(routine, call));
      calling.pop();
    }
  }

  private List<SourceCard> parse(Library.Routine routine, List<SourceCard> call) {
    SourceCard first = call.get(0);
    List<Specialization.Copied> copy =
        new Specialization(
                routine,
                parameters(call),
                first.format(),
                message -> diagnostics.report(Problem.BAD_MACRO_CALL, first, message))
            .cards();
    // The PROG card tells the parser the format, and is not passed on.
    var text = new StringJoiner("\n").add(first.format().progCard(routine.name()));
    copy.forEach(card -> text.add(card.text()));
    var source = new ParsedSource(text.toString());
    return IntStream.range(0, copy.size())
        .mapToObj(i -> new SourceCard(source, i + 1, routine.file(), copy.get(i).line(), first))
        .toList();
  }

  private Map<Integer, String> parameters(List<SourceCard> call) {
    Map<Integer, String> parameters = new HashMap<>();
    LocationField location = call.get(0).statement().getLocation();
    if (location != null) {
      parameters.put(0, (location.isIndented() ? " " : "") + location.getName());
    }
    int number = 1;
    for (int i = 0; i < call.size(); i++) {
      SourceCard card = call.get(i);
      String opCode = card.statement().getOpCode();
      if (i > 0 && opCode != null) {
        if (opCode.matches("[0-9]{1,2}") && Integer.parseInt(opCode) >= number) {
          number = Integer.parseInt(opCode);
        } else {
          diagnostics.report(
              Problem.BAD_MACRO_CALL,
              card,
              "the op code field of a continued call is blank, or a parameter number from "
                  + number
                  + " up");
        }
      }
      List<Operand> operands = card.operands();
      // A comma ends a parameter, so one at the end of the card does not begin another.
      int count =
          operands.size()
              - (!operands.isEmpty() && operands.get(operands.size() - 1) instanceof Omitted
                  ? 1
                  : 0);
      for (Operand operand : operands.subList(0, count)) {
        if (number == Specialization.MAX_PARAMETER + 1) {
          diagnostics.report(
              Problem.BAD_MACRO_CALL, card, operand, "a macro call has at most 63 parameters");
        }
        parameters.put(number++, operand instanceof Word word ? word.getText() : "");
      }
    }
    return parameters;
  }
}
