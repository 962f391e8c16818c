package org.series200.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.series200.debugger.coverage.CardCoverage;
import org.series200.debugger.coverage.Coverage;
import org.series200.debugger.coverage.CoverageRow;
import org.series200.debugger.coverage.Figure;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.profile.Profiler;
import org.series200.debugger.sources.Sources;
import org.series200.mod1.loader.Monitor;

/** What the front ends are given to show of coverage. */
class CoverageTest {
  /** The second segment takes the place of the first. */
  private static final String SOURCE =
      """
      00010         PROG  DEMO
      00020         ORG   2000
      00030  ONE    SCR   ONEX+3,70
      00040  LOOP   BS    STEP,LEFT
      00050         BBE   LOOP,LEFT,77
      00060         BCE   ONE,LEFT,9
      00070         BCE   ONEX,LEFT,0
      00080         H
      00090  ONEX   B     0
      00100  STEP   DCW   #1B1
      00110  LEFT   DCW   #1B3
      00120         EX    ONE
      00130         ORG   2000
      00140  TWO    H
      00150         NOP
      00160         END   TWO
      """;

  private final Execution execution =
      Programs.execution(Programs.assembled(SOURCE, Monitor.SELF_LOADING), Monitor.SELF_LOADING);
  private final Profiler profiler = Profiler.on(execution);

  @Test
  void eachCardSaysWhichWayItNeverWent() {
    assertEquals(
        List.of(
            "Executed once.",
            "Executed 3 times.",
            "Branched 2 times, and went on once.",
            "Never branched: it went on to the next instruction once.",
            "Never went on to the next instruction: it branched once.",
            "Never executed.",
            "Executed once.",
            "Executed once.",
            "Never executed."),
        run().cards().stream().map(CardCoverage::explanation).toList());
  }

  @Test
  void coverageGoesBackOverTheLoadingOfAnOverlayAndComesOutTheSameAgain() {
    Coverage whole = run();
    execution.goBackTo(0);
    assertEquals("0 of 9 (0.0%)", Figure.lines(Coverage.of(profiler.profile()).cards()).text());
    assertEquals(whole, run());
  }

  @Test
  void cardsAreFoundInAnEditedTextButForThoseThatHaveChanged() {
    Coverage coverage = run();
    String edited =
        "00005* NEW\n" + SOURCE.replace("LEFT,9", "LEFT,8").replace("00080         H\n", "");
    var sources = new Sources(file -> Optional.of(edited));
    sources.add(profiler.profile().map());
    assertEquals(
        List.of(4, 5, 6, 8, 9, 14, 15),
        List.copyOf(coverage.sources().get(0).cardsIn(edited, sources).keySet()));
    CoverageRow row = CoverageRow.of(coverage, sources).get(0);
    assertEquals(
        List.of("7 of 9 (77.7%)", "4 of 6 (66.6%)", "it has changed since it was assembled"),
        List.of(row.lines().text(), row.branches().text(), row.remark()));
  }

  private Coverage run() {
    execution.run(Programs.LIMIT, event -> !event.slice().needsUser());
    return Coverage.of(profiler.profile());
  }
}
