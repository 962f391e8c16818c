package org.series200.ui.tape;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.Section;
import org.series200.ui.workbench.Colour;

/**
 * The whole tape or deck as a strip, to scale, with its faults, its markers and where the tape
 * stands.
 */
final class TapePicture {
  /** A three-quarter-inch gap takes as much tape as this many characters at 556 to the inch. */
  private static final int GAP = 417;

  private static final int MARGIN = 6;
  private static final int STRIP = 30;
  private static final int POINTER = 9;

  private final OpenImage image;
  private final Canvas canvas;

  /** How much tape comes before each record, and last of all the whole length. */
  private final long[] before;

  /** The records at which there is a fault, and those that come after a marker. */
  private final BitSet faults = new BitSet();

  private final BitSet markers = new BitSet();

  private OptionalInt position = OptionalInt.empty();

  TapePicture(Composite parent, OpenImage image) {
    this.image = image;
    Inspection inspection = image.inspection();
    before = new long[inspection.size() + 1];
    for (int i = 0; i < inspection.size(); i++) {
      before[i + 1] = before[i] + inspection.length(i) + (inspection.onTape() ? GAP : 0);
    }
    inspection.faults().forEach(fault -> faults.set(fault.record()));
    image.interruptions().forEach(interruption -> markers.set(interruption.position()));
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(SWT.DEFAULT, STRIP + 2 * POINTER + 4)
        .applyTo(canvas);
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(
        SWT.MouseDown,
        event ->
            recordAt(event.x).ifPresent(record -> image.select(new Spot(record, Spot.SECTION))));
    canvas.addListener(
        SWT.MouseMove,
        event ->
            recordAt(event.x)
                .ifPresent(
                    record ->
                        canvas.setToolTipText(
                            LegacyActionTools.escapeMnemonics(
                                inspection.sectionOf(record).title()))));
    image.onSelection(spot -> canvas.redraw());
    Colour.onChange(canvas, canvas::redraw);
  }

  /** Marks the gap after this many records. */
  void standAt(OptionalInt records) {
    position = records;
    canvas.redraw();
  }

  private void paint(GC gc) {
    for (int record = 0; record < image.inspection().size(); ) {
      Section section = image.inspection().sectionOf(record);
      paint(gc, section);
      record = Math.max(section.last() + 1, nextInSight(record));
    }
    gc.setBackground(canvas.getForeground());
    tick(gc, markers, POINTER);
    gc.setBackground(Palette.fault());
    tick(gc, faults, POINTER + STRIP);
    image
        .selected()
        .map(image::extent)
        .ifPresent(
            extent -> {
              int from = left(extent.start());
              gc.setBackground(canvas.getForeground());
              gc.fillRectangle(
                  from, POINTER + STRIP + 2, Math.max(3, left(extent.end()) - from - 1), 4);
            });
    position.ifPresent(
        records -> {
          int x = left(records);
          gc.setBackground(Palette.position());
          gc.fillPolygon(new int[] {x - MARGIN, 0, x + MARGIN, 0, x, POINTER});
          gc.fillRectangle(x - 1, POINTER - 2, 2, STRIP + 2);
        });
  }

  private void paint(GC gc, Section section) {
    int from = left(section.first());
    int width = left(section.last() + 1) - from;
    gc.setBackground(Palette.of(section));
    gc.fillRectangle(from, POINTER, Math.max(1, width - 1), STRIP);
    gc.setForeground(canvas.getBackground());
    String name = section.header() == null ? section.title() : section.header().name().toString();
    Stream.of(name, name.substring(name.lastIndexOf(':') + 1))
        .filter(label -> width > 4 && gc.stringExtent(label).x + 4 < width)
        .findFirst()
        .ifPresent(
            label ->
                gc.drawString(
                    label, from + 2, POINTER + (STRIP - gc.stringExtent(label).y) / 2, true));
  }

  private void tick(GC gc, BitSet records, int height) {
    for (int record = records.nextSetBit(0);
        record >= 0;
        record = records.nextSetBit(Math.max(record + 1, nextInSight(record)))) {
      gc.fillRectangle(left(record) - 1, 0, 3, height);
    }
  }

  /** The record under the next pixel. A long tape has thousands to each, and one is drawn. */
  private int nextInSight(int record) {
    int x = left(record);
    return Search.first(before.length, i -> left(i) > x) - 1;
  }

  private int left(int record) {
    return MARGIN
        + (int)
            (before[Math.min(record, before.length - 1)]
                * width()
                / Math.max(1, before[before.length - 1]));
  }

  private OptionalInt recordAt(int x) {
    int found = Arrays.binarySearch(before, (x - MARGIN) * before[before.length - 1] / width());
    int record = found >= 0 ? found : -found - 2;
    return record >= 0 && record < before.length - 1 ? OptionalInt.of(record) : OptionalInt.empty();
  }

  private int width() {
    return Math.max(1, canvas.getClientArea().width - 2 * MARGIN);
  }
}
