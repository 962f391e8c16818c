package org.series200.mod1.punch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.mod1.punch.PunchRoom.DONE;
import static org.series200.mod1.punch.PunchRoom.HEADER;
import static org.series200.mod1.punch.PunchRoom.STANDARD;
import static org.series200.mod1.punch.PunchRoom.TWO;
import static org.series200.mod1.punch.PunchRoom.brt;
import static org.series200.mod1.punch.PunchRoom.ecd;
import static org.series200.mod1.punch.PunchRoom.images;
import static org.series200.mod1.punch.PunchRoom.unit;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.library.Library;
import org.series200.media.cards.Card;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.programs.SystemProgram;
import org.series200.mod1.programs.SystemSources;

/** BRT Punch C's manual, Section III and Appendix A: the equipment configuration descriptor. */
class Section3ConfigurationTest {
  private static final String[] FILE = {HEADER, "SELPTWO      1", "1EOF"};

  @Test
  void tables31And34EveryStandardNumberServesInTheFieldAndOnACard() throws Exception {
    for (int number = 0; number <= 9; number++) {
      assertTrue(SystemProgram.BRT_PUNCH.map().units().get(0).tag("ECD" + number).isPresent());
      for (PunchRoom room :
          List.of(
              new PunchRoom().ecdField(" " + number + "02"),
              new PunchRoom().feed("    " + number + "E"))) {
        assertEquals(DONE, room.mount(2, TWO).feed(HEADER, "SELPTWO      1", "1EOF").run());
        assertEquals(List.of("TWO:01 A"), room.units());
      }
    }
  }

  @Test
  void page32OneRecordAndNoMoreIsReadForTheEcd() throws Exception {
    var room = new PunchRoom().ecdField("1-1#").mount(1, images(STANDARD, "NOT READ"));
    assertPunched(room.feed(FILE));
    assertEquals(1, room.machine.peripherals().tape(1).position());
  }

  @ParameterizedTest
  @CsvSource({"JJ0R", "JJ0#", "RJ0$"})
  void table33FieldNamesTheReaderAndItsChannel(String field) throws Exception {
    assertPunched(new PunchRoom().ecdField(field).feed(STANDARD).feed(FILE));
  }

  @Test
  void table34ImageWithANumberIsNotTakenForAFullEcd() throws Exception {
    assertPunched(
        new PunchRoom().feed("    4" + ecd("570", "106", "107", "105").substring(5)).feed(FILE));
  }

  @Test
  void table35UnusedColumnsMayHoldAnything() throws Exception {
    List<Card> file =
        Stream.concat(
                Stream.of("0010 EXR#$XXXXXXXXXX100200JJ0XXXK10XXX102" + " ".repeat(15) + "XXX"),
                Stream.of(FILE))
            .map(Card::ofText)
            .toList();
    assertEquals(List.of("TWO:01 A"), PunchRoom.units(PunchRoom.punch(List.of(TWO), file)));
  }

  @ParameterizedTest
  @CsvSource({"RR#, 3", "$##, 1", "$R$, 2"})
  void page35ChannelThatTheEcdLeavesOutStaysFree(String channels, int free) throws Exception {
    var room = new PunchRoom().ecdField("JJ0" + channels.charAt(0));
    room.feed(ecd("570", "JJ0", "K10", "102").replace("R#$", channels), "WRONG").mount(2, TWO);
    // The call card is the loader-monitor's affair, so the watch begins once the program is
    // running.
    assertEquals(-1, room.run());
    room.machine.registers().set(free, 0);
    room.typing("G");
    assertPunched(room.feed("WRONG AGAIN").feed(FILE).typing("G"));
    assertEquals(0, room.machine.registers().get(free));
  }

  @Test
  void table35DriveThatIsNamedTwiceIsOneTape() throws Exception {
    var room = new PunchRoom().mount(2, brt(unit("X:01", "A", 1), unit("X:01", "B", 1)));
    room.feed(
        ecd("200", "JJ0", "K10", "1021-2"), HEADER, "POS X     01 1", "SEL X     01 2", "1EOF");
    assertEquals(DONE, room.run());
    assertEquals(List.of("X:01 B"), room.units());
  }

  @Test
  void appendixAConstantsAreReplacedAsPrintedForATypewriterAndATape() throws Exception {
    String source =
        SystemSources.text(SystemSources.PREFIX + "PUNCH.ezc")
            .replaceAll("DC    @.*CONSOLE DEVICE", "DC    @570@")
            .replaceAll("DC    @.*CARD INPUT DEVICE", "DC    @101@");
    var room =
        new PunchRoom(
            Monitor.TAPE_3C, new Assembler(Library.EMPTY, null).assemble("", source).units());
    room.feed("NO ECD", "    7E").mount(1, images(FILE));
    assertPunched(room.typing("G"));
    assertEquals(": NO E CARD [\nG\n", room.typed.toString());
  }

  private static void assertPunched(PunchRoom room) throws Exception {
    assertEquals(DONE, room.mount(2, TWO).run(), room::stop);
    assertEquals(List.of("TWO:01 A"), room.units());
  }
}
