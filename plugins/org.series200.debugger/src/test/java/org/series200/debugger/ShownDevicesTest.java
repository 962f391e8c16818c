package org.series200.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.series200.debugger.Debugger.Step;
import org.series200.debugger.views.PaperSelection;
import org.series200.debugger.views.ShownDevice;
import org.series200.debugger.views.ShownReel;
import org.series200.machine.devices.DeviceAddress.Kind;
import org.series200.machine.devices.Paper;
import org.series200.media.Characters;
import org.series200.media.brt.Landmark;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.loader.Monitor;

/** What the machine room and the Printer view are given to draw. */
class ShownDevicesTest extends ViewCase {
  private ShownDevice device(String name) {
    return ShownDevice.all(shown).stream()
        .filter(each -> each.address().toString().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private Paper paper() {
    return now().devices().papers().get(Kind.PRINTER.usual());
  }

  @Test
  void everyRecordOfARunTapeIsNamedAndDataIsNotTakenForAUnit() {
    List<TapeRecord> tape = now().devices().drives().get(0).reel();
    assertEquals(
        List.of(
            "1HDR label",
            "bootstrap",
            "AAAMON:S1",
            "DEMO:RT",
            "DEMO:P1",
            "DEMO:P2",
            "1EOF label",
            "1ERI label"),
        IntStream.range(0, tape.size())
            .mapToObj(i -> Landmark.of(tape, i).orElseThrow())
            .distinct()
            .toList());
    List<TapeRecord> data =
        Stream.of("QUIMBY, JOHN    1965 ANNUAL SUMMARY", "JONES", "KELLY", "BROWN")
            .map(text -> new TapeRecord(Characters.encode(text)))
            .toList();
    assertEquals(0, IntStream.range(0, 4).filter(i -> Landmark.of(data, i).isPresent()).count());
    assertEquals(Optional.of("tape mark"), Landmark.of(List.of(TapeRecord.TAPE_MARK), 0));
  }

  @Test
  void reelCardsAndPaperFollowTheMachineAndGoBackWithIt() {
    runTo(23);
    long before = now().instructions();
    assertEquals("DEMO:P2", device("tape drive 0").reel().underHead());
    assertEquals(new ShownReel("load point", 0, 0, 0), device("tape drive 1").reel());
    go(Step.RESUME);
    assertEquals("data", device("tape drive 1").reel().underHead());
    assertEquals("DATA", now().devices().cards().get(Kind.READER.usual()).text());
    assertEquals("008", now().devices().cards().get(Kind.PUNCH.usual()).text());
    PaperSelection word = PaperSelection.word(paper(), new Paper.Place(0, 1));
    assertEquals("008", word.text(paper()));
    assertEquals("Page 1 of 1, line 1, position 4", word.position(paper(), 0, 20));
    assertEquals("Page 1 of 1", word.position(paper(), 5, 20));
    assertEquals("008\n", PaperSelection.all(paper()).text(paper()));

    debugger.execution().goBackTo(before);
    act(machine -> {});
    assertTrue(paper().isUnused());
    assertNull(now().devices().cards().get(Kind.PUNCH.usual()));
  }

  @Test
  void emptyDriveComesIntoSightWhenTheMachineWaitsForIt() {
    debug(
        """
        00010         PROG  DEMO
        00020         ORG   1340
        00030  START  PDT   LINE,11,07,01
        00040         PDT   LINE,11,00,26
        00050         H
        00060   LINE  DCW   @HELLO@
        00070 L       DCW   #1
        00080         END   START
        """,
        Monitor.TAPE_3C);
    go(Step.RESUME);
    assertEquals(List.of("HELLO", ""), now().devices().typed());
    assertEquals(
        List.of("0 ", "1 ", "2 ", "6 Waiting for a reel"),
        ShownDevice.inUse(ShownDevice.all(shown)).stream()
            .filter(each -> each.address().kind() == Kind.DRIVE)
            .map(each -> each.address().drive() + " " + each.call())
            .toList());
    shown = shown.ended(now());
    assertEquals("", device("tape drive 6").call());
  }

  @Test
  void withNoMachineOnlyFilesCanBeGivenAndNoTwoActionsOfADeviceShareALetter() {
    List<ShownDevice> devices = ShownDevice.unpowered();
    assertEquals(
        List.of("Load Hopper...", "Send to File...", "Mount..."),
        devices.stream()
            .flatMap(each -> each.offers().stream())
            .filter(ShownDevice.Offer::possible)
            .map(ShownDevice.Offer::label)
            .distinct()
            .toList());
    for (ShownDevice each : devices) {
      assertEquals(
          each.offers().size(),
          each.offers().stream().map(offer -> offer.action().letter()).distinct().count());
    }
  }
}
