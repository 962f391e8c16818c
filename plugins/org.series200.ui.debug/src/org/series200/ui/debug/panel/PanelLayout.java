package org.series200.ui.debug.panel;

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
import static org.series200.debugger.panel.PanelButton.MODE_2;
import static org.series200.debugger.panel.PanelButton.MODE_3;
import static org.series200.debugger.panel.PanelButton.MODE_4;
import static org.series200.debugger.panel.PanelButton.RUN;
import static org.series200.debugger.panel.PanelButton.SENSE_1;
import static org.series200.debugger.panel.PanelButton.SENSE_2;
import static org.series200.debugger.panel.PanelButton.SENSE_3;
import static org.series200.debugger.panel.PanelButton.SENSE_4;
import static org.series200.debugger.panel.PanelButton.STOP;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.series200.debugger.panel.Band;
import org.series200.debugger.panel.PanelButton;
import org.series200.debugger.panel.PanelKey;
import org.series200.ui.debug.drawing.Box;

/**
 * Where everything is on the panel. For a narrow view, the buttons at the right of the bands go
 * beneath them.
 */
final class PanelLayout {
  static final Box WIDE = Box.sized(1000, 346);
  static final Box NARROW = Box.sized(756, 436);

  private static final double BAND_WIDTH = 716;
  private static final double BAND_HEIGHT = 66;
  private static final double BIT = 26;
  private static final double BIT_PITCH = 29;
  private static final double BETWEEN_THREES = 8;
  private static final double COLUMN = 58;

  /** Words on the black cabinet, centred on a point. */
  record Legend(String text, double x, double y) {}

  private final boolean narrow;
  private final int memory;
  private final Map<PanelKey, Box> keys = new LinkedHashMap<>();
  private final List<Legend> legends = new ArrayList<>();

  PanelLayout(boolean narrow, int memory) {
    this.narrow = narrow;
    this.memory = memory;
    placeBands();
    if (narrow) {
      placeMemoryButtons(49, 49 + COLUMN, 290);
      placeRegisterButtons(187, 290);
      placeSense(436, 44, 290);
      placeModes(642, 290);
      placeRunning(388, 66);
    } else {
      placeMemoryButtons(781, 781 + 3 * COLUMN, bitRow(Band.CONTENTS) + BIT / 2);
      placeRegisterButtons(781, bitRow(Band.ADDRESS) + BIT / 2);
      placeSense(781, COLUMN, bitRow(Band.CONTROL) + BIT / 2);
      placeRunning(302, 74);
      placeModes(700, 302);
    }
    place(INTERRUPT, narrow ? 642 : 842, narrow ? 388 : 302, 30, "INTERRUPT");
  }

  Box bounds() {
    return narrow ? NARROW : WIDE;
  }

  /** In the order of reading. */
  Map<PanelKey, Box> keys() {
    return Collections.unmodifiableMap(keys);
  }

  Box of(PanelKey key) {
    return Objects.requireNonNull(keys.get(key));
  }

  List<Legend> legends() {
    return Collections.unmodifiableList(legends);
  }

  List<Band.Bit> bits(Band band) {
    return band.bits(memory);
  }

  /** The dark glass behind which PARITY and INTERRUPT light up. */
  Box window() {
    return narrow ? new Box(674, 364, 66, 46) : new Box(888, 276, 92, 46);
  }

  static Box strip(Band band) {
    return new Box(
        20, 22 + List.of(Band.values()).indexOf(band) * (BAND_HEIGHT + 9), BAND_WIDTH, BAND_HEIGHT);
  }

  private static double bitRow(Band band) {
    return strip(band).y() + 28;
  }

  private void placeBands() {
    for (Band band : Band.values()) {
      if (band != Band.CONTROL) {
        keys.put(
            band == Band.ADDRESS ? CLEAR_ADDRESS : CLEAR_CONTENTS,
            new Box(126, bitRow(band), BIT, BIT));
      }
      for (Band.Bit bit : bits(band)) {
        int place = Integer.numberOfTrailingZeros(bit.value());
        int threes = place / 3;
        keys.put(
            bit,
            new Box(
                strip(band).right() - 11 - BIT - place * BIT_PITCH - threes * BETWEEN_THREES,
                bitRow(band),
                BIT,
                BIT));
      }
    }
  }

  private void placeMemoryButtons(double left, double right, double y) {
    place(DISPLAY, left, y, 30, "DISPLAY");
    place(ENTER, right, y, 30, "ENTER");
  }

  private void placeRegisterButtons(double x, double y) {
    place(DISPLAY_REGISTER, x, y, 30, "DISPLAY");
    place(DISPLAY_NEXT, x + COLUMN, y, 30, "DISPLAY", "+1");
    place(DISPLAY_PREVIOUS, x + 2 * COLUMN, y, 30, "DISPLAY", "\u22121");
    place(ENTER_REGISTER, x + 3 * COLUMN, y, 30, "ENTER");
  }

  private void placeSense(double x, double pitch, double y) {
    placeGroup("SENSE", x, pitch, y, SENSE_4, SENSE_3, SENSE_2, SENSE_1);
  }

  private void placeModes(double x, double y) {
    placeGroup("ADDRESS MODE", x, 37, y, MODE_2, MODE_3, MODE_4);
  }

  private void placeGroup(String name, double x, double pitch, double y, PanelButton... buttons) {
    for (int i = 0; i < buttons.length; i++) {
      place(buttons[i], x + i * pitch, y, 30);
    }
    legends.add(new Legend(name, x + pitch * (buttons.length - 1) / 2, y - 26));
  }

  private void placeRunning(double y, double pitch) {
    place(AC_ON, 40, y, 34, "AC", "ON");
    place(AC_OFF, 81, y, 34, "AC", "OFF");
    place(DC_ON, 133, y, 34, "DC", "ON");
    place(DC_OFF, 174, y, 34, "DC", "OFF");
    List<PanelButton> row = List.of(STOP, INITIALIZE, BOOTSTRAP, CENTRAL_CLEAR, INSTRUCT, RUN);
    for (int i = 0; i < row.size(); i++) {
      place(row.get(i), 174 + (i + 1) * pitch, y, 40, row.get(i).title().split(" ", -1));
    }
  }

  private void place(PanelButton button, double x, double y, double side, String... lines) {
    keys.put(button, Box.around(x, y, side / 2));
    for (int i = 0; i < lines.length; i++) {
      legends.add(new Legend(lines[i], x, y - side / 2 - 11 - 12 * (lines.length - 1 - i)));
    }
  }
}
