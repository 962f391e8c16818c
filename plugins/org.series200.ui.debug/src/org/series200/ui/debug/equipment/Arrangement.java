package org.series200.ui.debug.equipment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.series200.ui.debug.drawing.Box;

/**
 * Cabinets in rows, each row in the middle of the room.
 *
 * @param places of each, in the order in which their widths were given
 */
record Arrangement(List<Box> places, Box bounds) {
  private static final double GAP = 12;

  /** In as many rows as makes them largest in a place of so many pixels. */
  static Arrangement fitting(List<Double> widths, double width, double height) {
    return IntStream.rangeClosed(1, widths.size())
        .mapToObj(first -> within(widths, length(widths.subList(0, first))))
        .max(
            Comparator.comparingDouble(
                rows -> Math.min(width / rows.bounds.width(), height / rows.bounds.height())))
        .orElseThrow();
  }

  private static Arrangement within(List<Double> widths, double most) {
    List<Box> places = new ArrayList<>();
    double widest = 0;
    double y = 0;
    for (int from = 0; from < widths.size(); y += Cabinet.HEIGHT + GAP) {
      int to = from + 1;
      // A row may be a little longer than the first, since the cabinets differ in width.
      while (to < widths.size()
          && length(widths.subList(from, to + 1)) <= most * (from == 0 ? 1 : 1.2)) {
        to++;
      }
      double length = length(widths.subList(from, to));
      widest = Math.max(widest, length);
      double x = -length / 2;
      for (double each : widths.subList(from, to)) {
        places.add(new Box(x, y, each, Cabinet.HEIGHT));
        x += each + GAP;
      }
      from = to;
    }
    return new Arrangement(List.copyOf(places), new Box(-widest / 2, 0, widest, y - GAP).inset(-4));
  }

  private static double length(List<Double> widths) {
    return widths.stream().mapToDouble(width -> width + GAP).sum() - GAP;
  }
}
