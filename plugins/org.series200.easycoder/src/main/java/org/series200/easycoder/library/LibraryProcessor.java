package org.series200.easycoder.library;

import static org.series200.easycoder.syntax.easycoder.EasycoderPackage.Literals.DEFINITION__NAME;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.Limits;
import org.series200.easycoder.parsing.Origin;
import org.series200.easycoder.parsing.ParsedSource;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.parsing.Span;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.problems.Problem;
import org.series200.easycoder.syntax.easycoder.LocationField;
import org.series200.easycoder.syntax.easycoder.Omitted;
import org.series200.easycoder.syntax.easycoder.Operand;
import org.series200.easycoder.syntax.easycoder.Word;
import org.series200.media.Characters;

/** The step before assembly: puts a copy of a library routine after each macro call. */
public final class LibraryProcessor {
  /** The columns by which a card may have slipped either way. */
  private static final int SLIP = 4;

  private final List<SourceCard> source;
  private final CallingProgram program;
  private final Library library;
  private final Diagnostics diagnostics;
  private final boolean copying;
  private final List<SourceCard> expanded = new ArrayList<>();
  private final List<MacroCall> calls = new ArrayList<>();
  private final Deque<String> calling = new ArrayDeque<>();
  private int copied;
  private int read;
  private boolean exhausted;
  private boolean complete = true;

  private LibraryProcessor(
      List<SourceCard> source, Library library, Diagnostics diagnostics, boolean copying) {
    this.source = source;
    program = new CallingProgram(source, library);
    this.library = library;
    this.diagnostics = diagnostics;
    this.copying = copying;
  }

  public static Expansion expand(List<SourceCard> cards, Library library, Diagnostics diagnostics) {
    return new LibraryProcessor(cards, library, diagnostics, true).expansion();
  }

  /**
   * A routine by itself, for looking at what no call copies. Every card is there whatever its COND,
   * each parameter is its own two digits, and the calls in it copy nothing.
   */
  public static Expansion specimen(Routine routine, Library library) {
    // Its parameters are written on a card that is in no file.
    var source =
        ParsedSource.ofCards(
            List.of(routine.format().progCard(""), "     *" + Specialization.NUMBERS));
    List<SourceCard> cards =
        Specialization.specimen(routine, new SourceCard(source, 1, "", 1, null));
    return new LibraryProcessor(cards, library, new Diagnostics(), false).expansion();
  }

  private Expansion expansion() {
    process(source);
    return new Expansion(List.copyOf(expanded), List.copyOf(calls), complete);
  }

  private void process(List<SourceCard> cards) {
    List<SourceCard> call = new ArrayList<>();
    boolean unmarked = false;
    for (SourceCard card : cards) {
      if (!card.isMacroCall() && !card.isRemarks()) {
        // A last card that has lost its L is told of once, on the card before it.
        if (!call.isEmpty() && continues(card)) {
          diagnostics.giveUp(card);
        }
        closeUnfinished(call);
        unmarked = isUnmarkedCall(card);
        complete &= !isSlippedCall(card);
      }
      expanded.add(card);
      if (card.isMacroCall()) {
        call.add(card);
        if ("L".equals(card.statement().getType())) {
          // With no name of its own, it continues the call that has lost its C.
          if (!unmarked || !continues(call.get(0))) {
            call(List.copyOf(call));
          }
          call.clear();
          unmarked = false;
        }
      }
    }
    closeUnfinished(call);
  }

  /** Refuses a card that has a routine's name for its op code, but is no macro call. */
  private boolean isUnmarkedCall(SourceCard card) {
    String name = card.statement().getOpCode();
    if (name == null
        || card.statement().getType() != null
        || library.routine(name).isEmpty()
        || CardFormat.isOpCode(name)) {
      return false;
    }
    refuse(
        Problem.UNMARKED_MACRO_CALL,
        card,
        card.opCodeSpan(),
        name + " is a library routine, not an op code; a macro call has L in column 6");
    return true;
  }

  /** Whether a card has no op code that the assembler knows, but has a routine's name near it. */
  private boolean isSlippedCall(SourceCard card) {
    String opCode = card.statement().getOpCode();
    if (opCode == null
        ? card.statement().getMisplacedOpCode() == null
        : CardFormat.isOpCode(opCode)) {
      return false;
    }
    int field = card.format().opCode();
    String text =
        Characters.fold(
            CardFormat.columns(card.text(), field - SLIP, field + CardFormat.OP_CODE_WIDTH + SLIP));
    return Arrays.stream(text.split(" ", -1))
        .anyMatch(
            word ->
                library.routine(CardFormat.columns(word, 0, CardFormat.OP_CODE_WIDTH)).isPresent()
                    && !word.isEmpty());
  }

  private static boolean continues(SourceCard card) {
    String opCode = card.statement().getOpCode();
    return opCode == null || opCode.matches("[0-9]{1,2}");
  }

  private void closeUnfinished(List<SourceCard> call) {
    if (!call.isEmpty()) {
      SourceCard last = call.get(call.size() - 1);
      refuse(
          Problem.UNFINISHED_MACRO_CALL,
          last,
          new Span(CardFormat.TYPE, CardFormat.MARK),
          "the last card of a macro call must have L in column 6");

      calls.add(read(List.copyOf(call)));
      call.clear();
    }
  }

  private void call(List<SourceCard> cards) {
    MacroCall call = read(cards);
    int position = calls.size();
    int from = expanded.size();
    calls.add(call);
    Routine routine = call.routine();
    if (routine == null && call.first().tagFromTypeColumn().isPresent()) {
      diagnostics.reportTagInTypeColumn(Problem.WRONG_COLUMN, call.first());
      diagnostics.giveUp(call.first());
      complete = false;
    } else if (routine == null) {
      refuse(
          Problem.UNKNOWN_ROUTINE,
          call.first(),
          call.first().opCodeSpan(),
          "the library has no routine '"
              + call.name()
              + "'"
              + (CardFormat.isOpCode(call.name())
                  ? "; C or L in column 6 makes a macro call, and a mark goes in column 7"
                  : ""));
    } else if (copying && !exhausted && copy(routine, call)) {
      calls.set(
          position,
          new MacroCall(
              cards,
              routine,
              call.parameters(),
              call.firstNumbers(),
              List.copyOf(expanded.subList(from, expanded.size()))));
    }
  }

  private boolean copy(Routine routine, MacroCall call) {
    SourceCard first = call.first();
    if (calling.contains(routine.name())) {
      return refuse(
          Problem.BAD_MACRO_CALL,
          first,
          first.opCodeSpan(),
          "routine " + routine.name() + " calls itself");
    }
    if (calling.size() == Limits.CALL_DEPTH) {
      return exhaust(first, "macro calls are nested more than " + Limits.CALL_DEPTH + " deep");
    }
    read += routine.cards().size();
    if (read > Limits.CARDS_READ) {
      return exhaust(
          first,
          "macro calls read more than "
              + Limits.CARDS_READ
              + " cards, with those that COND leaves out");
    }
    var specialization =
        new Specialization(routine, call.parameters(), first, program, diagnostics);
    List<SourceCard> copy = specialization.cards();
    complete &= specialization.isSound();
    copied += copy.size();
    if (copied > Limits.CARDS) {
      return exhaust(first, "macro calls copy more than " + Limits.CARDS + " cards");
    }
    calling.push(routine.name());
    process(copy);
    calling.pop();
    return true;
  }

  /** No later call is copied either, so that the limit is named once. */
  private boolean exhaust(SourceCard card, String message) {
    exhausted = true;
    return refuse(Problem.TOO_LARGE, card, card.opCodeSpan(), message);
  }

  private boolean refuse(Problem problem, SourceCard card, Span span, String message) {
    // However many calls a routine has, it is missing only once.
    diagnostics.reportAs(
        problem == Problem.UNKNOWN_ROUTINE ? message : null, problem, card, span, message);
    diagnostics.giveUp(card);
    complete = false;
    return false;
  }

  /** The call that some cards make, with nothing copied yet. */
  private MacroCall read(List<SourceCard> cards) {
    Map<Integer, Origin.Parameter> parameters = new HashMap<>();
    List<Integer> firstNumbers = new ArrayList<>();
    SourceCard first = cards.get(0);
    LocationField location = first.statement().getLocation();
    if (location != null) {
      parameters.put(
          0,
          new Origin.Parameter(
              location.getName(), first, first.span(location, DEFINITION__NAME).start()));
    }
    int number = 1;
    for (SourceCard card : cards) {
      number = firstNumbers.isEmpty() ? number : firstNumber(card, number);
      firstNumbers.add(number);
      List<Operand> operands = card.operands();
      // A comma ends a parameter, so one at the end of the card does not begin another.
      boolean closed = !operands.isEmpty() && operands.get(operands.size() - 1) instanceof Omitted;
      for (Operand operand : operands.subList(0, operands.size() - (closed ? 1 : 0))) {
        if (number == Specialization.MAX_PARAMETER + 1) {
          diagnostics.report(
              Problem.BAD_MACRO_CALL, card, operand, "a macro call has at most 63 parameters");
        }
        if (operand instanceof Word word) {
          parameters.put(
              number, new Origin.Parameter(word.getText(), card, card.span(word).start()));
        }
        number++;
      }
    }
    Routine routine =
        library.routine(Objects.requireNonNullElse(first.statement().getOpCode(), "")).orElse(null);
    return new MacroCall(
        cards, routine, Map.copyOf(parameters), List.copyOf(firstNumbers), List.of());
  }

  private int firstNumber(SourceCard continued, int next) {
    String opCode = continued.statement().getOpCode();
    if (opCode == null) {
      return next;
    }
    if (opCode.matches("[0-9]{1,2}") && Integer.parseInt(opCode) >= next) {
      return Integer.parseInt(opCode);
    }
    refuse(
        Problem.BAD_MACRO_CALL,
        continued,
        continued.opCodeSpan(),
        "the op code field of a continued call is blank, or a parameter number from "
            + next
            + " up");
    return next;
  }
}
