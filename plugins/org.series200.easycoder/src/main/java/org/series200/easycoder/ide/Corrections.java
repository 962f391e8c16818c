package org.series200.easycoder.ide;

import static org.series200.easycoder.syntax.easycoder.EasycoderPackage.Literals.TAG_REFERENCE__DEFINITION;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.cards.Mnemonic;
import org.series200.easycoder.editing.Columns;
import org.series200.easycoder.editing.Formatting;
import org.series200.easycoder.language.Analysis;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.library.Routine;
import org.series200.easycoder.objectcode.Item;
import org.series200.easycoder.objectcode.ObjectUnit;
import org.series200.easycoder.parsing.Place;
import org.series200.easycoder.problems.Problem;
import org.series200.easycoder.program.Occurrence;
import org.series200.easycoder.program.Symbol;
import org.series200.easycoder.syntax.easycoder.LocationField;
import org.series200.machine.instructions.OpCode;

/** The corrections for a problem at one place. */
final class Corrections {
  /** The problems that laying the card out again can mend. */
  private static final Set<Problem> REFLOWED =
      EnumSet.of(
          Problem.TAB,
          Problem.WRONG_COLUMN,
          Problem.SUSPECT_COLUMN,
          Problem.BAD_TYPE,
          Problem.MISSING_OPERAND);

  private static final Map<Problem, Function<Corrections, List<Fix>>> MENDED =
      Map.of(
          Problem.UNDEFINED_TAG, Corrections::respellTag,
          Problem.UNKNOWN_OP_CODE, Corrections::respellOpCode,
          Problem.UNKNOWN_ROUTINE, Corrections::respellRoutine,
          Problem.UNFINISHED_MACRO_CALL, at -> at.replace("End the call here", "L"),
          Problem.MISSING_END, at -> at.addCard("END", at.firstInstruction()),
          Problem.NO_WORD_MARK_AFTER, at -> at.addCard("NOP", ""),
          Problem.LOADS_INTO_MONITOR, Corrections::moveOrigin);

  record Fix(String label, List<TextEdit> edits) {}

  private final Analysis analysis;
  private final IScopeProvider scopes;
  private final Place place;
  private final CardFormat format;
  private final int line;
  private final String card;

  Corrections(Analysis analysis, IScopeProvider scopes, Place place) {
    this.analysis = analysis;
    this.scopes = scopes;
    this.place = place;
    format = analysis.format();
    line = place.line();
    card = place.card();
  }

  /** Whether a problem can have corrections at all. It takes no analysis to answer. */
  static boolean mayFix(Problem problem) {
    return REFLOWED.contains(problem)
        || MENDED.containsKey(problem)
        || Formatting.MENDS.contains(problem);
  }

  /** The likeliest first. */
  List<Fix> of(Problem problem) {
    List<Fix> fixes = new ArrayList<>();
    if (REFLOWED.contains(problem)) {
      String label =
          problem == Problem.TAB
              ? "Replace the tabs, putting the fields in their columns"
              : "Put the fields in their columns";
      Formatting.reflow(card, format)
          .filter(laid -> !laid.equals(card.stripTrailing()))
          .ifPresent(laid -> fixes.add(fix(label, line, laid)));
    }
    fixes.addAll(MENDED.getOrDefault(problem, at -> List.of()).apply(this));
    if (Formatting.MENDS.contains(problem)) {
      String formatted = CardFormatting.formatted(analysis);
      if (!formatted.equals(analysis.text())) {
        fixes.add(new Fix("Format the source", TextEdits.between(analysis.text(), formatted)));
      }
    }
    return fixes;
  }

  private Fix fix(String label, int at, String cards) {
    return new Fix(label, TextEdits.ofLines(analysis.text(), Map.of(at, cards)));
  }

  private List<Fix> replace(String label, String text) {
    return Columns.replace(card, format, place.span().start(), place.span().end(), text)
        .map(fixed -> fix(label, line, fixed))
        .stream()
        .toList();
  }

  private List<Fix> respell(Stream<String> candidates) {
    return Spelling.nearest(place.text(), candidates).stream()
        .flatMap(name -> replace("Change to " + name, name).stream())
        .toList();
  }

  /**
   * A fault in a routine is also marked on the call's op code, where there is nothing to respell.
   */
  private boolean isOpCodeOfCall() {
    return analysis.callAt(line).isPresent() && place.span().start() == format.opCode();
  }

  private List<Fix> respellTag() {
    IScope scope =
        scopes.getScope(analysis.statement(line).orElseThrow(), TAG_REFERENCE__DEFINITION);
    Stream<String> own =
        StreamSupport.stream(scope.getAllElements().spliterator(), false)
            .map(tag -> tag.getName().toString());
    // A routine can also name the tags of its callers.
    Stream<String> callers =
        analysis.routine().stream()
            .flatMap(routine -> analysis.assemblies().stream())
            .flatMap(assembly -> assembly.program().symbols().stream())
            .filter(
                symbol ->
                    symbol
                        .definition()
                        .filter(found -> !found.card().file().equals(analysis.file()))
                        .isPresent())
            .map(Symbol::name);
    return isOpCodeOfCall() ? List.of() : respell(Stream.concat(own, callers));
  }

  private List<Fix> respellOpCode() {
    return isOpCodeOfCall()
        ? List.of()
        : respell(
            Stream.of(
                    Stream.of(OpCode.values()).map(OpCode::name),
                    Stream.of(Directive.values()).map(Directive::name),
                    Mnemonic.all().stream().map(Mnemonic::name))
                .flatMap(Function.identity()));
  }

  private List<Fix> respellRoutine() {
    Library library = analysis.assembler().library();
    return library.routine(place.text()).isPresent()
        ? List.of()
        : respell(library.routines().stream().map(Routine::name));
  }

  /** Changes the ORG that leads to the card, or adds one before it. */
  private List<Fix> moveOrigin() {
    if (analysis.assembly().isEmpty()) {
      return List.of();
    }
    String origin =
        Integer.toString(
            analysis.assembler().monitor().map(area -> area.lastReserved() + 1).orElse(0));
    for (int earlier = line; earlier >= 0; earlier--) {
      if (Directive.ORG.name().equals(analysis.statement(earlier).orElseThrow().getOpCode())) {
        String org = analysis.card(earlier);
        int at = earlier;
        return Columns.replace(
                org, format, format.operands(), Columns.endOfOperands(org, format), origin)
            .map(fixed -> fix("Change the ORG to " + origin, at, fixed))
            .stream()
            .toList();
      }
    }
    return List.of(fix("Add ORG " + origin, line, format.card("", "ORG", origin) + "\n" + card));
  }

  private List<Fix> addCard(String opCode, String operands) {
    String number = Columns.startOfNextCard(card, analysis.card(line + 1)).strip();
    return List.of(
        fix(
            ("Add " + opCode + " " + operands).strip(),
            line,
            place.written() + "\n" + format.card(number, opCode, operands)));
  }

  /** The tag of the last unit's first instruction, or else its address. */
  private String firstInstruction() {
    Assembly assembly = analysis.assemblies().get(0);
    List<ObjectUnit> units = assembly.code().units();
    return units.get(units.size() - 1).items().stream()
        .filter(Item::isInstruction)
        .findFirst()
        .map(
            item ->
                assembly.program().occurrencesOn(item.card()).stream()
                    .filter(
                        tag ->
                            tag.node() instanceof LocationField location && !location.isIndented())
                    .map(Occurrence::written)
                    .findFirst()
                    .orElse(Integer.toString(item.address())))
        .orElse("");
  }
}
