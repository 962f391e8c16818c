package org.series200.easycoder.parsing;

import static org.series200.easycoder.syntax.easycoder.EasycoderPackage.Literals.STATEMENT__OP_CODE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.syntax.easycoder.Operand;
import org.series200.easycoder.syntax.easycoder.Statement;
import org.series200.media.Characters;

/** One card of a program: written in its source, or copied into it by a macro call. */
public final class SourceCard {
  private final ParsedSource source;
  private final int index;
  private final String file;
  private final int line;
  private final @Nullable Origin origin;

  // Every pass asks for these, and the model is slow to give them.
  private final Statement statement;
  private final String text;
  private final List<Operand> operands;
  private final boolean remarks;

  /**
   * Makes a card of one line of a parsed text.
   *
   * @param file with {@code line}, which counts from 1, where the card is written
   */
  public SourceCard(
      ParsedSource source, int index, String file, int line, @Nullable Origin origin) {
    this.source = source;
    this.index = index;
    this.file = file;
    this.line = line;
    this.origin = origin;
    statement = source.statements().get(index);
    text = source.cards().get(index);
    operands = List.copyOf(statement.getOperands());
    remarks =
        CardFormat.isRemarks(text)
            || CardFormat.columns(text, CardFormat.TYPE, CardFormat.COLUMNS).isBlank();
  }

  /** The cards of a file: at least one, but none for what follows the last line ending. */
  public static List<SourceCard> of(String file, ParsedSource source) {
    int count = source.written().size();
    return IntStream.range(
            0, count > 1 && source.written().get(count - 1).isEmpty() ? count - 1 : count)
        .mapToObj(index -> new SourceCard(source, index, file, index + 1, null))
        .toList();
  }

  public String file() {
    return file;
  }

  /** Counted from 1, in {@link #file}. */
  public int line() {
    return line;
  }

  /** The first card of the macro call that copied this one, if one did. */
  public @Nullable SourceCard call() {
    return origin == null ? null : origin.call();
  }

  /** The card of the program itself that this one stands for. */
  public SourceCard outermost() {
    return origin == null ? this : origin.call().outermost();
  }

  /** The columns where a macro call has put a parameter, or would have if it gave one. */
  public List<Origin.Piece> parameters() {
    return origin == null
        ? List.of()
        : origin.pieces().stream().filter(piece -> piece.parameter() != null).toList();
  }

  public Statement statement() {
    return statement;
  }

  /** The card as it is assembled, with any parameters put in. */
  public String text() {
    return text;
  }

  public CardFormat format() {
    return source.format();
  }

  public List<Operand> operands() {
    return operands;
  }

  /** Empty if the card has none. */
  public String opCodeText() {
    String opCode = statement.getOpCode();
    return opCode == null ? "" : opCode;
  }

  /** In upper case; empty if the card has no such operand. */
  public String operandText(int position) {
    return position < operands.size() ? textOf(operands.get(position)) : "";
  }

  public boolean isMacroCall() {
    return "C".equals(statement().getType()) || "L".equals(statement().getType());
  }

  /** A remarks card, or one with nothing on it but a number. */
  public boolean isRemarks() {
    return remarks;
  }

  public Optional<Directive> directive() {
    String opCode = statement().getOpCode();
    return opCode == null || statement().getType() != null
        ? Optional.empty()
        : Directive.named(opCode);
  }

  public boolean is(Directive directive) {
    return statement().getType() == null && directive.name().equals(statement().getOpCode());
  }

  /** The columns of a part of the statement. */
  public Span span(EObject part) {
    return source.span(index, part);
  }

  /** The columns of one attribute, or of its owner if it is absent. */
  public Span span(EObject owner, EStructuralFeature attribute) {
    return source.span(index, owner, attribute);
  }

  public Span opCodeSpan() {
    return span(statement(), STATEMENT__OP_CODE);
  }

  /** A part of the card, in upper case. */
  public String textOf(EObject part) {
    Span span = span(part);
    return Characters.fold(text().substring(span.start(), span.end()));
  }

  /** Where some columns are in the card's own file. A parameter is found at its number there. */
  public Place place(Span span) {
    return origin == null
        ? new Place(file, line - 1, span, source.written().get(index))
        : new Place(file, line - 1, origin.inRoutine(span), origin.written());
  }

  /**
   * Every place that stands for all of some columns: their own, and then, as long as they lie
   * within one parameter, that parameter's in each call.
   */
  public List<Place> mentions(Span span) {
    if (origin == null) {
      return List.of(place(span));
    }
    List<Place> places = new ArrayList<>(List.of(place(span)));
    List<Origin.Piece> pieces = origin.overlapping(span);
    Origin.Parameter parameter = pieces.size() == 1 ? pieces.get(0).parameter() : null;
    if (parameter != null) {
      places.addAll(parameter.card().mentions(inCall(pieces.get(0), parameter, span)));
    }
    return places;
  }

  /** The places whose texts, joined, are what some columns hold. */
  public List<Place> spelling(Span span) {
    if (origin == null) {
      return List.of(place(span));
    }
    List<Place> places = new ArrayList<>();
    for (Origin.Piece piece : origin.overlapping(span)) {
      Origin.Parameter parameter = piece.parameter();
      places.addAll(
          parameter == null
              ? List.of(place(common(piece.copy(), span)))
              : parameter.card().spelling(inCall(piece, parameter, span)));
    }
    return places;
  }

  private static Span inCall(Origin.Piece piece, Origin.Parameter parameter, Span span) {
    Span common = common(piece.copy(), span);
    int shift = parameter.column() - piece.copy().start();
    return new Span(common.start() + shift, common.end() + shift);
  }

  private static Span common(Span one, Span other) {
    return new Span(Math.max(one.start(), other.start()), Math.min(one.end(), other.end()));
  }

  /** The word in column 6, if it begins with a card type but is plainly the tag of a statement. */
  public Optional<String> tagFromTypeColumn() {
    if (statement().getType() == null
        || text().length() <= format().opCode()
        || text().charAt(CardFormat.TYPE) == '*') {
      return Optional.empty();
    }
    String word =
        Characters.fold(text().substring(CardFormat.TYPE, format().opCode())).stripTrailing();
    return Optional.of(word)
        .filter(tag -> tag.length() > 1 && format().objectionToTag(tag).isEmpty())
        .filter(tag -> CardFormat.holdsOpCode(format().opCodeField(text())));
  }
}
