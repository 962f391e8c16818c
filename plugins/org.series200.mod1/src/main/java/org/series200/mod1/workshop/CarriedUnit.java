package org.series200.mod1.workshop;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.objectcode.SourceMap.Unit;
import org.series200.media.brt.StoredUnit;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.Visibility;
import org.series200.media.cards.Card;

/**
 * A unit on its way to another place, with what goes with it.
 *
 * @param data the cards that follow it in a deck, for it to read
 * @param map null if its source is not known; files are named from the current folder
 */
public record CarriedUnit(StoredUnit stored, List<Card> data, @Nullable Unit map) {
  public CarriedUnit {
    data = List.copyOf(data);
  }

  public UnitHeader header() {
    return stored.header();
  }

  /** Whether the two have the same names and visibility, so that no search can tell them apart. */
  boolean isTwinOf(CarriedUnit other) {
    return header().name().equals(other.header().name())
        && header().visibility().equals(other.header().visibility());
  }

  CarriedUnit withVisibility(Visibility key) {
    return key.equals(header().visibility())
        ? this
        : new CarriedUnit(
            stored.withVisibility(key), data, map == null ? null : map.withVisibility(key));
  }

  /**
   * Puts each newcomer in the place of its twin among {@code units}, and returns those that have
   * none. No place is taken twice. The old unit's data cards stay, unless the new one brings its
   * own.
   */
  static List<CarriedUnit> replaceTwins(
      List<CarriedUnit> units, List<CarriedUnit> newcomers, IntConsumer replacing) {
    var taken = new BitSet();
    List<CarriedUnit> others = new ArrayList<>();
    for (CarriedUnit unit : newcomers) {
      int place =
          IntStream.range(0, units.size())
              .filter(i -> !taken.get(i) && units.get(i).isTwinOf(unit))
              .findFirst()
              .orElse(-1);
      if (place < 0) {
        others.add(unit);
      } else {
        taken.set(place);
        replacing.accept(place);
        units.set(
            place,
            new CarriedUnit(
                unit.stored, unit.data.isEmpty() ? units.get(place).data : unit.data, unit.map));
      }
    }
    return others;
  }

  static SourceMap mapOf(List<CarriedUnit> units) {
    return new SourceMap(units.stream().flatMap(unit -> Stream.ofNullable(unit.map)).toList());
  }
}
