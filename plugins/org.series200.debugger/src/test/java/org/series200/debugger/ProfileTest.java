package org.series200.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.profile.Counts;
import org.series200.debugger.profile.Heat;
import org.series200.debugger.profile.Profile;
import org.series200.debugger.profile.ProfileTable;
import org.series200.debugger.profile.Profiler;
import org.series200.debugger.profile.TimeLine;
import org.series200.debugger.profile.TimeWindow;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.Machine;
import org.series200.machine.processor.Registers;
import org.series200.mod1.loader.Monitor;

class ProfileTest {
  /** One segment, called where it was assembled and then 1,000 locations higher. */
  private static final String RELOCATED =
      """
      00010         PROG  MOVER
      00020         ORG   1340
      00030  START  MCW   @02@,75
      00040         B     130
      00050  AGAIN  NOP
      00060         MCW   @02@,75
      00070         MCW   SHIFT,109
      00080         MCW   @B@,106
      00090         MCW   LAST,BACK+3
      00100         MCW   @S@,112
      00110         MCW   THERE,121
      00120         B     130
      00130  BACK   B     AGAIN
      00140  DONE   H
      00150         NOP
      00160  SHIFT  DSA   1000
      00170  LAST   DSA   DONE
      00180  THERE  DSA   MOVED+1000
      00190         EX    START
      00200         ORG   2000
      00210  MOVED  B     BACK
      00220         NOP
      00230         END   MOVED
      """;

  /** Subroutines of four forms. LEAVES goes out by another way on its second call. */
  private static final String SUBROUTINES =
      """
      00010         PROG  SUBS
      00020         ORG   1340
      00030  START  B     OUTER
      00040         B     BEFORE
      00050         B     TAKES
      00060         DCW   @XY@
      00070         B     LEAVES
      00080         B     LEAVES
      00090  OUTER  SCR   OUTERX+3,70
      00100         B     BEFORE
      00110  OUTERX B     0
      00120  EXIT   B     0
      00130  BEFORE SCR   EXIT+3,70
      00140         BCT   *+5,00
      00150         B     EXIT
      00160  TAKES  SCR   X1,70
      00170         B     2+X1
      00180  LEAVES SCR   LEAVEX+3,70
      00190         BCE   OUT,SEEN,1
      00200         MCW   @1@,SEEN
      00210  LEAVEX B     0
      00220  OUT    H
      00230  SEEN   DCW   @0@
      00240         END   START
      """;

  /** Prints for ever. */
  private static final String PRINTING =
      """
      00010         PROG  BUSY
      00020         ORG   1340
      00030  START  PDT   2000,12,02,01
      00040  COUNT  A     +1,TURNS
      00050         PDT   2000,12,02,01
      00060         PCB   *,12,02,30
      00070         B     START
      00080  TURNS  DCW   #9
      00090         END   START
      """;

  private static Execution execution(String source, Monitor monitor) {
    Execution execution = Programs.execution(Programs.assembled(source, monitor), monitor);
    Profiler.on(execution);
    return execution;
  }

  private static Profile run(Execution execution, long limit) {
    execution.run(limit, event -> !event.slice().needsUser());
    return Profiler.on(execution).profile();
  }

  private static Profile profile(String source, Monitor monitor) {
    return run(execution(source, monitor), Programs.LIMIT);
  }

  private static List<Counts> counts(Profile profile, String file, int line) {
    return profile.cards().stream()
        .filter(
            card ->
                card.place() != null
                    && card.place().file().equals(file)
                    && card.place().line() == line)
        .map(Profile.Card::counts)
        .toList();
  }

  private static Counts counts(Profile profile, int line) {
    List<Counts> all = counts(profile, Programs.FILE, line);
    assertEquals(1, all.size());
    return all.get(0);
  }

  /** All that a profile shows. */
  private static List<String> shown(Profile profile) {
    Stream<String> rows =
        Stream.of(ProfileTable.values())
            .flatMap(
                table ->
                    table.rows(profile).stream()
                        .map(
                            row ->
                                table.columns().stream()
                                    .map(column -> column.text(row))
                                    .toList()
                                    .toString()));
    Stream<String> lanes =
        profile.timeLine().lanes().stream()
            .map(
                lane ->
                    lane.name()
                        + IntStream.range(0, lane.steps())
                            .mapToObj(i -> lane.busy(i, i + 1))
                            .toList());
    return Stream.concat(rows, lanes).sorted().toList();
  }

  @ParameterizedTest
  @CsvSource({
    "TAPE_3C, DEMO:P1 DEMO:P2 DEMO:RT AAAMON:S1 (bootstrap)",
    "CARD, DEMO:P1 DEMO:P2 DEMO:RT CRDMON:01 (bootstrap)",
    "SELF_LOADING, SUBS:01 (bootstrap)",
    "NONE, SUBS:01"
  })
  void cyclesOfEveryTableAddUpToTheClock(Monitor monitor, String units) {
    Execution execution =
        execution(units.contains("DEMO") ? Programs.OVERLAYS : SUBROUTINES, monitor);
    Profile profile = run(execution, Programs.LIMIT);
    for (ProfileTable table : ProfileTable.values()) {
      Counts total =
          table.rows(profile).stream()
              .map(ProfileTable.Row::counts)
              .reduce(Counts.NONE, Counts::plus);
      assertEquals(execution.machine().clock().now(), total.cycles());
      assertEquals(execution.machine().instructions(), total.executions());
      assertEquals(total.working(), profile.timeLine().lanes().get(0).busy());
    }
    assertEquals(
        Set.of(units.split(" ", -1)),
        profile.units().stream()
            .map(unit -> unit.first().origin().name())
            .collect(Collectors.toSet()));
    // The operator feeds a deck's cards to reads that are waiting.
    assertEquals(!monitor.goesOnTape() && monitor != Monitor.NONE, profile.between() > 0);
  }

  @Test
  void eachCardHasWhatTheClockShowsWhenTheMachineIsStepped() {
    Execution stepped =
        Programs.execution(Programs.assembled(Programs.MACROS, Monitor.TAPE_3C), Monitor.TAPE_3C);
    Machine machine = stepped.machine();
    machine.takeNoShortcuts();
    Profile profile = profile(Programs.MACROS, Monitor.TAPE_3C);
    Map<SourceMap.Place, Long> cycles = new HashMap<>();
    while (machine.instructions() < profile.total().executions()) {
      Optional<SourceMap.Place> place =
          stepped.residency().place(machine.registers().get(Registers.SR));
      long before = machine.clock().now();
      stepped.run(1, event -> true);
      place.ifPresent(card -> cycles.merge(card, machine.clock().now() - before, Long::sum));
    }
    assertEquals(
        cycles,
        profile.cards().stream()
            .filter(card -> card.place() != null)
            .collect(Collectors.toMap(Profile.Card::place, card -> card.counts().cycles())));
  }

  @Test
  void overlaysAtOneAddressAreKeptApart() {
    Profile profile = profile(Programs.OVERLAYS, Monitor.TAPE_3C);
    assertEquals(new Counts(3, 18, 0, 3), counts(profile, 16));
    assertEquals(new Counts(3, 21, 0, 2), counts(profile, 18));
    assertEquals(1, counts(profile, 23).executions());
  }

  @Test
  void unitThatIsLoadedAgainElsewhereKeepsItsCards() {
    Execution execution = execution(RELOCATED, Monitor.TAPE_3C);
    assertEquals(new Counts(2, 12, 0, 2), counts(run(execution, Programs.LIMIT), 21));
    assertEquals(1000, execution.residency().residents().get(0).augment());
  }

  @Test
  void eachCopyOfACardIsCountedByItselfAndTheCallHasTheirHeat() {
    Profile profile = profile(Programs.MACROS, Monitor.TAPE_3C);
    List<Counts> copies = counts(profile, "bump.ezc", 2);
    assertEquals(List.of(3L, 3L, 7L, 1L, 1L), copies.stream().map(Counts::executions).toList());
    assertEquals(
        copies.stream().reduce(Counts.NONE, Counts::plus),
        new Heat(profile, "bump.ezc").line(2).orElseThrow().counts());
    var heat = new Heat(profile, Programs.FILE);
    assertEquals(copies.get(2), heat.line(14).orElseThrow().counts());
    assertEquals(9, heat.line(4).orElseThrow().counts().executions());
    assertEquals(1, heat.line(5).orElseThrow().warmth());
    assertEquals(Optional.empty(), heat.line(16));
  }

  @Test
  void coroutinesTurnDoesNotTakeInTheCodeThatBranchesToItsExit() {
    Profile profile =
        run(
            execution(
                """
        00010         PROG  TURNS
        00020         ORG   1340
        00030  GOTO   B     0
        00040  TURN   SCR   GOTO+3,70
        00050         B     FEED
        00060  START  B     TURN
        00070         H
        00080  OTHER  SCR   X1,70
        00090  FEED   B     GOTO
        00100         NOP
        00110         END   START
        """,
                Monitor.NONE),
            100);
    assertEquals(counts(profile, 3).plus(counts(profile, 4)), procedure(profile, "TURN").own());
  }

  @Test
  void branchToTheNextCardIsABranch() {
    assertEquals(2, counts(profile(SUBROUTINES, Monitor.NONE), 14).branches());
  }

  @ParameterizedTest
  @CsvSource({
    "OUTER, 9, 11, 1, 1",
    "BEFORE, 12, 15, 2, 2",
    "TAKES, 16, 17, 1, 1",
    "LEAVES, 18, 21, 2, 1"
  })
  void subroutineHasItsOwnCardsAndItsCalls(
      String name, int first, int last, long calls, long returns) {
    Profile profile = profile(SUBROUTINES, Monitor.NONE);
    Profile.Procedure subroutine = procedure(profile, name);
    assertEquals(
        IntStream.rangeClosed(first, last)
            .mapToObj(line -> counts(profile, line))
            .reduce(Counts.NONE, Counts::plus),
        subroutine.own());
    assertEquals(List.of(calls, returns), List.of(subroutine.calls(), subroutine.returns()));
    long more =
        switch (name) {
          case "OUTER" -> procedure(profile, "BEFORE").own().cycles() / 2;
          case "LEAVES" -> -(counts(profile, 18).cycles() + counts(profile, 19).cycles()) / 2;
          default -> 0;
        };
    assertEquals(subroutine.own().cycles() + more, subroutine.untilReturn());
  }

  private static Profile.Procedure procedure(Profile profile, String name) {
    return profile.procedures().stream()
        .filter(found -> found.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void waitingInAPdtOrAPcbLoopIsToldFromWorking() {
    Profile profile = run(execution(PRINTING, Monitor.NONE), 8);
    assertEquals(0, counts(profile, 3).waiting() + counts(profile, 4).waiting());
    assertEquals(counts(profile, 3).cycles(), counts(profile, 5).working());
    // Only the test that finds the printer free is work.
    assertEquals(
        List.of(5L, 4L, 8L),
        List.of(
            counts(profile, 6).executions(),
            counts(profile, 6).branches(),
            counts(profile, 6).working()));
    long line = 60_000_000 / 650 + 1;
    assertEquals(2 * line, profile.timeLine().lanes().get(1).busy());
    assertTrue(Math.abs(2 * line - profile.total().waiting()) < 50);
  }

  @Test
  void timeLineOfALongRunHasLongerStepsAndTheSameFigures() {
    Execution execution = execution(PRINTING, Monitor.NONE);
    TimeLine early = run(execution, 70).timeLine();
    TimeLine late = run(execution, 7000).timeLine();
    int times = (int) (late.step() / early.step());
    assertTrue(times >= 64);
    for (int i = 0; i < 2; i++) {
      TimeLine.Lane lane = late.lanes().get(i);
      assertTrue(lane.steps() <= 16_384);
      for (int step = 0; (step + 1) * times < early.lanes().get(i).steps(); step++) {
        assertEquals(
            early.lanes().get(i).busy(step * times, (step + 1) * times), lane.busy(step, step + 1));
      }
    }
    assertEquals(1, late.share(late.lanes().get(1), 0, (double) late.end()), 0.01);
  }

  @Test
  void windowZoomsAboutAPointAndStaysOnTheTimeLine() {
    var line = new TimeLine(1, 1000, List.of());
    TimeWindow half = TimeWindow.WHOLE.scaled(0.5, 0.2, line);
    assertEquals(new TimeWindow(100, 600), half);
    assertEquals(new TimeWindow(500, 1000), half.between(3, 4, line));
    assertEquals(new TimeWindow(342, 358), half.between(0.5, 0.5, line));
    assertEquals(TimeWindow.WHOLE, half.scaled(2, 0, line));
    assertEquals(new TimeWindow(0, 300), half.within(new TimeLine(1, 300, List.of())));
    assertEquals(
        List.of(new TimeWindow.Tick(0.3, "500 µs"), new TimeWindow.Tick(0.8, "1 ms")),
        half.ticks(4, 2000));
  }

  @ParameterizedTest
  @EnumSource(names = {"TAPE_3C", "CARD"})
  void profileGoesBackWithTheMachine(Monitor monitor) {
    Execution execution = execution(Programs.OVERLAYS, monitor);
    long end = profile(Programs.OVERLAYS, monitor).total().executions();
    // Each action leaves a checkpoint, so that going back restores some work.
    for (int i = 0; i < 3; i++) {
      run(execution, end / 4);
      execution.act(machine -> {});
    }
    List<String> whole = shown(run(execution, Programs.LIMIT));

    execution.review(0, () -> {}, event -> true);
    assertEquals(whole, shown(Profiler.on(execution).profile()));
    for (long count : List.of(end - 3, end * 2 / 3, end / 3)) {
      execution.goBackTo(count);
      assertEquals(
          shown(run(execution(Programs.OVERLAYS, monitor), count)),
          shown(Profiler.on(execution).profile()));
    }
    assertEquals(whole, shown(run(execution, Programs.LIMIT)));
  }
}
