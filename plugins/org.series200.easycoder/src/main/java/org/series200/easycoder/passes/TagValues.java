package org.series200.easycoder.passes;

import static org.series200.easycoder.syntax.easycoder.EasycoderPackage.Literals.DEFINITION__NAME;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
import org.series200.easycoder.syntax.easycoder.TagReference;

/** The values that the first pass has given the program's symbols so far. */
final class TagValues {
  private final Program program;
  private final Constants constants;
  private final Diagnostics diagnostics;
  private final Map<Symbol, TagValue> values = new HashMap<>();

  /** Those whose values are made up, since their cards are at fault. */
  private final Set<Symbol> distrusted = new HashSet<>();

  private final UndefinedTags undefined;
  private boolean laidOut;

  TagValues(Program program, Constants constants, Diagnostics diagnostics) {
    this.program = program;
    this.constants = constants;
    this.diagnostics = diagnostics;
    undefined = new UndefinedTags(program, diagnostics);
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
              symbol.name(),
              named.value(),
              named.leftmost(),
              named.length(),
              named.instruction(),
              modifier);
      values.put(symbol, new TagValue(tag, unit));
    } else {
      SourceCard earlier = first.card();
      // Either definition may be the one that a use means.
      distrusted.add(symbol);
      // A routine that is called once too often defines all its tags again.
      diagnostics.reportAs(
          card.call() == null ? null : List.of(Problem.DUPLICATE_TAG, card.outermost()),
          Problem.DUPLICATE_TAG,
          card,
          occurrence.span(),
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
        values.putIfAbsent(symbol, new TagValue(tag, unit));
      }
    }
    distrust(card);
  }

  /** Has nothing judged by the value of a tag that a faulty card defines. */
  void distrust(SourceCard card) {
    program.occurrencesOn(card).stream()
        .filter(Occurrence::isDefinition)
        .forEach(definition -> distrusted.add(definition.symbol()));
  }

  /** Reports the undefined tags, once every use has been met. */
  void reportUndefined() {
    undefined.report();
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
      return distrusted.contains(use.symbol()) ? Optional.empty() : Optional.of(value);
    }
    Occurrence definition = use.symbol().definition().orElse(null);
    if (definition == null) {
      undefined.add(use);
    } else if (!laidOut || !diagnostics.hasErrors()) {
      diagnostics.reportAs(
          use.symbol(),
          Problem.FORWARD_REFERENCE,
          use.card(),
          use.span(),
          "tag "
              + use.symbol()
              + " must be defined on an earlier card to be used here; "
              + (definition.node() instanceof AreaLiteral
                  ? "it is a literal, which has no address until its pool is laid down"
                  : "it is defined on line " + definition.card().outermost().line()));
    }
    return Optional.empty();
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
