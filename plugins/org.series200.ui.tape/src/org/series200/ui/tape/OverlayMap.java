package org.series200.ui.tape;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.series200.media.Addresses;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.Section;
import org.series200.ui.workbench.Colour;

/** Where in memory the units of one program load, a bar to each, so that overlays line up. */
final class OverlayMap {
  private static final int NEIGHBOURS = 4;
  private static final int NAME_WIDTH = 100;

  /** A unit, and the locations that it loads. */
  record Bar(Section section, String name, BitSet locations) {}

  private final Canvas canvas;
  private final int rowHeight;
  private List<Bar> bars = List.of();
  private @Nullable Section selected;

  OverlayMap(Composite parent, OpenImage image) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    var gc = new GC(canvas);
    rowHeight = gc.getFontMetrics().getHeight();
    gc.dispose();
    GridDataFactory.fillDefaults().grab(true, false).hint(SWT.DEFAULT, 0).applyTo(canvas);
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          if (event.y >= 0 && event.y / rowHeight < bars.size()) {
            image.select(new Spot(bars.get(event.y / rowHeight).section.first(), Spot.SECTION));
          }
        });
    Colour.onChange(canvas, canvas::redraw);
  }

  /** The bars for a unit and the nearest others of its program. It may take a while. */
  static List<Bar> bars(Inspection inspection, Section unit) {
    List<Section> own =
        inspection.sections().stream()
            .filter(section -> program(section).equals(program(unit)))
            .toList();
    int from =
        Math.max(0, Math.min(own.indexOf(unit) - NEIGHBOURS, own.size() - 2 * NEIGHBOURS - 1));
    return own.stream()
        .skip(from)
        .limit(2 * NEIGHBOURS + 1)
        .map(
            section -> {
              ProgramUnit loaded = inspection.unit(section);
              return new Bar(section, loaded.name().toString(), loaded.locations());
            })
        .toList();
  }

  void show(List<Bar> shown, Section unit) {
    bars = shown;
    selected = unit;
    ((GridData) canvas.getLayoutData()).heightHint = (bars.size() + 1) * rowHeight;
    canvas.requestLayout();
    canvas.redraw();
  }

  private static Optional<String> program(Section section) {
    return Optional.ofNullable(section.header()).map(header -> header.name().program());
  }

  private void paint(GC gc) {
    var all = new BitSet();
    bars.forEach(bar -> all.or(bar.locations));
    if (all.isEmpty()) {
      return;
    }
    int low = all.nextSetBit(0);
    int width = canvas.getClientArea().width - NAME_WIDTH;
    double scale = width / (double) (all.length() - low);
    for (int i = 0; i < bars.size(); i++) {
      Bar bar = bars.get(i);
      gc.setAlpha(bar.section.equals(selected) ? 255 : 140);
      gc.drawString(bar.name, 0, i * rowHeight, true);
      gc.setBackground(Palette.of(bar.section));
      for (int from = bar.locations.nextSetBit(0);
          from >= 0;
          from = bar.locations.nextSetBit(bar.locations.nextClearBit(from))) {
        gc.fillRectangle(
            NAME_WIDTH + (int) ((from - low) * scale),
            i * rowHeight + 3,
            Math.max(1, (int) Math.ceil((bar.locations.nextClearBit(from) - from) * scale)),
            rowHeight - 5);
      }
    }
    gc.setAlpha(255);
    paintEnds(gc, low, all.length() - 1, width);
  }

  /** The octal is left out if there is no room for it, and then the higher address too. */
  private void paintEnds(GC gc, int low, int high, int width) {
    boolean roomy = gc.stringExtent(Addresses.both(low) + "  " + Addresses.both(high)).x <= width;
    String left = roomy ? Addresses.both(low) : String.valueOf(low);
    String right = roomy ? Addresses.both(high) : String.valueOf(high);
    int y = bars.size() * rowHeight;
    gc.drawString(left, NAME_WIDTH, y, true);
    if (gc.stringExtent(left + "  " + right).x <= width) {
      gc.drawString(right, NAME_WIDTH + width - gc.stringExtent(right).x, y, true);
    }
  }
}
