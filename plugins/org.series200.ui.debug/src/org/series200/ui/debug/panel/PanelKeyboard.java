package org.series200.ui.debug.panel;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.series200.debugger.panel.Band;
import org.series200.debugger.panel.PanelButton;
import org.series200.debugger.panel.PanelKey;
import org.series200.ui.debug.drawing.DrawnControl;

/** The keys that work the panel. A letter chooses a row of buttons, and digits then go to that. */
final class PanelKeyboard {
  private static final Map<Character, Band> BANDS =
      Map.of('c', Band.CONTENTS, 'a', Band.ADDRESS, 'n', Band.CONTROL);
  private static final char SENSE = 'w';
  private static final char MODE = 'm';

  /** Takes what the digits mean. */
  interface Target {
    void press(PanelKey key);

    void shiftIn(Band band, int digit, boolean first);
  }

  private char row;
  private boolean first;

  /** 0 for a button that is reached by its row. */
  static int accelerator(PanelButton button) {
    return switch (button) {
      case CLEAR_CONTENTS -> SWT.SHIFT | 'C';
      case CLEAR_ADDRESS -> SWT.SHIFT | 'A';
      case DISPLAY -> 'D';
      case ENTER -> 'E';
      case DISPLAY_REGISTER -> SWT.SHIFT | 'D';
      case ENTER_REGISTER -> SWT.SHIFT | 'E';
      case DISPLAY_NEXT -> '+';
      case DISPLAY_PREVIOUS -> '-';
      case AC_ON -> 'P';
      case AC_OFF -> SWT.SHIFT | 'P';
      case DC_ON -> 'O';
      case DC_OFF -> SWT.SHIFT | 'O';
      case STOP -> 'S';
      case INITIALIZE -> 'I';
      case BOOTSTRAP -> 'B';
      case CENTRAL_CLEAR -> 'X';
      case INSTRUCT -> 'T';
      case RUN -> 'R';
      case INTERRUPT -> 'U';
      case SENSE_1, SENSE_2, SENSE_3, SENSE_4, MODE_2, MODE_3, MODE_4 -> 0;
    };
  }

  /** Gives a control its key, or says by which keys it is reached. */
  static DrawnControl describe(PanelKey key, DrawnControl control) {
    if (key instanceof PanelButton button) {
      return accelerator(button) != 0
          ? control.key(accelerator(button))
          : control.reachedBy(Character.toUpperCase(rowOf(button)) + ", then " + button.number());
    }
    Band band = ((Band.Bit) key).band();
    char letter =
        BANDS.entrySet().stream()
            .filter(entry -> entry.getValue() == band)
            .findFirst()
            .orElseThrow()
            .getKey();
    return control.reachedBy(Character.toUpperCase(letter) + ", then octal digits");
  }

  /** The one that digits now go to. */
  Optional<Band> band() {
    return Optional.ofNullable(BANDS.get(row));
  }

  void leaveRow() {
    row = 0;
  }

  /** Returns whether the character has been taken. */
  boolean typed(char character, Target target) {
    int digit = character - '0';
    if (row == 0 || digit < 0 || digit > 9) {
      row = BANDS.containsKey(character) || character == SENSE || character == MODE ? character : 0;
      first = true;
      return row != 0;
    }
    if (digit < 8 && band().isPresent()) {
      target.shiftIn(band().orElseThrow(), digit, first);
      first = false;
    }
    Stream.of(PanelButton.values())
        .filter(
            button -> accelerator(button) == 0 && rowOf(button) == row && button.number() == digit)
        .findFirst()
        .ifPresent(target::press);
    return true;
  }

  private static char rowOf(PanelButton button) {
    return button.title().startsWith("SENSE") ? SENSE : MODE;
  }
}
