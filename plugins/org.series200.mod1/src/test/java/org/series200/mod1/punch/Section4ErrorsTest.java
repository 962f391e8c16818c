package org.series200.mod1.punch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.mod1.punch.PunchRoom.DONE;
import static org.series200.mod1.punch.PunchRoom.HEADER;
import static org.series200.mod1.punch.PunchRoom.STANDARD;
import static org.series200.mod1.punch.PunchRoom.brt;
import static org.series200.mod1.punch.PunchRoom.ecd;
import static org.series200.mod1.punch.PunchRoom.images;
import static org.series200.mod1.punch.PunchRoom.unit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.series200.machine.devices.CardReader;
import org.series200.machine.devices.DriveAddress;
import org.series200.machine.devices.Faults;
import org.series200.machine.devices.TapeControl;
import org.series200.machine.devices.TapeDrive;
import org.series200.machine.devices.Typewriter;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RunDeck;
import org.series200.media.brt.RunTape;
import org.series200.media.cards.Card;
import org.series200.media.tape.Reel;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.halts.PunchHalt;

/**
 * BRT Punch C's manual, Table 4-1: each row at the control panel and at the typewriter, and then
 * its recovery.
 */
@ParameterizedClass
@ValueSource(strings = {"200", "570"})
class Section4ErrorsTest {
  private static final String SELECT = "SEL ONE   S1 1";
  private static final List<TapeRecord> TAPE = brt(unit("ONE:S1", "A", 600));

  private final String console;
  private final PunchRoom room = new PunchRoom().mount(2, TAPE);

  Section4ErrorsTest(String console) throws Exception {
    this.console = console;
  }

  @Test
  void table41NoECard() throws Exception {
    // An ECD that is refused has still named the console.
    begin("JJ0", "K10", "").feed(HEADER);
    expect(04202, PunchHalt.ILLEGAL_ECD, "ILLEGAL ECD");
    expect(07025, PunchHalt.NO_E_CARD, "NO E CARD");
    room.ecdField(" 3  ").feed(HEADER, SELECT, "1EOF");
    finish();
  }

  @Test
  void table41IllegalActionIsCorrectedAndFedAgain() throws Exception {
    begin("JJ0", "K10", "102").feed(HEADER, "SLE ONE   S1 1", "SELXONE   S1 1", SELECT, "1EOF");
    expect(04201, PunchHalt.ILLEGAL_ACTION, "ILLEGAL ACTION");
    expect(04201, PunchHalt.ILLEGAL_ACTION, "ILLEGAL ACTION");
    finish();
  }

  @Test
  void table41BadDirectorsOnTapeAreBypassed() throws Exception {
    begin("101", "K10", "102").mount(1, images(HEADER, "WRONG", "SEL ONE   S1 7", SELECT, "1EOF"));
    expect(04201, PunchHalt.ILLEGAL_ACTION, "ILLEGAL ACTION");
    expect(04204, PunchHalt.ILLEGAL_FMF, "ILLEGAL FMF DESIGNATOR");
    finish();
  }

  @Test
  void table41IllegalEcd() throws Exception {
    List<List<String>> refused =
        List.of(
            List.of("1-3", "K10", "102103"),
            List.of("JJ0", "102", "102"),
            List.of("101", "101", "102"),
            List.of("   ", "K10", "102"),
            List.of("JJ0", "000", "102"));
    for (List<String> fields : refused) {
      begin(fields.get(0), fields.get(1), fields.get(2));
      expect(04202, PunchHalt.ILLEGAL_ECD, "ILLEGAL ECD");
    }
    room.feed(STANDARD, HEADER, SELECT, "1EOF");
    finish();
  }

  @Test
  void table41IllegalFmfDesignator() throws Exception {
    begin("JJ0", "K10", "102").feed(HEADER);
    for (String column14 : List.of(" ", "0", "2", "A")) {
      room.feed("SEL ONE   S1 " + column14);
      expect(04204, PunchHalt.ILLEGAL_FMF, "ILLEGAL FMF DESIGNATOR");
    }
    room.feed(SELECT, "1EOF");
    finish();
  }

  @Test
  void table41UnitNotFoundIsBypassed() throws Exception {
    begin("JJ0", "K10", "102").feed(HEADER, "SEL ONE   S9 1", SELECT, "1EOF");
    expect(04005, PunchHalt.NOT_FOUND, "PROG ONE   S9 NOT FOUND");
    finish();
  }

  @Test
  void table41TapeThatIsNoBrtIsReplaced() throws Exception {
    begin("JJ0", "K10", "105").feed(HEADER, SELECT, "1EOF");
    for (List<TapeRecord> wrong : List.of(images("DATA"), images(), images("1HDR", "DATA"))) {
      room.mount(5, wrong);
      expect(04015, PunchHalt.NOT_A_BRT, "TAPE 5 NOT A BRT");
    }
    room.mount(5, TAPE);
    finish();
  }

  @Test
  void table41TapeReadErrorIsRetried() throws Exception {
    TapeDrive drive =
        new DriveAddress(065, 3)
            .in(room.machine.peripherals(), TapeControl.Width.HALF_INCH)
            .orElseThrow();
    drive.mount(Reel.protect(TAPE));
    drive.faults().inject(Faults.Kind.READ, 2, 12);
    begin("JJ0", "K10", "1E3").feed(HEADER, SELECT, "1EOF");
    expect(02513, PunchHalt.READ_ERROR, "RD ER 25 3");
    finish();
  }

  @Test
  void table41DirectorTapeReadErrorIsRetried() throws Exception {
    begin("101", "K10", "102").mount(1, images(HEADER, SELECT, "1EOF"));
    room.machine.peripherals().tape(1).faults().inject(Faults.Kind.READ, 1, 8);
    expect(00011, PunchHalt.READ_ERROR, "RD ER 00 1");
    finish();
  }

  @Test
  void table41DirectorTapeWithNoTrailerIsAReadErrorAndNoEndOfTheRun() throws Exception {
    begin("101", "K10", "102").mount(1, images(HEADER, SELECT));
    expect(00011, PunchHalt.READ_ERROR, "RD ER 00 1");
    assertTrue(room.punched().stream().noneMatch(card -> card.startsWith("1EOF")));
    room.mount(1, images("1EOF"));
    finish();
  }

  @Test
  void table41FieldWithABlankControlAndADriveIsNotMissing() throws Exception {
    begin("JJ0", "K10", "1021 3").feed(HEADER, SELECT, "1EOF");
    finish();
  }

  /** Its first unit has one record, or several. */
  @Test
  void table41TapeWithAnotherLabelIsABrtIfASegmentHeaderFollows() throws Exception {
    for (int drive : List.of(3, 4)) {
      List<TapeRecord> tape =
          new ArrayList<>(brt(unit("ONE:S" + drive, "A", drive == 3 ? 1 : 600)));
      tape.set(0, images("1HDR").get(0));
      room.mount(drive, tape);
    }
    begin("JJ0", "K10", "103104").feed(HEADER, "SEL ONE   S3 1", "SEL ONE   S4 2", "1EOF");
    assertEquals(DONE, room.run(), room::stop);
    assertEquals(List.of("ONE:S3 A", "ONE:S4 A"), room.units());
  }

  @Test
  void table41NonsenseOrAMissingRecordIsNeverPunched() throws Exception {
    byte[] record = TAPE.get(2).characters();
    record[7] = 070;
    List<TapeRecord> nonsense = new ArrayList<>(TAPE);
    nonsense.set(2, new TapeRecord(record));
    begin("JJ0", "K10", "102").mount(2, nonsense).feed(HEADER, SELECT, "1EOF");
    expect(00012, PunchHalt.READ_ERROR, "RD ER 00 2");
    expect(00012, PunchHalt.READ_ERROR, "RD ER 00 2");

    var directors = new Directors(List.of(TAPE));
    directors.select(0, 0);
    assertTrue(
        PunchRoom.run(List.of(TAPE.subList(0, 3)), directors.cards(), new HashMap<>())
            .messages()
            .get(0)
            .contains("00012"));
  }

  @Test
  void table41ReaderErrorsAreFedAgain() throws Exception {
    begin("JJ0", "K10", "102").feed(HEADER, SELECT, "1EOF");
    CardReader reader = room.machine.peripherals().reader();
    // The call card, the ECD and the system header are read first.
    reader.faults().inject(Faults.Kind.HOLE_COUNT, 3, 1);
    reader.faults().inject(Faults.Kind.ILLEGAL_PUNCH, 4, 1);
    expect(00111, PunchHalt.READER_HOLE_COUNT, "RD ER 01 1");
    reader.refeed();
    expect(00112, PunchHalt.ILLEGAL_PUNCH, "RD ER 01 2");
    reader.refeed();
    finish();
  }

  @Test
  void table41TapeWriteErrorIsRetried() throws Exception {
    Reel output = room.scratch(4);
    room.machine.peripherals().tape(4).faults().inject(Faults.Kind.WRITE, 3, 12);
    begin("JJ0", "104", "102").feed(HEADER, SELECT, "1EOF");
    expect(00024, PunchHalt.WRITE_ERROR, "WR ER 00 4");
    assertEquals(DONE, room.run());
    assertWhole(PunchRoom.cards(output));
  }

  @Test
  void table41SpoiltCardIsPunchedAgain() throws Exception {
    room.machine.peripherals().punch().faults().inject(Faults.Kind.HOLE_COUNT, 2, 1);
    begin("JJ0", "K10", "102").feed(HEADER, SELECT, "1EOF");
    expect(00121, PunchHalt.PUNCH_HOLE_COUNT, "WR ER 01 1");
    room.machine.peripherals().punch().discard(1);
    room.machine.peripherals().punch().restart();
    finish();
  }

  @Test
  void table41EcdWithOnlyATypeInAFieldOrNoChannelIsIllegal() throws Exception {
    begin("JJ0", "K10", "1  ");
    begin("J  ", "K10", "102");
    begin("JJ0", "1  ", "102");
    begin("JJ0", "K10", "1021  ");
    begin("JJ0", "10B", "102");
    for (String channels : List.of("0#$", "RA$", "R#8")) {
      room.feed(ecd(console, "JJ0", "K10", "102").replace("R#$", channels));
    }
    room.feed(ecd("   ", "JJ0", "K10", "102"), "    AE");
    for (int card = 0; card < 10; card++) {
      expect(04202, PunchHalt.ILLEGAL_ECD, "ILLEGAL ECD");
    }
    for (String field : List.of("K10R", "JJ00", "1  R", " X  ")) {
      room.ecdField(field);
      expect(04202, PunchHalt.ILLEGAL_ECD, "ILLEGAL ECD");
    }
    room.ecdField(" 9  ").feed(HEADER, SELECT, "1EOF");
    finish();
  }

  @Test
  void table41EcdIsTakenFromAnotherDeviceAfterNoECard() throws Exception {
    begin("JJ0", "K10", "").feed("NO ECD", HEADER, SELECT, "1EOF");
    expect(04202, PunchHalt.ILLEGAL_ECD, "ILLEGAL ECD");
    expect(07025, PunchHalt.NO_E_CARD, "NO E CARD");
    room.ecdField("1-6R").mount(6, images(STANDARD));
    finish();
  }

  @Test
  void table41BypassedDirectorDoesNotUndoAPos() throws Exception {
    room.mount(2, brt(unit("ONE:S1", "B", 1), unit("ONE:S1", "A", 600), unit("TWO:01", "A", 1)));
    begin("JJ0", "K10", "102")
        .feed(HEADER, "POS ONE   S1 1", "SELPNONE  XX 1", "SELPONE      1", "1EOF");
    expect(04005, PunchHalt.NOT_FOUND, "PROG NONE     NOT FOUND");
    finish();
  }

  @Test
  void table41SearchAfterNotFoundBeginsAgainIfThereWasNoPos() throws Exception {
    room.mount(2, brt(unit("TWO:01", "A", 1), unit("ONE:S1", "A", 1), unit("TWO:01", "B", 1)));
    begin("JJ0", "K10", "102").feed(HEADER, SELECT, "SELPNONE     1", "SELPTWO      1", "1EOF");
    expect(04005, PunchHalt.NOT_FOUND, "PROG NONE     NOT FOUND");
    assertEquals(DONE, room.run());
    assertEquals(List.of("ONE:S1 A", "TWO:01 A"), room.units());
  }

  @Test
  void table41BlankDriveIsNoMissingFieldAndNamesDrive5() throws Exception {
    begin("JJ0", "K10", "10 ").mount(5, TAPE).mount(2, images("DATA")).feed(HEADER, SELECT, "1EOF");
    finish();
  }

  @Test
  void table41ReelThatIsChangedAfterNotFoundIsCheckedAndSearched() throws Exception {
    room.mount(2, brt(unit("ONE:S0", "A", 900), unit("ONE:S2", "A", 1)));
    begin("JJ0", "K10", "102").feed(HEADER, "POS ONE   S0 1", SELECT, "SELPONE      1", "1EOF");
    expect(04005, PunchHalt.NOT_FOUND, "PROG ONE   S1 NOT FOUND");
    room.mount(2, images("DATA"));
    expect(04012, PunchHalt.NOT_A_BRT, "TAPE 2 NOT A BRT");
    room.mount(2, TAPE);
    finish();
  }

  @Test
  void table41TapeErrorsThatARetryCuresAreNotReported() throws Exception {
    Reel output = room.scratch(4);
    room.machine.peripherals().tape(2).faults().inject(Faults.Kind.READ, 2, 7);
    room.machine.peripherals().tape(4).faults().inject(Faults.Kind.WRITE, 3, 7);
    assertEquals(DONE, begin("JJ0", "104", "102").feed(HEADER, SELECT, "1EOF").run());
    assertWhole(PunchRoom.cards(output));
  }

  @Test
  void table41ReadErrorAtAnyRecordOfASearchLosesNoPlace() throws Exception {
    List<TapeRecord> tape = brt(unit("ONE:S1", "A", 300), unit("ONE:S2", "A", 1));
    // These directors read forward, round the end, and back to a program's beginning.
    String[] file = {HEADER, "SEL ONE   S2 1", SELECT, "SELPONE      1", "1EOF"};
    for (int sound = 0; sound < 13; sound++) {
      room.mount(2, tape).machine.peripherals().tape(2).faults().inject(Faults.Kind.READ, sound, 8);
      begin("JJ0", "K10", "102").feed(file);
      expect(00012, PunchHalt.READ_ERROR, "RD ER 00 2");
      assertEquals(DONE, room.run());
      assertEquals(List.of("ONE:S2 A", "ONE:S1 A", "ONE:S1 A", "ONE:S2 A"), room.units());
      room.machine.peripherals().punch().discard(room.punched().size());
      room.feed("AAAPUNCH0        *");
    }
  }

  @Test
  void table41RecordCutShortInItsLastStringIsAReadError() throws Exception {
    begin("JJ0", "K10", "102")
        .mount(2, PunchRoom.withStrings("1X/0?"))
        .feed(HEADER, SELECT, "1EOF");
    expect(00012, PunchHalt.READ_ERROR, "RD ER 00 2");
    assertEquals(1, room.punched().size());
  }

  @Test
  void table41ContinuingAtATapeThatBreaksOffPunchesNothingTwice() throws Exception {
    begin("JJ0", "K10", "102").mount(2, TAPE.subList(0, 3)).feed(HEADER, SELECT, "1EOF");
    expect(00012, PunchHalt.READ_ERROR, "RD ER 00 2");
    List<String> punched = room.punched();
    expect(00012, PunchHalt.READ_ERROR, "RD ER 00 2");
    assertEquals(punched, room.punched());
  }

  @Test
  void table41ProtectedOutputTapeIsAWriteErrorUntilItIsPermitted() throws Exception {
    begin("JJ0", "104", "102").mount(4, List.of()).feed(HEADER, SELECT, "1EOF");
    expect(00024, PunchHalt.WRITE_ERROR, "WR ER 00 4");
    Reel output = room.scratch(4);
    assertEquals(DONE, room.run());
    assertWhole(PunchRoom.cards(output));
  }

  private PunchRoom begin(String directors, String output, String inputs) {
    return room.feed(ecd(console, directors, output, inputs));
  }

  /** Runs to an error, and leaves the program ready to go on. */
  private void expect(int code, PunchHalt meaning, String message) {
    if (console.equals("200")) {
      assertEquals(code, room.run(), room::stop);
      assertEquals(meaning, room.decoded());
    } else {
      assertEquals(-1, room.run());
      assertTrue(room.typed.toString().endsWith(": " + message + " [\n"), room.typed.toString());
      Typewriter typewriter = room.machine.peripherals().typewriter();
      typewriter.type("X");
      assertEquals(-1, room.run());
      assertTrue(typewriter.awaitingInput());
      typewriter.type("G");
    }
  }

  private void finish() throws Exception {
    assertEquals(DONE, room.run(), room::stop);
    assertWhole(room.machine.peripherals().punch().stacker());
  }

  private static void assertWhole(List<Card> deck) throws Exception {
    List<ProgramUnit> units = RunDeck.read("", deck);
    assertEquals(1, units.size());
    assertArrayEquals(RunTape.read("", TAPE).get(0).image(), units.get(0).image());
  }
}
