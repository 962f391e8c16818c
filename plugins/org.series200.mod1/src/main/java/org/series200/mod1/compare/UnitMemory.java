package org.series200.mod1.compare;

import java.util.BitSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.series200.media.brt.Load;
import org.series200.media.brt.ProgramUnit;

/**
 * What loading a unit does to memory, whatever control strings do it. A location is left alone,
 * given a character, or only marked.
 *
 * @param stretches each run of affected locations, by its first, with a {@code char} for each
 */
record UnitMemory(NavigableMap<Integer, String> stretches) {
  /** Set in a location's value if marks are added to whatever is there. */
  static final int ONLY_MARKED = 0400;

  private static final int LEFT_ALONE = -1;

  static UnitMemory of(ProgramUnit unit) {
    byte[] image = unit.image();
    BitSet affected = unit.locations();
    var filled = new BitSet();
    unit.loads().stream()
        .filter(load -> !(load instanceof Load.Mark))
        .forEach(load -> filled.set(load.first(), load.last() + 1));
    NavigableMap<Integer, String> stretches = new TreeMap<>();
    for (int first = affected.nextSetBit(0); first >= 0; ) {
      char[] values = new char[affected.nextClearBit(first) - first];
      for (int i = 0; i < values.length; i++) {
        values[i] =
            (char)
                (Byte.toUnsignedInt(image[first + i]) | (filled.get(first + i) ? 0 : ONLY_MARKED));
      }
      stretches.put(first, new String(values));
      first = affected.nextSetBit(first + values.length);
    }
    return new UnitMemory(stretches);
  }

  IntStream locations() {
    return stretches.entrySet().stream()
        .flatMapToInt(
            stretch ->
                IntStream.range(stretch.getKey(), stretch.getKey() + stretch.getValue().length()));
  }

  /** The locations that the two would not leave the same. */
  BitSet differences(UnitMemory other) {
    var differing = new BitSet();
    IntStream.concat(locations(), other.locations())
        .filter(address -> at(address) != other.at(address))
        .forEach(differing::set);
    return differing;
  }

  private int at(int address) {
    Map.Entry<Integer, String> stretch = stretches.floorEntry(address);
    return stretch == null || address - stretch.getKey() >= stretch.getValue().length()
        ? LEFT_ALONE
        : stretch.getValue().charAt(address - stretch.getKey());
  }
}
