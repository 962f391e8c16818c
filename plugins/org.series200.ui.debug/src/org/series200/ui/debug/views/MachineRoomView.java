package org.series200.ui.debug.views;

import java.util.Optional;
import org.series200.ui.debug.drawing.Drawing;
import org.series200.ui.debug.drawing.Room;
import org.series200.ui.debug.equipment.Equipment;

/** The whole installation: the devices, and the control panel in front of them. */
public final class MachineRoomView extends RoomView {
  @Override
  Optional<Drawing> equipment(Room room) {
    return Optional.of(
        new Equipment(room, printer -> PrinterView.open(getSite().getPage(), printer)));
  }
}
