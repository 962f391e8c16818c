package org.series200.mod1.scope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.mod1.scope.ScopeRoom.CARDS;
import static org.series200.mod1.scope.ScopeRoom.HEADER;
import static org.series200.mod1.scope.ScopeRoom.INACTIVE;
import static org.series200.mod1.scope.ScopeRoom.LINES;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.problems.Diagnostic;
import org.series200.easycoder.problems.Problem;
import org.series200.machine.stops.Stop;
import org.series200.media.Characters;
import org.series200.mod1.halts.ScopeHalt;
import org.series200.mod1.halts.SystemHalt;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.programs.ScopeEditions;

/** Sources that were written for version 1's routines, and the edition that each is given. */
class ScopeEditionsTest {
  private static final String FIXED =
      "ORG 1340; SCMAIN3,192; SCHALF1,40,00,6; SCHALF2,40,00,6; SCHALF3,40,00,6; ";
  private static final String LISTER =
      "ORG 1340; SCMAIN3,192; SCHALF2,40,00,6; SCNONE1; SCPRNT2,200,02,OWN; SCNONE3; ";
  private static final String ROOMY =
      FIXED + "ORG 6000; SCREAD1,200,41; ORG 7000; SCNONE2; ORG 8000; SCNONE3; END START";
  private static final String TIGHT =
      FIXED + "ORG 4446; SCREAD1,200,41; ORG 5140; SCNONE2; ORG 5576; SCPNCH3,200,01; END START";
  private static final String PRINTED = "A\nB\nC\nERI\n";

  /** The sizes were measured with release 9e9a718, in versions A and C. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SCHALF3,40,00,6       | 449 | 586
          SCWIDE3,45,05         | 527 | 682
          SCNONE1               |   4 |   5
          SCREAD1,200,41        | 558 | 682
          SCREAD1,200,41,START  | 561 | 686
          SCREAD2,800,41        | 564 | 691
          SCREAD2,800,41,START  | 567 | 695
          SCPRNT1,200,02        | 361 | 436
          SCPRNT1,200,02,START  | 364 | 440
          SCPRNT1,200,02,,MULTI | 367 | 444
          SCPRNT2,800,02        | 458 | 557
          SCPRNT2,800,02,START  | 461 | 561
          SCPRNT2,800,02,,MULTI | 464 | 565
          SCPNCH1,200,01        | 439 | 527
          SCPNCH1,200,01,START  | 442 | 531
          SCPNCH2,800,01        | 413 | 492
          SCPNCH2,800,01,START  | 416 | 496
          """)
  void routineFitsTheRoomThatItTookInVersion1(String call, int inA, int inC) {
    for (int mode = 2; mode <= 3; mode++) {
      String others =
          IntStream.rangeClosed(1, 3)
              .filter(device -> device == 3 || call.charAt(6) != '0' + device)
              .mapToObj(device -> "SCNONE" + device + "; ")
              .collect(Collectors.joining());
      int drives = mode == 2 ? 144 + 1143 : 1340 + 1348;
      int origin = drives + (mode == 2 ? 449 + 527 : 586 + 682) + 15;
      Assembly version =
          together(
                  mode == 2 ? Monitor.SELF_LOADING : Monitor.TAPE_3C,
                  "ORG %s; SCMAIN%s,192; ORG %s; SCHALF1,40,00,6; SCWIDE2,45,05; %sORG %s; %s; FREE:EQU *; ORG %s; DCW #1; END START"
                      .formatted(
                          mode == 2 ? 144 : 1340,
                          mode,
                          drives,
                          others,
                          origin,
                          call,
                          origin + (mode == 2 ? inA : inC)))
              .get(0);
      int size = version.map().units().get(0).tag("FREE").orElseThrow().value() - origin;
      assertEquals(List.of(), others(version), call);
      assertTrue(mode == 2 ? size <= inA : size == inC, call + " takes " + size);
    }
  }

  /** The sums are of what release 9e9a718 makes of these sources. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 | SCHALF2,40,00,3; SCNONE1; SCPRNT2,200,02,,MULTI; SCNONE3 | 1254355925
          3 | SCWIDE1,45,05; SCWIDE2,45,05; SCWIDE3,45,05; SCREAD1,800,41; SCPRNT2,800,02; SCPNCH3,800,01,ASRD3; SCBACK3,800 | 203714040
          3 | SCHALF1,40,00,7; SCHALF2,40,00,6; SCREAD2,200,41; SCNONE3; SCPNCH1,200,01 | 409107775
          """)
  void version1sObjectCodeNeverChanges(int mode, String calls, long sum) {
    Assembly version =
        together(
                mode == 2 ? Monitor.SELF_LOADING : Monitor.TAPE_3C,
                "ORG 1340; SCMAIN%s,192,,,V1; %s; END START".formatted(mode, calls))
            .get(0);
    var crc = new CRC32();
    crc.update(version.units().get(0).image());
    assertEquals(List.of(List.of(), sum), List.of(version.diagnostics(), crc.getValue()));
  }

  @ParameterizedTest
  @CsvSource({"true", "false"})
  void sectionThatWasCutToFitStillRuns(boolean atOnce) throws Exception {
    String printer = coroutine("ORG 5140; SCPRNT2,200,02");
    List<Assembly> programs =
        atOnce
            ? together(TIGHT, printer)
            : List.of(together(TIGHT).get(0), together("", printer).get(1));
    ScopeRoom room = room(programs).mount(2, LINES).mount(3, CARDS).feed(HEADER, "X", "1ERI");
    room.enter("41 74 40", "43 74 40").enter().load("PROG1 ", "42 74").run("42 74");
    assertEquals(
        List.of("X 1ERI 1ERI 1ERI", PRINTED, "A B C D 1ERI"),
        List.of(room.written(), room.printed(), room.punched()));
    assertReason(programs.get(1), atOnce ? "both take location 5576" : "not at hand");
  }

  /** The cards come before device 2's coroutine, on either side of the EX. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SCHALF2,40,00,6; SCNONE3                |                           | true
          SCHALF2,40,00,6; SCNONE3                | SCHALF3,40,00,6           | true
          SCHALF2,40,00,6; SCNONE3; ORG 7000      |                           | false
          SCHALF2,40,00,6; SCNONE3; RESV 9        |                           | false
          SCHALF2,40,00,6; SCNONE3                | ORG 7000; HERE:EQU *      | false
          SCNONE3                                 | ORG 7000; SCHALF2,40,00,6 | false
          ORG 3800; NOP; ORG 4500; NOP; SCHALF2,40,00,6; SCNONE3 |            | false
          """)
  void pairThatIsAssembledApartGetsOneEditionAndRuns(String before, String after, boolean present)
      throws Exception {
    String repeated = "ORG 1340; SCMAIN3,192; SCNONE1; " + before + "; ";
    String section = after == null ? "" : after + "; ";
    Assembly fixed = together(repeated + section + "SCNONE2; END START").get(0);
    Assembly printer =
        together("", repeated + "EX START; " + section + "SCPRNT2,200,02; END DECODE").get(1);
    ScopeRoom room = room(List.of(fixed, printer)).mount(2, LINES).load("PROG1 ", "42 74");
    assertEquals(PRINTED, room.run("42 74").printed());
    assertEquals(present, printer.program().symbol("ZHOLD").isPresent());
    assertReason(printer, "the pair may fail");
  }

  @Test
  void loneCoroutineWithAReasonOfItsOwnIsWarnedOfItsPartnerToo() {
    Assembly printer = together(coroutine("SCPRNT2,200,02; ZHOLD:DCW #1")).get(0);
    assertReason(printer, "ZHOLD is already defined");
    assertReason(printer, "V1 in each");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1340 | 7500 | D2 is at 7000 in line 10 of 0.ezc, but at 7500 in line 11 of 1.ezc
          1400 | 7000 | DECODE is at 1416 in line 3 of 0.ezc, but at 1476 in line 3 of 1.ezc
          """)
  void pairThatDoesNotMatchIsToldWhere(String origin, int section, String where) {
    for (Assembly program :
        together(ROOMY, coroutine("ORG " + section + "; SCPRNT2,200,02").replace("1340", origin))) {
      assertReason(program, "0.ezc and 1.ezc do not match: " + where);
    }
  }

  @Test
  void sectionsWithRoomGetThePresentRoutines() {
    for (Assembly program :
        together(
            ROOMY,
            coroutine("ORG 7000; SCPRNT2,200,02,OWN; OWN:SCR OWNX+3,70; OWNX:B 0; NOP"),
            coroutine("ORG 7000; SCPNCH2,200,01"),
            FIXED + "SCREAD1,200,41; SCPRNT2,200,02; SCPNCH3,200,01; END START")) {
      assertEquals(List.of(), program.diagnostics());
      assertTrue(program.program().symbol("ZHOLD").isPresent());
    }
  }

  /** The first uses only the monitor, and the second version 1's tape subroutines too. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          D2:B TURN2; MCW KTWO,B6; B QUIT2; NOP | 2 | this coroutine is the program's own
          D2:B REW2; B READ2; B READ2; MCW B6+1,B6; B END2; NOP | A | undefined tag REW2
          """)
  void handWrittenCoroutineIsLoadedAndRuns(String cards, String left, String reason)
      throws Exception {
    List<Assembly> programs = together(ROOMY, coroutine("ORG 7000; " + cards));
    ScopeRoom room = room(programs).mount(2, LINES).load("PROG1 ", "42 74").run("42 74");
    int character = room.machine.memory().get(room.tag("B6")) & Characters.DATA;
    assertEquals(
        List.of(INACTIVE, left), List.of(room.status(2), "" + Characters.ascii(character)));
    assertReason(programs.get(1), reason);
  }

  /** Each puts a Z after the first character of every line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          MCW ZHOLD,B2+3; OWNX:B 0; ZHOLD:DCW @Z@ | ZHOLD is already defined
          BCE OWNX,CTLS2,00; MCW ZED,B2+3; OWNX:B 0; ZED:DCW @Z@ | CTLS2 is one of their inner tags
          MCW ZED,B2+3; OWNX:B 0; NOP; ORG 3800; ZED:DCW @Z@ | both take location 3800
          MCW ZED,AREA; EXM AREA,B2+3,01; OWNX:B 0; ZED:DCW @Z@; ORG 3800; AREA:RESV 1 | both take location 3800
          MCW ZED,AREA; EXM AREA,B2+3,01; OWNX:B 0; ZED:DCW @Z@; AREA:EQU 3800 | gives as a number
          MCW ZED,B2+3; OWNX:B 0; ZED:DCW @Z@; RESV 4000; NOP | more than 8192 characters
          MCW S2+6,B2+3; OWNX:B 0; S2:DCW #6; DCW @ABCDE@; DCW @Z@ |
          """)
  void ownCodingRunsAsItDid(String cards, String reason) throws Exception {
    List<Assembly> programs = together(LISTER + "OWN:SCR OWNX+3,70; " + cards + "; END START");
    assertEquals("A  Z\nB  Z\nC  Z\nERIZ\n", room(programs).mount(2, LINES).run("42 74").printed());
    if (reason == null) {
      assertEquals(List.of(), programs.get(0).diagnostics());
    } else {
      assertReason(programs.get(0), reason);
    }
  }

  @Test
  void coroutineWhoseFixedPortionHasMovedKeepsItsPlace() {
    List<Assembly> programs =
        together(
            FIXED + "SCREAD1,200,41; SCNONE3; SCNONE2; END START",
            coroutine("ORG 5133; SCPRNT2,200,02"));
    assertReason(programs.get(1), "is not where");
    assertReason(programs.get(0), "the same fixed portion");
  }

  @Test
  void presentFixedPortionRefusesVersion1sCoroutineWithAHalt() throws Exception {
    Assembly fixed = together(ROOMY.replace("192", "192,,,V2")).get(0);
    Assembly printer = together("", coroutine("ORG 7000; SCPRNT2,200,02")).get(1);
    ScopeRoom room = room(List.of(fixed, printer)).mount(2, LINES).load("PROG1 ", "42 74");
    Stop.Halt halt = assertInstanceOf(Stop.Halt.class, room.machine.panel().run(500_000));
    assertEquals(room.tag("ZLOS2") + 4, halt.address());
    SystemHalt known = ScopeHalt.of(room.machine, halt).orElseThrow();
    assertTrue(known.meaning(halt).contains("device 2") && known.action().contains("V1"));
    assertEquals(
        Optional.empty(), ScopeHalt.of(room.machine, new Stop.Halt(room.tag("AWAIT"), 2, 2)));
    assertEquals(List.of(), fixed.diagnostics());
  }

  @Test
  void parameterThatVersion1LacksIsNeverPassedOver() {
    Assembly version =
        together(FIXED + "SCREAD1,200,41,,NORMAL; SCNONE2; SCNONE3; ZHOLD:DCW #1; END START")
            .get(0);
    assertTrue(version.hasErrors());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SCMAIN3,192     | SCMAIN5,192     | error: parameter 1 of SCMAIN must be 2 or 3, not 5
          SCMAIN3,192     | SCMAIN3         | error: parameter 2 of SCMAIN is missing
          SCHALF1,40,00,6 | SCHALF1,48,00,6 | error: parameter 2 of SCHALF must be from 40 to 77, not 48
          SCREAD1,200,41  | SCREAD1,400,41  | error: parameter 2 of SCREAD must be 200 or 800, not 400
          SCREAD1,200,41  | SCREAD4,200,41  | error: parameter 1 of SCREAD must be 1, 2 or 3, not 4
          SCPRNT2,200,02  | SCPRNT2,,02     | error: parameter 2 of SCPRNT is missing; it must be 200 or 800
          SCPRNT2,200,02  | SCPRNT2,200,02,,MANY | warning: parameter 5 of SCPRNT can only be MULTI, so MANY has no effect
          SCPNCH3,200,01  | SCPNCH3,200     | error: parameter 3 of SCPNCH is missing
          """)
  void wrongParameterIsNamedOnce(String right, String wrong, String message) {
    String version = FIXED + "SCREAD1,200,41; SCPRNT2,200,02; SCPNCH3,200,01; END START";
    assertEquals(
        List.of(message),
        together(version.replace(right, wrong)).get(0).diagnostics().stream()
            .map(found -> found.toString().split(": ", 2)[1])
            .toList());
  }

  private static String coroutine(String section) {
    return FIXED + "SCNONE1; SCNONE3; EX START; " + section + "; END DECODE";
  }

  private static ScopeRoom room(List<Assembly> programs) throws Exception {
    return new ScopeRoom(Monitor.TAPE_3C, 12_288, "", programs);
  }

  private static void assertReason(Assembly program, String reason) {
    assertEquals(List.of(), others(program));
    assertTrue(program.diagnostics().toString().contains(reason), program.diagnostics()::toString);
  }

  /** The diagnostics but for the one that tells of version 1's routines. */
  private static List<Diagnostic> others(Assembly program) {
    return program.diagnostics().stream()
        .filter(found -> found.problem() != Problem.EARLIER_ROUTINES)
        .toList();
  }

  private static List<Assembly> together(String... programs) {
    return together(Monitor.TAPE_3C, programs);
  }

  /** Assembles PROG0, PROG1 and so on. A semicolon ends a card, and a colon a tag. */
  private static List<Assembly> together(Monitor monitor, String... programs) {
    return ScopeEditions.together(
        IntStream.range(0, programs.length)
            .mapToObj(
                i ->
                    monitor
                        .assembler(Library.EMPTY)
                        .assemble(i + ".ezc", source("PROG PROG" + i + "; " + programs[i])))
            .toList());
  }

  private static String source(String cards) {
    return Stream.of(cards.split("; "))
        .map(
            card -> {
              if (card.matches("SC(?!R ).*")) {
                return "     L        " + card + "\n";
              }
              String[] fields = ((card.contains(":") ? card : ":" + card) + " ").split("[: ]", 3);
              return "       %-7s%-6s%s\n".formatted(fields[0], fields[1], fields[2]);
            })
        .collect(Collectors.joining());
  }
}
