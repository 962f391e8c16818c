package org.series200.mod1.punch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.mod1.punch.PunchRoom.DONE;
import static org.series200.mod1.punch.PunchRoom.HEADER;
import static org.series200.mod1.punch.PunchRoom.STANDARD;
import static org.series200.mod1.punch.PunchRoom.brt;
import static org.series200.mod1.punch.PunchRoom.ecd;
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
import org.series200.media.cards.CardCode;
import org.series200.media.tape.Reel;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.halts.PunchHalt;

/** Table 4-1: each row at the control panel and at the typewriter, and then its recovery. */
@ParameterizedClass
@ValueSource(strings = {"200", "570"})
class PunchErrorsTest {
  private static final String SELECT = "SEL ONE   S1 1";
  private static final List<TapeRecord> TAPE = brt(unit("ONE:S1", "A", 600));

  private final String console;
  private final PunchRoom room = new PunchRoom().mount(2, TAPE);

  PunchErrorsTest(String console) throws Exception {
    this.console = console;
  }

  @Test
  void noECard() throws Exception {
    // An ECD that is refused has still named the console.
    begin("JJ0", "K10", "").feed(HEADER);
    expect(04202, PunchHalt.ILLEGAL_ECD, "ILLEGAL ECD");
    expect(07025, PunchHalt.NO_E_CARD, "NO E CARD");
    room.ecdField(" 3  ").feed(HEADER, SELECT, "1EOF");
    finish();
  }

  @Test
  void illegalActionIsCorrectedAndFedAgain() throws Exception {
    begin("JJ0", "K10", "102").feed(HEADER, "SLE ONE   S1 1", "SELXONE   S1 1", SELECT, "1EOF");
    expect(04201, PunchHalt.ILLEGAL_ACTION, "ILLEGAL ACTION");
    expect(04201, PunchHalt.ILLEGAL_ACTION, "ILLEGAL ACTION");
    finish();
  }

  @Test
  void badDirectorsOnTapeAreBypassed() throws Exception {
    begin("101", "K10", "102")
        .mount(1, BrtPunchTest.images(HEADER, "WRONG", "SEL ONE   S1 7", SELECT, "1EOF"));
    expect(04201, PunchHalt.ILLEGAL_ACTION, "ILLEGAL ACTION");
    expect(04204, PunchHalt.ILLEGAL_FMF, "ILLEGAL FMF DESIGNATOR");
    finish();
  }

  @Test
  void illegalEcd() throws Exception {
    List<List<String>> refused =
        List.of(
            List.of("1-3", "K10", "102103"),
            List.of("JJ0", "102", "102"),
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
  void illegalFmfDesignator() throws Exception {
    begin("JJ0", "K10", "102").feed(HEADER);
    for (String column14 : List.of(" ", "0", "2", "A")) {
      room.feed("SEL ONE   S1 " + column14);
      expect(04204, PunchHalt.ILLEGAL_FMF, "ILLEGAL FMF DESIGNATOR");
    }
    room.feed(SELECT, "1EOF");
    finish();
  }

  @Test
  void unitNotFoundIsBypassed() throws Exception {
    begin("JJ0", "K10", "102").feed(HEADER, "SEL ONE   S9 1", SELECT, "1EOF");
    expect(04005, PunchHalt.NOT_FOUND, "PROG ONE   S9 NOT FOUND");
    finish();
  }

  @Test
  void tapeThatIsNoBrtIsReplaced() throws Exception {
    begin("JJ0", "K10", "105").feed(HEADER, SELECT, "1EOF");
    for (List<TapeRecord> wrong :
        List.of(
            BrtPunchTest.images("DATA"),
            BrtPunchTest.images(),
            BrtPunchTest.images("1HDR", "DATA"))) {
      room.mount(5, wrong);
      expect(04015, PunchHalt.NOT_A_BRT, "TAPE 5 NOT A BRT");
    }
    room.mount(5, TAPE);
    finish();
  }

  @Test
  void tapeReadErrorIsRetried() throws Exception {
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
  void directorTapeReadErrorIsRetried() throws Exception {
    begin("101", "K10", "102").mount(1, BrtPunchTest.images(HEADER, SELECT, "1EOF"));
    room.machine.peripherals().tape(1).faults().inject(Faults.Kind.READ, 1, 8);
    expect(00011, PunchHalt.READ_ERROR, "RD ER 00 1");
    finish();
  }

  @Test
  void nonsenseOrAMissingRecordIsNeverPunched() throws Exception {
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
  void readerErrorsAreFedAgain() throws Exception {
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
  void tapeWriteErrorIsRetried() throws Exception {
    Reel output = Reel.permit(List.of());
    room.machine.peripherals().tape(4).mount(output);
    room.machine.peripherals().tape(4).faults().inject(Faults.Kind.WRITE, 3, 12);
    begin("JJ0", "104", "102").feed(HEADER, SELECT, "1EOF");
    expect(00024, PunchHalt.WRITE_ERROR, "WR ER 00 4");
    assertEquals(DONE, room.run());
    assertWhole(
        output.records().stream()
            .map(image -> Card.punched(image.characters(), CardCode.SPECIAL))
            .toList());
  }

  @Test
  void spoiltCardIsPunchedAgain() throws Exception {
    room.machine.peripherals().punch().faults().inject(Faults.Kind.HOLE_COUNT, 2, 1);
    begin("JJ0", "K10", "102").feed(HEADER, SELECT, "1EOF");
    expect(00121, PunchHalt.PUNCH_HOLE_COUNT, "WR ER 01 1");
    assertEquals(DONE, room.run());
    List<Card> kept = new ArrayList<>(room.machine.peripherals().punch().stacker());
    kept.remove(2);
    assertWhole(kept);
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
    assertEquals(DONE, room.run());
    assertWhole(room.machine.peripherals().punch().stacker());
  }

  private static void assertWhole(List<Card> deck) throws Exception {
    List<ProgramUnit> units = RunDeck.read("", deck);
    assertEquals(1, units.size());
    assertArrayEquals(RunTape.read("", TAPE).get(0).image(), units.get(0).image());
  }
}
