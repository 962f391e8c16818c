package org.series200.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.fields.KnownTags;
import org.series200.debugger.sources.Sources;
import org.series200.debugger.trace.Dump;
import org.series200.debugger.trace.LogMessage;
import org.series200.debugger.trace.RecentPast;
import org.series200.debugger.trace.TraceFilter;
import org.series200.debugger.trace.TraceLine;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.processor.Registers;
import org.series200.media.BadInputException;
import org.series200.mod1.loader.Monitor;

class TraceTest {
  private static final Sources UNEDITED = new Sources(file -> Optional.empty());

  @Test
  void chainedIndexedIndirectAndModifiedInstructionsShowWhatTheyReallyUse() {
    assertEquals(
        """
        START A ONE,SECOND | ONE @1@, SECOND @09@ -> @10@
        A | TWO @2@, FIRST @98@ -> @00@; overflow
        BA STEP,INDEX | STEP B2, INDEX B0 -> B2
        MCW INDEX,4 | INDEX B2, X1 B0 -> B2
        MCW ONE,FIRST+X1 | ONE @1@, SECOND @0@ -> @1@
        C (POINT),SECOND | FIRST @00@, SECOND @11@; B>A
        BCT START,42 | no branch
        BCE START,SECOND,05 | SECOND @1@; no branch
        BCE | SECOND-1 @1@; variant 05; no branch
        B SUB | to 002600 SUB
        SUB SCR EXIT,70 | EXIT 000000 -> 002562
        EXIT B 0 (now B BACK) | to 002562 BACK
        BACK CW SECOND-1 | word mark cleared at SECOND-1
        SW FIRST-1 | no mark changed
        B NEXT | to 002576 NEXT
        NEXT NOP |
        H | halt
        """,
        traced(
            """
            START  A     ONE,SECOND
                   A
                   BA    STEP,INDEX
                   MCW   INDEX,4
                   MCW   ONE,FIRST+X1
                   C     (POINT),SECOND
                   BCT   START,42
                   BCE   START,SECOND,05
                   BCE
                   B     SUB
            BACK   CW    SECOND-1
                   SW    FIRST-1
                   B     NEXT
            NEXT   NOP
                   H
            SUB    SCR   EXIT,70
             EXIT  B     0
            TWO    DCW   @2@
            ONE    DCW   @1@
            FIRST  DCW   @98@
            SECOND DCW   @09@
            STEP   DCW   #1B2
            INDEX  DCW   #3B0
             POINT DSA   FIRST
            """));
  }

  @Test
  void longFieldsAreCutAtTheEndThatIsAddressedAndRepeatedCardsAreNotTakenForModified() {
    assertEquals(
        """
        START LCA TEXT,COPY | TEXT#36 ...@EFGHIJKLMNOPQRSTUVWXYZ0123456789@, COPY#36 ...@00000000000000000000000000000000@ -> ...@EFGHIJKLMNOPQRSTUVWXYZ0123456789@; word mark set at COPY-35
        PDT COPY-35,11,02,01 | wrote COPY-35#36 @ABCDEFGHIJKLMNOPQRSTUVWXYZ012345@...
        D TWO,NUMBER-1 | TWO @2@, NUMBER-1 @001E@ -> @0G0A@
        D TWO,NUMBER-1 | TWO @2@, NUMBER-1 @0G0A@ -> @0+0A@
        H | halt
        """,
        traced(
            """
            START  LCA   TEXT,COPY
                   PDT   COPY-35,11,02,01
                   GEN   2
                   D     TWO,NUMBER-1
                   H
            TWO    DCW   @2@
            NUMBER DCW   +0015
            TEXT   DCW   @ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789@
            COPY   RESV  36
            L      DCW   #1
            """));
  }

  @Test
  void anInterruptIsNoLineButIsNotedAtTheInstructionThatItLeadsTo() {
    assertEquals(
        """
        START LCR VECTOR,66 | VECTOR 002503
        MC |
        SERVE RNM | after an interrupt; to 002502
        H | halt
        """,
        traced(
            """
            START  LCR   VECTOR,66
                   MC
                   H
            SERVE  RNM
            VECTOR DSA   SERVE
            """));
  }

  @Test
  void everyInstructionHasOneLineUnderEveryMonitorAndOverlaysKeepTheirOwnCards() {
    for (Monitor monitor : List.of(Monitor.TAPE_3C, Monitor.CARD)) {
      Execution execution = finished(Programs.OVERLAYS, monitor);
      long count = execution.machine().instructions();
      RecentPast all = RecentPast.of(execution, UNEDITED, TraceFilter.ALL, (int) count);
      assertTrue(all.whole());
      assertEquals(
          LongStream.rangeClosed(1, count).boxed().toList(),
          all.lines().stream().map(TraceLine::count).toList());
      assertEquals("", all.lines().get(0).statement().card());
      assertEquals(
          List.of("DEMO:P1 test.ezc:16", "DEMO:P2 test.ezc:23"),
          all.lines().stream()
              .map(TraceLine::statement)
              .filter(statement -> statement.location() == 2000)
              .map(statement -> statement.unit() + " " + statement.card())
              .distinct()
              .toList());
      RecentPast last = RecentPast.of(execution, UNEDITED, TraceFilter.ALL, 5);
      assertFalse(last.whole());
      assertEquals(all.lines().subList((int) count - 5, (int) count), last.lines());
      assertEquals(count, execution.machine().instructions());
    }
  }

  @Test
  void unitsAndRangesNarrowItAndATagMeansOnlyItsOwnOverlay() throws BadInputException {
    Execution execution = finished(Programs.OVERLAYS, Monitor.TAPE_3C);
    assertEquals(List.of(16, 17, 18, 19), lines(execution, "demo:p1", ""));
    assertEquals(List.of(8, 9, 10), lines(execution, "", "DOUBLE..EXIT"));
    assertEquals(List.of(16, 17), lines(execution, "", "ONE..ONE+4"));
    assertEquals(List.of(4, 16, 23), lines(execution, "DEMO", "start, 0d2000"));
    assertEquals(
        Optional.of("no known source has the tag ONO"),
        TraceFilter.of("", "ONO..").objection(execution));
    assertEquals(
        Optional.of("there is no unit DEMO:P3 on the image"),
        TraceFilter.of("DEMO:P3", "").objection(execution));
    assertThrows(BadInputException.class, () -> TraceFilter.of("", "20..10"));
  }

  @Test
  void aMacroCopyNamesTheRoutinesCardAndTheCall() throws BadInputException {
    TraceLine line =
        RecentPast.of(
                finished(Programs.MACROS, Monitor.TAPE_3C), UNEDITED, TraceFilter.of("", "LAST"), 9)
            .lines()
            .get(0);
    assertEquals("bump.ezc:2", line.statement().card());
    assertEquals("LAST A +1,TOTAL", line.statement().text());
    assertTrue(line.effect().endsWith("; in TWICE at test.ezc:25"), line.effect());
  }

  @Test
  void theRecentPastReachesAcrossCheckpointsAndAnOperatorsActions() throws BadInputException {
    Execution execution =
        Programs.debug(
                program(
                    "START  NOP\nLOOP   BA    ONE,SUM\n       B     LOOP\nONE    DCW   #1B1\nSUM    DCW   #4B0\n"),
                Monitor.NONE)
            .execution();
    execution.run(300_001, event -> true);
    execution.act(machine -> machine.memory().setData(1352, 2));
    execution.run(2, event -> true);
    assertEquals(
        List.of("ONE B1, SUM B149999 -> B150000", "ONE B2, SUM B150000 -> B150002"),
        RecentPast.of(execution, UNEDITED, TraceFilter.of("", "LOOP"), 2).lines().stream()
            .map(TraceLine::effect)
            .toList());
    assertEquals(
        1,
        RecentPast.of(execution, UNEDITED, TraceFilter.of("", "START"), 2).lines().get(0).count());
  }

  @Test
  void anyRubbishIsTracedAndDumped() {
    var random = new Random(16);
    Execution execution =
        Programs.debug(program("START  H\n       NOP\n"), Monitor.NONE).execution();
    execution.act(
        machine ->
            IntStream.range(0, machine.memory().size())
                .forEach(
                    at ->
                        machine
                            .memory()
                            .set(
                                at,
                                random.nextInt(64)
                                    | (random.nextInt(6) == 0
                                        ? 0100
                                        : random.nextInt(9) == 0 ? 0200 : 0))));
    for (int start = 0; start < 2000; start++) {
      execution.act(
          machine -> {
            machine
                .registers()
                .setMode(random.nextInt(4) == 0 ? AddressMode.THREE : AddressMode.TWO);
            machine.registers().set(Registers.SR, random.nextInt(machine.memory().size()));
          });
      execution.run(20, event -> !event.slice().needsUser());
    }
    assertEquals(
        execution.machine().instructions(),
        RecentPast.of(execution, UNEDITED, TraceFilter.ALL, 50_000).lines().size());
    assertTrue(Dump.of(execution).lines().count() > 1000);
  }

  @Test
  void aRelocatedProgramsFieldsAreThoseThatItReaches() {
    assertEquals(
        """
        START LIB TWO,ONE | TWO C0002, ONE C0001
        RVI MOVED,20 | MOVED C02; to 012510
        A SUM | HIGH @4@, HIGH @4@ -> @8@
        H | halt
        """,
        traced(
            """
            START  LIB   TWO,ONE
                   RVI   MOVED,20
            AFTER  H
            ONE    DCW   #2B1
            TWO    DCW   #2B2
            MOVED  DCW   #1C02
            SUM    DCW   @1@
                   ORG   AFTER+4096
                   A     SUM
                   H
                   NOP
                   ORG   SUM+4096
            HIGH   DCW   @4@
            """));
  }

  @Test
  void aDumpShowsFieldsWithTheirMarksAndOnlyCountsWhatIsEmptyOrRepeated() {
    String source =
        """
        START  H
        NAME   DCW   @SMITH@
        L      DC    @*@
        AREA   RESV  100
        TABLE  DA    30X3
                     1,2
                     3,3
        """;
    String dump = Dump.of(finished(program(source), Monitor.NONE));
    assertTrue(dump.contains("SR       002475    1341  NAME-4  TEST:01  test.ezc:4\n"), dump);
    assertEquals(
        """
        No unit
        000000 0 ... 1340 zeros

        Unit TEST:01
        002474 1340 START @N@ W 45 H
        002475 1341 NAME @SMITH@ W.... 62 44 31 63 30
        002502 1346 @*@ I 54
        002503 1347 AREA ... 100 zeros
        002647 1447 TABLE @00@ W. 00 00
        002651 1449 @0@ W 00
        002652 1450 ... the 3 locations above, 29 more times

        No unit
        003001 1537 ... 6655 zeros
        """,
        dump.substring(dump.indexOf("No unit")).replaceAll(" +", " "));
  }

  @Test
  void aLoggingBreakpointGoesOnHeedsItsConditionAndCountAndIsSilentInAReplay() {
    Debugger debugger = Programs.debug(Programs.OVERLAYS, Monitor.TAPE_3C);
    List<String> log = new ArrayList<>();
    debugger.logTo(log::add);
    debugger.setBreakpoints(
        List.of(
            new Breakpoint.Line(
                Programs.FILE, 9, 0, "TOTAL > 1", "{TOTAL} {total:d} {TOTAL:o} {TOTAL = 4} {{$}}"),
            new Breakpoint.Line(Programs.FILE, 17, 2, "", "second: {TOTAL:b} {NONE}"),
            new Breakpoint.Line(Programs.FILE, 19, 0, "NONE = 1", "never"),
            Programs.at(16),
            Programs.at(23)));
    List<Integer> pauses = new ArrayList<>();
    for (Debugger.Step step :
        List.of(
            Debugger.Step.RESUME,
            Debugger.Step.OVER,
            Debugger.Step.RESUME,
            Debugger.Step.RESUME,
            Debugger.Step.RESUME,
            Debugger.Step.REVERSE,
            Debugger.Step.BACK)) {
      debugger.begin(step);
      debugger.run(Programs.LIMIT).orElseThrow();
      Execution execution = debugger.execution();
      pauses.add(
          execution
              .residency()
              .place(execution.machine().registers().get(Registers.SR))
              .orElseThrow()
              .line());
      RecentPast.of(execution, UNEDITED, TraceFilter.ALL, 100);
    }
    assertEquals(List.of(16, 17, 16, 16, 23, 16, 18), pauses);
    assertEquals(
        List.of(
            "002 2 00 00 02 false {$}",
            "second: 4 (no resident segment has the tag NONE)",
            "004 4 00 00 04 true {$}",
            "the breakpoint's condition cannot be tested: no resident segment has the tag NONE"),
        log);
  }

  @Test
  void aTightLoopThatLogsEndsItsSliceEarly() {
    Debugger debugger =
        Programs.debug(program("START  NOP\n       B     START\n       NOP\n"), Monitor.NONE);
    var log = new StringBuilder();
    debugger.logTo(log::append);
    debugger.setBreakpoints(List.of(new Breakpoint.Line(Programs.FILE, 3, 0, "", "{2000#1000}")));
    debugger.begin(Debugger.Step.RESUME);
    assertEquals(Optional.empty(), debugger.run(4000));
    assertEquals(6000, log.length());
  }

  @Test
  void aMessageIsCheckedBeforeItRunsAndFollowsARename() {
    KnownTags tags =
        KnownTags.of(List.of(Programs.assembled(Programs.OVERLAYS, Monitor.TAPE_3C)), List.of());
    assertEquals(
        Optional.empty(), new LogMessage("{{{TOTAL:d}}} {X1} {TOTAL > 1}").objection(tags));
    assertEquals(
        Optional.of("in {TOTEL}, no program has the tag TOTEL; did you mean TOTAL?"),
        new LogMessage("{TOTEL}").objection(tags));
    assertTrue(new LogMessage("{TOTAL").objection(tags).orElseThrow().contains("no partner"));
    assertEquals(
        "D {SUM:d} {SUM = @D@}", new LogMessage("D {D:d} {D = @D@}").renamed(Map.of("D", "SUM")));
  }

  private static List<Integer> lines(Execution execution, String units, String ranges)
      throws BadInputException {
    return RecentPast.of(execution, UNEDITED, TraceFilter.of(units, ranges), 100).lines().stream()
        .map(line -> Integer.valueOf(line.statement().card().replace("test.ezc:", "")))
        .distinct()
        .toList();
  }

  /** These cards from the location field on; a leading L is a mark. */
  private static String program(String cards) {
    return ("       PROG  TEST\n       ORG   1340\n" + cards + "       END   START\n")
        .lines()
        .map(card -> card.startsWith("L ") ? "      L " + card.substring(1) : "       " + card)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static Execution finished(String source, Monitor monitor) {
    Execution execution = Programs.debug(source, monitor).execution();
    execution.run(100_000, event -> !event.slice().needsUser());
    return execution;
  }

  private static String traced(String cards) {
    return RecentPast.of(finished(program(cards), Monitor.NONE), UNEDITED, TraceFilter.ALL, 100)
        .lines()
        .stream()
        .map(line -> (line.statement().text() + " | " + line.effect()).strip() + "\n")
        .collect(Collectors.joining());
  }
}
