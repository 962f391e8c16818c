package org.series200.ui.debug.views;

import java.util.Optional;
import org.series200.ui.debug.drawing.Drawing;
import org.series200.ui.debug.drawing.Room;

/** The control panel alone, where the whole machine room would not fit. */
public final class ControlPanelView extends RoomView {
  @Override
  Optional<Drawing> equipment(Room room) {
    return Optional.empty();
  }
}
