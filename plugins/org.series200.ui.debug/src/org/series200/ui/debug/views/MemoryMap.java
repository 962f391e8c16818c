package org.series200.ui.debug.views;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.series200.debugger.views.MemoryStretch;

/** A bar that shows, to scale, which unit last loaded each part of the memory in use. */
final class MemoryMap {
  private static final int MARGIN = 6;
  private static final String RADIX = "Decimal ";

  private final Canvas canvas;
  private List<MemoryStretch> stretches = List.of();

  MemoryMap(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    var measure = new GC(canvas);
    GridDataFactory.fillDefaults()
        .hint(100, 2 * measure.getFontMetrics().getHeight() + 3 * MARGIN)
        .applyTo(canvas);
    measure.dispose();
    canvas.addPaintListener(event -> paint(event.gc));
  }

  void show(List<MemoryStretch> shown) {
    stretches = shown;
    canvas.setToolTipText(
        LegacyActionTools.escapeMnemonics(
            shown.stream().map(MemoryStretch::description).collect(Collectors.joining("\n"))));
    canvas.redraw();
  }

  private void paint(GC gc) {
    if (stretches.isEmpty()) {
      return;
    }
    double scale =
        (canvas.getClientArea().width - 2.0 * MARGIN)
            / (stretches.get(stretches.size() - 1).last() + 1);
    int line = gc.getFontMetrics().getHeight();
    int labelled = 0;
    for (MemoryStretch stretch : stretches) {
      int x = MARGIN + (int) (stretch.first() * scale);
      int width = Math.max(2, MARGIN + (int) ((stretch.last() + 1) * scale) - x);
      gc.setBackground(Shades.unit(canvas, stretch.owner(), 0.45));
      gc.fillRectangle(x, MARGIN, width - 1, line + MARGIN);
      gc.setForeground(Shades.ink(canvas));
      Stream.of(stretch.owner().unit().toString(), stretch.owner().unit().segment())
          .filter(name -> gc.stringExtent(name).x + 4 <= width)
          .findFirst()
          .ifPresent(
              name ->
                  gc.drawString(
                      name, x + (width - gc.stringExtent(name).x) / 2, MARGIN + MARGIN / 2, true));
      String address = (labelled == 0 ? RADIX : "") + stretch.first();
      if (x >= labelled && x + gc.stringExtent(address).x <= canvas.getClientArea().width) {
        gc.setForeground(Shades.faint(canvas));
        gc.drawString(address, x, line + 2 * MARGIN, true);
        labelled = x + gc.stringExtent(address).x + MARGIN;
      }
    }
  }
}
