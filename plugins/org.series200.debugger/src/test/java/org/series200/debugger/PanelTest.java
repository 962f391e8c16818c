package org.series200.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.debugger.panel.Band.ADDRESS;
import static org.series200.debugger.panel.Band.CONTENTS;
import static org.series200.debugger.panel.Band.CONTROL;
import static org.series200.debugger.panel.PanelButton.AC_OFF;
import static org.series200.debugger.panel.PanelButton.AC_ON;
import static org.series200.debugger.panel.PanelButton.BOOTSTRAP;
import static org.series200.debugger.panel.PanelButton.CENTRAL_CLEAR;
import static org.series200.debugger.panel.PanelButton.CLEAR_ADDRESS;
import static org.series200.debugger.panel.PanelButton.CLEAR_CONTENTS;
import static org.series200.debugger.panel.PanelButton.DC_OFF;
import static org.series200.debugger.panel.PanelButton.DC_ON;
import static org.series200.debugger.panel.PanelButton.DISPLAY;
import static org.series200.debugger.panel.PanelButton.DISPLAY_NEXT;
import static org.series200.debugger.panel.PanelButton.DISPLAY_PREVIOUS;
import static org.series200.debugger.panel.PanelButton.DISPLAY_REGISTER;
import static org.series200.debugger.panel.PanelButton.ENTER;
import static org.series200.debugger.panel.PanelButton.ENTER_REGISTER;
import static org.series200.debugger.panel.PanelButton.INITIALIZE;
import static org.series200.debugger.panel.PanelButton.INSTRUCT;
import static org.series200.debugger.panel.PanelButton.INTERRUPT;
import static org.series200.debugger.panel.PanelButton.MODE_3;
import static org.series200.debugger.panel.PanelButton.MODE_4;
import static org.series200.debugger.panel.PanelButton.RUN;
import static org.series200.debugger.panel.PanelButton.SENSE_2;
import static org.series200.debugger.panel.PanelButton.SENSE_4;
import static org.series200.debugger.panel.PanelButton.STOP;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.series200.debugger.Debugger.Step;
import org.series200.debugger.fields.ExpressionException;
import org.series200.debugger.panel.Band;
import org.series200.debugger.panel.Guide;
import org.series200.debugger.panel.Lamps;
import org.series200.debugger.panel.Panel;
import org.series200.debugger.panel.PanelButton;
import org.series200.debugger.panel.PanelKey;
import org.series200.machine.Machine;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.processor.Registers;
import org.series200.media.brt.UnitName;
import org.series200.mod1.loader.Monitor;

class PanelTest extends PanelCase {
  @Test
  void nothingButPowerActsWithoutDirectCurrentAndNothingAfterTheEnd() {
    press(SENSE_2);
    assertEquals("The panel has no power. Press DC ON.", said);
    assertEquals(List.of(AC_ON), lit());
    press(DC_ON, SENSE_2, MODE_3);
    assertEquals(List.of(SENSE_2, AC_ON, DC_ON, STOP, MODE_3), lit());
    press(DC_OFF);
    assertEquals(List.of(AC_ON), lit());
    press(DC_ON);
    assertTrue(panel.isLit(SENSE_2), "nothing is lost");
    press(AC_OFF, RUN);
    assertEquals(Panel.OFF, said);
    assertEquals(List.of(), lit());
  }

  @Test
  void enterStoresAllEightBitsAndDisplayStepsRoundMemory() {
    press(DC_ON);
    key(ADDRESS, 017777);
    key(CONTENTS, 0321);
    press(ENTER, DISPLAY_NEXT);
    assertEquals(0321, now().character(8191));
    assertEquals("0 0", bands());
    press(DISPLAY_PREVIOUS);
    assertEquals("17777 321", bands());
    press(CLEAR_CONTENTS);
    assertEquals("17777 0", bands());
    press(DISPLAY, CLEAR_ADDRESS);
    assertEquals("0 321", bands());
    press(CENTRAL_CLEAR);
    assertEquals("0 0", bands());
    key(ADDRESS, 020000);
    for (PanelButton button : List.of(ENTER, DISPLAY, BOOTSTRAP)) {
      press(button);
      assertEquals("ADDRESS is beyond memory, which ends at octal 17777.", said);
    }
  }

  @Test
  void controlNamesTheRegisterThatIsEnteredDisplayedAndStepped() {
    press(DC_ON, ENTER_REGISTER);
    assertTrue(said.startsWith("CONTROL names no register"), said);
    act(machine -> machine.memory().set(0127, 065));
    Map.of(077, Registers.SR, 074, Registers.AAR, 070, Registers.BAR, 066, Registers.EIR)
        .forEach(
            (control, register) -> {
              key(CONTROL, control);
              key(ADDRESS, 0126);
              press(ENTER_REGISTER, DISPLAY_NEXT, CENTRAL_CLEAR, DISPLAY_REGISTER);
              assertEquals(0127, now().register(register));
              assertEquals("127 65", bands());
              press(DISPLAY_PREVIOUS);
              assertEquals(0126, now().register(register));
            });
    press(MODE_4, SENSE_4, INITIALIZE);
    assertEquals(List.of(SENSE_4, AC_ON, DC_ON, STOP, PanelButton.MODE_2), lit());
    assertEquals(0, now().register(Registers.SR));
  }

  @Test
  void bootstrapSaysWhyItCouldNotRead() throws Exception {
    press(DC_ON, BOOTSTRAP);
    assertEquals("Nothing was bootstrapped: no input control has address 00.", said);
    mount(0, image("demo.brt", Programs.OVERLAYS, Monitor.TAPE_3C), false);
    key(CONTENTS, 040);
    key(ADDRESS, 017777);
    press(BOOTSTRAP);
    assertTrue(said.contains("at 8191 (octal 017777), a record of"), said);
  }

  @Test
  void runningMachineTakesOnlyStopSenseAndInterrupt() {
    press(DC_ON);
    shown = shown.resumed();
    for (PanelKey key :
        List.of(ENTER, INITIALIZE, BOOTSTRAP, INSTRUCT, MODE_3, new Band.Bit(ADDRESS, 1))) {
      press(key);
      assertEquals("While the machine runs, only STOP, SENSE and INTERRUPT act.", said);
    }
    press(SENSE_2, INTERRUPT);
    assertEquals(List.of(SENSE_2, AC_ON, DC_ON, RUN, PanelButton.MODE_2, INTERRUPT), lit());
    press(STOP);
    assertTrue(panel.isLit(STOP));
  }

  @Test
  void eachStopShowsTheNextInstructionAndInstructExecutesOneEvenAtAMacroCall() throws Exception {
    mount(0, image("demo.brt", Programs.MACROS, Monitor.TAPE_3C), false);
    debugger.setBreakpoints(List.of(Programs.at(4)));
    follow(Guide.call(new UnitName("DEMO", "01")), 3);
    assertEquals("breakpoint", now().pause().reason());
    String before = bands();
    assertEquals("%o %o".formatted(now().register(Registers.SR), 0100 | OpCode.A.code()), before);
    long count = now().instructions();
    press(INSTRUCT);
    assertEquals(count + 1, now().instructions());
    assertNotEquals(before, bands());
    go(Step.BACK);
    assertEquals(before, bands());

    for (String written : List.of("2474", "0o2474", "0d1340", " start ")) {
      assertEquals("Location 1340 (octal 002474) holds 115.", panel.display(written));
      assertEquals("2474 115", bands());
    }
    for (String written : List.of("9", "20000", "112+1", "")) {
      assertEquals(
          "ADDRESS must be octal, up to 17777; or decimal, up to 0d8191; or a tag.",
          assertThrows(ExpressionException.class, () -> panel.display(written)).reason());
    }
  }

  @Test
  void pressWaitsUntilTheMachineHasAnsweredTheOneBefore() {
    List<Runnable> slow = new ArrayList<>();
    press(DC_ON);
    delay = slow::add;
    press(new Band.Bit(CONTENTS, 4), ENTER, CLEAR_CONTENTS, DISPLAY, new Band.Bit(CONTENTS, 1));
    assertEquals("0 4", bands());
    slow.remove(0).run();
    assertEquals("0 5", bands());
  }

  @Test
  void initializeTestsEveryLampForAMoment() {
    var lamps = new Lamps(panel, new LampMeter());
    var bit = new Band.Bit(CONTROL, 2);
    lamps.pressed(INITIALIZE);
    assertEquals(0, lamps.brightness(bit), "there is no power");
    press(DC_ON, INITIALIZE);
    lamps.advance(0.5);
    assertEquals(1, lamps.brightness(bit));
    lamps.advance(0.5);
    assertEquals(0, lamps.brightness(bit));
    assertFalse(lamps.areChanging());
  }

  @Test
  void lampOfARunningMachineGlowsByTheShareOfTheTimeThatItsBitIsOn() {
    // At 0, a NOP and a branch back to it, in two-character mode.
    act(machine -> machine.memory().set(0, new byte[] {0140, 0165, 0, 0, 0100}));
    press(DC_ON);
    var meter = new LampMeter();
    Machine machine = cold.execution().machine();
    List<Long> cycles = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      long began = machine.clock().now();
      meter.measure(machine, () -> debugger.run(1));
      cycles.add(machine.clock().now() - began);
    }
    assertNotEquals(cycles.get(0), cycles.get(1));
    shown = shown.resumed();
    panel.update();
    var lamps = new Lamps(panel, meter);
    lamps.advance(0.05);
    double branching = cycles.get(1) / (double) (cycles.get(0) + cycles.get(1));
    assertEquals(branching, lamps.brightness(new Band.Bit(ADDRESS, 1)), 1e-9);
    assertEquals(0, lamps.brightness(new Band.Bit(ADDRESS, 2)));
    assertEquals(branching, lamps.brightness(new Band.Bit(CONTENTS, 020)), 1e-9);
    assertEquals(1, lamps.brightness(new Band.Bit(CONTENTS, 040)));
  }

  @Test
  void meterAsksForSamplesOnlyWhileItIsRead() {
    var meter = new LampMeter();
    long start = System.nanoTime();
    LongPredicate due = second -> meter.isDue(start + second * 1_000_000_000);
    assertFalse(due.test(1));
    meter.read();
    assertEquals(100, LongStream.range(2, 1000).filter(due).count());
  }

  private String bands() {
    return "%o %o".formatted(panel.value(ADDRESS), panel.value(CONTENTS));
  }

  private List<PanelButton> lit() {
    return Stream.of(PanelButton.values()).filter(panel::isLit).toList();
  }
}
