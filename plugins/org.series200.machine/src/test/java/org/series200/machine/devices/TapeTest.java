package org.series200.machine.devices;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.series200.machine.Bench;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.processor.Model;
import org.series200.machine.processor.Registers;
import org.series200.machine.stops.Stop;
import org.series200.media.Characters;
import org.series200.media.tape.Reel;
import org.series200.media.tape.TapeFormat;
import org.series200.media.tape.TapeImage;
import org.series200.media.tape.TapeRecord;

class TapeTest {
  private final Bench bench = new Bench();
  private final TapeDrive drive = bench.devices.tape(0);

  private static List<TapeRecord> records(String... texts) {
    return Stream.of(texts).map(text -> new TapeRecord(Characters.encode(text))).toList();
  }

  @BeforeEach
  void mount() {
    drive.mount(Reel.protect(records("FIRST", "SECOND", "THIRD")));
  }

  @Test
  void inputKeepsPunctuationAndEndsInTheRecordMark() {
    bench.octal(100, "100 200 300 000").run("PDT 100,12,40,60", "SCR 202,02", "SCR 205,12");
    assertEquals("126 231 351 000", bench.octal(100, 4));
    assertEquals("000 001 047 000 001 044", bench.octal(200, 6));
    assertEquals(1, drive.position());
  }

  @Test
  void spacingMovesNoCharactersAndReverseReadsLastFirst() {
    bench.run(
        "PDT 100,11,40,00",
        "PDT 100,11,40,40",
        "PDT 100,11,40,40",
        "PDT 100,11,40,00",
        "PDT 110,11,40,60",
        "PDT 120,11,40,20");
    assertEquals("0000000000SECOND0000DNOCES", bench.text(100, 26));
    assertEquals(1, drive.position());
  }

  @Test
  void onlyReadingPastTheLastRecordIsTheEndOfTheTape() {
    assertTrue(bench.branches("PCB to,00,40,60"));
    bench.run("PDT 100,11,40,60", "PDT 100,11,40,60", "PDT 100,11,40,60");
    assertFalse(bench.branches("PCB to,11,00,60,40"));
    bench.run("PDT 200,11,40,60");
    assertTrue(bench.branches("PCB to,11,00,60"));
    assertTrue(bench.branches("PCB to,11,40,40"));
    assertEquals("0", bench.text(200, 1));
    bench.run("PDT 200,11,40,00");
    assertFalse(bench.branches("PCB to,11,00,60,40"));
  }

  @Test
  void writingDiscardsWhatFollowsButNeverOnAProtectedReel() {
    bench.line(100, "NEW").run("PDT 100,11,00,20");
    assertTrue(bench.branches("PCB to,00,00,40"));
    assertEquals(records("FIRST", "SECOND", "THIRD"), drive.reel().orElseThrow().records());

    drive.mount(Reel.permit(records("FIRST", "SECOND", "THIRD")));
    bench.run("PDT 100,11,40,40", "PDT 100,11,00,00", "PDT 100,11,00,60");
    assertFalse(bench.branches("PCB to,00,00,40"));
    assertEquals(records("FIRST", "NEW"), drive.reel().orElseThrow().records());
  }

  @Test
  void injectedFaultsStrikeTheChosenOperations() {
    drive.faults().inject(Faults.Kind.READ, 1, 1);
    assertEquals(
        List.of(false, true, false),
        Stream.generate(() -> bench.run("PDT 100,11,40,60").branches("PCB to,00,40,40"))
            .limit(3)
            .toList());

    drive.mount(Reel.permit(List.of()));
    drive.faults().inject(Faults.Kind.WRITE, 0, 1);
    drive.faults().inject(Faults.Kind.END_OF_TAPE, 1, 1);
    bench.line(100, "X");
    assertEquals(
        List.of(List.of(true, false), List.of(false, true), List.of(false, true)),
        Stream.generate(
                () ->
                    List.of(
                        bench.run("PDT 100,11,00,20").branches("PCB to,00,00,40"),
                        bench.branches("PCB to,00,00,60")))
            .limit(3)
            .toList());
  }

  @Test
  void rewindTakesTimeAndReleaseLeavesTheDriveNotReady() {
    bench.code(900).run("PDT 100,11,40,60", "PCB *,11,00,20", "PCB 900,00,40,00", "H 0,1");
    assertEquals(901, bench.registers.get(Registers.SR));
    assertEquals(0, drive.position());
    assertEquals(
        new Stop.NotReady("tape drive 0 was rewound and released; mount a reel"),
        bench.start("PCB *,00,40,20", "PCB *,00,40,00"));
  }

  @Test
  void driveWithoutAReelStopsTheMachineUntilOneIsMounted() {
    assertEquals(new Stop.NotReady("tape drive 3 has no reel"), bench.start("PDT 100,11,40,63"));
    bench.devices.tape(3).mount(Reel.protect(records("LATE")));
    bench.resume();
    assertEquals("LATE", bench.text(100, 4));
  }

  @Test
  void threeQuarterInchTapeIsOnItsOwnControlWithFourDrives() {
    var address = DriveAddress.parse("45:2").orElseThrow();
    address
        .in(bench.devices, TapeControl.Width.THREE_QUARTER_INCH)
        .orElseThrow()
        .mount(Reel.permit(List.of()));
    bench.line(100, "WIDE").run("PDT 100,11,05,62", "PDT 100,11,45,02", "PDT 200,11,45,52,30");
    assertEquals("WIDE", bench.text(200, 4));
    assertTrue(bench.start("PDT 100,11,45,64").explanation().contains("means nothing"));
    assertTrue(bench.start("PDT 100,11,45,22").explanation().contains("means nothing"));
    assertTrue(address.in(bench.devices, TapeControl.Width.HALF_INCH).isEmpty());
    assertTrue(
        DriveAddress.parse("2:0")
            .orElseThrow()
            .in(bench.devices, TapeControl.Width.HALF_INCH)
            .isEmpty());
  }

  @Test
  void testsThatMeanNothingFallThroughButTransfersStop() {
    bench.run("PDT 100,11,40,60", "PCB *,11,40,10", "PDT 100,11,40,60", "PCB *,11,40,00");
    assertEquals("SECOND", bench.text(100, 6));
    assertFalse(bench.branches("PCB to,11,15,60"));
    assertFalse(bench.branches("PCB to,11,44,00"));
    assertTrue(
        bench
            .start("PDT 100,11,44,60")
            .explanation()
            .contains("no peripheral control at address 44"));
    assertTrue(bench.start("PDT 100,11,40").explanation().contains("needs a control character"));
  }

  @Test
  void bootstrapClearsPunctuationAndPointsTheRegisters() {
    bench.octal(100, "300 300 300 300 300 300 300");
    bench.machine.panel().initialize();
    bench.machine.panel().bootstrap(040, 100);
    assertEquals(Optional.empty(), bench.machine.panel().bootstrap(040, 100));
    assertEquals("062 025 023 046 045 024 300", bench.octal(100, 7));
    assertEquals(
        List.of(100, 100, 100),
        Stream.of(Registers.SR, Registers.AAR, Registers.BAR).map(bench.registers::get).toList());
    assertEquals(AddressMode.TWO, bench.registers.mode());
    assertTrue(
        bench
            .machine
            .panel()
            .bootstrap(041, 0)
            .orElseThrow()
            .explanation()
            .contains("hopper is empty"));
  }

  @Property(seed = "17", tries = 300)
  void afterAnyOperationsEveryByteBeforeTheFirstWriteIsUnchanged(@ForAll long seed) {
    var random = new Random(seed);
    var file = new ByteArrayOutputStream();
    List<Integer> ends = new ArrayList<>(List.of(0));
    for (int i = random.nextInt(8); i > 0; i--) {
      file.writeBytes(
          HexFormat.of()
              .parseHex(
                  List.of("", "feffffff", "fffffeffffff", "2a000070").get(random.nextInt(4))));
      byte[] frames = new byte[1 + random.nextInt(20)];
      random.nextBytes(frames);
      byte[] word = {(byte) frames.length, 0, 0, (byte) (random.nextInt(5) == 0 ? 0x80 : 0)};
      Stream.of(word, Arrays.copyOf(frames, frames.length + frames.length % 2), word)
          .forEach(file::writeBytes);
      ends.add(file.size());
    }
    var machine = new Bench(Model.H2200, 4096).line(100, "NEW");
    var reel = Reel.permit(TapeImage.as(TapeFormat.SIMH, file.toByteArray()));
    TapeDrive tape = machine.devices.tape(0);
    tape.mount(reel);
    List<String> operations =
        List.of(
            "PDT 200,11,40,60",
            "PDT 200,11,40,40",
            "PDT 200,11,40,70",
            "PDT 200,11,40,20",
            "PDT 200,11,40,00",
            "PCB *,11,00,20",
            "PDT 100,11,00,00",
            "PDT 100,11,00,60");
    int unchanged = file.size();
    for (int i = random.nextInt(16); i > 0; i--) {
      int operation = random.nextInt(operations.size());
      if (operation == operations.size() - 1) {
        unchanged = Math.min(unchanged, ends.get(Math.min(tape.position(), ends.size() - 1)));
      }
      machine.run(operations.get(operation));
    }
    assertArrayEquals(
        Arrays.copyOf(file.toByteArray(), unchanged),
        reel.written() ? Arrays.copyOf(reel.content(), unchanged) : reel.content());
  }

  @Test
  void recordsAddedToASevenTrackImageGetTheParityThatTheProgramAsksFor() {
    var reel =
        Reel.permit(
            TapeImage.as(TapeFormat.SIMH, HexFormat.of().parseHex("030000007376260003000000")));
    drive.mount(reel);
    bench.line(100, "NEW").run("PDT 200,11,40,40", "PDT 100,11,00,60", "PDT 100,11,00,70");
    assertEquals(
        List.of("737626", "251576", "655536"),
        reel.records().stream().map(record -> HexFormat.of().formatHex(record.frames())).toList());
  }
}
