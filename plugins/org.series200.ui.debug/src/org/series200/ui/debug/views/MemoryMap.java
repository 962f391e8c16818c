package org.series200.ui.debug.views;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.Snapshot;
import org.series200.debugger.execution.Residency;
import org.series200.media.brt.UnitName;

/** A bar that shows, to scale, which unit last loaded each part of the memory in use. */
final class MemoryMap {
  private static final int MARGIN = 6;

  private final Canvas canvas;
  private @Nullable Snapshot snapshot;

  /** From a unit's first location to its last, across any gaps that no other unit has filled. */
  private record Stretch(UnitName unit, int first, int last) {}

  MemoryMap(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    var measure = new GC(canvas);
    GridDataFactory.fillDefaults()
        .hint(100, 2 * measure.getFontMetrics().getHeight() + 3 * MARGIN)
        .applyTo(canvas);
    measure.dispose();
    canvas.addPaintListener(event -> paint(event.gc));
  }

  void show(Snapshot shown) {
    snapshot = shown;
    canvas.setToolTipText(
        LegacyActionTools.escapeMnemonics(
            stretches(shown).stream()
                .map(stretch -> stretch.first + "-" + stretch.last + "  " + stretch.unit)
                .collect(Collectors.joining("\n"))));
    canvas.redraw();
  }

  private static List<Stretch> stretches(Snapshot snapshot) {
    List<Stretch> runs = new ArrayList<>();
    for (Residency.Resident resident : snapshot.residency().residents()) {
      BitSet locations = resident.locations();
      for (int first = locations.nextSetBit(0);
          first >= 0;
          first = locations.nextSetBit(locations.nextClearBit(first))) {
        runs.add(new Stretch(resident.name(), first, locations.nextClearBit(first) - 1));
      }
    }
    runs.sort(Comparator.comparingInt(Stretch::first));
    List<Stretch> joined = new ArrayList<>();
    for (Stretch run : runs) {
      int previous = joined.size() - 1;
      if (previous >= 0 && joined.get(previous).unit.equals(run.unit)) {
        joined.set(previous, new Stretch(run.unit, joined.get(previous).first, run.last));
      } else {
        joined.add(run);
      }
    }
    return joined;
  }

  private void paint(GC gc) {
    Snapshot shown = snapshot;
    List<Stretch> stretches = shown == null ? List.of() : stretches(shown);
    if (shown == null || stretches.isEmpty()) {
      return;
    }
    double scale =
        (canvas.getClientArea().width - 2.0 * MARGIN)
            / (stretches.get(stretches.size() - 1).last + 1);
    int line = gc.getFontMetrics().getHeight();
    int labelled = 0;
    for (Stretch stretch : stretches) {
      int x = MARGIN + (int) (stretch.first * scale);
      int width = Math.max(2, MARGIN + (int) ((stretch.last + 1) * scale) - x);
      gc.setBackground(Shades.unit(canvas, shown, stretch.unit, 0.45));
      gc.fillRectangle(x, MARGIN, width - 1, line + MARGIN);
      gc.setForeground(Shades.ink(canvas));
      Stream.of(stretch.unit.toString(), stretch.unit.segment())
          .filter(name -> gc.stringExtent(name).x + 4 <= width)
          .findFirst()
          .ifPresent(
              name ->
                  gc.drawString(
                      name, x + (width - gc.stringExtent(name).x) / 2, MARGIN + MARGIN / 2, true));
      String address = Integer.toString(stretch.first);
      if (x >= labelled && x + gc.stringExtent(address).x <= canvas.getClientArea().width) {
        gc.setForeground(Shades.faint(canvas));
        gc.drawString(address, x, line + 2 * MARGIN, true);
        labelled = x + gc.stringExtent(address).x + MARGIN;
      }
    }
  }
}
