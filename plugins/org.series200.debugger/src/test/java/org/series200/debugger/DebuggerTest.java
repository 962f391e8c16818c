package org.series200.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.debugger.Programs.FILE;
import static org.series200.debugger.Programs.at;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.series200.debugger.Debugger.Step;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.execution.LoaderCall;
import org.series200.debugger.fields.ExpressionException;
import org.series200.debugger.fields.Fields;
import org.series200.debugger.views.RegisterReading;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.devices.DeviceAddress;
import org.series200.machine.devices.Paper;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.processor.Registers;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.mod1.loader.Loader;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.loader.MonitorSources;
import org.series200.mod1.loader.OwnMonitor;
import org.series200.mod1.operating.Call;
import org.series200.mod1.programs.SystemProgram;
import org.series200.mod1.programs.SystemSources;

class DebuggerTest {
  private Debugger debugger = Programs.debug(Programs.OVERLAYS, Monitor.TAPE_3C);
  private Snapshot now;

  @ParameterizedTest
  @EnumSource(names = {"TAPE_3C", "TAPE_4C", "CARD"})
  void lineBreakpointFiresOnlyWhileItsSegmentIsResident(Monitor monitor) {
    debugger = Programs.debug(Programs.OVERLAYS, monitor);
    assertEquals("DEMO:P2 23", resumeTo(at(23)));
    assertEquals("008", text("TOTAL"));
    go(Step.RESUME);
    assertTrue(now.awaitsCall());
  }

  @Test
  void lineBreakpointFollowsRelocation() {
    debugger =
        Programs.debug(
            Programs.OVERLAYS
                .replace("00040  START  MCW   @P1@,75", "00040  START  MCW   @P2@,75")
                .replace(
                    "00050         B     130",
                    "00045         MCW   #3B64,109\n00050         B     130"),
            Monitor.TAPE_3C);
    assertEquals("DEMO:P2 24", resumeTo(at(24)));
    assertEquals(2064, now.register(Registers.SR));
  }

  @Test
  void hitCountAndConditionChooseTheArrival() {
    resumeTo(new Breakpoint.Line(FILE, 17, 2, ""));
    assertEquals("004", text("TOTAL"));
    resumeTo(new Breakpoint.Line(FILE, 17, 0, "total >= 8"));
    assertEquals("008", text("TOTAL"));
    resumeTo(new Breakpoint.Line(FILE, 19, 0, "NOSUCH = 1"));
    assertTrue(now.pause().reason().contains("no resident segment has the tag NOSUCH"));
  }

  @ParameterizedTest
  @EnumSource(names = {"TAPE_3C", "TAPE_4C", "CARD"})
  void stepOverALoaderCallStopsOnTheFirstLineOfTheUnitStarted(Monitor monitor) {
    debugger = Programs.debug(Programs.OVERLAYS, monitor);
    resumeTo(at(5));
    assertEquals("DEMO:P1 16", go(Step.OVER));
  }

  @Test
  void stepOverACallWithAReturnStartStopsAfterIt() {
    debugger =
        Programs.debug(
            Programs.OVERLAYS.replace("00050 ", "00045         MCW   @R@,112\n00050 "),
            Monitor.TAPE_3C);
    resumeTo(at(6));
    assertEquals("DEMO:RT 7", go(Step.OVER));
  }

  @Test
  void stepIntoShowsTheMonitorsSourceAndStepReturnLeavesIt() {
    resumeTo(at(5));
    go(Step.INTO);
    SourceMap.Place place = now.frames().get(0).place();
    assertTrue(
        SystemSources.text(place.file())
            .lines()
            .toList()
            .get(place.line() - 1)
            .contains("RETURN FOR NORMAL CALL"));
    go(Step.LOADER);
    assertEquals(
        List.of(5),
        now.frames().stream()
            .map(Frame::place)
            .filter(card -> card.file().equals(FILE))
            .map(SourceMap.Place::line)
            .toList());
    assertEquals("DEMO:P1 16", go(Step.RETURN));
  }

  @Test
  void loaderStepsGoPhaseByPhase() {
    debugger =
        Programs.debug(
            Programs.OVERLAYS
                .replace("@P1@", "@P2@")
                .replace("00290         NOP", "00290         DCW   #300"),
            Monitor.TAPE_3C);
    resumeTo(at(5));
    List<String> phases =
        Stream.generate(() -> go(Step.LOADER)).limit(7).map(place -> now.pause().reason()).toList();
    assertEquals(
        List.of(
            "call for DEMO:P2, forward on drive 0, normal start",
            "examining the header of DEMO:P1",
            "examining the header of DEMO:P2",
            "found DEMO:P2",
            "record 1 of DEMO:P2 distributed",
            "DEMO:P2 loaded",
            "starting after DEMO:P2"),
        phases);
    LoaderCall call = now.loaderCalls().get(1);
    assertEquals(List.of(2000, 2336), call.range());
    assertEquals(3, call.to() - call.from());
  }

  @Test
  void stepOverACallStopsAfterTheParameterThatFollowsIt() {
    debugger =
        Programs.debug(
            """
            00010         PROG  PARAM
            00020         ORG   1340
            00030  START  B     SUB
            00040         DCW   @P@
            00050         H
            00060  SUB    SCR   FETCH+3,70
            00070  FETCH  EXM   0,GIVEN,11
            00080         SCR   EXIT+3,67
            00090  EXIT   B     0
            00100  GIVEN  DCW   #1
            00110         END   START
            """,
            Monitor.TAPE_3C);
    resumeTo(at(3));
    assertEquals("PARAM:01 5", go(Step.OVER));
  }

  @Test
  void stepsKnowTheSubroutineConventionAndWaits() {
    resumeTo(at(16));
    debugger.setBreakpoints(List.of());
    assertEquals("DEMO:P1 17", go(Step.OVER));
    assertEquals("DEMO:RT 9", resumeTo(at(9)));
    assertEquals(List.of(9, 16), now.frames().stream().map(frame -> frame.place().line()).toList());
    assertEquals("DEMO:P1 17", go(Step.RETURN));
    debugger.setBreakpoints(List.of());
    debugger.beginRunToLine(FILE, 24);
    assertEquals("DEMO:P2 24", finish());
    assertEquals("DEMO:P2 25", go(Step.OVER));
  }

  @Test
  void watchpointsTellDataFromPunctuation() {
    resumeTo(new Breakpoint.Watch("TOTAL", true, false));
    assertEquals(
        List.of("data of TOTAL changed", "002"), List.of(now.pause().reason(), text("TOTAL")));
    resumeTo(
        new Breakpoint.Watch("TOTAL", false, true), new Breakpoint.Watch("2007#1", false, true));
    assertEquals("punctuation of 2007#1 changed", now.pause().reason());
  }

  @Test
  void breaksOnAUnitLoadedAndOnHaltsThatTheOperatorWouldAnswer() {
    resumeTo(new Breakpoint.Halt());
    assertEquals("Halt 1", now.currentHalt().orElseThrow().title());
    resumeTo(new Breakpoint.UnitLoaded(Call.parse("DEMO:P2").orElseThrow()));
    assertEquals("DEMO:P2 loaded", now.pause().reason());
    assertEquals("DEMO:P2", now.residency().owner(2000).orElseThrow().name().toString());
  }

  @Test
  void patchedInstructionLosesItsSourceLine() {
    resumeTo(at(16));
    debugger.execution().act(machine -> machine.memory().setData(2004, OpCode.A.code()));
    go(Step.OVER);
    assertNull(now.frames().get(0).place());
    assertTrue(now.frames().get(0).instruction().startsWith("A TOTAL,"));
  }

  @Test
  void reverseResumeVisitsEarlierBreakpointsThroughLoaderCalls() {
    resumeTo(at(28));
    debugger.setBreakpoints(List.of(at(17), at(5)));
    List<String> visited = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      go(Step.REVERSE);
      visited.add(place() + " " + text("TOTAL"));
    }
    assertEquals(
        List.of("DEMO:P1 17 008", "DEMO:P1 17 004", "DEMO:P1 17 002", "DEMO:RT 5 001"), visited);
    go(Step.REVERSE);
    assertEquals("start of the history", now.pause().reason());
    assertEquals(0, debugger.execution().machine().instructions());
    assertEquals("DEMO:P2 28", resumeTo(at(28)));
  }

  @Test
  void historyReachesTenMillionInstructionsBackAndNoFurtherThanItMust() {
    debugger =
        Programs.debug(
            "00010         PROG  LOOP\n00020  LOOP   A     +1,COUNT\n00030         B     LOOP\n00040  COUNT  DCW   00000000\n00050         END\n",
            Monitor.NONE);
    debugger.begin(Step.RESUME);
    debugger.run(12_000_000);
    assertEquals(2_000_000, debugger.execution().earliest(), 500_000);
    debugger.execution().goBackTo(2_000_001);
    go(Step.BACK);
    assertEquals("01000000", text("COUNT"));
  }

  @Property(seed = "41", tries = 60)
  void stepsAndAsManyStepsBackRestoreTheWholeMachine(
      @ForAll @IntRange(max = 9000) int before,
      @ForAll @IntRange(min = 1, max = 4000) int steps,
      @ForAll boolean cards) {
    debugger = Programs.debug(Programs.OVERLAYS, cards ? Monitor.CARD : Monitor.TAPE_3C);
    Execution execution = debugger.execution();
    advance(before);
    long start = execution.machine().instructions();
    List<Object> state = wholeState();
    advance(steps);
    List<Object> later = wholeState();

    execution.goBackTo(start);
    assertEquals(state, wholeState());
    advance(steps);
    assertEquals(later, wholeState());
  }

  @Test
  void reviewVisitsEachPastInstructionAndLeavesThePresentAlone() {
    resumeTo(at(17));
    Execution execution = debugger.execution();
    execution.act(machine -> machine.registers().setSense(1, true));
    resumeTo(at(28));
    execution.act(machine -> machine.registers().setSense(2, true));
    List<Object> state = wholeState();
    List<Long> counts = new ArrayList<>();
    execution.review(
        100,
        () -> {},
        new Execution.Course() {
          @Override
          public boolean goesOn(Execution.Event event) {
            return counts.add(execution.machine().instructions());
          }

          @Override
          public boolean oneInstruction() {
            return true;
          }
        });
    assertEquals(
        LongStream.rangeClosed(101, now.instructions()).boxed().toList(),
        counts.stream().distinct().toList());
    assertEquals(state, wholeState());
  }

  @Test
  void steppingBackUndoesInputAndOutput() {
    resumeTo(at(23));
    List<Object> state = wholeState();
    long start = now.instructions();
    resumeTo(at(28));
    assertEquals(
        List.of(0, 1, 1),
        List.of(
            now.devices().status().get(0).hopper(),
            now.devices().status().get(1).stacker(),
            now.devices().drives().get(1).reel().size()));
    while (debugger.execution().machine().instructions() > start) {
      go(Step.BACK);
    }
    assertEquals(state, wholeState());
  }

  @Test
  void fieldsAreFoundByTagAddressAndIndex() throws ExpressionException {
    resumeTo(at(19));
    assertEquals("@008@  decimal 8  binary 8", now.fields().field("total").summary());
    assertEquals(
        List.of("P1", "DEMO  P1", "08"), List.of(text("75"), text("75#8"), text("TOTAL#2")));
    debugger.execution().act(machine -> machine.memory().set(2, Octal.parse("000 000 001")));
    now = debugger.snapshot(now.pause());
    assertEquals("08 ", text("TOTAL+X1"));
    assertTrue(
        now.fields().holds("X1 = B1")
            && now.fields().holds("75 <> @P2@")
            && !now.fields().holds("TOTAL < -9"));
    assertEquals(
        List.of("00J", "A  ", "010", "00^"),
        Stream.of("-1", "@a@", "B64", "C00 00 77").map(DebuggerTest::data).toList());
    assertThrows(ExpressionException.class, () -> Fields.data("1234", 3));
    assertThrows(ExpressionException.class, () -> now.fields().field("9999999"));
  }

  private static String data(String written) {
    try {
      return Characters.text(Fields.data(written, 3));
    } catch (ExpressionException e) {
      throw new AssertionError(e);
    }
  }

  /** Stops short at the end of the job. */
  private void advance(int steps) {
    Execution execution = debugger.execution();
    long end = execution.machine().instructions() + steps;
    while (execution.machine().instructions() < end
        && execution.halts().size() < (loader() == Loader.CARD ? 2 : 3)) {
      execution.run(end - execution.machine().instructions(), event -> true);
    }
  }

  private Loader loader() {
    return debugger.snapshot(new Pause(Pause.Kind.STEP, "", null, null)).loader();
  }

  private List<Object> wholeState() {
    Snapshot state = debugger.snapshot(new Pause(Pause.Kind.STEP, "", null, null));
    return List.of(
        Octal.punctuated(debugger.execution().machine().memory().cells()),
        IntStream.range(0, 64).mapToObj(state::register).toList(),
        RegisterReading.all(state),
        devices(state.devices()),
        state.nanoseconds(),
        state.loaderCalls(),
        state.halts(),
        state.frames());
  }

  /** Paper and cards are compared by what is on them. */
  private static List<Object> devices(Snapshot.Devices devices) {
    Map<DeviceAddress, String> texts = new HashMap<>();
    devices
        .papers()
        .forEach(
            (printer, paper) ->
                texts.put(
                    printer,
                    paper.line()
                        + paper.text(
                            new Paper.Place(0, 0),
                            new Paper.Place(paper.line(), Paper.POSITIONS))));
    devices.cards().forEach((device, card) -> texts.put(device, card.text()));
    return List.of(devices.status(), devices.drives(), texts, devices.typed(), devices.typeLight());
  }

  private String resumeTo(Breakpoint... breakpoints) {
    debugger.setBreakpoints(List.of(breakpoints));
    return go(Step.RESUME);
  }

  private String go(Step step) {
    debugger.begin(step);
    return finish();
  }

  private String finish() {
    now = debugger.snapshot(debugger.run(Programs.LIMIT).orElseThrow());
    return place();
  }

  private String place() {
    Frame frame = now.frames().get(0);
    return frame.unit() + " " + (frame.place() == null ? "?" : frame.place().line());
  }

  private String text(String field) {
    try {
      return now.fields().field(field).text();
    } catch (ExpressionException e) {
      throw new AssertionError(e);
    }
  }

  @ParameterizedTest
  @CsvSource({"TAPE3C.ezc,false", "TAPE3C.ezc,true", "TAPE4C.ezc,true", "CARDMON.ezc,true"})
  void ownMonitorIsFollowedInItsOwnSource(String source, boolean changed) throws BadInputException {
    String common = SystemSources.text("mod1:library/COMMON.ezc");
    int end = common.stripTrailing().lastIndexOf('\n') + 1;
    String addition = changed ? "       93     DC    @OWN@\n" : "     * ONLY A REMARK\n";
    Library library =
        Library.of(
            Map.of(
                "library/mine.ezc", common.substring(0, end) + addition + common.substring(end)));
    debugger =
        Programs.debug(
            Programs.OVERLAYS,
            OwnMonitor.of(
                MonitorSources.assemble(source, SystemSources.text("mod1:" + source), library)));
    resumeTo(at(5));
    go(Step.INTO);
    assertEquals("library/mine.ezc", now.frames().get(0).place().file());
    go(Step.LOADER);
    assertEquals("DEMO:P1 16", go(Step.RETURN));
    assertEquals("DEMO:P2 23", resumeTo(at(23)));
    go(Step.RESUME);
    assertTrue(now.awaitsCall());
  }

  @ParameterizedTest
  @CsvSource({
    "TAPE_3C, TAPE_MONITOR_3C_OF_VERSION_1, TAPE3C",
    "TAPE_4C, TAPE_MONITOR_4C_OF_VERSION_1, TAPE4C",
    "CARD, CARD_MONITOR_OF_VERSION_1, CARDMON"
  })
  void monitorOfAStoredImageIsFollowedInItsOwnSource(
      Monitor monitor, SystemProgram stored, String source) {
    debugger = Programs.debug(Programs.OVERLAYS, monitor, stored);
    resumeTo(at(5));
    go(Step.INTO);
    String file = now.frames().get(0).place().file();
    assertEquals("mod1:" + source + "-V1.ezc", file);
    assertTrue(SystemSources.files().contains(file));
    assertEquals(
        List.of("examining the header of DEMO:P1", "found DEMO:P1", "DEMO:P1 loaded"),
        Stream.generate(() -> go(Step.LOADER))
            .limit(4)
            .map(place -> now.pause().reason())
            .toList()
            .subList(1, 4));
    assertEquals("DEMO:P1 16", go(Step.RETURN));
    assertEquals("DEMO:P2 23", resumeTo(at(23)));
    go(Step.RESUME);
    assertTrue(now.awaitsCall());
  }
}
