package org.series200.debugger.execution;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.series200.machine.memory.Memory;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.brt.Load;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.UnitName;
import org.series200.mod1.loader.CommunicationField;
import org.series200.mod1.operating.RunSheet;

/** Knows the bootstrapped image's units by sight, for a monitor that is not seen to load them. */
final class ImageUnits {
  static final ImageUnits NONE = new ImageUnits(List.of());

  private final List<ProgramUnit> units;

  private ImageUnits(List<ProgramUnit> units) {
    this.units = units;
  }

  static ImageUnits of(RunSheet sheet) {
    try {
      return new ImageUnits(sheet.image().units(sheet.file()));
    } catch (BadInputException e) {
      return NONE;
    }
  }

  boolean isEmpty() {
    return units.isEmpty();
  }

  /** Their normal starting locations. */
  IntStream starts() {
    return units.stream().mapToInt(ProgramUnit::start);
  }

  boolean isStartOf(UnitName name, int address) {
    return units.stream().anyMatch(unit -> unit.start() == address && unit.name().equals(name));
  }

  /** The unit of this name that is in memory just as it would have been loaded. */
  Optional<ProgramUnit> justLoaded(UnitName name, int augment, Memory memory) {
    return units.stream()
        .filter(unit -> unit.name().equals(name) && isIn(memory, unit, augment))
        .findFirst();
  }

  /** The monitor changes the index registers and its own area after it has loaded them. */
  private static boolean isIn(Memory memory, ProgramUnit unit, int augment) {
    byte[] image = unit.image();
    return unit.loads().stream()
        .filter(Load.Data.class::isInstance)
        .flatMapToInt(load -> IntStream.rangeClosed(load.first(), load.last()))
        .filter(address -> address + augment > CommunicationField.LAST)
        .allMatch(
            address ->
                address + augment < memory.size()
                    && ((memory.get(address + augment) ^ image[address]) & Characters.DATA) == 0);
  }
}
