package org.series200.easycoder.passes;

import static org.series200.easycoder.syntax.easycoder.EasycoderPackage.Literals.DEFINITION__NAME;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.objectcode.TagValue;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.problems.Problem;
import org.series200.easycoder.program.Occurrence;
import org.series200.easycoder.program.Program;
import org.series200.easycoder.program.Symbol;
import org.series200.easycoder.syntax.easycoder.AreaLiteral;
import org.series200.easycoder.syntax.easycoder.Definition;
import org.series200.easycoder.syntax.easycoder.LocationField;
import org.series200.easycoder.syntax.easycoder.TagReference;
import org.series200.machine.instructions.AddressMode;

/** The values that the first pass has given the program's symbols so far. */
final class TagValues {
  private final Program program;
  private final Constants constants;
  private final Diagnostics diagnostics;
  private final Map<Symbol, TagValue> values = new HashMap<>();
  private @Nullable Map<String, SourceCard> begunEarly;
  private boolean laidOut;

  TagValues(Program program, Constants constants, Diagnostics diagnostics) {
    this.program = program;
    this.constants = constants;
    this.diagnostics = diagnostics;
  }

  /** Defines a tag that names only a value. */
  void define(SourceCard card, Definition definition, Value value, int unit) {
    int number = (int) value.number();
    define(
        card, definition, new SourceMap.Tag("", number, number, 0, false), value.modifier(), unit);
  }

  /** Defines a tag; {@code named} says what it names, and its own name is filled in here. */
  void define(SourceCard card, Definition definition, SourceMap.Tag named, int modifier, int unit) {
    card.format()
        .objectionToTag(definition.getName())
        .ifPresent(
            message ->
                diagnostics.report(
                    Problem.MALFORMED_TAG, card, definition, DEFINITION__NAME, message));
    Occurrence occurrence = program.occurrence(definition).orElse(null);
    if (occurrence == null) {
      return;
    }
    Symbol symbol = occurrence.symbol();
    Occurrence first = symbol.definition().orElseThrow();
    if (first.equals(occurrence)) {
      var tag =
          new SourceMap.Tag(
              symbol.name(), named.value(), named.leftmost(), named.length(), named.instruction());
      values.put(symbol, new TagValue(tag, modifier, unit));
    } else {
      SourceCard earlier = first.card();
      diagnostics.report(
          Problem.DUPLICATE_TAG,
          card,
          definition,
          DEFINITION__NAME,
          "tag "
              + symbol
              + " is already defined on line "
              + earlier.outermost().line()
              + (earlier.call() == null
                  ? ""
                  : ", by line " + earlier.line() + " of " + earlier.file()));
    }
  }

  /** Gives the tag of a faulty card some value, so that one fault does not bring on others. */
  void defineQuietly(SourceCard card, int address, int unit) {
    for (Occurrence occurrence : program.occurrencesOn(card)) {
      Symbol symbol = occurrence.symbol();
      if (symbol.definition().equals(Optional.of(occurrence))) {
        var tag = new SourceMap.Tag(symbol.name(), address, address, 0, false);
        values.putIfAbsent(symbol, new TagValue(tag, AddressMode.DIRECT, unit));
      }
    }
  }

  /** Ends the first pass, after which no tag is defined too late. */
  Map<Symbol, TagValue> close() {
    laidOut = true;
    return values;
  }

  /** False for the X0 that removes an index. */
  boolean isTag(TagReference reference) {
    return program.occurrence(reference).isPresent();
  }

  /** The value, or empty after reporting why there is none yet. */
  Optional<TagValue> lookUp(TagReference reference) {
    Occurrence use = program.occurrence(reference).orElseThrow();
    TagValue value = values.get(use.symbol());
    if (value != null) {
      return Optional.of(value);
    }
    Occurrence definition = use.symbol().definition().orElse(null);
    if (definition == null) {
      reportUndefined(use);
    } else if (!laidOut || !diagnostics.hasErrors()) {
      diagnostics.report(
          Problem.FORWARD_REFERENCE,
          use.card(),
          reference,
          "tag "
              + use.symbol()
              + " must be defined on an earlier card to be used here; "
              + (definition.node() instanceof AreaLiteral
                  ? "it is a literal, which has no address until its pool is laid down"
                  : "it is defined on line " + definition.card().outermost().line()));
    }
    return Optional.empty();
  }

  private void reportUndefined(Occurrence use) {
    SourceCard card = use.card();
    SourceCard early = begunEarly().get(use.symbol().name());
    Optional<String> malformation = card.format().objectionToTag(use.written());
    if (early != null) {
      CardChecks.reportTagBegunEarly(early, diagnostics);
    } else if (malformation.isPresent()) {
      diagnostics.report(Problem.MALFORMED_TAG, card, use.node(), malformation.get());
    } else if (program.isComplete()) {
      diagnostics.report(Problem.UNDEFINED_TAG, card, use.node(), "undefined tag " + use.symbol());
    }
  }

  /** What a mark and a tag spell together, in case the tag was begun a column early. */
  private Map<String, SourceCard> begunEarly() {
    if (begunEarly == null) {
      begunEarly = new HashMap<>();
      for (SourceCard card : program.cards()) {
        String mark = card.statement().getMark();
        LocationField location = card.statement().getLocation();
        if (mark != null && location != null && !location.isIndented()) {
          begunEarly.put(program.nameOn(card, mark + location.getName()), card);
        }
      }
    }
    return begunEarly;
  }

  /**
   * The characters that a CEQU, earlier or later, gives a tag. They decide an instruction's length.
   */
  Optional<byte[]> variant(TagReference reference) {
    return program
        .occurrence(reference)
        .flatMap(use -> use.symbol().definition())
        .map(Occurrence::card)
        .filter(card -> card.is(Directive.CEQU) && !card.operands().isEmpty())
        .map(card -> constants.characters(card, card.operands().get(0)));
  }
}
