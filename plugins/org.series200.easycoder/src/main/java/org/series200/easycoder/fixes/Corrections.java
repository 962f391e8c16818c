package org.series200.easycoder.fixes;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.series200.easycoder.editing.Formatting;
import org.series200.easycoder.language.Analysis;
import org.series200.easycoder.parsing.Place;
import org.series200.easycoder.problems.Diagnostic;
import org.series200.easycoder.problems.Problem;

/**
 * Which corrections are tried for which problem. In a program, one is offered only if assembling
 * shows that it removes the problem.
 */
public final class Corrections {
  private interface Remedy extends Function<Site, Stream<Fix>> {}

  /** These can be a call's own fault. Any other at its op code lies in the routine. */
  private static final Set<Problem> OF_CALLS =
      EnumSet.of(
          Problem.UNKNOWN_ROUTINE,
          Problem.UNMARKED_MACRO_CALL,
          Problem.MISSING_PROG,
          Problem.MISSING_END,
          Problem.UNNAMED_SEGMENT,
          Problem.LOADS_INTO_MONITOR,
          Problem.NO_WORD_MARK_AFTER);

  private Corrections() {}

  /** Whether a problem can have corrections at all. It takes no analysis to answer. */
  public static boolean mayFix(Problem problem) {
    return !remedies(problem).isEmpty() || Formatting.MENDS.contains(problem);
  }

  /** Those that change one line, the likeliest first. */
  public static List<Fix> of(
      Problem problem, Place place, Analysis analysis, IScopeProvider scopes) {
    var site = new Site(analysis, scopes, place);
    if (site.isOpCodeOfCall() && !OF_CALLS.contains(problem)) {
      return List.of();
    }
    Set<String> seen = new HashSet<>();
    return remedies(problem).stream()
        .flatMap(remedy -> remedy.apply(site))
        .filter(fix -> seen.add(fix.cards()) && removes(fix, problem, site))
        .toList();
  }

  private static List<Remedy> remedies(Problem problem) {
    return switch (problem) {
      case TAB, WRONG_COLUMN, SUSPECT_COLUMN ->
          List.of(FieldFixes::tagFromType, FieldFixes::reflow);
      case CUT_OPERANDS -> List.of(OperandFixes::rejoin);
      case IDENTIFICATION_IN_CONSTANT -> List.of(OperandFixes::removeIdentification);
      case PAST_COLUMN_80 -> List.of(FieldFixes::continueRemarks);
      case BAD_CARD_NUMBER -> List.of(FieldFixes::number);
      case BAD_TYPE -> List.of(FieldFixes::clearType, FieldFixes::reflow, FieldFixes::makeRemarks);
      case BAD_MARK -> List.of(FieldFixes::clearMark);
      case UNKNOWN_OP_CODE -> List.of(Respellings::opCode);
      case MALFORMED_TAG, UNDEFINED_TAG -> List.of(OperandFixes::digits, Respellings::tag);
      case DUPLICATE_TAG -> List.of(FieldFixes::removeTag);
      case MALFORMED_OPERAND, BAD_VARIANT ->
          List.of(OperandFixes::digits, OperandFixes::comma, OperandFixes::closeUp);
      case MISSING_OPERAND -> List.of(OperandFixes::closeUp, FieldFixes::reflow);
      case SURPLUS_OPERAND, SURPLUS_PARAMETER -> List.of(OperandFixes::removeSurplus);
      case BAD_CONSTANT ->
          List.of(OperandFixes::digits, OperandFixes::closeConstant, OperandFixes::lengthen);
      case LETTER_FOR_DIGIT -> List.of(OperandFixes::digits);
      case LATE_OPERANDS -> List.of(FieldFixes::moveOperands);
      case TAG_IN_MARK_COLUMN, TAG_ON_EMPTY_AREA -> List.of(FieldFixes::shiftTag);
      case MISPLACED_STATEMENT -> List.of(FieldFixes::makeRemarks);
      case MISSING_PROG -> List.of(UnitFixes::addProg);
      case MISSING_END -> List.of(UnitFixes::addEnd);
      case NO_START_ADDRESS -> List.of(UnitFixes::addStart);
      case UNKNOWN_ROUTINE -> List.of(Respellings::routine, FieldFixes::clearType);
      case UNFINISHED_MACRO_CALL, UNMARKED_MACRO_CALL -> List.of(FieldFixes::endCall);
      case LONG_NAME -> List.of(OperandFixes::shortenName);
      case DUPLICATE_SEGMENT -> List.of(UnitFixes::renameSegment);
      case UNNAMED_SEGMENT -> List.of(UnitFixes::addSeg);
      case LOADS_INTO_MONITOR, NO_ROOM_FOR_MONITOR -> List.of(UnitFixes::moveOrigin);
      case OVERLAPPING_LOAD -> List.of(UnitFixes::dropOrigin);
      case NO_WORD_MARK_AFTER -> List.of(UnitFixes::addWordMark);
      case WRONG_ADDRESS_MODE -> List.of(UnitFixes::addCam);
      case RETURN_NOT_IN_MODE_3 -> List.of(ReturnFixes::assembleInMode3);
      case RETURN_WITH_SECTOR_BITS -> List.of(ReturnFixes::clearSectorBits);
      case STORES_OVER_OP_CODE -> List.of(ReturnFixes::storeInAddress);
      case NO_MONITOR -> List.of(UnitFixes::halt);
      // Formatting mends the first. For the others, only the programmer knows what was meant.
      case SOURCE_FORM,
          FORWARD_REFERENCE,
          ADDRESS_FORM,
          OUT_OF_RANGE,
          BAD_MACRO_CALL,
          BAD_ROUTINE,
          ROUTINE_AS_PROGRAM,
          BAD_MONITOR,
          MISSING_MONITOR_TAG,
          TOO_LARGE,
          EARLIER_ROUTINES,
          LOADS_INTO_X5_X6,
          BEYOND_MONITOR_REACH,
          CHANGES_PUNCTUATION,
          OVERLAID_TAG,
          SPECIAL_CALL_TO_NOTHING,
          TABLE_ADDRESS,
          UNIT_NOT_ON_TAPE ->
          List.of();
    };
  }

  /**
   * It must not put another error in the very place, though it may bring one to light elsewhere.
   */
  private static boolean removes(Fix fix, Problem problem, Site site) {
    Analysis analysis = site.analysis();
    if (analysis.assembly().isEmpty()) {
      return true;
    }
    List<String> lines = new ArrayList<>(analysis.source().written());
    lines.set(fix.line(), fix.cards());
    List<Diagnostic> before = analysis.assembly().orElseThrow().diagnostics();
    List<Diagnostic> after =
        analysis.assembler().assemble(analysis.file(), String.join("\n", lines)).diagnostics();
    Predicate<Diagnostic> errorHere =
        found ->
            found.isError()
                && found.place().line() == site.line()
                && found.place().span().start() == site.place().span().start();
    Predicate<Diagnostic> remains =
        found -> found.problem() == problem && found.place().line() == site.line();
    boolean oneCard = !fix.cards().contains("\n");
    return !(oneCard && after.stream().anyMatch(errorHere))
        && (marks(after, problem) < marks(before, problem)
            || (oneCard && fix.line() == site.line() && after.stream().noneMatch(remains)));
  }

  private static int marks(List<Diagnostic> found, Problem problem) {
    return found.stream()
        .filter(each -> each.problem() == problem)
        .mapToInt(each -> 1 + each.notes().size())
        .sum();
  }
}
