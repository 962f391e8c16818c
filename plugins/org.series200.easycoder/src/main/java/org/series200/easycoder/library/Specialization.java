package org.series200.easycoder.library;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.parsing.Origin;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.parsing.Span;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.problems.Problem;
import org.series200.media.Characters;

/** One copy of a library routine, with a call's parameters put in and its CONDs obeyed. */
final class Specialization {
  static final int MAX_PARAMETER = 63;
  static final char FIRST_DESIGNATOR = '$';

  /** The two digits of every parameter, run together. */
  static final String NUMBERS =
      IntStream.rangeClosed(0, MAX_PARAMETER)
          .mapToObj(number -> number / 10 + "" + number % 10)
          .collect(Collectors.joining());

  /** A card of the copy, and which of the routine's cards it came from. */
  private record Copied(String text, int index, List<Origin.Piece> pieces) {}

  private final Routine routine;
  private final Map<Integer, Origin.Parameter> parameters;
  private final SourceCard call;
  private final CallingProgram program;
  private final Diagnostics diagnostics;
  private boolean specimen;
  private boolean sound = true;
  private int index;

  /** The copy is laid out in the format of the call. */
  Specialization(
      Routine routine,
      Map<Integer, Origin.Parameter> parameters,
      SourceCard call,
      CallingProgram program,
      Diagnostics diagnostics) {
    this.routine = routine;
    this.parameters = parameters;
    this.call = call;
    this.program = program;
    this.diagnostics = diagnostics;
  }

  /** See {@link LibraryProcessor#specimen}. */
  static List<SourceCard> specimen(Routine routine, SourceCard call) {
    Map<Integer, Origin.Parameter> numbers = new HashMap<>();
    for (int number = 0; number <= MAX_PARAMETER; number++) {
      numbers.put(
          number,
          new Origin.Parameter(
              NUMBERS.substring(2 * number, 2 * number + 2), call, CardFormat.MARK + 2 * number));
    }
    var specialization =
        new Specialization(
            routine,
            numbers,
            call,
            new CallingProgram(List.of(), Library.EMPTY),
            new Diagnostics());
    specialization.specimen = true;
    return specialization.cards();
  }

  /** Whether the copy is what was meant. If not, the fault has been reported. */
  boolean isSound() {
    return sound;
  }

  List<SourceCard> cards() {
    List<Copied> copy = new ArrayList<>();
    char designator = FIRST_DESIGNATOR;
    boolean refused = false;
    for (; index < routine.cards().size(); index++) {
      var card = new RoutineCard(routine.cards().get(index), routine.format(), designator);
      if (card.isVerbatim()) {
        copy.add(verbatim());
      } else if (card.isSetp()) {
        designator = card.newDesignator().orElse(designator);
        if (card.newDesignator().isEmpty()) {
          fault(operands(card), "SETP takes one character, or two octal digits");
        }
      } else if (card.isTakes()) {
        refused |= !specimen && !takes(card);
      } else if (!card.isCond()) {
        copy.add(substituted(card));
      } else if (!specimen) {
        condition(card);
      }
    }
    sound &= !refused;
    return refused ? List.of() : parsed(copy);
  }

  /** Whether the call may be copied. A wrong value for an option is only warned of. */
  private boolean takes(RoutineCard card) {
    List<String> operands = List.of(card.operandField().split(",", -1));
    List<RoutineCard.Reference> named = card.references(operands.get(0), 0, 3);
    if (named.isEmpty() || operands.get(0).length() > 3) {
      fault(operands(card), "TAKES takes a parameter, and then the values that it may have");
      return true;
    }
    int number = named.get(0).number();
    var values = new ParameterValues(operands.subList(1, operands.size()));
    Origin.Parameter given = parameters.get(number);
    String text = given == null ? "" : Characters.fold(given.text());
    if (values.allow(text)) {
      return true;
    }
    diagnostics.report(
        values.isOption() ? Problem.SURPLUS_PARAMETER : Problem.BAD_MACRO_CALL,
        given == null ? call : given.card(),
        given == null ? call.opCodeSpan() : given.span(),
        "parameter %d of %s %s".formatted(number, routine.name(), values.objection(text)));
    return values.isOption();
  }

  private List<SourceCard> parsed(List<Copied> copy) {
    // The PROG card tells the parser the format, and is not passed on.
    var source =
        program
            .copies()
            .of(
                Stream.concat(
                        Stream.of(call.format().progCard("")), copy.stream().map(Copied::text))
                    .toList());
    List<SourceCard> cards = new ArrayList<>();
    for (Copied card : copy) {
      int line = routine.lineOf(card.index);
      var origin = new Origin(call, routine.lines().get(line), card.pieces);
      cards.add(new SourceCard(source, cards.size() + 1, routine.file(), line + 1, origin));
    }
    return cards;
  }

  private Copied verbatim() {
    String text = routine.cards().get(index);
    var whole = new Span(0, text.length());
    return new Copied(text, index, List.of(new Origin.Piece(whole, whole, null)));
  }

  /** Each field is substituted by itself, and put back in its own columns. */
  private Copied substituted(RoutineCard card) {
    CardFormat own = routine.format();
    CardFormat format = call.format();
    String text = card.text();
    var copy = new Copy(card);
    copy.literal(text, 0, CardFormat.LOCATION);
    copy.endField("", new Span(0, CardFormat.LOCATION), CardFormat.LOCATION);
    copy.field(text, CardFormat.LOCATION, own.opCode());
    copy.endField("location", new Span(CardFormat.LOCATION, own.opCode()), format.opCode());
    copy.field(Characters.fold(text), own.opCode(), own.operands());
    copy.endField("op code", new Span(own.opCode(), own.operands()), format.operands());
    copy.field(text, own.operands(), text.length());
    return new Copied(copy.text.toString().stripTrailing(), index, List.copyOf(copy.pieces));
  }

  /** A card in the making. */
  private final class Copy {
    private final RoutineCard card;
    private final StringBuilder text = new StringBuilder();
    private final List<Origin.Piece> pieces = new ArrayList<>();
    private int fieldStart;

    Copy(RoutineCard card) {
      this.card = card;
    }

    void field(String from, int start, int end) {
      int done = start;
      for (RoutineCard.Reference reference : card.references(from, start, end)) {
        literal(from, done, reference.span().start());
        Origin.Parameter value = parameters.get(reference.number());
        // Parameter 0 keeps its indentation, which decides the end that it names.
        if (value != null
            && reference.number() == 0
            && reference.span().start() == CardFormat.LOCATION
            && !specimen
            && value.column() > CardFormat.LOCATION) {
          text.append(' ');
        }
        append(
            value == null ? "" : value.text(),
            reference.span(),
            value == null ? new Origin.Parameter("", call, 0) : value);
        done = reference.span().end();
      }
      literal(from, done, end);
    }

    void literal(String from, int start, int end) {
      String part = CardFormat.columns(from, start, Math.max(start, end));
      if (!part.isEmpty()) {
        append(part, new Span(start, start + part.length()), null);
      }
    }

    private void append(String part, Span from, Origin.@Nullable Parameter parameter) {
      pieces.add(
          new Origin.Piece(
              new Span(text.length(), text.length() + part.length()), from, parameter));
      text.append(part);
    }

    /** Fills or cuts the field so that it ends at a column. */
    void endField(String name, Span from, int end) {
      String field = text.substring(fieldStart).stripTrailing();
      if (fieldStart + field.length() > end) {
        fault(from, "'" + field + "' does not fit the " + name + " field");
      }
      text.setLength(fieldStart + field.length());
      text.append(" ".repeat(Math.max(0, end - text.length()))).setLength(end);
      pieces.removeIf(piece -> piece.copy().start() >= end);
      pieces.replaceAll(
          piece ->
              piece.copy().end() <= end
                  ? piece
                  : new Origin.Piece(
                      new Span(piece.copy().start(), end), piece.routine(), piece.parameter()));
      fieldStart = end;
    }
  }

  private void condition(RoutineCard card) {
    String[] operands = card.operandField().split(",", -1);
    if (operands.length != 4 || !operands[3].matches("[0-7]")) {
      fault(
          operands(card), "COND takes a card number, a parameter, a value and a test from 0 to 7");
      return;
    }
    String tested = value(card, operands[1]);
    // Only the routine's own text can ask a question: a parameter may begin with any character.
    boolean own = operands[1].indexOf(card.designator()) != 0;
    int order = compare(own ? program.answer(tested) : tested, value(card, operands[2]));
    if ((Integer.parseInt(operands[3]) & (order > 0 ? 1 : order == 0 ? 2 : 4)) == 0) {
      return;
    }
    String target = withoutLeadingZeros(operands[0]);
    int end = index + 1;
    while (end < routine.cards().size()
        && !withoutLeadingZeros(CardFormat.columns(routine.cards().get(end), 0, CardFormat.TYPE))
            .equals(target)) {
      end++;
    }
    if (end == routine.cards().size() && !withoutLeadingZeros(routine.endNumber()).equals(target)) {
      int start = card.format().operands();
      fault(
          new Span(start, start + operands[0].length()),
          "COND names card " + operands[0] + ", but no later card has that number");
    }
    index = end - 1;
  }

  private String value(RoutineCard card, String operand) {
    var copy = new Copy(card);
    // Placed in the operands field, where parameter 0 has no indentation.
    int start = card.format().operands();
    copy.field(" ".repeat(start) + operand, start, start + operand.length());
    return copy.text.toString();
  }

  /** As blank-filled text, in the order of the machine's codes. */
  private static int compare(String one, String other) {
    for (int i = 0; i < Math.max(one.length(), other.length()); i++) {
      int order = codeAt(one, i) - codeAt(other, i);
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  private static int codeAt(String text, int index) {
    return index < text.length() ? Characters.code(text.charAt(index)) : Characters.BLANK;
  }

  private static String withoutLeadingZeros(String number) {
    String digits = number.strip();
    int first = 0;
    while (first < digits.length() - 1 && digits.charAt(first) == '0') {
      first++;
    }
    return digits.substring(first);
  }

  private static Span operands(RoutineCard card) {
    int start = card.format().operands();
    return new Span(start, start + card.operandField().length());
  }

  /** Reports at columns of the routine's card that is being read. */
  private void fault(Span span, String message) {
    sound = false;
    diagnostics.report(Problem.BAD_MACRO_CALL, parsed(List.of(verbatim())).get(0), span, message);
  }
}
