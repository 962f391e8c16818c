package org.series200.ui.debug.views;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.profile.Profile;
import org.series200.debugger.profile.TimeLine;
import org.series200.debugger.profile.TimeWindow;
import org.series200.ui.workbench.forms.Forms;

/**
 * A profile's time line: a lane for the processor and one for each device. The wheel zooms, and a
 * drag chooses a part.
 */
final class TimeLineChart {
  private static final int GAP = 4;
  private static final int TALLEST_LANE = 40;
  private static final int TICK_SPACING = 90;

  private final Composite body;
  private final Canvas canvas;
  private @Nullable Profile profile;
  private TimeWindow window = TimeWindow.WHOLE;

  /** Where the lanes begin, after their names. */
  private int left;

  /** The two ends of a drag, as x and y. */
  private @Nullable Point drag;

  TimeLineChart(Composite parent) {
    body = Forms.grid(parent, 1);
    Composite buttons = Forms.row(body);
    Forms.button(buttons, "Zoom In", () -> zoom(0.5, 0.5))
        .setToolTipText("Or turn the wheel, or drag across a part");
    Forms.button(buttons, "Zoom Out", () -> zoom(2, 0.5));
    Forms.button(buttons, "Earlier", () -> choose(-0.5, 0.5));
    Forms.button(buttons, "Later", () -> choose(0.5, 1.5));
    Forms.button(buttons, "Whole Run", this::showWhole);
    canvas = new Canvas(body, SWT.DOUBLE_BUFFERED);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    Forms.name(canvas, "Time line");
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(
        SWT.MouseVerticalWheel, event -> zoom(event.count > 0 ? 0.8 : 1.25, point(event.x)));
    canvas.addListener(
        SWT.MouseDown, event -> drag = event.button == 1 ? new Point(event.x, event.x) : null);
    canvas.addListener(SWT.MouseMove, this::dragged);
    canvas.addListener(SWT.MouseUp, this::dragged);
  }

  Control control() {
    return body;
  }

  /** The part that was chosen stays, if it is still the same run. */
  void show(@Nullable Profile next, boolean sameRun) {
    profile = next;
    window = sameRun ? window : TimeWindow.WHOLE;
    canvas.redraw();
  }

  private void showWhole() {
    show(profile, false);
  }

  private void zoom(double times, double point) {
    move(line -> window.scaled(times, point, line));
  }

  private void choose(double from, double to) {
    move(line -> window.between(from, to, line));
  }

  private void move(Function<TimeLine, TimeWindow> where) {
    if (profile != null) {
      window = where.apply(profile.timeLine());
    }
    canvas.redraw();
  }

  private void dragged(Event event) {
    Point ends = drag;
    if (ends == null) {
      return;
    }
    ends.y = event.x;
    if (event.type == SWT.MouseUp) {
      drag = null;
      if (Math.abs(ends.y - ends.x) > GAP) {
        choose(point(Math.min(ends.x, ends.y)), point(Math.max(ends.x, ends.y)));
      }
    }
    canvas.redraw();
  }

  private int width() {
    return Math.max(1, canvas.getClientArea().width - left);
  }

  private double point(int x) {
    return Math.max(0, Math.min(1, (double) (x - left) / width()));
  }

  private void paint(GC gc) {
    Profile shown = profile;
    if (shown == null) {
      return;
    }
    TimeLine line = shown.timeLine();
    TimeWindow part = window.within(line);
    List<String> labels = line.lanes().stream().map(lane -> lane.label(line.end())).toList();
    left = 2 * GAP + labels.stream().mapToInt(label -> gc.stringExtent(label).x).max().orElse(0);
    int text = gc.getFontMetrics().getHeight();
    int pitch =
        Math.max(
            text,
            Math.min(TALLEST_LANE, (canvas.getClientArea().height - text - GAP) / labels.size()));
    gc.setForeground(Shades.ink(canvas));
    for (int i = 0; i < labels.size(); i++) {
      String label = labels.get(i);
      gc.drawString(
          label,
          left - 2 * GAP - gc.stringExtent(label).x,
          i * pitch + (pitch - GAP - text) / 2,
          true);
      gc.setBackground(Shades.band(canvas));
      gc.fillRectangle(left, i * pitch, width(), pitch - GAP);
      gc.setBackground(Shades.lane(i == 0));
      for (int x = 0; x < width(); x++) {
        double share =
            line.share(
                line.lanes().get(i),
                part.cycle((double) x / width()),
                part.cycle((x + 1.0) / width()));
        int tall = share > 0 ? Math.max(2, (int) Math.round(share * (pitch - GAP))) : 0;
        gc.fillRectangle(left + x, (i + 1) * pitch - GAP - tall, 1, tall);
      }
    }
    int bottom = labels.size() * pitch - GAP;
    gc.setForeground(Shades.faint(canvas));
    for (TimeWindow.Tick tick : part.ticks(width() / TICK_SPACING, shown.cycleNanoseconds())) {
      int x = (int) Math.round(tick.point() * width());
      gc.drawLine(left + x, bottom, left + x, bottom + GAP);
      if (x + gc.stringExtent(tick.label()).x <= width()) {
        gc.drawString(tick.label(), left + x, bottom + GAP, true);
      }
    }
    Point ends = drag;
    if (ends != null) {
      gc.setAlpha(110);
      gc.setBackground(Shades.faint(canvas));
      gc.fillRectangle(Math.min(ends.x, ends.y), 0, Math.abs(ends.y - ends.x), bottom);
    }
  }
}
