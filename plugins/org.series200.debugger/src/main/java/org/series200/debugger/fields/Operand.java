package org.series200.debugger.fields;

import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.Addressing;
import org.series200.media.Addresses;

/**
 * A field, and how an address has led to it.
 *
 * @param address the end of the field that is addressed
 * @param route the index registers and pointers on the way, in words; empty if there were none
 */
public record Operand(int address, Field field, String route) {
  /** Such as "locations 1467-1469 (octal 002673-002675), with X1 = 102". */
  public String whereabouts() {
    return (field.leftmost() == field.rightmost() ? "location " : "locations ")
        + Addresses.both(field.leftmost(), field.rightmost())
        + (route.isEmpty() ? "" : ", " + route);
  }

  static String describe(Addressing.Route route, byte[] memory, Addressing addressing) {
    var words = new StringJoiner(", ");
    if (!route.pointers().isEmpty()) {
      words.add(
          "through the address at "
              + route.pointers().stream()
                  .map(Addresses::both)
                  .collect(Collectors.joining(" and then ")));
    }
    if (route.modifier() != AddressMode.DIRECT) {
      words.add(index(route.modifier(), memory, addressing));
    }
    return words.toString();
  }

  static String index(int modifier, byte[] memory, Addressing addressing) {
    return "with "
        + AddressMode.registerName(modifier)
        + " = decimal "
        + addressing.index(memory, modifier);
  }
}
