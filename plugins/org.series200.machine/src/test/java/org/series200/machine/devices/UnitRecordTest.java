package org.series200.machine.devices;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.series200.machine.Bench;
import org.series200.machine.stops.Stop;
import org.series200.media.Characters;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;

/** The card reader and punch, the printer and the typewriter. */
class UnitRecordTest {
  private final Bench bench = new Bench();
  private final CardReader reader = bench.devices.reader();

  @Test
  void readerKeepsItsCodeUntilItIsChanged() {
    reader.add(Collections.nCopies(4, Card.punched(Characters.encode("+A"), CardCode.STANDARD)));
    bench.run(
        "PDT 100,11,41",
        "PCB *,00,41,27,26,22",
        "PDT 200,11,41",
        "PDT 300,11,41",
        "PCB *,00,41,25",
        "PDT 400,11,41");
    assertEquals("+??", bench.text(100, 1) + bench.text(200, 1) + bench.text(300, 1));
    assertEquals("005 011", bench.octal(480, 2));
    assertEquals(560, bench.registers.get(01));
  }

  @Test
  void punchBlanksTheColumnsAfterTheRecordMark() {
    bench.line(100, "+A").run("PDT 100,11,01", "PCB *,00,01,26", "PDT 100,11,01");
    assertEquals(
        List.of(0xA00, 0x800),
        bench.devices.punch().stacker().stream().map(card -> card.punches(0)).toList());
    assertEquals("+A", bench.devices.punch().stacker().get(1).text());
  }

  @Test
  void illegalPunchCountsOnlyInTheColumnsRead() {
    reader.add(Collections.nCopies(2, Card.ofPunches(new short[] {0, 0, 0xFFF})));
    assertTrue(bench.run("PDT 100,11,41").branches("PCB to,00,41,42"));
    assertFalse(bench.octal(101, "300").run("PDT 100,11,41").branches("PCB to,00,41,42"));
  }

  @Test
  void holeCountErrorCanStopTheReaderUntilItIsRestarted() {
    reader.add(List.of(Card.ofText("BAD")));
    reader.faults().inject(Faults.Kind.HOLE_COUNT, 0, 1);
    assertEquals(
        new Stop.NotReady("the card reader has stopped on a hole-count error"),
        bench.start("PCB *,00,41,23", "PDT 100,11,41", "PCB *,11,41,10"));
    reader.restart();
    assertInstanceOf(Stop.Halt.class, bench.resume());
    assertEquals("BAD", bench.text(100, 3));
    assertTrue(bench.branches("PCB to,00,41,41"));
    reader.refeed();
    assertFalse(bench.run("PDT 100,11,41").branches("PCB to,00,41,41"));
  }

  @Test
  void readThatWaitsForCardsIsWithdrawnWhenRunStartsElsewhere() {
    assertInstanceOf(Stop.NotReady.class, bench.start("PDT 100,11,41", "PCB *,11,41,10"));
    Runnable waiting = bench.machine.save();
    bench.run("PCB *,11,41,10");
    reader.add(List.of(Card.ofText("LATE")));
    assertEquals(1, reader.hopper().size());

    waiting.run();
    assertInstanceOf(Stop.NotReady.class, bench.resume());
    reader.add(List.of(Card.ofText("LATE")));
    assertEquals("LATE", bench.text(100, 4));
  }

  @Test
  void emptyHopperIsReportedAndTheReadCompletesWhenCardsCome() {
    assertEquals(
        new Stop.NotReady("the card reader's hopper is empty"),
        bench.start("PDT 100,11,41", "PCB *,11,41,10"));
    assertTrue(bench.machine.instructions() < 5);
    reader.add(List.of(Card.ofText("LATE")));
    assertInstanceOf(Stop.Halt.class, bench.resume());
    assertEquals("LATE", bench.text(100, 4));
  }

  @Test
  void emptyHopperIsBusyOnlyToATestThatFollowsTheChoiceOfACode() {
    assertEquals(
        new Stop.NotReady("the card reader's hopper is empty"),
        bench.start("PCB *,11,41,10", "PCB *,11,41,27", "PCB *,11,41,27,10"));
    reader.add(List.of(Card.ofText("LATE")));
    assertInstanceOf(Stop.Halt.class, bench.resume());
    assertEquals(1, reader.hopper().size());
    reader.runOut(1);
    assertInstanceOf(Stop.Halt.class, bench.start("PCB *,11,41,10", "PCB *,11,41,27"));
  }

  @Test
  void waitingLoopThatCountsIsReportedToo() {
    bench.field(300, "1").field(310, "00000000").code(2000, "A 300,310", "B 1006");
    assertInstanceOf(Stop.NotReady.class, bench.start("PDT 100,11,41", "PCB 2000,11,41,10"));
  }

  @Test
  void transfersOnDifferentChannelsOverlapAndWaitingCostsNoInstructions() {
    reader.add(List.of(Card.ofText("X")));
    bench
        .line(200, "X")
        .run(
            "PDT 100,11,41",
            "PDT 200,12,02,01",
            "PDT 200,13,01",
            "PCB 1019,00,41,10",
            "PCB 1019,00,02,30",
            "PCB 1019,00,01,10");
    assertEquals(60.0 / 250, bench.seconds(), 0.002);
    assertTrue(bench.machine.instructions() < 50, () -> "" + bench.machine.instructions());
  }

  @Test
  void transfersOnOneChannelTakeTurns() {
    reader.add(List.of(Card.ofText("X")));
    bench.line(200, "X").run("PDT 200,11,01", "PDT 100,11,41");
    assertTrue(bench.seconds() > 60.0 / 250);
  }

  @Test
  void printerSpacesSkipsAndOverprints() {
    bench
        .line(100, "A")
        .run(
            "PDT 100,11,02",
            "PDT 100,11,02,00",
            "PDT 100,11,02,02",
            "PDT 100,11,02,61",
            "PDT 100,11,02,43",
            "PDT 100,11,02,57");
    assertEquals("A\nA\rA\n\n\nA\n\f\f", bench.printed.toString());
  }

  @Test
  void printerLineEndsAt132PositionsAndTheFormAtLine60() {
    bench.run("PDT 5000,11,02,17", "PDT 0,11,02,77", "PDT 0,11,02,77", "PDT 0,11,02,75");
    assertEquals(132, bench.printed.indexOf("\n"));
    assertFalse(bench.branches("PCB to,00,02,01"));
    bench.line(100, "A").run("PDT 100,11,02,21");
    assertTrue(bench.branches("PCB to,00,02,01"));
    bench.run("PDT 100,11,02,21");
    assertTrue(bench.printed.toString().endsWith("A\nA\n\f"));
  }

  @Test
  void type206IsFasterButKnowsOnlyTwoSkips() {
    bench.devices.printer().setType(Printer.Type.TYPE_206);
    bench.devices.printer().faults().inject(Faults.Kind.PRINT, 0, 1);
    bench.line(100, "A").run("PDT 100,11,02,01");
    assertEquals(60.0 / 900, bench.seconds(), 0.001);
    assertTrue(bench.branches("PCB to,00,02,40"));
    assertTrue(bench.start("PDT 100,11,02,44").explanation().contains("Type 206"));
  }

  @Test
  void typewriterReturnsItsCarriageWhenToldOrAfter64Positions() {
    bench.line(100, "A".repeat(40)).run("PDT 100,11,07,00", "PDT 100,11,07,01");
    assertEquals("A".repeat(64) + "\n" + "A".repeat(16) + "\n", bench.printed.toString());
  }

  @Test
  void typedInputEndsAtTheReturnOrInARecordMark() {
    bench.devices.typewriter().type("yes");
    Stop stop =
        bench.octal(200, "300").start("PDT 100,11,47,00", "PDT 200,11,47,00", "PCB *,00,47,10");
    assertTrue(stop.explanation().contains("typewriter"));
    bench.devices.typewriter().type("GO");
    bench.resume();
    assertEquals("YES0", bench.text(100, 4));
    assertEquals("G0", bench.text(200, 2));
    assertEquals("YES\nG", bench.printed.toString());
  }
}
