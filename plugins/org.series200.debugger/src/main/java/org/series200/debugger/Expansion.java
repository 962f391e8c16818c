package org.series200.debugger;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.series200.debugger.execution.Residency;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.processor.Registers;

/**
 * The code that one macro call has copied into a resident unit.
 *
 * @param card the call's own place, at the first instruction copied
 * @param entry where that instruction has been loaded
 */
record Expansion(SourceMap.Call call, SourceMap.Place card, int entry, BitSet locations) {
  /** Those that the instruction at an address is in, the innermost first. */
  static List<Expansion> around(Residency residency, int address) {
    List<SourceMap.Call> calls =
        residency.place(address).map(SourceMap.Place::calls).orElse(List.of());
    return calls.stream()
        .flatMap(call -> of(residency.owner(address).orElseThrow(), call).stream())
        .toList();
  }

  private static Optional<Expansion> of(Residency.Resident unit, SourceMap.Call call) {
    List<SourceMap.Place> places = unit.map().orElseThrow().places();
    var locations = new BitSet();
    for (SourceMap.Place place : places) {
      if (place.calls().stream().anyMatch(around -> around.number() == call.number())) {
        locations.set(
            place.address() + unit.augment(), place.address() + unit.augment() + place.length());
      }
    }
    return places.stream()
        .filter(
            place ->
                place.length() == 0
                    && place.line() == call.line()
                    && place.file().equals(call.file())
                    && locations.get(place.address() + unit.augment()))
        .findFirst()
        .map(place -> new Expansion(call, place, place.address() + unit.augment(), locations));
  }

  /** How many of the calls around an instruction lie within a line: 0 for its own card. */
  static int depthOf(List<Expansion> around, String file, int line) {
    return IntStream.range(0, around.size())
        .filter(i -> around.get(i).call.line() == line && around.get(i).call.file().equals(file))
        .map(i -> i + 1)
        .findFirst()
        .orElse(0);
  }

  boolean contains(int address) {
    return address >= 0 && locations.get(address);
  }

  /**
   * Whether the machine has come to its first instruction from outside, and not by a loop within
   * it. A branch leaves its target in the A register, and its own end in the B register.
   */
  boolean isBeingEntered(Registers registers) {
    return registers.get(Registers.SR) == entry
        && !(registers.get(Registers.AAR) == entry && contains(registers.get(Registers.BAR) - 1));
  }
}
