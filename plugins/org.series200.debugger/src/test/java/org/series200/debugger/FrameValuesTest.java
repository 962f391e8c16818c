package org.series200.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.series200.debugger.Debugger.Step;
import org.series200.debugger.fields.ExpressionException;
import org.series200.debugger.fields.Fields;
import org.series200.debugger.sources.Sources;
import org.series200.debugger.views.CardHover;
import org.series200.debugger.views.FrameText;
import org.series200.debugger.views.FrameValues;
import org.series200.debugger.views.Variable;
import org.series200.mod1.loader.Monitor;

class FrameValuesTest {
  private static final String POINTERS =
      """
      00010         PROG  DEMO
      00020         ORG   1340
      00030  START  LCA   THREE,X2
      00040         MCW   NAME+X2,LINE+1
      00050         A     (POINT),COUNT
      00060         A
      00070         B     SUB
      00080         B     (139)
      00090  SUB    SCR   EXIT,70
      00100   EXIT  B     0
      00110  THREE  DSA   3
      00120   POINT DSA   NAME+X2
      00130  NAME   DCW   @123@
      00140         DCW   @456@
      00150  OTHER  DCW   07
      00160  COUNT  DCW   000
      00170   LINE  DCW   @ABCD@
      00180         END   START
      """;

  private String source = Programs.MACROS;
  private Debugger debugger = Programs.debug(source, Monitor.TAPE_3C);
  private Snapshot now;

  private void debug(String text, Monitor monitor) {
    source = text;
    debugger = Programs.debug(text, monitor);
  }

  private void go(Step step, Breakpoint... breakpoints) {
    debugger.setBreakpoints(List.of(breakpoints));
    debugger.begin(step);
    now = debugger.snapshot(debugger.run(Programs.LIMIT).orElseThrow());
  }

  private FrameValues values() {
    return new FrameValues(now, now.frames().get(0));
  }

  private String value(String expression) throws ExpressionException {
    return values().evaluate(expression).value().replaceFirst("  .*", "");
  }

  private String hover(String file, int line, int operand, String... names) {
    String text = Programs.ROUTINES.getOrDefault(file, source);
    return new CardHover(now, now.frames().get(0), file)
        .at(
            debugger.sources(),
            text,
            line,
            operand < 0 ? OptionalInt.empty() : OptionalInt.of(operand),
            List.of(names))
        .orElse("nothing")
        .replaceAll("  decimal.*|  binary.*| \\(octal [-0-9]*\\)", "");
  }

  private List<String> labels() {
    return now.frames().stream()
        .map(
            frame ->
                new FrameText(frame, new Sources(file -> Optional.of("")))
                    .label()
                    .replaceFirst(" at octal [0-7]{6}$", ""))
        .toList();
  }

  @Test
  void frameInEmptyMemoryIsNotLabelledWithAllItsZeros() {
    var frame = new Frame(0, "DCW #28C" + "00".repeat(28), null, null, "");
    assertEquals(
        "DCW #28C00000000... at octal 000000",
        new FrameText(frame, new Sources(file -> Optional.empty())).label());
  }

  @Test
  void tagOfADefinedAreaBringsItsIndexRegister() throws ExpressionException {
    go(Step.RESUME, new Breakpoint.Line("twice.ezc", 3, 3, ""));
    assertEquals(
        List.of("@001@", "@002@", "@001@", "@002@", "true"),
        List.of(
            value("HOURS"),
            value("HOURS+X0"),
            value("HOURS+X1"),
            value("HOURS-3"),
            value("HOURS < 2")));
    assertEquals("@001@", Variable.among(values().variables(), "HOURS").value().substring(0, 5));
    int first = now.fields().field("HOURS+X0").leftmost() + 6;
    assertEquals(
        "HOURS = @001@\nlocations %s-%s, with X1 = decimal 6".formatted(first, first + 2),
        hover(Programs.FILE, 22, -1, "HOURS"));
  }

  @Test
  void watchpointFollowsTheIndexRegisterAndIsNotSetOffByIt() throws ExpressionException {
    go(Step.RESUME, Programs.at(3));
    List<String> seen = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      go(Step.RESUME, new Breakpoint.Watch("HOURS", true, false));
      seen.add(value("X1") + value("HOURS"));
    }
    assertEquals(List.of("@000@@001@", "@000@@002@", "@003@@001@", "@003@@002@"), seen);
  }

  @Test
  void watchpointIsNeverOnTheMonitorsTagOfTheSameName() {
    debug(POINTERS, Monitor.TAPE_3C);
    go(Step.RESUME, new Breakpoint.Watch("COUNT", true, false));
    assertEquals(6, now.frames().get(0).place().line());
  }

  @Test
  void hoverShowsTheOperandAsTheInstructionWillUseIt() throws ExpressionException {
    debug(POINTERS, Monitor.TAPE_3C);
    go(Step.RESUME, Programs.at(4));
    assertTrue(
        hover(Programs.FILE, 4, 0, "NAME")
            .matches("NAME\\+X2 = @56@\nlocations \\d+-\\d+, with X2 = decimal 3"),
        hover(Programs.FILE, 4, 0, "NAME"));
    assertTrue(hover(Programs.FILE, 4, 1, "LINE").startsWith("LINE+1 = @AB@"));
    assertTrue(
        hover(Programs.FILE, 5, 0, "POINT")
            .matches(
                "\\(POINT\\) = @456@\nlocations .*, through the address at \\d+, with X2 = decimal 3"));
    assertEquals("@456@", value("(POINT)"));
    assertEquals("nothing", hover("another.ezc", 4, 0, "NAME"));
    go(Step.RESUME, Programs.at(6));
    assertEquals(
        List.of("23", "07", "chained from the instruction before"),
        List.of(
            Variable.among(values().variables(), "A operand").part("text").value(),
            Variable.among(values().variables(), "B operand").part("text").value(),
            Variable.among(values().variables(), "B operand").part("reached").value()));
    go(Step.RESUME, Programs.at(10));
    assertEquals(
        "A operand = the instruction at " + (now.frames().get(1).address() + 4),
        hover(Programs.FILE, 10, 0));
  }

  @Test
  void hoverInARoutineIsOfTheExpansionThatTheMachineIsIn() {
    go(Step.RESUME, Programs.at(6));
    assertEquals(
        List.of("HOURS", "TOTAL"),
        hover("bump.ezc", 2, 1, "HOURS", "TOTAL")
            .lines()
            .filter(line -> line.contains(" = @"))
            .map(line -> line.substring(0, 5))
            .toList());
    go(Step.RESUME, new Breakpoint.Line("bump.ezc", 2, 0, ""));
    assertTrue(hover("bump.ezc", 2, 1, "HOURS", "TOTAL").matches("TOTAL = @001@\n.*"));
  }

  @Test
  void framesShowCallsOfEveryKindWithTheirParameters() {
    go(Step.RESUME, new Breakpoint.Line("bump.ezc", 2, 2, ""));
    assertEquals(
        List.of(
            "DEMO:01 in BUMP line 2: A +1,TOTAL",
            "DEMO:01 line 14: BUMP TOTAL",
            "DEMO:01 in TWICE line 3: B DOUBLE",
            "DEMO:01 line 4: AGAIN TWICE HOURS"),
        labels());
    assertEquals("TOTAL", Variable.among(values().variables(), "parameter 01").value());
    var sources = new Sources(file -> Optional.ofNullable(Programs.ROUTINES.get(file)));
    sources.add(debugger.execution().sheet().orElseThrow().map());
    assertEquals(
        Map.of(2, "AGAIN BUMP HOURS", 4, "BUMP HOURS"),
        new FrameText(now.frames().get(2), sources).notes(now.residency()));
  }

  @Test
  void addressesAreTakenInEitherRadixAndTagsAreListed() throws ExpressionException {
    go(Step.RESUME, Programs.at(3));
    assertEquals(
        List.of("@01@", "@01@", "@01@"), List.of(value("75"), value("0o113"), value("0d75#2")));
    assertEquals(List.of("HOURS", "N"), Fields.tagsIn("(hours+X1+N+0o7+X0)#2 > 400"));
    assertThrows(ExpressionException.class, () -> value("0o118"));
  }

  @Test
  void breakpointFiresOnTheVeryFirstCardAndAfterAHalt() {
    debug(
        "00010         PROG  P\n00020  GO     H\n00030  NEXT   NOP\n00040         B     GO\n00050         NOP\n00060         END   GO\n",
        Monitor.NONE);
    var next = new Breakpoint.Line(Programs.FILE, 3, 0, "");
    go(Step.RESUME, Programs.at(2), next);
    assertEquals(
        List.of(0L, Pause.Kind.BREAKPOINT), List.of(now.instructions(), now.pause().kind()));
    go(Step.RESUME, next);
    assertEquals(Map.of(next, 1), debugger.hitCounts());
  }

  @Test
  void subroutineThatWasFallenIntoHasNoCaller() {
    debug(POINTERS.replace("B     (139)", "NOP"), Monitor.TAPE_3C);
    go(Step.RESUME, new Breakpoint.Line(Programs.FILE, 10, 2, ""));
    assertEquals(List.of("DEMO:01 line 10: EXIT B 0"), labels());
  }
}
