package org.series200.ui.debug.views;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.views.MemoryCursor;
import org.series200.debugger.views.MemoryRow;
import org.series200.debugger.views.Snapshots;
import org.series200.debugger.views.UnitShade;
import org.series200.machine.Machine;
import org.series200.machine.memory.Memory;
import org.series200.media.Punctuation;
import org.series200.mod1.loader.CommunicationField;

/**
 * Draws the rows of memory that are in sight, so that scrolling costs the same anywhere. As in
 * Honeywell's manuals, a word mark is a ring round the character and an item mark an underline.
 */
final class MemoryGrid {
  private static final String HEADING = "Decimal";

  /** Room kept at the right for the unit's name and the tags. */
  private static final int LEGEND_CHARACTERS = 28;

  /** Rows are a multiple of this long, since Easycoder's addresses are decimal. */
  private static final int GROUP = 10;

  private final Canvas canvas;
  private final MemoryCursor cursor;
  private final Consumer<Consumer<Machine>> edits;
  private final Runnable moved;
  private @Nullable Snapshots snapshots;
  private int top = CommunicationField.FIRST;

  /** The cells begin at {@code left}, and below a heading that is {@code head} high. */
  private record Geometry(
      int left, int head, int cellWidth, int rowHeight, int columns, int rows) {}

  /** What is typed goes to {@code edits}, and {@code moved} hears when the cursor has moved. */
  MemoryGrid(
      Composite parent, MemoryCursor cursor, Consumer<Consumer<Machine>> edits, Runnable moved) {
    this.cursor = cursor;
    this.edits = edits;
    this.moved = moved;
    canvas = new Canvas(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
    canvas.setFont(JFaceResources.getTextFont());
    canvas.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> scrollTo(top));
    canvas
        .getVerticalBar()
        .addListener(
            SWT.Selection,
            event -> scrollTo(canvas.getVerticalBar().getSelection() * geometry().columns));
    canvas.addListener(SWT.MouseDown, this::click);
    canvas.addListener(SWT.MouseMove, this::hover);
    canvas.addListener(SWT.KeyDown, this::key);
  }

  Control control() {
    return canvas;
  }

  void show(Snapshots shown) {
    snapshots = shown;
    scrollTo(top);
  }

  void reveal(int address) {
    Geometry geometry = geometry();
    int first = top / geometry.columns * geometry.columns;
    boolean inSight = address >= first && address < first + geometry.rows * geometry.columns;
    scrollTo(inSight ? top : address - geometry.rows / 3 * geometry.columns);
  }

  private void select(int address) {
    if (snapshots != null) {
      cursor.moveTo(snapshots.now(), address);
      reveal(cursor.address());
      moved.run();
    }
  }

  private Geometry geometry() {
    var gc = new GC(canvas);
    Point character = gc.stringExtent("0");
    gc.dispose();
    Rectangle area = canvas.getClientArea();
    int left = (HEADING.length() + 1) * character.x;
    int cellWidth = (cursor.isOctal() ? 2 : 1) * character.x + 7;
    int rowHeight = character.y + 5;
    int groups = (area.width - left - LEGEND_CHARACTERS * character.x) / cellWidth / GROUP;
    return new Geometry(
        left,
        character.y,
        cellWidth,
        rowHeight,
        Math.max(1, groups) * GROUP,
        Math.max(1, (area.height - character.y) / rowHeight));
  }

  private void scrollTo(int address) {
    Geometry geometry = geometry();
    int size = snapshots == null ? Memory.MIN_SIZE : snapshots.now().size();
    int rows = (size + geometry.columns - 1) / geometry.columns;
    top = Math.max(0, Math.min(address, (rows - geometry.rows) * geometry.columns));
    canvas
        .getVerticalBar()
        .setValues(top / geometry.columns, 0, rows, geometry.rows, 1, geometry.rows);
    canvas.redraw();
  }

  private void click(Event event) {
    Geometry geometry = geometry();
    int column = (event.x - geometry.left) / geometry.cellWidth;
    int row = (event.y - geometry.head) / geometry.rowHeight;
    canvas.setFocus();
    if (event.x >= geometry.left && event.y >= geometry.head && column < geometry.columns) {
      int address = (top / geometry.columns + row) * geometry.columns + column;
      // The menu is about the whole of a selected field.
      if (event.button == 1 || !cursor.selects(address)) {
        select(address);
      }
    }
  }

  private void key(Event event) {
    Geometry geometry = geometry();
    int address = cursor.address();
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> select(address - 1);
      case SWT.ARROW_RIGHT -> select(address + 1);
      case SWT.ARROW_UP -> select(address - geometry.columns);
      case SWT.ARROW_DOWN -> select(address + geometry.columns);
      case SWT.PAGE_UP -> select(address - geometry.rows * geometry.columns);
      case SWT.PAGE_DOWN -> select(address + geometry.rows * geometry.columns);
      default -> {
        if (snapshots != null && (event.stateMask & (SWT.MOD1 | SWT.MOD3)) == 0) {
          cursor.type(snapshots, event.character).ifPresent(this::typed);
        }
      }
    }
  }

  private void typed(Consumer<Machine> edit) {
    edits.accept(edit);
    select(cursor.address());
  }

  private void paint(GC gc) {
    Snapshots shown = snapshots;
    if (shown == null) {
      return;
    }
    Geometry geometry = geometry();
    gc.setAntialias(SWT.ON);
    gc.setForeground(Shades.faint(canvas));
    gc.drawString(HEADING, 0, 0, true);
    for (int column = 0; column < geometry.columns; column += GROUP) {
      gc.drawString("+" + column, geometry.left + column * geometry.cellWidth, 0, true);
    }
    int y = geometry.head;
    int first = top / geometry.columns * geometry.columns;
    for (MemoryRow row : MemoryRow.from(shown, first, geometry.columns, geometry.rows + 1)) {
      for (MemoryRow.Cell cell : row.cells()) {
        int x = geometry.left + (cell.address() - row.first()) * geometry.cellWidth;
        paint(gc, new Rectangle(x, y, geometry.cellWidth, geometry.rowHeight), cell);
      }
      gc.setForeground(Shades.faint(canvas));
      gc.drawString("%7s".formatted(row.first()), 0, y + 2, true);
      int edge = geometry.left + geometry.columns * geometry.cellWidth;
      gc.drawString(
          shortened(gc, " " + row.legend(), canvas.getClientArea().width - edge),
          edge,
          y + 2,
          true);
      y += geometry.rowHeight;
    }
  }

  /** Leaves out whole names, since part of a tag would read as another tag. */
  private static String shortened(GC gc, String legend, int width) {
    String shown = legend;
    for (int end = legend.lastIndexOf(' ');
        end > 0 && gc.stringExtent(shown).x > width;
        end = legend.lastIndexOf(' ', end - 1)) {
      shown = legend.substring(0, end) + " ...";
    }
    return shown;
  }

  /** The tooltip beside a row has all of its legend. */
  private void hover(Event event) {
    Geometry geometry = geometry();
    int first =
        (top / geometry.columns + (event.y - geometry.head) / geometry.rowHeight)
            * geometry.columns;
    canvas.setToolTipText(
        snapshots == null || event.x < geometry.left + geometry.columns * geometry.cellWidth
            ? null
            : MemoryRow.from(snapshots, first, geometry.columns, 1).stream()
                .map(MemoryRow::legend)
                .findFirst()
                .orElse(null));
  }

  private void paint(GC gc, Rectangle box, MemoryRow.Cell cell) {
    boolean atCursor = cell.address() == cursor.address();
    Color ink =
        atCursor
            ? canvas.getDisplay().getSystemColor(SWT.COLOR_LIST_SELECTION_TEXT)
            : Shades.ink(canvas);
    gc.setBackground(
        atCursor ? canvas.getDisplay().getSystemColor(SWT.COLOR_LIST_SELECTION) : shade(cell));
    gc.fillRectangle(box);
    gc.setForeground(ink);
    gc.drawString(cell.text(cursor.isOctal()), box.x + 4, box.y + 1, true);
    boolean recordMark = Punctuation.hasRecordMark(cell.character());
    gc.setForeground(recordMark ? new Color(225, 70, 60) : atCursor ? ink : Shades.faint(canvas));
    if (Punctuation.hasWordMark(cell.character())) {
      gc.drawRoundRectangle(box.x, box.y + 1, box.width - 1, box.height - 6, 12, 12);
    }
    if (Punctuation.hasItemMark(cell.character())) {
      gc.setBackground(recordMark ? gc.getForeground() : ink);
      gc.fillRectangle(box.x + 1, box.y + box.height - 3, box.width - 2, 2);
    }
  }

  private Color shade(MemoryRow.Cell cell) {
    UnitShade owner = cell.owner();
    if (cell.changed()) {
      return Shades.changed(canvas);
    }
    if (cursor.selects(cell.address())) {
      return Shades.selected(canvas);
    }
    return owner == null ? canvas.getBackground() : Shades.unit(canvas, owner, 0.16);
  }
}
