package org.series200.mod1.loader;

import java.util.List;
import org.series200.easycoder.checks.MonitorArea;
import org.series200.machine.instructions.AddressMode;
import org.series200.media.brt.RecordLayout;

/** The memory that a loader-monitor keeps for itself, and that it can load. */
record Area(String title, int lastReserved, int reach) implements MonitorArea {
  Area(String title, int lastReserved, boolean fourCharacter) {
    this(
        title,
        lastReserved,
        fourCharacter ? RecordLayout.ADDRESS_LIMIT - 1 : AddressMode.THREE.mask());
  }

  @Override
  public int firstReserved() {
    return CommunicationField.FIRST;
  }

  @Override
  public List<MonitorArea.Field> fields() {
    return List.of(CommunicationField.values());
  }
}
