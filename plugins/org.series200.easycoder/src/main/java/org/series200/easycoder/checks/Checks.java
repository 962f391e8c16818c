package org.series200.easycoder.checks;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.objectcode.ObjectCode;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.problems.Problem;
import org.series200.easycoder.program.Program;

/** Looks over an assembled program for what is valid, but is probably not what was meant. */
public final class Checks {
  private Checks() {}

  /** Without {@code loading}, nothing is said of how the units are loaded or run. */
  public static void run(
      Program program, ObjectCode code, @Nullable Loading loading, Diagnostics diagnostics) {
    List<SourceCard> sound =
        program.cards().stream()
            .filter(card -> !card.isRemarks() && !card.isMacroCall() && !diagnostics.concern(card))
            .toList();
    for (SourceCard card : sound) {
      LateOperands.check(program, card, diagnostics);
      LetterSlips.check(card, diagnostics);
      CutOperands.check(program, card, diagnostics);
    }
    Identification.check(program, diagnostics);
    SurplusParameters.check(program, diagnostics);
    program.cards().stream()
        .filter(
            card ->
                card.isRemarks()
                    && !diagnostics.concern(card)
                    && card.tagFromTypeColumn().isPresent())
        .forEach(card -> diagnostics.reportTagInTypeColumn(Problem.SUSPECT_COLUMN, card));
    // After an error the addresses are guesses, and some uses of a tag may be unknown.
    if (diagnostics.hasErrors()) {
      return;
    }
    sound.forEach(card -> TagSlips.check(program, code, card, diagnostics));
    SegmentNames.check(code, diagnostics);
    code.units().forEach(unit -> new Overlaps(program, diagnostics).check(unit));
    if (loading == null) {
      return;
    }
    if (loading instanceof MonitorArea monitor) {
      code.units().forEach(new CodingRules(monitor, diagnostics)::check);
      new ClassicMistakes(program, code, diagnostics).check();
    } else if (loading instanceof Loading.Alone alone) {
      MonitorCalls.check(code, alone, diagnostics);
    }
    new Returns(loading, diagnostics).check(code);
    new Starts(code, loading, diagnostics).check();
  }
}
