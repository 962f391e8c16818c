package org.series200.easycoder.checks;

import java.util.HashMap;
import java.util.Map;
import org.series200.easycoder.library.MacroCall;
import org.series200.easycoder.library.Routine;
import org.series200.easycoder.library.RoutineGuide;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.problems.Problem;
import org.series200.easycoder.program.Program;

/** Finds a macro call's parameters beyond the last that its routine uses or describes. */
final class SurplusParameters {
  private SurplusParameters() {}

  static void check(Program program, Diagnostics diagnostics) {
    Map<String, Integer> highest = new HashMap<>();
    for (MacroCall call : program.calls()) {
      Routine routine = call.routine();
      if (routine == null || diagnostics.concern(call.first())) {
        continue;
      }
      int last =
          highest.computeIfAbsent(routine.name(), name -> RoutineGuide.highestParameter(routine));
      call.parameters().entrySet().stream()
          .filter(given -> given.getKey() > last && !given.getValue().text().isEmpty())
          .min(Map.Entry.comparingByKey())
          .ifPresent(
              given ->
                  diagnostics.report(
                      Problem.SURPLUS_PARAMETER,
                      given.getValue().card(),
                      given.getValue().span(),
                      "%s has no parameter %d, so this has no effect"
                          .formatted(routine.name(), given.getKey())));
    }
  }
}
