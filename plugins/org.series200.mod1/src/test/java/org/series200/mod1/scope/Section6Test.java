package org.series200.mod1.scope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.mod1.scope.ScopeRoom.ACTIVE;
import static org.series200.mod1.scope.ScopeRoom.CARDS;
import static org.series200.mod1.scope.ScopeRoom.HEADER;
import static org.series200.mod1.scope.ScopeRoom.INACTIVE;
import static org.series200.mod1.scope.ScopeRoom.LINES;
import static org.series200.mod1.scope.ScopeRoom.source;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.series200.easycoder.assembler.Assembly;
import org.series200.media.Characters;
import org.series200.media.cards.Card;
import org.series200.mod1.loader.Monitor;

/** The SCOPE manual's Section VI: memory, and dynamic loading. Page 6 is its page 6-6. */
class Section6Test {
  private static final String FIXED = "SCMAIN3,192 SCHALF1,40,00,6 SCHALF2,40,00,6 SCHALF3,40,00,6";

  private static String basic() {
    return source(FIXED, "")
        .replace(
            "              END",
            """
                          ORG   6000
                 L        SCREAD1,200,41
                          ORG   7000
                 L        SCNONE2
                          ORG   8000
                 L        SCPNCH3,200,01
                          END\
            """);
  }

  private static String printer(int device) {
    return source(FIXED + " SCNONE" + (3 - device) + " SCNONE3", "")
        .replace("PROG  SCOPE", "PROG  PRINTS")
        .replace(
            "END   START",
            "EX    START\n              ORG   %s000\n     L        SCPRNT%s,200,02\n              END   DECODE"
                .formatted(5 + device, device));
  }

  /** Page 11's procedure. The reader's hopper is empty, and the punch is at work. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void page1CoroutineIsLoadedWithoutDisturbingTheOthers(int device) throws Exception {
    ScopeRoom room = ScopeRoom.of(basic(), printer(device)).feed(HEADER, "X").mount(3, CARDS);
    room.enter("41 74 40", "43 74 40").runFor(0.5);
    assertEquals(List.of("X", ACTIVE), List.of(room.written(), room.status(3)));
    room.enter().mount(device, LINES);
    byte[] name = Characters.encode("PRINTS");
    IntStream.range(0, name.length).forEach(i -> room.machine.memory().setData(0104 + i, name[i]));
    room.machine.memory().set(1, 0200);
    room.run("4" + device + " 74");
    assertEquals(
        List.of("A\nB\nC\nERI\n", "A B C D 1ERI"), List.of(room.printed(), room.punched()));
    if (device == 2) {
      room.reader.add(List.of(Card.ofText("Y")));
      assertEquals("X Y", room.run().written());
    }
  }

  /** Page 10 allows that, and page 11 has the whole unit name entered. */
  @Test
  void page11CoroutineMayHaveASegmentNameOfItsOwn() throws Exception {
    ScopeRoom room =
        ScopeRoom.of(
            basic(),
            printer(2)
                .replace("ORG   1340", "SEG   01\n              ORG   1340")
                .replace("ORG   7000", "SEG   PR\n              ORG   7000"));
    assertEquals(
        "A\nB\nC\nERI\n", room.mount(2, LINES).load("PRINTSPR", "42 74").run("42 74").printed());
  }

  @Test
  void page1ConversionWhoseCoroutineIsNotLoadedEndsWithItsTapeUntouched() throws Exception {
    ScopeRoom room = ScopeRoom.of(basic()).mount(2, LINES).mount(3, CARDS).run("42 74", "43 74 40");
    assertEquals(
        List.of(INACTIVE, 0, "", "A B C D 1ERI"),
        List.of(room.status(2), room.drive(2).furthest(), room.printed(), room.punched()));
  }

  /** The lines of Table 1-1: R reader, P printer, C card punch. */
  @ParameterizedTest
  @CsvSource({
    "'SCHALF%s,40,00,6', 200",
    "'SCHALF%s,40,00,6', 800",
    "'SCWIDE%s,45,05', 200",
    "'SCWIDE%s,45,05', 800"
  })
  void page6AnyThreeCoroutinesFit4K(String drive, String format) {
    for (String devices :
        List.of("PPP", "CCC", "CPC", "PPC", "RPP", "RCC", "RPC", "RPR", "CRR", "RRR")) {
      var calls = new StringBuilder("SCMAIN2,192");
      for (int device = 1; device <= 3; device++) {
        String call =
            switch (devices.charAt(device - 1)) {
              case 'R' -> " SCREAD%s,%s,41";
              case 'P' -> " SCPRNT%s,%s,02,,MULTI";
              default -> " SCPNCH%s,%s,01";
            };
        calls.append(' ').append(drive.formatted(device)).append(call.formatted(device, format));
      }
      assertEquals(
          List.of(),
          ScopeRoom.assemble(Monitor.SELF_LOADING, source(calls.toString(), "")).diagnostics(),
          devices);
    }
  }

  @Test
  void page6VersionThatDoesNotFit4KIsAnError() {
    Assembly version =
        ScopeRoom.assemble(
            Monitor.SELF_LOADING,
            source("SCMAIN2,2400 SCHALF1,40,00,6 SCREAD1,200,41 SCNONE2 SCNONE3", ""));
    assertEquals(List.of(1, List.of()), List.of(version.diagnostics().size(), version.units()));
    assertTrue(version.diagnostics().toString().contains("does not fit"));
  }
}
