package org.series200.mod1.punch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.mod1.punch.PunchRoom.DONE;
import static org.series200.mod1.punch.PunchRoom.HEADER;
import static org.series200.mod1.punch.PunchRoom.STANDARD;
import static org.series200.mod1.punch.PunchRoom.TWO;
import static org.series200.mod1.punch.PunchRoom.ecd;
import static org.series200.mod1.punch.PunchRoom.images;
import static org.series200.mod1.punch.PunchRoom.unit;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.series200.media.tape.Reel;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.programs.SystemProgram;

/** BRT Punch C's manual, Section II: the records that are read, and the cards that are made. */
class Section2FormatsTest {
  @Test
  void figures22To25CardsHaveTheirBannersNumbersAndLabels() throws Exception {
    var room = new PunchRoom().mount(2, TWO);
    assertEquals(
        DONE, room.feed(STANDARD, HEADER, "SEL TWO   01 1", "SELPONE      1", "1EOF").run());
    List<String> cards = room.punched();
    assertEquals(
        List.of("1HDR   ", "*001  H", "Q001  H", "M002  7", "*003  H", "1EOF   "),
        cards.stream().map(card -> card.substring(0, 7)).toList());
    assertEquals("*001  H007TWO   01-00000<0?+4+-?!/0?+", cards.get(1));
    assertTrue(cards.get(2).endsWith("^"));
    assertEquals(
        List.of("1HDR                200PROGTAP", "1EOF                200PROGTAP"),
        List.of(cards.get(0), cards.get(5)));
  }

  @Test
  void figures26And27CardImageTapeHasTwoMoreLabels() throws Exception {
    var room =
        new PunchRoom()
            .ecdField("1-1R")
            .mount(2, TWO)
            .mount(1, images(ecd("200", "101", "103", "102"), HEADER, "SEL TWO   01 1", "1EOF"));
    Reel output = Reel.permit(List.of());
    room.machine.peripherals().tape(3).mount(output);
    assertEquals(DONE, room.run());
    String common = "CARDIMAGES" + " ".repeat(10) + "1A01" + " ".repeat(33) + "11A";
    assertEquals(
        images(
            "1HDR                " + common,
            "1HDR                200PROGTAP",
            "*001  H007TWO   01-00000<0?+4+-?!/0?+",
            "1EOF                200PROGTAP",
            "1ERI '              " + common),
        output.records());
    assertEquals(List.of(), room.punched());
  }

  @Test
  void page21TapeMayHaveABootstrapAndAMonitorAndNeedsNoNameInItsLabel() throws Exception {
    List<TapeRecord> tape =
        new ArrayList<>(SystemProgram.TAPE_MONITOR_3C.tape(List.of(unit("ONE:S1", "A", 4))));
    tape.set(0, images("1HDR").get(0));
    var room = new PunchRoom().mount(2, tape);
    assertEquals(DONE, room.feed(STANDARD, HEADER, "SELPONE      1", "1EOF").run());
    assertEquals(List.of("ONE:S1 A"), room.units());
  }

  @Test
  void table21EveryKindOfStringIsCopiedUnchanged() throws Exception {
    String strings = "<0?+" + "2AB" + "BCD" + "KEF" + "T" + "U" + "S0?+0?Z^" + "/0?+";
    assertEquals(List.of("*001  H007ONE   S1-00000" + strings), cardsOf(strings));
  }

  @Test
  void page26LastStringMayReachColumn80AndEndInABlank() throws Exception {
    String fiftyTwo = ("&" + "X".repeat(15)).repeat(3) + "3XXX";
    assertEquals(
        List.of("*001  H007ONE   S1-00000" + fiftyTwo + "/0?+"), cardsOf(fiftyTwo + "/0?+"));
    assertEquals(List.of("*001  H007ONE   S1-00000/0?"), cardsOf("/0? "));
  }

  @Test
  void page26StringIsNeverSplitAndLeavesRoomForThe77() throws Exception {
    String full = ("&" + "X".repeat(15)).repeat(3);
    assertEquals(
        List.of("Q001  H007ONE   S1-00000" + full + "6XXXXXX^", "M002  7/0?+"),
        cardsOf(full + "6XXXXXX/0?+"));
    assertEquals(
        List.of("Q001  H007ONE   S1-00000" + full + "^", "M002  77XXXXXXX/0?+"),
        cardsOf(full + "7XXXXXXX/0?+"));
  }

  @Test
  void page24RecordMayHave250Characters() throws Exception {
    List<String> cards = cardsOf("1X".repeat(111) + "/0?+");
    assertEquals(
        List.of("Q001", "J002", "J003", "M004"),
        cards.stream().map(card -> card.substring(0, 4)).toList());
    assertEquals(111, String.join("", cards).chars().filter(c -> c == 'X').count());
  }

  @Test
  void page26NumbersBeginAgainWithEachDirector() throws Exception {
    var room = new PunchRoom().mount(2, TWO);
    assertEquals(
        DONE, room.feed(STANDARD, HEADER, "SEL ONE   S1 1", "SEL ONE   S2 1", "1EOF").run());
    assertEquals(
        List.of("1HDR", "Q001", "M002", "*001", "1EOF"),
        room.punched().stream().map(card -> card.substring(0, 4)).toList());
  }

  @Test
  void page28OperatorAddsThe1eriCard() throws Exception {
    var directors = new Directors(List.of(TWO));
    directors.select(0, 2);
    assertEquals(
        List.of("1HDR", "*001", "1EOF", "1ERI"),
        PunchRoom.punch(List.of(TWO), directors.cards()).stream()
            .map(card -> card.text().substring(0, 4))
            .toList());
  }

  /** The cards of a unit of one record, without the labels. */
  private static List<String> cardsOf(String strings) throws Exception {
    var room = new PunchRoom().mount(2, PunchRoom.withStrings(strings));
    assertEquals(DONE, room.feed(STANDARD, HEADER, "SEL ONE   S1 1", "1EOF").run());
    return room.punched().subList(1, room.punched().size() - 1);
  }
}
