package org.series200.easycoder.assembler;

import static org.series200.easycoder.syntax.easycoder.EasycoderPackage.Literals.DEFINITION__NAME;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.syntax.ParsedSource;
import org.series200.easycoder.syntax.TagLinking;
import org.series200.easycoder.syntax.easycoder.Definition;
import org.series200.easycoder.syntax.easycoder.LocationField;
import org.series200.easycoder.syntax.easycoder.TagReference;

/** The tags of a whole program, across all its segments. */
final class SymbolTable {
  record Use(Symbol symbol, SourceCard card, TagReference reference) {}

  /** A tag, the card that defines it, and the index of the unit that was being assembled. */
  record Symbol(SourceMap.Tag tag, int modifier, SourceCard card, int unit) {}

  private final Diagnostics diagnostics;
  private final Map<String, Symbol> symbols = new TreeMap<>();
  private final Set<Use> uses = new LinkedHashSet<>();
  private final Map<String, Set<Integer>> references = new HashMap<>();

  /** Read ahead, since the length of an instruction depends on the CEQU tags in it. */
  private final Map<String, byte[]> variants = new HashMap<>();

  /** Every tag that some card defines, and the card; filled before the first pass. */
  private final Map<String, SourceCard> declared = new HashMap<>();

  /** What a mark and a tag spell together, in case the tag was begun a column early. */
  private final Map<String, SourceCard> begunEarly = new HashMap<>();

  SymbolTable(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  void readAhead(List<SourceCard> cards, Constants constants) {
    String suffix = "";
    for (SourceCard card : cards) {
      LocationField location = card.statement().getLocation();
      if (location != null) {
        String name = card.format().suffixed(location.getName(), suffix);
        declared.putIfAbsent(name, card);
        if (card.statement().getMark() != null && !location.isIndented()) {
          begunEarly.put(card.statement().getMark() + name, card);
        }
        if (card.directive().equals(Optional.of(Directive.CEQU)) && !card.operands().isEmpty()) {
          variants.putIfAbsent(name, constants.characters(card, card.operands().get(0)));
        }
      }
      suffix = TagLinking.suffixAfter(card.statement(), suffix);
    }
  }

  /** Defines a tag that names only a value. */
  void define(Context context, Definition definition, Value value, int unit) {
    define(
        context,
        definition,
        new SourceMap.Tag("", (int) value.number(), (int) value.number(), 0, false),
        value.modifier(),
        unit);
  }

  /** Defines a tag; {@code named} says what it names, and its own name is filled in here. */
  void define(Context context, Definition definition, SourceMap.Tag named, int modifier, int unit) {
    SourceCard card = context.card();
    String written = definition.getName();
    String name = context.suffixed(written);
    card.format()
        .objectionToTag(written)
        .ifPresent(
            message ->
                diagnostics.report(
                    Problem.MALFORMED_TAG, card, definition, DEFINITION__NAME, message));
    var tag =
        new SourceMap.Tag(
            name, named.value(), named.leftmost(), named.length(), named.instruction());
    Symbol earlier = symbols.putIfAbsent(name, new Symbol(tag, modifier, card, unit));
    if (earlier != null) {
      diagnostics.report(
          Problem.DUPLICATE_TAG,
          card,
          definition,
          DEFINITION__NAME,
          "tag " + name + " is already defined on line " + earlier.card.outermost().line());
    }
  }

  boolean isDeclared(Context context, String tag) {
    return declared.containsKey(context.suffixed(tag));
  }

  /** The symbol, or empty after reporting why there is none yet. */
  Optional<Symbol> lookUp(Context context, TagReference reference) {
    String written = ParsedSource.tag(reference);
    String name = context.suffixed(written);
    SourceCard card = context.card();
    Symbol symbol = symbols.get(name);
    SourceCard later = declared.get(name);
    SourceCard early = begunEarly.get(name);
    if (symbol != null) {
      uses.add(new Use(symbol, card, reference));
      references.computeIfAbsent(name, key -> new TreeSet<>()).add(card.outermost().line());
    } else if (later != null && !later.isMacroCall()) {
      diagnostics.report(
          Problem.FORWARD_REFERENCE,
          card,
          reference,
          "tag "
              + name
              + " must be defined on an earlier card to be used here; it is defined on line "
              + later.outermost().line());
    } else {
      if (early != null) {
        CardChecks.reportTagBegunEarly(early, diagnostics);
      }
      Optional<String> malformation = card.format().objectionToTag(written);
      diagnostics.report(
          malformation.isPresent() ? Problem.MALFORMED_TAG : Problem.UNDEFINED_TAG,
          card,
          reference,
          malformation.orElse("undefined tag " + name));
    }
    return Optional.ofNullable(symbol);
  }

  /** The characters that a CEQU anywhere in the program gives a tag. */
  Optional<byte[]> variant(Context context, TagReference reference) {
    return Optional.ofNullable(variants.get(context.suffixed(ParsedSource.tag(reference))));
  }

  /** In alphabetical order. */
  Collection<Symbol> all() {
    return symbols.values();
  }

  List<Integer> references(Symbol symbol) {
    return List.copyOf(references.getOrDefault(symbol.tag.name(), Set.of()));
  }

  /** Every use that has been looked up. */
  Collection<Use> uses() {
    return uses;
  }
}
