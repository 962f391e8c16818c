package org.series200.mod1.scope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.mod1.scope.ScopeRoom.HEADER;
import static org.series200.mod1.scope.ScopeRoom.INACTIVE;
import static org.series200.mod1.scope.ScopeRoom.LINES;
import static org.series200.mod1.scope.ScopeRoom.item;
import static org.series200.mod1.scope.ScopeRoom.source;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.problems.Problem;
import org.series200.machine.stops.Stop;
import org.series200.media.Characters;
import org.series200.media.cards.Card;
import org.series200.media.tape.Reel;
import org.series200.mod1.loader.Monitor;

/** How much memory versions of SCOPE take, and what happens when they are given too little. */
class ScopeVersionsTest {
  private static final String FIXED =
      "SCMAIN3,192,,,V2 SCHALF1,40,00,6 SCHALF2,40,00,6 SCHALF3,40,00,6";

  /**
   * The calls of a version A. R is a reader, P a printer and C a card punch, with half-inch tape
   * and Series 200 items; in lower case, with three-quarter-inch tape and H-800 items.
   */
  private static String calls(String devices) {
    var drives = new StringBuilder("SCMAIN2,192");
    var coroutines = new StringBuilder();
    for (int device = 1; device <= 3; device++) {
      char kind = devices.charAt(device - 1);
      boolean wide = Character.isLowerCase(kind);
      if (kind != '-') {
        drives.append((wide ? " SCWIDE%s,45,05" : " SCHALF%s,40,00,6").formatted(device));
      }
      String call =
          switch (Character.toUpperCase(kind)) {
            case 'R' -> " SCREAD%s,%s,41";
            case 'P' -> " SCPRNT%s,%s,02";
            case 'C' -> " SCPNCH%s,%s,01";
            default -> " SCNONE%s";
          };
      coroutines.append(call.formatted(device, wide ? 800 : 200));
    }
    return drives.append(coroutines).toString();
  }

  /** Devices 1 and 3 take the same room, and a coroutine's size does not depend on its tape's. */
  @ParameterizedTest
  @ValueSource(chars = {'R', 'P', 'C', 'r', 'p', 'c'})
  void everyMixtureOfWidthsAndFormatsFits4K(char second) {
    String kinds = "RPCrpc";
    for (int first = 0; first < kinds.length(); first++) {
      for (int third = first; third < kinds.length(); third++) {
        String devices = "" + kinds.charAt(first) + second + kinds.charAt(third);
        if (!devices.matches("[A-Z]+|[a-z]+")) {
          assertEquals(List.of(), versionA(calls(devices), "").diagnostics(), devices);
        }
      }
    }
  }

  @Test
  void largestVersionRunsIn4K() throws Exception {
    ScopeRoom room = ScopeRoom.in4K(source(calls("RpR"), "")).feed(HEADER, "X", "1ERI");
    room.mount(2, List.of(item("00 01", "A", 120), item("00 01 60", "B", 120)));
    room.run("41 74 40", "42 74");
    assertEquals(List.of("X 1ERI 1ERI 1ERI", "A\nB\n"), List.of(room.written(), room.printed()));

    room.drive(3).mount(Reel.permit(ScopeRoom.tape("1HDR 12345")));
    room.reader.add(List.of(Card.ofText(HEADER), Card.ofText("Y"), Card.ofText("1ERI")));
    room.run("43 74 40");
    assertEquals(
        List.of("1HDR", "Y", "1ERI", "1ERI", "1ERI"),
        room.drive(3).reel().orElseThrow().records().stream()
            .map(record -> Characters.text(record.characters()).substring(0, 4).strip())
            .toList());
  }

  /** Own-coding may begin at the first location that the first release left free. */
  @ParameterizedTest
  @CsvSource({"--R, 2302", "--P, 2105", "--C, 2183", "--c, 2235", "-Rp, 3283", "RPC, 3992"})
  void versionALeavesTheRoomThatItFirstDid(String devices, int free) {
    Assembly version = versionA(calls(devices), "FREE   EQU   *");
    assertTrue(version.map().units().get(0).tag("FREE").orElseThrow().value() <= free);
  }

  @Test
  void unusedTapeKeepsItsBufferIfOwnCodingUsesIt() {
    var tags = versionA(calls("RP-"), "MINE   DSA   B7+1").map().units().get(0);
    assertEquals(
        192, tags.tag("ZEND3").orElseThrow().value() - tags.tag("B7").orElseThrow().value());
  }

  @ParameterizedTest
  @ValueSource(strings = {"SCREAD1,200,41", "SCPRNT1,200,02", "SCPNCH1,200,01"})
  void sectionThatBeginsWithinAnotherIsWarnedOf(String coroutine) {
    for (int origin = 6050; origin < 6600; origin += 100) {
      Assembly version = ScopeRoom.assemble(Monitor.TAPE_3C, basic(coroutine, origin, "SCNONE2"));
      assertEquals(
          List.of(Problem.OVERLAPPING_LOAD),
          version.diagnostics().stream().map(found -> found.problem()).toList());
    }
  }

  /** The printer is loaded into section 1, and is too long for it. */
  @Test
  void coroutineThatIsLoadedOverIsTerminatedWithAHalt() throws Exception {
    ScopeRoom room = ScopeRoom.of(basic("SCNONE1", 6450, "SCPNCH2,200,01"), printer(1, 6000));
    room.mount(1, LINES).enter("42 74 40").enter().load("PRINTS", "41 74");
    assertEquals(
        room.tag("ZLOS2") + 4,
        assertInstanceOf(Stop.Halt.class, room.machine.panel().run(500_000)).address());
    assertEquals(
        List.of(INACTIVE, "A\nB\nC\nERI\n"), List.of(room.status(2), room.run().printed()));
  }

  /** The printer is loaded into section 2, over the end of a reader that is at work. */
  @Test
  void coroutineThatLosesItsEndIsTerminatedWithAHalt() throws Exception {
    ScopeRoom room =
        ScopeRoom.of(basic("SCREAD1,200,41", 7000, "SCNONE2"), printer(2, 6650)).feed(HEADER);
    room.enter("41 74 40").enter().load("PRINTS", "42 04");
    assertEquals(
        room.tag("ZLOS1") + 4,
        assertInstanceOf(Stop.Halt.class, room.machine.panel().run(500_000)).address());
    assertEquals(INACTIVE, room.status(1));
  }

  @Test
  void programsOwnCoroutineNeedsNoSeal() throws Exception {
    String own = "D3     MCW   KTWO,B7+1\n       B     QUIT3\n       NOP";
    ScopeRoom room = ScopeRoom.of(source(FIXED + " SCNONE1 SCNONE2", own)).run("43 74");
    assertEquals(2, room.machine.memory().get(room.tag("B7") + 1) & Characters.DATA);
  }

  private static Assembly versionA(String calls, String ownCoding) {
    return ScopeRoom.assemble(Monitor.SELF_LOADING, source(calls, ownCoding));
  }

  private static String basic(String first, int origin, String second) {
    return source(FIXED + " SCNONE3", "")
        .replace(
            "              END",
            section(6000, first) + section(origin, second) + "              END");
  }

  private static String printer(int device, int origin) {
    return source(FIXED + " SCNONE" + (3 - device) + " SCNONE3", "")
        .replace("PROG  SCOPE", "PROG  PRINTS")
        .replace(
            "END   START",
            "EX    START\n%s              END   DECODE"
                .formatted(section(origin, "SCPRNT" + device + ",200,02")));
  }

  private static String section(int origin, String call) {
    return "              ORG   %s\n     L        %s\n".formatted(origin, call);
  }
}
