package org.series200.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.debugger.Programs.at;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.series200.debugger.Debugger.Step;
import org.series200.debugger.execution.Execution;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.processor.Model;
import org.series200.media.BadInputException;
import org.series200.mod1.job.Devices;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Installation;
import org.series200.mod1.job.Job;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.loader.MonitorSources;
import org.series200.mod1.loader.OwnMonitor;
import org.series200.mod1.operating.MonitorOperator;
import org.series200.mod1.operating.ReadyJob;
import org.series200.mod1.operating.RunImage;
import org.series200.mod1.operating.RunSheet;
import org.series200.mod1.programs.SystemProgram;
import org.series200.mod1.programs.SystemSources;

/** A monitor is followed from its start, and as far as its tags allow. */
class MonitorFollowingTest {
  /** The monitor's file, with ours of its routines changed as it is. */
  private static OwnMonitor changed(String source, UnaryOperator<String> change)
      throws BadInputException {
    Map<String, String> routines = new HashMap<>();
    for (var routine : SystemSources.monitorLibrary().routines()) {
      routines.put(routine.name() + ".ezc", change.apply(SystemSources.text(routine.file())));
    }
    return OwnMonitor.of(
        MonitorSources.assemble(
            source, change.apply(SystemSources.text("mod1:" + source)), Library.of(routines)));
  }

  private static Snapshot go(Debugger debugger, Step step) {
    debugger.begin(step);
    return debugger.snapshot(debugger.run(Programs.LIMIT).orElseThrow());
  }

  private static String place(Snapshot now) {
    SourceMap.Place place = now.frames().get(0).place();
    return place == null ? "" : place.file() + " " + place.line();
  }

  /** The overlays share their first address, so each must be told from the other. */
  private static void assertOverlaysAreToldApart(Debugger debugger) {
    debugger.setBreakpoints(List.of(at(4), at(16), at(23)));
    assertEquals(
        Stream.of(4, 16, 16, 16, 23).map(line -> Programs.FILE + " " + line).toList(),
        Stream.generate(() -> place(go(debugger, Step.RESUME))).limit(5).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "TAPE_3C, TAPE_MONITOR_3C, CONSOL",
    "TAPE_4C, TAPE_MONITOR_4C, CONSOL",
    "CARD, CARD_MONITOR, BEGIN",
    "TAPE_3C, TAPE_MONITOR_3C_OF_VERSION_1, CONSOL",
    "CARD, CARD_MONITOR_OF_VERSION_1, BEGIN"
  })
  void ofBreakpointsOnAllItsCardsTheFirstToFireIsAtItsStart(
      Monitor monitor, SystemProgram program, String start) {
    Debugger debugger = Programs.debug(Programs.OVERLAYS, monitor, program);
    SourceMap.Unit map = program.map().units().get(0);
    debugger.setBreakpoints(
        map.places().stream()
            .filter(place -> place.mode() != null && place.length() > 0)
            .<Breakpoint>map(place -> new Breakpoint.Line(place.file(), place.line(), 0, ""))
            .toList());
    SourceMap.Place first = map.placeAt(map.tag(start).orElseThrow().value()).orElseThrow();
    assertEquals(first.file() + " " + first.line(), place(go(debugger, Step.RESUME)));
    go(debugger, Step.BACK);
    assertFalse(debugger.execution().followsMonitor());
    assertEquals(first.file() + " " + first.line(), place(go(debugger, Step.RESUME)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"TAPE3C.ezc", "CARDMON.ezc"})
  void loopBeforeTheFirstConsoleCallIsShownInTheSource(String source) throws BadInputException {
    Debugger debugger =
        Programs.debug(
            Programs.OVERLAYS,
            changed(source, text -> text.replaceAll("HALT3  H    .*", "HALT3  B     HALT3")));
    Snapshot now = go(debugger, Step.RESUME);
    SourceMap.Place place = now.frames().get(0).place();
    assertEquals(source.startsWith("TAPE") ? "TAPMON.ezc" : source, place.file());
  }

  @ParameterizedTest
  @CsvSource({
    "CARDMON.ezc, HEADER",
    "TAPE3C.ezc, HEADER",
    "TAPE3C.ezc, SEARCH",
    "TAPE3C.ezc, FOUND",
    "TAPE3C.ezc, NEXTRC",
    "TAPE4C.ezc, LOADED",
    "TAPE3C.ezc, GO",
    "CARDMON.ezc, BANNER",
    "CARDMON.ezc, SEARCH|HEADER|FOUND|NEXTRC|LOADED|GO|BANNER"
  })
  void breakpointsAndStepsWorkWithoutATag(String source, String tags) throws BadInputException {
    OwnMonitor monitor =
        changed(
            source,
            text ->
                Pattern.compile("\\b(" + tags + ")\\b")
                    .matcher(text)
                    .replaceAll(tag -> "Q" + tag.group().substring(1)));
    assertOverlaysAreToldApart(Programs.debug(Programs.OVERLAYS, monitor));

    Debugger debugger = Programs.debug(Programs.OVERLAYS, monitor);
    debugger.setBreakpoints(List.of(at(5)));
    go(debugger, Step.RESUME);
    assertEquals(Programs.FILE + " 16", place(go(debugger, Step.OVER)));
    assertEquals(
        List.of("DEMO:RT", "DEMO:P1"),
        debugger.execution().loaderCalls().stream()
            .map(call -> call.found().orElseThrow().toString())
            .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"TAPE3C.ezc", "CARDMON.ezc"})
  void underAMonitorWithNoSourceUnitsAreKnownWhenTheyStartAndTheUserIsTold(String source)
      throws BadInputException {
    OwnMonitor foreign = changed(source, text -> text.replace("@JJ0#@", "@JJ1#@"));
    Assembly program = foreign.assembler(Library.EMPTY).assemble(Programs.FILE, Programs.OVERLAYS);
    List<String> remarks = new ArrayList<>();
    var job = new Job(FrontEnd.WORKBENCH, remarks::add);
    Devices devices = job.install(Installation.bare(Model.H2200, 8192));
    RunImage image = RunImage.of("image", foreign, program.units(), program.map());
    var sheet = new RunSheet("image", image, List.of(), null, List.of(), program.map(), false);
    var ready = new ReadyJob(job, devices, new MonitorOperator(devices.machine(), sheet));
    assertOverlaysAreToldApart(new Debugger(Execution.of(ready)));
    assertEquals(1, remarks.size());
    assertTrue(remarks.get(0).contains("the source of its loader-monitor is not known"));
  }
}
