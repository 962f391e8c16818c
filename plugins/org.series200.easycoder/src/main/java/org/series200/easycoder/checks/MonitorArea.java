package org.series200.easycoder.checks;

import java.util.List;
import java.util.Optional;
import org.series200.machine.instructions.AddressMode;

/** What the assembler needs to know of a loader-monitor in order to warn about its coding rules. */
public non-sealed interface MonitorArea extends Loading {
  /** The name to use in messages. */
  String title();

  int firstReserved();

  int lastReserved();

  /** The highest location that the monitor can load. */
  int reach();

  List<Field> fields();

  /** The mode in which it starts a unit at an address (Coding Consideration 7). */
  default AddressMode startingMode(int start) {
    return start > AddressMode.THREE.mask() ? AddressMode.FOUR : AddressMode.THREE;
  }

  /** The communication area's field at a location, if there is one. */
  default Optional<Field> fieldAt(int address) {
    return fields().stream()
        .filter(field -> field.first() <= address && address <= field.last())
        .findFirst();
  }

  /** A field of the communication area. Addresses are inclusive. */
  interface Field {
    String title();

    int first();

    int last();

    /** How an instruction addresses it, such as {@code 75} or {@code (139)}. */
    String operand();

    /** The punctuation that a location of the field must keep. */
    int punctuationAt(int address);
  }
}
