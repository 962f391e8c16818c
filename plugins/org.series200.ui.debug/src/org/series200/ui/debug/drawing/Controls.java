package org.series200.ui.debug.drawing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Rectangle;

/** The controls of all the drawings on a canvas at one moment, and where they are. */
record Controls(List<Placed> all) {
  /** One control. */
  record Placed(DrawnControl control, Placement placement) {
    String name() {
      return control.name;
    }

    Rectangle bounds() {
      return placement.rectangle(control.box);
    }

    Box pixels() {
      return placement.pixels(control.box);
    }
  }

  Optional<Placed> first(Predicate<DrawnControl> wanted) {
    return all.stream().filter(placed -> wanted.test(placed.control)).findFirst();
  }

  Optional<Placed> named(String name) {
    return first(control -> control.name.equals(name));
  }

  /** The foremost of some kind at a point. */
  Optional<Placed> at(int x, int y, Predicate<DrawnControl> wanted) {
    return all.stream()
        .filter(placed -> placed.pixels().contains(x, y) && wanted.test(placed.control))
        .reduce((behind, before) -> before);
  }

  Optional<Placed> at(int x, int y) {
    return at(x, y, control -> true);
  }

  /** -1 if there is none of that name. */
  int indexOf(String name) {
    return all.stream().map(Placed::name).toList().indexOf(name);
  }

  Optional<Placed> get(int index) {
    return index >= 0 && index < all.size() ? Optional.of(all.get(index)) : Optional.empty();
  }

  /** The nearest in a direction, preferring those that are in line. */
  Optional<Placed> beside(Placed from, int right, int down) {
    Box start = from.pixels();
    ToDoubleFunction<Placed> along =
        to ->
            (to.pixels().centreX() - start.centreX()) * right
                + (to.pixels().centreY() - start.centreY()) * down;
    ToDoubleFunction<Placed> aside =
        to ->
            Math.abs(
                (to.pixels().centreX() - start.centreX()) * down
                    + (to.pixels().centreY() - start.centreY()) * right);
    return all.stream()
        .filter(to -> along.applyAsDouble(to) > 1 + aside.applyAsDouble(to) / 4)
        .min(
            Comparator.comparingDouble(
                to -> along.applyAsDouble(to) + 3 * aside.applyAsDouble(to)));
  }

  /** Those that read differently from their counterparts, and any that such a one lies on. */
  List<Placed> changedSince(Controls before) {
    List<Box> changes =
        IntStream.range(0, all.size())
            .filter(i -> !all.get(i).control.readsAs(before.all.get(i).control))
            .mapToObj(i -> all.get(i).pixels())
            .toList();
    return all.stream()
        .filter(placed -> changes.stream().anyMatch(placed.pixels()::meets))
        .toList();
  }
}
