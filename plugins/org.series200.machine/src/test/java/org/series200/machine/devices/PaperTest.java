package org.series200.machine.devices;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.series200.machine.Bench;
import org.series200.machine.devices.Paper.Place;

/** The paper that a printer keeps for someone to look at. */
class PaperTest {
  private static final Place START = new Place(0, 0);

  private final PaperStack stack = new PaperStack();

  private void print(String text, int lines) {
    stack.print(text, lines == 0 ? "\r" : "\n".repeat(lines), lines);
  }

  private static String written(Paper paper) {
    var file = new StringBuilder();
    paper.writeTo(file::append);
    return file.toString();
  }

  @Test
  void paperMovesAsThePrinterDoesAndIsSavedAsItsFileWouldBe() {
    var bench = new Bench();
    var file = new StringBuilder();
    bench.devices.keepPaper();
    bench.devices.printer(3).printTo(file::append);
    bench
        .line(100, "A B")
        .line(200, "--")
        .run(
            "PDT 100,11,03,00",
            "PDT 200,11,03,03",
            "PDT 100,11,03,62",
            "PDT 100,11,03,45",
            "PDT 100,11,03,57",
            "PDT 200,11,03,01");
    Paper paper = bench.devices.printer(3).paper();
    assertEquals(List.of("A-B", "-"), paper.strikes(0));
    assertEquals(
        List.of(0L, 5L, 132L),
        LongStream.range(0, 200).filter(line -> !paper.strikes(line).isEmpty()).boxed().toList());
    assertEquals(List.of(132L, 133L), List.of(paper.lastPrinted(), paper.line()));
    assertEquals(file.toString(), written(paper));
    assertEquals("B\n\n\n\n\nA", paper.text(new Place(0, 2), new Place(5, 1)));
    assertTrue(bench.devices.printer().paper().isUnused());
  }

  @Test
  void latestWidthIsThatOfTheWidestPrintWithinAFormOfTheEnd() {
    assertEquals(0, Paper.BLANK.latestWidth());
    print("GROSS PAY   ", 1);
    print("NET", Paper.FORM_LINES);
    assertEquals(9, stack.paper().latestWidth());
    print("TAX", 0);
    print("  __", 1);
    assertEquals(4, stack.paper().latestWidth());
  }

  @Test
  void noPaperIsKeptUnlessItIsAskedFor() {
    var bench = new Bench();
    bench.line(100, "A").run("PDT 100,11,02,01");
    assertTrue(bench.devices.printer().paper().isUnused());
  }

  @Test
  void endlessOverprintingLeavesEachCharacterTwiceAtMost() {
    for (int i = 0; i < 1000; i++) {
      print(i % 2 == 0 ? "XX" : " O", 0);
    }
    assertEquals(List.of("XX", "XO", " X", " O"), stack.paper().strikes(0));
  }

  @Test
  void searchGoesRoundThePaperEitherWayAndReadsOverprinting() {
    print("NET NET", 2);
    print("*****", 0);
    print("  NET PAY", 1);
    Paper paper = stack.paper();
    List<Place> all = List.of(START, new Place(0, 4), new Place(2, 2));
    for (int i = 0; i < all.size(); i++) {
      Place here = all.get(i);
      assertEquals(Optional.of(here), paper.find("net", here, true));
      assertEquals(
          Optional.of(all.get((i + 1) % 3)),
          paper.find("net", new Place(here.line(), here.column() + 1), true));
      assertEquals(Optional.of(all.get((i + 2) % 3)), paper.find("net", here, false));
    }
    assertEquals(Optional.of(new Place(2, 2)), paper.find("NET PAY ", new Place(2, 5), true));
    assertEquals(Optional.empty(), paper.find("GROSS", START, true));
    assertEquals(Optional.empty(), Paper.BLANK.find("NET", START, false));
  }

  @Test
  void savedStatesComeBackInAnyOrderAndAPaperNeverChanges() {
    print("ONE", 1);
    Runnable early = stack.save();
    print("TWO", 1);
    Runnable late = stack.save();
    Paper seen = stack.paper();
    early.run();
    print("OTHER", 1);
    assertEquals("ONE\nOTHER\n", written(stack.paper()));
    late.run();
    print("THREE", 1);
    assertEquals("ONE\nTWO\nTHREE\n", written(stack.paper()));
    assertEquals("ONE\nTWO\n", written(seen));
  }

  @Test
  void endlessReportKeepsItsLatestLinesWhateverIsReplayed() {
    print("FIRST", 1);
    Runnable early = stack.save();
    for (int line = 1; line <= 2 * Paper.KEPT; line++) {
      assertFalse(stack.paper().isTorn());
      print(Integer.toString(line), 1);
    }
    Runnable present = stack.save();
    early.run();
    print("AGAIN", 1);
    assertEquals("AGAIN\n", written(stack.paper()));
    present.run();
    Paper paper = stack.paper();
    assertTrue(paper.isTorn());
    assertEquals(Paper.KEPT, paper.firstLine());
    assertEquals(Optional.of(new Place(299_999, 0)), paper.find("299999", START, true));
  }
}
