package org.series200.ui.debug.paper;

import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.series200.debugger.views.PaperSelection;
import org.series200.machine.devices.Paper;
import org.series200.ui.debug.drawing.Box;
import org.series200.ui.debug.drawing.Lettering;
import org.series200.ui.debug.drawing.Palette;
import org.series200.ui.debug.drawing.Pen;
import org.series200.ui.debug.drawing.Pens;
import org.series200.ui.debug.drawing.Tint;
import org.series200.ui.workbench.forms.Forms;

/**
 * A window on a printer's paper. Only the lines in sight are ever looked at, so its length costs
 * nothing. While the last print is in sight, the window follows it.
 */
public final class PaperCanvas {
  private static final double WIDTH = Paper.POSITIONS + 2 * Stationery.MARGIN;

  /** The height of the scale of print positions, and the room beside the paper, in pixels. */
  private static final int SCALE = 18;

  private static final int BORDER = 6;

  /** The widths of a position, in pixels, between which the paper is fitted to the window. */
  private static final double LEAST_FITTED = 4.6;

  private static final double MOST_FITTED = 10;

  /** For a window that is too narrow for all the positions, unless smaller print would all fit. */
  private static final double UNFITTED = 6.5;

  private static final double ZOOM_STEP = 1.15;
  private static final Tint SELECTED = new Tint(0x3d9bff, 0.4);
  private static final Tint FOUND = new Tint(0xffc400, 0.4);

  private final Canvas canvas;
  private final Pens pens;
  private final Runnable moved;
  private Paper paper = Paper.BLANK;
  private PaperSelection selection = PaperSelection.at(new Paper.Place(0, 0));
  private String sought = "";
  private long top;
  private int zoom;

  /** The positions that print has been seen to take. It only grows, so that the size is steady. */
  private int used;

  private boolean following = true;

  /** {@code moved} hears when the user has scrolled or selected. */
  public PaperCanvas(Composite parent, Runnable moved) {
    this.moved = moved;
    canvas =
        new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.V_SCROLL | SWT.H_SCROLL);
    pens = new Pens(canvas);
    canvas.setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_IBEAM));
    canvas.addListener(SWT.Paint, this::paint);
    canvas.addListener(SWT.Resize, event -> arrange());
    canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
    canvas.addListener(SWT.FocusOut, event -> canvas.redraw());
    canvas
        .getVerticalBar()
        .addListener(
            SWT.Selection,
            event -> scrollTo(paper.firstLine() + canvas.getVerticalBar().getSelection()));
    canvas.getHorizontalBar().addListener(SWT.Selection, event -> canvas.redraw());
    Forms.name(canvas, "The printer's paper");
    canvas
        .getAccessible()
        .addAccessibleControlListener(
            new AccessibleControlAdapter() {
              @Override
              public void getValue(AccessibleControlEvent event) {
                event.result = String.join("\n", paper.strikes(selection.caret().line()));
              }
            });
    PaperInput.attach(this);
  }

  public Control control() {
    return canvas;
  }

  public Paper paper() {
    return paper;
  }

  public PaperSelection selection() {
    return selection;
  }

  /** Where the window is on the paper, in words. */
  public String position() {
    return selection.position(paper, top, rows());
  }

  /** The same printer's paper, at another moment. */
  public void show(Paper next) {
    boolean printed = next.lastPrinted() != paper.lastPrinted();
    paper = next;
    used = paper.isUnused() ? 0 : Math.max(used, paper.latestWidth());
    selection = selection.on(paper);
    if (printed) {
      arrange();
    } else {
      place(top);
    }
  }

  /** Another printer's paper. */
  public void change(Paper other) {
    paper = other;
    used = paper.latestWidth();
    selection = PaperSelection.at(new Paper.Place(other.firstLine(), 0));
    following = true;
    arrange();
  }

  /** Marks a text wherever it is in sight. */
  public void mark(String text) {
    sought = text;
    canvas.redraw();
  }

  /** Selects without scrolling. */
  public void select(PaperSelection next) {
    selection = next.on(paper);
    canvas.redraw();
    moved.run();
  }

  /** Selects, and brings the caret into sight: near the middle, if it is far away. */
  public void reveal(PaperSelection next) {
    select(next);
    long line = selection.caret().line();
    long nearest = Math.max(Math.min(top, line), line - rows() + 1);
    scrollTo(Math.abs(nearest - top) > rows() ? line - rows() / 2 : nearest);
    double x = left() + selection.caret().column() * unit();
    double room = 8 * unit();
    double beyond = Math.min(0, x - room) + Math.max(0, x + room - canvas.getClientArea().width);
    canvas.getHorizontalBar().setSelection(canvas.getHorizontalBar().getSelection() + (int) beyond);
  }

  /** Makes the print larger or smaller by so many steps. With none, it fits the window again. */
  public void zoom(int steps) {
    zoom = steps == 0 ? 0 : Math.max(-4, Math.min(10, zoom + steps));
    arrange();
  }

  /** How many whole lines are in sight. */
  int rows() {
    return Math.max(
        1, (int) ((canvas.getClientArea().height - SCALE) / (Stationery.LINE * unit())));
  }

  Paper.Place placeAt(int x, int y) {
    return new Paper.Place(
        top + (long) Math.floor((y - SCALE) / (Stationery.LINE * unit())),
        (int) Math.round((x - left()) / unit()));
  }

  void scrollBy(int lines) {
    scrollTo(top + lines);
  }

  private void scrollTo(long line) {
    place(line);
    following = top + rows() > paper.lastPrinted();
    moved.run();
  }

  private void arrange() {
    place(following ? paper.lastPrinted() + Math.min(3, rows()) - rows() : top);
  }

  private void place(long line) {
    long first = paper.firstLine();
    long end = PaperSelection.end(paper);
    top = Math.max(first, Math.min(line, end - rows()));
    canvas
        .getVerticalBar()
        .setValues((int) (top - first), 0, (int) (end - first), rows(), 1, rows());
    ScrollBar across = canvas.getHorizontalBar();
    int width = Math.max(1, canvas.getClientArea().width);
    across.setValues(
        across.getSelection(),
        0,
        Math.max(width, (int) (WIDTH * unit()) + 2 * BORDER),
        width,
        20,
        width);
    canvas.redraw();
  }

  /** The width of a print position, in pixels. */
  private double unit() {
    return fitted() * Math.pow(ZOOM_STEP, zoom);
  }

  /** Fits the whole paper if that can be read, or else the part that is printed on. */
  private double fitted() {
    double room = canvas.getClientArea().width - 2 * BORDER;
    if (room / WIDTH >= LEAST_FITTED) {
      return Math.min(MOST_FITTED, room / WIDTH);
    }
    double print = room / (Stationery.MARGIN + used);
    return print >= LEAST_FITTED ? Math.min(UNFITTED, print) : UNFITTED;
  }

  /** Where the first print position begins. */
  private double left() {
    double edge = Math.max(BORDER, (canvas.getClientArea().width - WIDTH * unit()) / 2);
    return Math.round(edge + Stationery.MARGIN * unit()) - canvas.getHorizontalBar().getSelection();
  }

  private void paint(Event event) {
    Pen pixels = pens.in(event);
    Palette palette = pixels.palette();
    Stationery stock = palette == Palette.DARK ? Stationery.DIM : Stationery.WHITE;
    Tint desk = palette == Palette.DARK ? palette.wall() : palette.floor();
    Rectangle area = canvas.getClientArea();
    pixels.fill(Box.sized(area.width, area.height), 0, desk);
    Pen pen = pixels.at(left(), SCALE, unit());
    int lines = rows() + 1;
    pen.halo(
        new Box(-Stationery.MARGIN, 0, WIDTH, lines * Stationery.LINE),
        0,
        0.7,
        Tint.BLACK.faded(0.3));
    stock.paintForms(pen, top, lines, Paper.POSITIONS, desk);
    for (int row = 0; row < lines; row++) {
      paintMarks(pen.at(0, row * Stationery.LINE, 1), top + row, stock);
    }
    stock.paintPrint(pen, paper, top, lines, Paper.POSITIONS);
    pixels.fill(Box.sized(area.width, SCALE), 0, desk);
    paintScale(pixels);
  }

  /** What is on a line besides its print. */
  private void paintMarks(Pen pen, long line, Stationery stock) {
    double middle = Stationery.LINE / 2;
    Lettering small =
        new Lettering(Lettering.Face.PLAIN, 1.15, stock.rule()).stretched(0.9).anchored(1);
    pen.text(Long.toString(line % Paper.FORM_LINES + 1), -0.9, middle, small);
    if (line == paper.line()) {
      double x = Paper.POSITIONS + 0.8;
      pen.polygon(Palette.BLUE, x, middle, x + 1.4, middle - 0.7, x + 1.4, middle + 0.7);
    }
    for (int column : paper.matches(sought, line)) {
      if (selection.isEmpty() || !selection.from().equals(new Paper.Place(line, column))) {
        pen.fill(new Box(column, 0, sought.length(), Stationery.LINE), 0.2, FOUND);
      }
    }
    if (line >= selection.from().line() && line <= selection.to().line()) {
      int from = line == selection.from().line() ? selection.from().column() : 0;
      int to = line == selection.to().line() ? selection.to().column() : Paper.POSITIONS;
      if (to > from) {
        pen.fill(new Box(from, 0, to - from, Stationery.LINE), 0, SELECTED);
      }
    }
    if (line == selection.caret().line() && canvas.isFocusControl()) {
      pen.fill(new Box(selection.caret().column() - 0.1, 0, 0.2, Stationery.LINE), 0, Palette.BLUE);
    }
  }

  private void paintScale(Pen pen) {
    Tint ink = pen.palette().faintInk();
    Lettering figures = new Lettering(Lettering.Face.PLAIN, 9.5, ink).anchored(0.5);
    for (int position = 1; position <= Paper.POSITIONS; position++) {
      double x = Math.floor(left() + (position - 0.5) * unit());
      int height = position % 5 == 0 ? 5 : 2;
      pen.fill(new Box(x, SCALE - height, 1, height), 0, ink.faded(0.7));
      if (position == 1 || position % 10 == 0) {
        pen.text(Integer.toString(position), x + 0.5, 7, figures);
      }
    }
  }
}
