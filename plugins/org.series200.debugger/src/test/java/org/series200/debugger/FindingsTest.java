package org.series200.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.series200.debugger.Debugger.Step.BACK;
import static org.series200.debugger.Debugger.Step.INTO;
import static org.series200.debugger.Debugger.Step.RESUME;
import static org.series200.debugger.Debugger.Step.REVERSE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.series200.debugger.checks.RunTimeChecks;
import org.series200.debugger.execution.Execution;
import org.series200.mod1.loader.Monitor;

/** The run-time checks under the debugger. The command's tests have the tables of mistakes. */
class FindingsTest {
  private static final String FAULTY =
      """
      00010         PROG  DEMO
      00020         ORG   1340
      00030  START  CW    TOTAL-2
      00040  AGAIN  A     +1,TOTAL
      00050         PDT   LINE,12,02,01
      00060         A     TEXT,SUM
      00070         BCE   AGAIN,TOTAL,1
      00080         PCB   *,12,02,10
      00090  TEXT   DCW   @HELLO@
      00100  SUM    DCW   00000
      00110  TOTAL  DCW   000
      00120   LINE  DCW   @ONCE@
      00130 L       DCW   #1
      00140         END   START
      """;

  private final List<String> said = new ArrayList<>();
  private final StringBuilder printed = new StringBuilder();
  private Debugger debugger;

  @Test
  void eachFindingPausesOnceBeforeItsCardAndNothingAfterItHasRun() {
    debug(true);
    assertEquals("4 run-time check: out of its field", go(RESUME));
    assertEquals("", printed.toString());
    assertEquals("6 run-time check: not a number", go(RESUME));
    assertEquals("8 run-time check: data is executed", go(RESUME));
    assertEquals("ONCE\nONCE\n", printed.toString());
    assertEquals(List.of("4", "6", "8"), linesSaid());
    assertEquals(Pause.Kind.STEP, pause(INTO).kind());
    assertEquals(Pause.Kind.MACHINE, pause(RESUME).kind());
  }

  @Test
  void findingIsAMomentThatCanBePassedInBothDirections() {
    debug(true);
    go(RESUME);
    long first = debugger.execution().machine().instructions();
    assertEquals("5 ", go(INTO));
    go(RESUME);
    assertEquals("4 run-time check: out of its field", go(REVERSE));
    assertEquals(first, debugger.execution().machine().instructions());
    assertEquals("3 ", go(BACK));
    assertEquals("4 run-time check: out of its field", go(RESUME));
    assertEquals("6 run-time check: not a number", go(RESUME));
    assertEquals(List.of("4", "6"), linesSaid());
  }

  @Test
  void whatTheUserEntersWhilePausedIsWhatIsJudged() {
    debug(true);
    go(RESUME);
    Execution execution = debugger.execution();
    int text = execution.residency().tagsAt(1340).named("TEXT").orElseThrow().leftmost();
    execution.act(
        machine -> IntStream.range(0, 5).forEach(i -> machine.memory().setData(text + i, 1)));
    assertEquals("8 run-time check: data is executed", go(RESUME));
    assertEquals(List.of("4", "8"), linesSaid());
  }

  @Test
  void plainRunOnlyLogs() {
    debug(false);
    assertEquals(Pause.Kind.MACHINE, pause(RESUME).kind());
    assertEquals(List.of("4", "6", "8"), linesSaid());
  }

  private void debug(boolean pausing) {
    Execution execution =
        Programs.execution(Programs.assembled(FAULTY, Monitor.TAPE_3C), Monitor.TAPE_3C);
    execution.attach(new RunTimeChecks(execution));
    execution.reportTo(printed::append);
    debugger = new Debugger(execution);
    debugger.logTo(said::add);
    if (pausing) {
      debugger.pauseAtFindings();
    }
  }

  private Pause pause(Debugger.Step step) {
    debugger.begin(step);
    return debugger.run(100_000).orElseThrow();
  }

  /** The line of the pause, and its reason. */
  private String go(Debugger.Step step) {
    Pause pause = pause(step);
    return debugger.snapshot(pause).frames().get(0).place().line() + " " + pause.reason();
  }

  private List<String> linesSaid() {
    return said.stream().map(finding -> finding.split(":", -1)[1]).toList();
  }
}
