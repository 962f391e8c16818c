package org.series200.mod1.scope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.mod1.scope.ScopeRoom.CARDS;
import static org.series200.mod1.scope.ScopeRoom.HEADER;
import static org.series200.mod1.scope.ScopeRoom.LINES;
import static org.series200.mod1.scope.ScopeRoom.item;
import static org.series200.mod1.scope.ScopeRoom.source;
import static org.series200.mod1.scope.ScopeRoom.tape;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.series200.media.Characters;
import org.series200.media.cards.Card;
import org.series200.media.tape.Reel;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.loader.Monitor;

/** The SCOPE manual's Section I: what runs at once, and how fast. Page 6 is its page 1-6. */
class Section1Test {
  @ParameterizedTest
  @EnumSource(names = {"SELF_LOADING", "TAPE_3C", "TAPE_4C", "CARD"})
  void figure2ThreeConversionsRunAtOnce(Monitor monitor) throws Exception {
    ScopeRoom room =
        ScopeRoom.standard(monitor)
            .feed(HEADER, "X", "Y", "1ERI", "")
            .mount(2, LINES)
            .mount(3, CARDS)
            .run("41 74 40", "42 74", "43 74 40");
    assertEquals(
        "%-80s".formatted("1HDR 5432100001-001 TEST"),
        Characters.text(room.records().get(0).characters()));
    assertEquals(
        List.of("X Y 1ERI 1ERI 1ERI", "A\nB\nC\nERI\n", "A B C D 1ERI"),
        List.of(room.written(), room.printed(), room.punched()));
    assertEquals(
        List.of(0, 0, 0, 0, 0, 0),
        IntStream.rangeClosed(1, 3)
            .boxed()
            .flatMap(d -> Stream.of(room.status(d), room.drive(d).position()))
            .toList());
  }

  /**
   * The rated speeds are 800 cards, 650 lines and 250 cards a minute. Moving an item takes a
   * little.
   */
  @ParameterizedTest
  @CsvSource({"false, 12", "false, 13", "false, 23", "false, 123", "true, 12", "true, 123"})
  void page6TwoConversionsKeepTheirRatedSpeeds(boolean wide, String devices) throws Exception {
    ScopeRoom room = wide ? ScopeRoom.wide() : ScopeRoom.standard();
    TapeRecord line = wide ? item("00 01", "X", 120) : tape("1" + "X".repeat(120)).get(0);
    TapeRecord card = wide ? item("00", "X", 80) : tape("X".repeat(80)).get(0);
    room.feed(Collections.nCopies(400, HEADER).toArray(String[]::new))
        .mount(2, Collections.nCopies(400, line))
        .mount(3, Collections.nCopies(400, card))
        .enter(
            devices
                .chars()
                .mapToObj(d -> "4%c 74 %s".formatted(d, d == '2' ? "00" : "40"))
                .toArray(String[]::new));
    room.runFor(2);
    List<Integer> before = counts(room);
    room.runFor(20);
    List<Integer> rated = List.of(800, 650, 250);
    for (int device : devices.chars().map(d -> d - '0').toArray()) {
      int speed = 3 * (counts(room).get(device - 1) - before.get(device - 1));
      if (device == 2 && devices.length() == 3) {
        assertTrue(speed > 400, "the printer shares its channel, and made " + speed);
      } else {
        assertEquals(
            rated.get(device - 1), speed, 0.03 * rated.get(device - 1), "device " + device);
      }
    }
  }

  @Test
  void table2DeviceCodesCanBeAssignedOtherwise() throws Exception {
    ScopeRoom room =
        ScopeRoom.of(
            source(
                "SCMAIN2,192 SCHALF1,40,00,6 SCHALF2,40,00,6 SCHALF3,40,00,6"
                    + " SCPNCH1,200,01 SCREAD2,200,41 SCPRNT3,200,02",
                ""));
    room.mount(1, CARDS).mount(3, LINES).drive(2).mount(Reel.permit(tape(HEADER)));
    // The reader has channel 2, and its empty hopper must not keep the tapes off that.
    room.reader.add(List.of(Card.ofText(HEADER), Card.ofText("X")));
    room.run("41 74 40", "42 74 40", "43 74");
    assertEquals(
        List.of("A B C D 1ERI", 2, "A\nB\nC\nERI\n"),
        List.of(room.punched(), room.drive(2).position(), room.printed()));
  }

  private static List<Integer> counts(ScopeRoom room) {
    return List.of(
        room.records().size(), (int) room.printed().lines().count(), room.punch.stacker().size());
  }
}
