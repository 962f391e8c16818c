package org.series200.easycoder.passes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.library.RoutineCard;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.problems.Lookalikes;
import org.series200.easycoder.problems.Problem;
import org.series200.easycoder.problems.Spelling;
import org.series200.easycoder.program.Occurrence;
import org.series200.easycoder.program.Program;
import org.series200.easycoder.program.Symbol;
import org.series200.easycoder.syntax.easycoder.LocationField;
import org.series200.media.Characters;

/**
 * Reports the tags that have no definition. Most are lost by a fault that has been told already,
 * and many are lost together, so they are judged when all of them are known.
 */
final class UndefinedTags {
  /** So many, in routines, mean that a call is missing or has a wrong parameter. */
  private static final int MANY = 2;

  private static final int MAX_NAMED = 6;

  /** Each undefined tag is compared with each faulty card, so only the first of these are kept. */
  private static final int MAX_FAULTY = 200;

  private final Program program;
  private final Diagnostics diagnostics;
  private final Map<Symbol, Set<Occurrence>> uses = new LinkedHashMap<>();

  UndefinedTags(Program program, Diagnostics diagnostics) {
    this.program = program;
    this.diagnostics = diagnostics;
  }

  void add(Occurrence use) {
    uses.computeIfAbsent(use.symbol(), symbol -> new LinkedHashSet<>()).add(use);
  }

  void report() {
    if (uses.isEmpty()) {
      return;
    }
    List<SourceCard> faulty =
        program.cards().stream().filter(diagnostics::isFaulty).limit(MAX_FAULTY).toList();
    boolean copyIsFaulty = faulty.stream().anyMatch(card -> !card.parameters().isEmpty());
    Map<String, SourceCard> begunEarly = begunEarly();
    List<Symbol> own = new ArrayList<>();
    List<Symbol> ofRoutines = new ArrayList<>();
    uses.forEach(
        (symbol, all) -> {
          Occurrence use = all.iterator().next();
          SourceCard early = begunEarly.get(symbol.name());
          if (early != null) {
            CardChecks.reportTagBegunEarly(early, diagnostics);
          } else if (faulty.stream().noneMatch(card -> mayDefine(card, use.written()))) {
            (all.stream().anyMatch(this::isRoutinesOwn) ? ofRoutines : own).add(symbol);
          }
        });
    // With a whole routine missing, the program's own uses of its tags fail too.
    Predicate<Symbol> lostWithIt = ofRoutines.isEmpty() ? symbol -> false : definedInLibrary();
    for (Symbol symbol : own) {
      if (lostWithIt.test(symbol)) {
        ofRoutines.add(symbol);
      } else {
        report(symbol);
      }
    }
    if (copyIsFaulty) {
      return;
    }
    if (ofRoutines.size() < MANY) {
      ofRoutines.forEach(this::report);
    } else if (program.isComplete()) {
      reportTogether(ofRoutines);
    }
  }

  private Predicate<Symbol> definedInLibrary() {
    List<Pattern> tags =
        program.library().routines().stream()
            .flatMap(routine -> RoutineCard.of(routine).stream())
            .flatMap(card -> card.tags().stream())
            .toList();
    return symbol -> tags.stream().anyMatch(tag -> tag.matcher(symbol.name()).matches());
  }

  /** Whether a routine spells any of the tag itself, and is not just given it. */
  private boolean isRoutinesOwn(Occurrence use) {
    return use.mentions().size() == 1 && use.card().call() != null;
  }

  /** Whether a faulty card has a tag in it, out of its columns or misspelt. */
  private boolean mayDefine(SourceCard card, String tag) {
    LocationField location = card.statement().getLocation();
    if (location == null && (card.is(Directive.EQU) || card.is(Directive.CEQU))) {
      return uses.size() == 1;
    }
    if (location != null && Spelling.isNear(location.getName(), tag) && !isUsed(location)) {
      return true;
    }
    // The tag may have slipped into the op code field, but among the operands it is only used.
    int end = card.text().indexOf('\t') >= 0 ? CardFormat.COLUMNS : card.format().operands();
    String fields = Characters.fold(CardFormat.columns(card.text(), 0, end));
    return (diagnostics.isGivenUp(card) || card.isRemarks()) && fields.contains(tag);
  }

  private boolean isUsed(LocationField location) {
    return program
        .occurrence(location)
        .filter(found -> found.symbol().definition().equals(Optional.of(found)))
        .filter(found -> found.symbol().references().findAny().isPresent())
        .isPresent();
  }

  private void report(Symbol symbol) {
    for (Occurrence use : Objects.requireNonNull(uses.get(symbol))) {
      Optional<String> malformation = use.card().format().objectionToTag(use.written());
      if (malformation.isPresent() || program.isComplete()) {
        diagnostics.reportAs(
            symbol,
            malformation.isPresent() ? Problem.MALFORMED_TAG : Problem.UNDEFINED_TAG,
            use.card(),
            use.span(),
            malformation.orElse("undefined tag " + symbol + suffixHint(use))
                + Lookalikes.hint(use.written()));
      }
    }
  }

  /** Under SFX, the tag that is looked for is not the one that is written. */
  private String suffixHint(Occurrence use) {
    String written = use.written();
    Optional<Occurrence> namesake =
        program.symbols().stream()
            .filter(symbol -> symbol.name().startsWith(written))
            .flatMap(symbol -> symbol.definition().stream())
            .filter(definition -> definition.written().equals(written))
            .findFirst();
    String here =
        use.symbol().name().equals(written)
            ? ""
            : ", as SFX " + program.suffixOn(use.card()) + " makes of " + written + " here";
    return here
        + namesake
            .map(
                found ->
                    "; line %d defines %s %s"
                        .formatted(
                            found.card().outermost().line(),
                            written,
                            found.symbol().name().equals(written)
                                ? "with no SFX"
                                : "under SFX "
                                    + program.suffixOn(found.card())
                                    + ", which makes it "
                                    + found.symbol()))
            .orElse("");
  }

  private void reportTogether(List<Symbol> symbols) {
    String message =
        "undefined tags "
            + symbols.stream().limit(MAX_NAMED).map(Symbol::name).collect(Collectors.joining(", "))
            + (symbols.size() > MAX_NAMED ? " and " + (symbols.size() - MAX_NAMED) + " more" : "")
            + "; a library routine uses "
            + symbols.get(0)
            + ", so look for a missing macro call, a wrong parameter or a slip in the routine";
    for (Symbol symbol : symbols) {
      for (Occurrence use : Objects.requireNonNull(uses.get(symbol))) {
        diagnostics.reportAs(this, Problem.UNDEFINED_TAG, use.card(), use.span(), message);
      }
    }
  }

  /** What a mark and a tag spell together, in case the tag was begun a column early. */
  private Map<String, SourceCard> begunEarly() {
    Map<String, SourceCard> cards = new HashMap<>();
    for (SourceCard card : program.cards()) {
      String mark = card.statement().getMark();
      LocationField location = card.statement().getLocation();
      Optional<String> inType = card.tagFromTypeColumn();
      if (inType.isPresent()) {
        cards.put(program.nameOn(card, inType.get()), card);
      } else if (mark != null && location != null && !location.isIndented()) {
        cards.put(program.nameOn(card, mark + location.getName()), card);
      } else if (mark != null && location == null && card.text().charAt(CardFormat.MARK) != 'L') {
        // A lone L is on every record mark, so it says nothing of where a tag L has gone.
        cards.putIfAbsent(program.nameOn(card, mark), card);
      }
    }
    return cards;
  }
}
