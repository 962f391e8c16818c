package org.series200.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.debugger.panel.Band.ADDRESS;
import static org.series200.debugger.panel.Band.CONTENTS;
import static org.series200.debugger.panel.PanelButton.BOOTSTRAP;
import static org.series200.debugger.panel.PanelButton.DC_ON;
import static org.series200.debugger.panel.PanelButton.INITIALIZE;

import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.series200.debugger.Debugger.Step;
import org.series200.debugger.panel.Band;
import org.series200.debugger.panel.Guide;
import org.series200.debugger.panel.PanelButton;
import org.series200.machine.devices.DriveAddress;
import org.series200.machine.processor.Registers;
import org.series200.media.brt.UnitName;
import org.series200.mod1.loader.CommunicationField;
import org.series200.mod1.loader.Monitor;

class GuideTest extends PanelCase {
  private static final String GREETING =
      """
      00010         PROG  HELLO
      00020         ORG   1340
      00030  START  PDT   TEXT-1,11,02,01
      00040  WAIT   H     WAIT
      00050  TEXT   DCW   @HI@
      00060 L       DCW   #1
      00070         END   START
      """;

  @Test
  void tapeBootstrapProcedureAndCardEntry() throws Exception {
    assertEquals(List.of("DC ON", "INITIALIZE"), follow(Guide.bootstrap(), 9));
    assertEquals("Mount a run tape on drive 0", action());
    mount(0, folder.resolve("blank.tap"), true);
    assertTrue(Guide.bootstrap().next(panel).reason().startsWith("This reel has no bootstrap"));
    mount(0, image("hello.brt", GREETING, Monitor.TAPE_3C), true);
    assertEquals("Set drive 0 to PROTECT", action());
    operate(devices -> devices.setPermit(new DriveAddress(0, 0), false));
    key(ADDRESS, 0777);
    key(CONTENTS, 041);
    assertEquals(
        List.of("CLEAR ADDRESS", "CONTENTS 1", "BOOTSTRAP", "BOOTSTRAP", "RUN", "RUN"),
        follow(Guide.bootstrap(), 9));
    assertEquals("Put a call card in the reader", action());
    load(Files.writeString(folder.resolve("call.txt"), "HELLO 010        *\n"));
    assertEquals(List.of("RUN"), follow(Guide.bootstrap(), 9));
    assertEquals("HI\n", printed.toString());
    assertEquals("Program halt", action());
    assertEquals(
        4,
        now().residency().place(now().register(Registers.SR)).orElseThrow().line(),
        "its map is followed");

    press(INITIALIZE);
    assertEquals("Rewind drive 0", action());
    go(Step.BACK);
    assertEquals("Stopped", action());
  }

  @Test
  void bootstrapPressedOnceTooOftenIsMendedByARewind() throws Exception {
    mount(0, image("hello.brt", GREETING, Monitor.TAPE_3C), false);
    press(DC_ON, INITIALIZE, new Band.Bit(CONTENTS, 040), BOOTSTRAP, BOOTSTRAP, BOOTSTRAP);
    assertEquals("Rewind drive 0", action());
    operate(devices -> devices.rewind(new DriveAddress(0, 0)));
    assertEquals(List.of("BOOTSTRAP", "BOOTSTRAP", "RUN", "RUN"), follow(Guide.bootstrap(), 9));
  }

  @Test
  void cardBootstrapProcedureLoadsTheNextUnit() throws Exception {
    load(image("hello.pcd", GREETING, Monitor.CARD));
    load(Files.writeString(folder.resolve("data.txt"), "DATA\n"));
    assertEquals(
        List.of(
            "DC ON",
            "INITIALIZE",
            "ADDRESS 1000",
            "ADDRESS 400",
            "ADDRESS 200",
            "ADDRESS 20",
            "CONTENTS 40",
            "CONTENTS 1",
            "BOOTSTRAP",
            "RUN",
            "RUN"),
        follow(Guide.bootstrap(), 9));
    assertEquals("HI\n", printed.toString());
    assertEquals(4, now().residency().place(now().register(Registers.SR)).orElseThrow().line());
  }

  @ParameterizedTest
  @EnumSource(names = {"TAPE_3C", "TAPE_4C", "CARD"})
  void manualEntryKeepsTheWordMarksAndFixedStartLeadsBackToHalt3(Monitor monitor) throws Exception {
    if (monitor.goesOnTape()) {
      mount(0, image("hello.brt", GREETING, monitor), false);
    } else {
      load(image("hello.pcd", GREETING, monitor));
    }
    assertTrue(follow(Guide.call(new UnitName("HELLO", "01")), 9).contains("DISPLAY +1"));
    assertEquals("HI\n", printed.toString());
    assertEquals(
        List.of(),
        Stream.of(CommunicationField.values())
            .flatMap(field -> now().communicationArea().damage(field).stream())
            .toList());

    press(PanelButton.MODE_2);
    act(machine -> machine.registers().set(Registers.AAR, 0100000));
    assertEquals(2, Collections.frequency(follow(Guide.fixedStart(), 1), "ENTER register"));
    assertEquals("Halt 3", now().currentHalt().orElseThrow().title());
  }

  private String action() {
    return Guide.bootstrap().next(panel).action();
  }
}
