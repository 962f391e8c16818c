package org.series200.mod1.punch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.mod1.punch.PunchRoom.DONE;
import static org.series200.mod1.punch.PunchRoom.HEADER;
import static org.series200.mod1.punch.PunchRoom.STANDARD;
import static org.series200.mod1.punch.PunchRoom.TWO;
import static org.series200.mod1.punch.PunchRoom.ecd;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.series200.machine.devices.Device;
import org.series200.machine.devices.Faults;
import org.series200.machine.devices.Peripherals;
import org.series200.machine.processor.Registers;
import org.series200.media.brt.RunDeck;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.programs.SystemProgram;

/** BRT Punch C's manual, Section IV: loading the program, and starting it again. */
class Section4LoadingTest {
  private static final String CALL = "AAAPUNCH0        *";
  private static final String[] FILE = {HEADER, "SELPTWO      1", "1EOF"};

  @Test
  void page41InputFileFollowsTheProgramsDeckWithItsOwnTrailers() throws Exception {
    var room = new PunchRoom(Monitor.CARD).ecdField(" 0  ");
    room.machine.peripherals().reader().runOut(room.machine.peripherals().reader().hopper().size());
    room.machine.peripherals().reader().add(RunDeck.write(SystemProgram.BRT_PUNCH.units()));
    assertEquals(DONE, room.mount(2, TWO).feed(FILE).run());
    assertEquals(List.of("TWO:01 A"), room.units());
  }

  @Test
  void figure41HaltNameStopsOnceTheProgramIsLoaded() throws Exception {
    var room = new PunchRoom().mount(2, TWO);
    room.machine.peripherals().reader().runOut(1);
    assertEquals(014000, room.feed("AAAPUNCH0AAAPUNCH*", STANDARD).feed(FILE).run());
    assertEquals(List.of(), room.punched());
    assertEquals(DONE, room.run());
    assertEquals(List.of("TWO:01 A"), room.units());
  }

  @ParameterizedTest
  @ValueSource(strings = {"SELPAAAPUN   1", "SELPAAAMON   1", "SELPNONE     1"})
  void page42ProgramIsCalledAgainAfterItsOwnTapeWasAnInput(String director) throws Exception {
    var room = new PunchRoom().mount(2, TWO);
    if (room.feed(ecd("200", "JJ0", "K10", "100"), HEADER, director, "1EOF").run() == 04005) {
      room.run();
    }
    room.machine.peripherals().punch().discard(room.punched().size());
    assertEquals(DONE, room.feed(CALL, STANDARD).feed(FILE).run());
    assertEquals(List.of("TWO:01 A"), room.units());
  }

  @Test
  void table41RunIsRestartedWithoutTheTapeThatCannotBeRead() throws Exception {
    var room = new PunchRoom().mount(2, TWO).mount(3, TWO);
    String ecd = ecd("200", "JJ0", "K10", "102103");
    room.machine.peripherals().tape(3).faults().inject(Faults.Kind.READ, 1, Integer.MAX_VALUE);
    assertEquals(00013, room.feed(ecd, HEADER, "SELPTWO      1", "SELPONE      2", "1EOF").run());
    assertEquals(00013, room.run());

    room.machine.peripherals().reader().runOut(1);
    room.machine.peripherals().punch().discard(room.punched().size());
    room.machine.registers().set(Registers.SR, 0126);
    assertEquals(DONE, room.run());
    assertEquals(DONE, room.feed(CALL, ecd).feed(FILE).run());
    assertEquals(List.of("TWO:01 A"), room.units());
  }

  /** The ECD comes from the field, so that the loader-monitor has done with the reader. */
  @Test
  void section4RunWaitsForEachDeviceThatIsNotReady() throws Exception {
    var room =
        new PunchRoom()
            .ecdField(" 002")
            .mount(2, PunchRoom.TWO)
            .feed(HEADER, "SEL TWO   01 1", "1EOF");
    Peripherals devices = room.machine.peripherals();
    devices.punch().stop();
    devices.tape(2).stop();
    assertWaitsFor(devices.punch(), room);
    devices.reader().stop();
    devices.punch().restart();
    assertWaitsFor(devices.reader(), room);
    devices.reader().restart();
    assertWaitsFor(devices.tape(2), room);
    devices.tape(2).restart();
    assertEquals(DONE, room.run());
    assertEquals(List.of("TWO:01 A"), room.units());
  }

  private static void assertWaitsFor(Device device, PunchRoom room) {
    assertEquals(-1, room.run());
    assertTrue(room.stop().contains(device.address().name()), room::stop);
  }
}
