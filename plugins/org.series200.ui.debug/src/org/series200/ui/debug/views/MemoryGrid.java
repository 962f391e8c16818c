package org.series200.ui.debug.views;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.Snapshot;
import org.series200.debugger.execution.Residency;
import org.series200.debugger.views.Snapshots;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.memory.Memory;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.media.Punctuation;
import org.series200.media.brt.UnitName;
import org.series200.mod1.loader.CommunicationField;

/**
 * Draws the rows of memory that are in sight, so that scrolling costs the same anywhere. As in
 * Honeywell's manuals, a word mark is a ring round the character and an item mark an underline.
 */
final class MemoryGrid {
  private static final int ADDRESS_CHARACTERS = 7;

  /** Room kept at the right for the unit's name and the tags. */
  private static final int LEGEND_CHARACTERS = 18;

  private final Canvas canvas;
  private @Nullable Snapshots snapshots;
  private List<SourceMap.Tag> tags = List.of();
  private Runnable selectionChanged = () -> {};
  private BiConsumer<Integer, Integer> typed = (address, data) -> {};
  private boolean octal;
  private int selected = CommunicationField.FIRST;
  private int first = selected;
  private int last = selected;
  private int top = CommunicationField.FIRST;

  /** The first of two octal digits being typed, or -1. */
  private int firstDigit = -1;

  MemoryGrid(Composite parent) {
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
    canvas.addListener(SWT.KeyDown, this::key);
  }

  private record Geometry(int left, int cellWidth, int rowHeight, int columns, int rows) {}

  void onSelection(Runnable listener) {
    selectionChanged = listener;
  }

  /** The listener is given an address and the data typed for it. */
  void onTyping(BiConsumer<Integer, Integer> listener) {
    typed = listener;
  }

  void show(Snapshots shown) {
    snapshots = shown;
    tags = shown.now().tags();
    selected = Math.min(selected, size() - 1);
    scrollTo(top);
  }

  void setOctal(boolean octal) {
    this.octal = octal;
    select(selected);
  }

  int selected() {
    return selected;
  }

  void select(int address) {
    select(address, address, address);
  }

  void select(int address, int leftmost, int rightmost) {
    Geometry geometry = geometry();
    selected = Math.max(0, Math.min(address, size() - 1));
    first = leftmost;
    last = rightmost;
    firstDigit = -1;
    int first = top / geometry.columns * geometry.columns;
    boolean inSight = selected >= first && selected < first + geometry.rows * geometry.columns;
    scrollTo(inSight ? top : selected - geometry.rows / 3 * geometry.columns);
    selectionChanged.run();
  }

  private int size() {
    return snapshots == null ? Memory.MIN_SIZE : snapshots.now().size();
  }

  /** Rows are a multiple of ten locations long, since Easycoder's addresses are decimal. */
  private Geometry geometry() {
    var gc = new GC(canvas);
    Point character = gc.stringExtent("0");
    gc.dispose();
    Rectangle area = canvas.getClientArea();
    int left = ADDRESS_CHARACTERS * character.x;
    int cellWidth = (octal ? 2 : 1) * character.x + 7;
    int columns =
        Math.max(1, (area.width - left - LEGEND_CHARACTERS * character.x) / cellWidth / 10) * 10;
    return new Geometry(
        left, cellWidth, character.y + 5, columns, Math.max(1, area.height / (character.y + 5)));
  }

  private void scrollTo(int address) {
    Geometry geometry = geometry();
    int rows = (size() + geometry.columns - 1) / geometry.columns;
    top = Math.max(0, Math.min(address, (rows - geometry.rows) * geometry.columns));
    canvas
        .getVerticalBar()
        .setValues(top / geometry.columns, 0, rows, geometry.rows, 1, geometry.rows);
    canvas.redraw();
  }

  private void click(Event event) {
    Geometry geometry = geometry();
    int column = (event.x - geometry.left) / geometry.cellWidth;
    canvas.setFocus();
    if (event.x >= geometry.left && column < geometry.columns) {
      select((top / geometry.columns + event.y / geometry.rowHeight) * geometry.columns + column);
    }
  }

  private void key(Event event) {
    Geometry geometry = geometry();
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> select(selected - 1);
      case SWT.ARROW_RIGHT -> select(selected + 1);
      case SWT.ARROW_UP -> select(selected - geometry.columns);
      case SWT.ARROW_DOWN -> select(selected + geometry.columns);
      case SWT.PAGE_UP -> select(selected - geometry.rows * geometry.columns);
      case SWT.PAGE_DOWN -> select(selected + geometry.rows * geometry.columns);
      default ->
          type(
              (event.stateMask & (SWT.MOD1 | SWT.MOD3)) == 0
                  ? Characters.code(event.character)
                  : Characters.FOREIGN);
    }
  }

  private void type(int code) {
    if (code == Characters.FOREIGN || (octal && code > 7)) {
      return;
    }
    if (octal && firstDigit < 0) {
      firstDigit = code;
    } else {
      typed.accept(selected, octal ? 8 * firstDigit + code : code);
      select(selected + 1);
    }
  }

  private void paint(GC gc) {
    Snapshots shown = snapshots;
    if (shown == null) {
      return;
    }
    Geometry geometry = geometry();
    Map<UnitName, Color> shades = new HashMap<>();
    gc.setAntialias(SWT.ON);
    for (int row = 0; row <= geometry.rows; row++) {
      int first = (top / geometry.columns + row) * geometry.columns;
      int end = Math.min(size(), first + geometry.columns);
      int y = row * geometry.rowHeight;
      Set<String> legend = new LinkedHashSet<>();
      for (int address = first; address < end; address++) {
        UnitName owner =
            shown.now().residency().owner(address).map(Residency.Resident::name).orElse(null);
        Color shade =
            owner == null
                ? canvas.getBackground()
                : shades.computeIfAbsent(
                    owner, unit -> Shades.unit(canvas, shown.now(), unit, 0.16));
        gc.setBackground(shown.changed(address, address) ? Shades.changed(canvas) : shade);
        cell(
            gc,
            new Rectangle(
                geometry.left + (address - first) * geometry.cellWidth,
                y,
                geometry.cellWidth,
                geometry.rowHeight),
            address,
            shown.now());
        legend.add(owner == null ? "" : owner.toString());
      }
      tags.stream()
          .filter(tag -> tag.value() >= first && tag.value() < end)
          .sorted(Comparator.comparingInt(SourceMap.Tag::value))
          .forEach(tag -> legend.add(tag.name()));
      gc.setForeground(Shades.faint(canvas));
      gc.drawString(first < end ? "%6s".formatted(first) : "", 0, y + 2, true);
      gc.drawString(
          " " + String.join(" ", legend).replaceAll(" +", " ").strip(),
          geometry.left + geometry.columns * geometry.cellWidth,
          y + 2,
          true);
    }
  }

  private void cell(GC gc, Rectangle box, int address, Snapshot now) {
    int character = now.character(address);
    gc.setForeground(Shades.ink(canvas));
    if (address == selected || (address >= first && address <= last)) {
      gc.setBackground(canvas.getDisplay().getSystemColor(SWT.COLOR_LIST_SELECTION));
      gc.setForeground(canvas.getDisplay().getSystemColor(SWT.COLOR_LIST_SELECTION_TEXT));
    }
    gc.fillRectangle(box);
    gc.drawString(
        octal
            ? Octal.digits(character & Characters.DATA, 2)
            : String.valueOf(Characters.ascii(character)),
        box.x + 4,
        box.y + 1,
        true);
    gc.setForeground(
        Punctuation.hasRecordMark(character) ? new Color(225, 70, 60) : Shades.faint(canvas));
    if (Punctuation.hasWordMark(character)) {
      gc.drawRoundRectangle(box.x, box.y + 1, box.width - 1, box.height - 6, 12, 12);
    }
    if (Punctuation.hasItemMark(character)) {
      gc.setBackground(
          Punctuation.hasRecordMark(character) ? gc.getForeground() : Shades.ink(canvas));
      gc.fillRectangle(box.x + 1, box.y + box.height - 3, box.width - 2, 2);
    }
  }
}
