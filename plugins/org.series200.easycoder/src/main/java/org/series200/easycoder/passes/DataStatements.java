package org.series200.easycoder.passes;

import static org.series200.easycoder.syntax.easycoder.EasycoderPackage.Literals.STATEMENT__FILL;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.problems.Problem;
import org.series200.easycoder.syntax.easycoder.LocationField;
import org.series200.easycoder.syntax.easycoder.Operand;
import org.series200.easycoder.syntax.easycoder.Word;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.processor.Registers;
import org.series200.media.Characters;
import org.series200.media.Punctuation;
import org.series200.media.brt.Load;
import org.series200.media.brt.RecordLayout;

/** Assembles DC, DCW, RESV, DA and CLEAR. */
final class DataStatements {
  private static final int HIGHEST = RecordLayout.ADDRESS_LIMIT - 1;
  private static final Pattern AREAS = Pattern.compile("([0-9]{1,6})X([0-9]{1,6})");
  private static final Pattern INDEX = Pattern.compile(CardFormat.REGISTER + "|X0");

  /** A DA whose field cards may follow. */
  private record Areas(int address, int count, int size, int modifier) {}

  private final Layout layout;
  private final TagValues symbols;
  private final Expressions expressions;
  private final Constants constants;
  private final CardChecks checks;
  private final Diagnostics diagnostics;
  private @Nullable Areas areas;

  DataStatements(
      Layout layout,
      TagValues symbols,
      Expressions expressions,
      Constants constants,
      CardChecks checks,
      Diagnostics diagnostics) {
    this.layout = layout;
    this.symbols = symbols;
    this.expressions = expressions;
    this.constants = constants;
    this.checks = checks;
    this.diagnostics = diagnostics;
  }

  void constant(Context context, Directive directive, Repetition repetition) {
    SourceCard card = context.card();
    byte[] characters =
        checks.hasOperands(card, directive, 1, 1)
            ? constants.characters(card, card.operands().get(0))
            : new byte[1];
    int address =
        layout.allocate(
            context, characters.length, repetition.copies(), false, false, AddressMode.DIRECT);
    Marks marks = checks.marks(card, directive == Directive.DCW ? Marks.WORD : Marks.PLAIN);
    layout.load(
        new Layout.Slot(card, null, address, characters.length, null),
        repetition.copies(),
        marks,
        copy -> characters);
  }

  void reserve(Context context) {
    SourceCard card = context.card();
    int length =
        checks.hasOperands(card, Directive.RESV, 1, 1)
            ? expressions
                .number(context, card.operands().get(0), "the length", 0, Registers.MAX_VALUE)
                .orElse(0)
            : 0;
    int address = layout.allocate(context, length, 1, false, false, AddressMode.DIRECT);
    LocationField location = card.statement().getLocation();
    List<Load> loads = new ArrayList<>();
    String fill = card.statement().getFill();
    if (fill != null && length > 0) {
      int character = fill.length() == 1 ? Characters.BLANK : Characters.code(fill.charAt(1));
      if (character == Characters.FOREIGN) {
        diagnostics.report(
            Problem.BAD_CONSTANT,
            card,
            card.statement(),
            STATEMENT__FILL,
            Characters.foreignMessage(fill.codePointAt(1)));
      }
      loads.add(new Load.Clear(address, address + length - 1, character));
    }
    markEnds(card, address, length, loads);
    layout.load(card, address, length, loads);
    if (length == 0 && location != null && !location.isIndented()) {
      // The listing shows what the tag names, since there is no leftmost character.
      layout.list(card, () -> Math.max(0, address - 1));
    }
  }

  void clear(Context context) {
    SourceCard card = context.card();
    if (!checks.hasOperands(card, Directive.CLEAR, 2, 3)) {
      return;
    }
    List<Operand> operands = card.operands();
    int character =
        operands.size() == 2
            ? 0
            : operands.get(2) instanceof Word word
                ? Characters.parse(word.getText())
                : Characters.BLANK;
    if (character == Characters.FOREIGN) {
      diagnostics.report(
          Problem.BAD_VARIANT,
          card,
          operands.get(2),
          "the area is filled with one character, or two octal digits");
    }
    // Its tags may be defined later, so even the place is left to the second pass.
    Supplier<List<Load>> loads =
        () -> {
          int low =
              expressions
                  .number(context, operands.get(0), "the lowest address", 0, HIGHEST)
                  .orElse(0);
          int high =
              expressions
                  .number(context, operands.get(1), "the highest address", low, HIGHEST)
                  .orElse(low);
          return List.of(new Load.Clear(low, high, character));
        };
    layout.unit().items.add(new PendingItem(card, null, 0, 0, null, loads));
  }

  void defineAreas(Context context) {
    SourceCard card = context.card();
    int count = 1;
    int size = HIGHEST;
    int modifier = AddressMode.DIRECT;
    boolean recordMark = false;
    boolean sized = false;
    checks.hasOperands(card, Directive.DA, 1, 3);
    for (int i = 0; i < card.operands().size(); i++) {
      String text = card.operands().get(i) instanceof Word word ? word.getText() : "";
      Matcher shape = AREAS.matcher(text);
      if (i == 0
          && shape.matches()
          && isAreaLength(Long.parseLong(shape.group(1)) * Long.parseLong(shape.group(2)))) {
        count = Integer.parseInt(shape.group(1));
        size = Integer.parseInt(shape.group(2));
        sized = true;
      } else if (i > 0 && INDEX.matcher(text).matches()) {
        modifier = Expressions.modifier(text);
      } else if (i > 0 && text.equals("R")) {
        recordMark = true;
      } else if (i == 0 || !text.isEmpty()) {
        diagnostics.report(
            Problem.MALFORMED_OPERAND,
            card,
            card.operands().get(i),
            "a DA is written like 3X80,X1,R: three areas of 80, indexed by X1, with a record mark; in all from 1 to 262,144 characters");
      }
    }
    int length = sized ? count * size : 0;
    int whole = length + (recordMark ? 1 : 0);
    LocationField location = card.statement().getLocation();
    // The tag names the leftmost character whether it is indented or not.
    int address =
        layout.allocate(
            context, whole, 1, location == null || !location.isIndented(), false, modifier);
    List<Load> loads = new ArrayList<>();
    markEnds(card, address, length, loads);
    if (recordMark) {
      loads.add(new Load.Data(address + length, new byte[] {(byte) Punctuation.RECORD_MARK}));
    }
    layout.load(card, address, whole, loads);
    areas = new Areas(address, count, size, modifier);
  }

  /** Assembles a card with no op code as a field of the DA before it. False if there is none. */
  boolean field(Context context) {
    Areas open = areas;
    SourceCard card = context.card();
    List<Operand> operands = card.operands();
    if (open == null || operands.isEmpty()) {
      return false;
    }
    if (operands.size() > 2) {
      diagnostics.report(
          Problem.SURPLUS_OPERAND,
          card,
          operands.get(2),
          "a field of a DA is first,last; a subfield is last alone");
    }
    boolean subfield = operands.size() == 1;
    int first =
        expressions.number(context, operands.get(0), "the position", 1, open.size).orElse(1);
    int last =
        subfield
            ? first
            : expressions
                .number(context, operands.get(1), "the last position", first, open.size)
                .orElse(first);
    int leftmost = open.address + first - 1;
    LocationField location = card.statement().getLocation();
    if (location != null) {
      int named = location.isIndented() ? leftmost : open.address + last - 1;
      symbols.define(
          context.card(),
          location,
          new SourceMap.Tag("", named, leftmost, last - first + 1, false),
          open.modifier,
          layout.unitIndex());
    }
    List<Load> marks =
        IntStream.range(0, subfield ? 0 : open.count)
            .<Load>mapToObj(i -> new Load.Mark(leftmost + i * open.size, Punctuation.WORD_MARK))
            .toList();
    layout.load(card, leftmost, (open.count - 1) * open.size + 1, marks);
    return true;
  }

  /** Any statement but a field card ends a DA. */
  void endAreas() {
    areas = null;
  }

  private static boolean isAreaLength(long length) {
    return length > 0 && length <= RecordLayout.ADDRESS_LIMIT;
  }

  private void markEnds(SourceCard card, int address, int length, List<Load> loads) {
    Marks marks = checks.marks(card, Marks.PLAIN);
    if (length > 0 && marks.left() != Punctuation.NONE) {
      loads.add(new Load.Mark(address, marks.left()));
    }
    if (length > 0 && marks.right() != Punctuation.NONE) {
      loads.add(new Load.Mark(address + length - 1, marks.right()));
    }
  }
}
