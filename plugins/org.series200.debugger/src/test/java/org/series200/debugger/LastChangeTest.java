package org.series200.debugger;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.series200.debugger.changes.Change;
import org.series200.debugger.changes.Change.Cause;
import org.series200.debugger.changes.LastChange;
import org.series200.debugger.changes.Subject;
import org.series200.debugger.changes.Subject.Aspect;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.fields.Fields;
import org.series200.machine.Machine;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.processor.Registers;
import org.series200.machine.stops.Stop;
import org.series200.media.cards.Card;
import org.series200.mod1.loader.Monitor;

/** Who changed this? */
class LastChangeTest {
  /** A switch that is on for one instruction, long before the end. */
  private static final String BLINK =
      """
      00010         PROG  BLINK
      00020         ORG   1340
      00030  START  SI    SWITCH
      00040         CI    SWITCH
      00050  LOOP   A     +1,COUNT
      00060         MCW   SWITCH,SWITCH
      00070         BCE   DONE,COUNT-5,2
      00080         B     LOOP
      00090  DONE   H
      00100  SWITCH DCW   @0@
      00110  COUNT  DCW   000000
      00120         END   START
      """;

  private Debugger debugger;

  @ParameterizedTest
  @EnumSource(names = {"TAPE_3C", "CARD"})
  void agreesWithLookingAtMemoryAfterEveryInstruction(Monitor monitor) {
    debugger = Programs.debug(Programs.OVERLAYS, monitor);
    Machine machine = machine();
    long[] last = new long[machine.memory().size()];
    Arrays.fill(last, -1);
    byte[] before = machine.memory().cells().clone();
    long transfer = -1;
    for (Stop stop = null; !(stop instanceof Stop.Halt) || execution().loaderCalls().size() < 3; ) {
      long count = machine.instructions();
      assertTrue(count < 100_000);
      int opCode = machine.memory().get(machine.registers().get(Registers.SR));

      stop = execution().run(1, event -> false);
      transfer =
          OpCode.ofCode(opCode) == OpCode.PDT && machine.instructions() > count ? count : transfer;
      // A card that the operator brings goes to the read that has been waiting for it.
      long by = stop instanceof Stop.NotReady ? transfer : count;
      for (int at = 0; at < last.length; at++) {
        last[at] = before[at] == machine.memory().cells()[at] ? last[at] : by;
      }
      before = machine.memory().cells().clone();
    }
    new Random(200)
        .ints(60, 0, 3100)
        .forEach(
            at -> {
              Optional<Change> change = LastChange.of(execution(), Subject.of(at, at));
              assertEquals(
                  last[at],
                  change
                      .map(found -> found.count() - (found.cause() == Cause.OPERATOR ? 1 : 0))
                      .orElse(-1L),
                  "location " + at);
            });
    assertArrayEquals(before, machine.memory().cells());
  }

  @Test
  void tellsTheProgramFromTheLoaderAndFromADevice() {
    run(Programs.OVERLAYS, Monitor.TAPE_3C);
    assertTrue(
        explain("TOTAL", Aspect.ANY)
            .matches(
                "test.ezc:9: this instruction last changed TOTAL, \\d+ instructions ago: @004@ became @008@"));
    assertTrue(
        explain("TOTAL", Aspect.MARKS)
            .matches(
                ".*: the loader-monitor, loading DEMO:RT, last changed the punctuation of TOTAL, .*: the word mark at TOTAL-2 was set"));
    assertTrue(
        explain("3003#4", Aspect.DATA)
            .matches(
                "test.ezc:25: the device that this instruction reads last changed .*: @0000@ became @DATA@"));
    assertEquals(Optional.empty(), LastChange.of(execution(), Subject.of(5000, 5010)));
  }

  @Test
  void seesAChangeThatWasUndoneAtOnceAndGoesBackToEachInTurn() {
    run(BLINK, Monitor.NONE);
    assertTrue(machine().instructions() > 750_000);
    assertEquals(Optional.empty(), LastChange.of(execution(), subject("SWITCH", Aspect.DATA)));
    assertEquals(4, goBack("SWITCH"));
    assertEquals(3, goBack("SWITCH"));
    assertEquals(
        "nothing has changed SWITCH since the machine was started",
        LastChange.none(execution(), subject("SWITCH", Aspect.ANY)));
  }

  @Test
  void blamesTheOperatorForAnEntry() {
    run(BLINK, Monitor.NONE);
    int location = subject("SWITCH", Aspect.ANY).first();
    execution().goBackTo(1000);
    execution().act(machine -> machine.memory().setData(location, 7));
    assertEquals(
        "the operator last changed SWITCH, just now: @0@ became @7@",
        explain("SWITCH", Aspect.ANY));
    execution().run(300_000, event -> true);
    assertEquals(
        "changed by the operator, 300000 instructions ago", change("SWITCH", Aspect.ANY).brief());
  }

  @Test
  void findsTheReadThatWaitedForItsCard() {
    run(
        """
        00010         PROG  WAIT
        00020         ORG   1340
        00030  START  PDT   CARD,11,41
        00040         PDT   CARD,11,41
        00050         PCB   *,11,41,10
        00060         H
        00070   CARD  DCW   #80
        00080         END   START
        """,
        Monitor.NONE);
    execution().act(machine -> machine.peripherals().reader().add(List.of(Card.ofText("MORE"))));
    resume();
    assertTrue(
        explain("CARD", Aspect.ANY).matches("test.ezc:4: the device .*: @DATA@ became @MORE@"),
        explain("CARD", Aspect.ANY));
  }

  @Test
  void blamesAnInstructionThatStoredAndThenStoppedTheMachine() {
    run(
        """
        00010         PROG  AWAY
        00020         ORG   1340
        00030  START  CW    START,FIELD
        00040         SW    START
        00050         MCW   @X@,900
        00060         MCW   900,899
        00070         H
        00080  FIELD  DCW   @1@
        00090         END   START
        """,
        Monitor.NONE);
    Change change = change("500#1", Aspect.ANY);
    assertEquals(Cause.FAULT, change.cause());
    assertTrue(change.explanation(debugger.sources()).startsWith("test.ezc:6: "));
  }

  @Test
  void goesBackIntoAnInterruptRoutineWhoseFirstInstructionDidIt() {
    run(
        """
        00010         PROG  INTR
        00020         ORG   1340
        00030  START  LCR   ENTRY,66
        00040         MC
        00050         H
        00060  ROUTIN A     +1,COUNT
        00070         RNM
        00080  ENTRY  DSA   ROUTIN
        00090  COUNT  DCW   0
        00100         END   START
        """,
        Monitor.NONE);
    assertEquals(6, goBack("COUNT"));
  }

  @Test
  void keepsAnOperandWithAnOffsetOutOfTheNeighbouringField() {
    run(BLINK, Monitor.NONE);
    Subject count = subject("COUNT", Aspect.ANY);
    assertEquals(
        new Subject("COUNT-3", count.first(), count.last() - 3, Aspect.ANY),
        subject("COUNT-3", Aspect.ANY));
    assertEquals(count.first(), subject("SWITCH+1", Aspect.ANY).first());
    assertEquals(Optional.of(count), Subject.taggedIn("COUNT-3", fieldsInSource()));
    assertEquals("COUNT+X1", Subject.taggedIn("COUNT+X1", fieldsInSource()).orElseThrow().name());
  }

  @Test
  void takesATagAsItsSourceMeansItThoughItIsOverlaidOrTheMonitorHasOneLikeIt() {
    run(
        """
        00010         PROG  DEMO
        00020         SEG   AA
        00030         ORG   1340
        00040  ONE    MCW   @BB@,75
        00050         B     130
        00060  PRICE  DCW   +125
        00070         EX    ONE
        00080         SEG   BB
        00090         ORG   1340
        00100  TWO    MCW   @X@,CARD
        00110         B     (139)
        00120  CARD   DCW   #20
        00130         END   TWO
        """,
        Monitor.TAPE_3C);
    assertTrue(explainInSource("CARD").startsWith("test.ezc:10: this instruction"));
    assertTrue(explainInSource("PRICE").contains("loading DEMO:BB, last changed PRICE"));
  }

  private String explainInSource(String tag) {
    return LastChange.of(execution(), Subject.named(tag, fieldsInSource()).orElseThrow())
        .orElseThrow()
        .explanation(debugger.sources());
  }

  private Fields fieldsInSource() {
    return new Fields(
        machine().memory().cells(),
        machine().addressing(),
        execution().residency().tagsIn("test.ezc", machine().registers().get(Registers.SR)));
  }

  private void run(String source, Monitor monitor) {
    debugger = Programs.debug(source, monitor);
    resume();
  }

  private void resume() {
    debugger.begin(Debugger.Step.RESUME);
    assertEquals(Pause.Kind.MACHINE, debugger.run(Programs.LIMIT).orElseThrow().kind());
  }

  /** Returns the line that it comes to. */
  private int goBack(String field) {
    Change change = change(field, Aspect.ANY);
    debugger.beginGoingBack(change.count(), change.reason());
    assertEquals("this instruction last changed " + field, debugger.run(1).orElseThrow().reason());
    return execution()
        .residency()
        .place(machine().registers().get(Registers.SR))
        .orElseThrow()
        .line();
  }

  private String explain(String field, Aspect aspect) {
    return change(field, aspect).explanation(debugger.sources());
  }

  private Change change(String field, Aspect aspect) {
    return LastChange.of(execution(), subject(field, aspect)).orElseThrow();
  }

  private Subject subject(String field, Aspect aspect) {
    var fields =
        new Fields(
            machine().memory().cells(),
            machine().addressing(),
            execution().residency().tagsAt(1340));
    return Subject.named(field, fields).orElseThrow().only(aspect);
  }

  private Execution execution() {
    return debugger.execution();
  }

  private Machine machine() {
    return execution().machine();
  }
}
