package org.series200.mod1.scope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.mod1.scope.ScopeRoom.CARDS;
import static org.series200.mod1.scope.ScopeRoom.HEADER;
import static org.series200.mod1.scope.ScopeRoom.INACTIVE;
import static org.series200.mod1.scope.ScopeRoom.LINES;
import static org.series200.mod1.scope.ScopeRoom.STOPPED;
import static org.series200.mod1.scope.ScopeRoom.WITH_CONTROL;
import static org.series200.mod1.scope.ScopeRoom.item;
import static org.series200.mod1.scope.ScopeRoom.source;
import static org.series200.mod1.scope.ScopeRoom.tape;
import static org.series200.mod1.scope.ScopeRoom.wideRecord;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.series200.easycoder.assembler.Assembly;
import org.series200.machine.devices.Faults;
import org.series200.media.Characters;
import org.series200.media.cards.CardCode;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.loader.Monitor;

/** The SCOPE manual's Section IV: versions and own-coding. Table 2 is its Table 4-2. */
class Section4Test {
  private static final String READER = "SCHALF1,40,00,6 SCREAD1,200,41";
  private static final String PRINTER =
      "SCMAIN3,368 SCNONE1 SCNONE3 SCHALF2,40,00,6 SCPRNT2,200,02,OWN";

  private static final String STALL_AT_ERI =
      """
        OWN    SCR   OWNX+3,70
               BCE   STALL,B6+1,E
        OWNX   B     0
        STALL  SST   K54,S2+4+2,17
               B     OWNX
               NOP
        """;

  /** Page 8's selection: passes over the lines that begin with X. */
  private static final String OMIT_X =
      """
        OWN    SCR   OWNX+3,70
               MCW   #1C66,PDT2
               BCE   OMIT,B2,X
        OWNX   B     0
        OMIT   MCW   #1C40,PDT2
               B     OWNX
        """;

  /** A channel's starting-location counter shows which buffer it last served. */
  @ParameterizedTest
  @CsvSource({"'', 11", "41 74 40, 13"})
  void table1TapeTakesAChannelThatNoConversionHas(String reader, String channel) throws Exception {
    ScopeRoom room =
        ScopeRoom.standard()
            .feed(HEADER)
            .mount(2, LINES)
            .run(reader.isEmpty() ? "41 04" : reader)
            .run("42 74");
    assertEquals(room.tag("B6"), room.machine.registers().get(Integer.parseInt(channel, 8)));
  }

  @Test
  void table1TapesShareChannel2WhenAllThreeAreActive() throws Exception {
    ScopeRoom room = ScopeRoom.standard().feed(HEADER, "A").run("41 74 40", "42 74", "43 74 40");
    assertEquals(
        List.of(room.tag("B1"), room.tag("B5")),
        List.of(room.machine.registers().get(011), room.machine.registers().get(012)));
  }

  /** The printer needs that channel again for each eight lines that one PDT cannot space. */
  @Test
  void table1PrinterSpacesFarWhileTheTapesShareItsChannel() throws Exception {
    ScopeRoom room = ScopeRoom.wide().feed(Collections.nCopies(20, "CARD").toArray(String[]::new));
    room.mount(2, Collections.nCopies(3, item("00 77", "LINE", 120)))
        .mount(3, Collections.nCopies(9, item("00", "C", 80)));
    room.run("41 74 40", "42 74", "43 74 40");
    assertEquals(
        List.of(20, ("LINE" + "\n".repeat(63)).repeat(3), "C C C C C C C C C"),
        List.of(room.records().size(), room.printed(), room.punched()));
  }

  @Test
  void table2EitherItemFormatGoesWithEitherWidth() throws Exception {
    ScopeRoom room =
        ScopeRoom.of(
            source(
                "SCMAIN3,192 SCHALF1,40,00,6 SCREAD1,800,41 SCNONE2 SCWIDE3,45,05 SCPNCH3,200,01",
                ""));
    room.feed("A").mount(3, CARDS).run("41 74 40", "43 74 40");
    assertEquals(
        List.of(List.of(wideRecord("%-80s00:00000".formatted("A"))), "A B C D 1ERI"),
        List.of(room.records(), room.punched()));
  }

  /** Table 4 as well: transcription is left out, or the tape buffers are too short for it. */
  @ParameterizedTest
  @CsvSource({"192, ',,NORMAL'", "88, ''", "80, ''"})
  void table2VersionWithoutTranscriptionRefusesOnlyThat(int size, String option) throws Exception {
    String calls = "SCMAIN2,%s,0 %s%s SCNONE2 SCHALF3,40,00,6 SCPNCH3,200,01%s";
    ScopeRoom room = ScopeRoom.of(source(calls.formatted(size, READER, option, option), ""));
    room.feed(WITH_CONTROL, "X", "1ERI").mount(3, CARDS).run("41 74 20", "43 74 20");
    assertEquals(
        List.of(STOPPED, STOPPED, tape("1HDR 54321"), ""),
        List.of(room.status(1), room.status(3), room.records(), room.punched()));
    room.run("25 40", "27 40");
    assertEquals(
        List.of(STOPPED, STOPPED, ""), List.of(room.status(1), room.status(3), room.punched()));
    room.run("41 74 40", "43 74 40");
    assertEquals(
        List.of("X/43 1ERI/43 1ERI/43 1ERI/43", "A B C D 1ERI"),
        List.of(room.written(), room.punched()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "3", "7"})
  void table3GapAndParityCanBeChanged(String digit) throws Exception {
    ScopeRoom room =
        ScopeRoom.changed("40,00,6", "40,00," + digit).feed(HEADER, "X").mount(3, CARDS);
    room.run("41 74 40", "43 74 40");
    assertEquals(List.of("X", "A B C D 1ERI"), List.of(room.written(), room.punched()));
  }

  @Test
  void table4LeastBuffersServeTheSeries200Format() throws Exception {
    ScopeRoom room = ScopeRoom.changed("SCMAIN3,192", "SCMAIN3,168,137,160");
    room.feed(WITH_CONTROL, "X")
        .mount(2, tape("%-77s401".formatted(HEADER), "1..." + "L".repeat(132)))
        .mount(3, tape("1".repeat(160)))
        .run("41 74 20", "42 74", "43 74 20");
    assertEquals(
        List.of(161, "L".repeat(132) + "\n", "1".repeat(160)),
        List.of(
            room.records().get(1).length(),
            room.printed(),
            Characters.text(room.punch.stacker().get(0).read(CardCode.TRANSCRIPTION))));
  }

  @Test
  void table4LeastBuffersServeTheH800Format() throws Exception {
    String calls =
        "SCMAIN2,112,144,88 SCWIDE1,45,05 SCWIDE2,45,05 SCWIDE3,45,05 SCREAD1,800,41 SCPRNT2,800,02 SCPNCH3,800,01";
    ScopeRoom room = ScopeRoom.of(source(calls, "")).feed("X");
    room.mount(2, List.of(item("00 01", "SHORT", 120), item("00 01", "L".repeat(132), 136)))
        .mount(3, List.of(item("00", "C".repeat(80), 80)))
        .run("41 74 40", "42 74", "43 74 40");
    assertEquals(
        List.of(
            List.of(wideRecord("%-80s00:00000".formatted("X"))),
            "SHORT\n" + "L".repeat(132) + "\n",
            "C".repeat(80)),
        List.of(room.records(), room.printed(), room.punched()));
  }

  @Test
  void table4BufferBelowThePrintersLeastCutsTheLineAndAddsNothing() throws Exception {
    ScopeRoom room =
        ScopeRoom.changed("SCMAIN3,192", "SCMAIN3,88").mount(2, tape("1" + "L".repeat(132), "1S"));
    assertEquals("L".repeat(95) + "\nS\n", room.run("42 74").printed());
  }

  @Test
  void page7LinkageReachesOwnCodingAboveTheFirstBank() throws Exception {
    String own =
        """
        OWN    SCR   OWNX+2,70
               ADMODE3
               CAM   00
               B     OWNCD
               SW    *
               CAM   20
               ADMODE2
        OWNX   B     0
               NOP
               ADMODE3
               ORG   5000
        OWNCD  SCR   BACK+3,70
               MCW   @Z@,B1+1
        BACK   B     0
        """;
    ScopeRoom room = ScopeRoom.of(source("SCMAIN2,192 " + READER + ",OWN SCNONE2 SCNONE3", own));
    assertEquals("AZ BZ", room.feed(HEADER, "A", "B").run("41 74 40").written());
  }

  @Test
  void page7OwnCodingOutOfVersionAsReachIsAnError() {
    String own = "       ADMODE3\n       ORG   5000\nOWN    NOP\n       NOP";
    Assembly version =
        ScopeRoom.assemble(
            Monitor.SELF_LOADING, source("SCMAIN2,192 " + READER + ",OWN SCNONE2 SCNONE3", own));
    assertTrue(
        version.diagnostics().toString().contains("OWN is location 5000"),
        version.diagnostics().toString());
  }

  @Test
  void page8BypassedRecordsDoNotRepeatAnErrorStop() throws Exception {
    ScopeRoom room = ScopeRoom.of(source(PRINTER, OMIT_X)).mount(2, tape("1A", "1X", "1X", "1B"));
    room.machine.peripherals().printer().faults().inject(Faults.Kind.PRINT, 0, 1);
    assertEquals(STOPPED, room.run("42 74").status(2));
    assertEquals(List.of("A\nB\n", INACTIVE), List.of(room.run("26 40").printed(), room.status(2)));
  }

  @Test
  void page8BypassedLineIsNotSpacedEither() throws Exception {
    ScopeRoom room =
        ScopeRoom.of(
            source("SCMAIN3,192 SCNONE1 SCNONE3 SCWIDE2,45,05 SCPRNT2,800,02,OWN", OMIT_X));
    room.mount(
        2, List.of(item("00 24", "A", 120), item("00 44", "X", 120), item("00 01 40", "B", 120)));
    assertEquals("A" + "\n".repeat(20) + "B\n", room.run("42 74").printed());
  }

  /** Each record has two items: a spacing character and three of text. END ends the data. */
  @ParameterizedTest
  @CsvSource({"'', S2+2+4", "',,UNBLOK', S2+6"})
  void page9OwnCodingUnblocksWithTheManualsStatements(String option, String status)
      throws Exception {
    String own =
        """
        OWN    SCR   OWNX+3,70
               BCE   LATTER,HALF,01
               MCW   B6+3,B2+3
               MCW   KONE,HALF
               B     CHECK
        LATTER MCW   B6+7,B2+3
               BS    HALF
               MCW   K42,%s
        CHECK  C     B2+3,@END@
               BCT   OWNX,45
               SST   K4,S3+2+4,77
        OWNX   B     0
        HALF   DCW   #1B0
        """
            .formatted(status);
    ScopeRoom room = ScopeRoom.of(source(PRINTER + option, own));
    room.mount(2, tape(HEADER, "1ONE2TWO", "1SIX1TEN", "1END1NOT", "1NOT1NOT")).run("42 74");
    assertEquals(
        List.of("ONE\nTWO\n\nSIX\nTEN\nEND\n", INACTIVE), List.of(room.printed(), room.status(2)));
  }

  @Test
  void page9PunchItemsMovedByOwnCodingOrByNone() throws Exception {
    String own =
        """
        OWN    SCR   OWNX+3,70
               MCW   K42,S2+3+4
               BCE   OWNX,B7,A
               EXM   B7,B3+1,01
               EXM   KONE,B3,01
        OWNX   B     0
               NOP
        """;
    ScopeRoom room =
        ScopeRoom.of(source("SCMAIN3,192 SCNONE1 SCNONE2 SCHALF3,40,00,6 SCPNCH3,200,01,OWN", own));
    assertEquals("ALL 1B", room.mount(3, tape("ALL", "BIT")).run("43 74 40").punched());
  }

  @Test
  void page9OwnCodingUnblocksBySettingMore() throws Exception {
    String own =
        """
        3,200,01,OWN
               OWN    SCR   OWNX+3,70
                      BCE   OWNX,B7+80,15
                      MCW   B7+159,B7+79
                      MCW   NONE,B7+159
                      MCW   KONE,MORE3
               OWNX   B     0
               NONE   DCW   #80""";
    assertEquals(
        "A B C 1ERI",
        ScopeRoom.changed("3,200,01", own)
            .mount(3, tape(HEADER, "%-80sB".formatted("A"), "C", "1ERI "))
            .run("43 74 40")
            .punched());
  }

  @Test
  void page9TagsGiveWayToThoseOfTheProgram() throws Exception {
    String own =
        """
        S2     SCR   S3+3,70
               MCW   K4,B1+1
        S3     B     0
        K4     DCW   @Q@
        """;
    ScopeRoom room = ScopeRoom.of(source("SCMAIN3,192 " + READER + ",S2 SCNONE2 SCNONE3", own));
    assertEquals("AQ", room.feed(HEADER, "A").run("41 74 40").written());
  }

  @Test
  void table7MultiFileVersionStopsAfterEachFile() throws Exception {
    ScopeRoom room =
        ScopeRoom.changed("2,200,02", "2,200,02,,MULTI")
            .mount(2, tape(HEADER, "1A", "&", HEADER, "1B", "&"));
    assertEquals(List.of("A\n", STOPPED), List.of(room.run("42 74").printed(), room.status(2)));
    assertEquals(List.of("A\nB\n", STOPPED), List.of(room.run("26 40").printed(), room.status(2)));
    assertEquals(INACTIVE, room.run("42 04").status(2));
  }

  @Test
  void table7OwnCodingStallsWithTheManualsStatement() throws Exception {
    String own =
        """
        OWN    SCR   OWNX+3,70
               BCE   STALL,B2,B
        OWNX   B     0
        STALL  SST   K54,S2+4+2,17
               B     OWNX
               NOP
        """;
    ScopeRoom room = ScopeRoom.of(source(PRINTER, own)).mount(2, LINES);
    assertEquals("A\nB\n", room.run("42 74").printed());
    assertEquals("A\nB\nC\nERI\n", room.run("26 40").printed());
  }

  @Test
  void table7StatementOnATerminatingRecordStallsBetweenTheFiles() throws Exception {
    ScopeRoom room =
        ScopeRoom.of(source(PRINTER, STALL_AT_ERI))
            .mount(2, tape(HEADER, "1A", "1ERI ", HEADER, "1B", "1ERI "));
    assertEquals(
        List.of("A\nERI\n", STOPPED), List.of(room.run("42 74").printed(), room.status(2)));
    assertEquals(
        List.of("A\nERI\nB\nERI\n", STOPPED), List.of(room.run("26 40").printed(), room.status(2)));
  }

  /** The last card but one is bad, so Table 5-9's stop comes with the one between the files. */
  @Test
  void table7StallAtTheEndOfAFileLeavesBadCardsToBePunchedAgain() throws Exception {
    ScopeRoom room =
        ScopeRoom.of(
            source(
                "SCMAIN3,192 SCNONE1 SCNONE2 SCHALF3,40,00,6 SCPNCH3,200,01,OWN",
                STALL_AT_ERI.replace("B6", "B7").replace("S2+4+2", "S2+4+3")));
    room.mount(3, tape(HEADER, "A", "1ERI ", HEADER, "B", "1ERI "));
    room.punch.faults().inject(Faults.Kind.HOLE_COUNT, 0, 1);
    assertEquals("A 1ERI", room.run("43 74 44").punched());
    assertEquals("A 1ERI A 1ERI", room.run("27 20").punched());
    assertEquals("A 1ERI A 1ERI B 1ERI", room.run("27 40").punched());
  }

  @Test
  void page11RecordWithNoEndOfRecordWordIsChannelCorrected() throws Exception {
    var h400 = new TapeRecord(Arrays.copyOf(item("00", "H-400", 80).characters(), 104), true);
    assertEquals("H-400", ScopeRoom.wide().mount(3, List.of(h400)).run("43 74 40").punched());
  }
}
