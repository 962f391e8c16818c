package org.series200.ui.tape;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.CellLabelProvider;
import org.eclipse.jface.viewers.ColumnLayoutData;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.jspecify.annotations.Nullable;
import org.series200.media.Octal;
import org.series200.mod1.compare.Row;
import org.series200.mod1.compare.RowPair;
import org.series200.ui.workbench.forms.Forms;

/**
 * The instructions and fields of two versions of a unit, side by side, and below them the
 * characters and marks of the selected row.
 */
final class ComparedRows {
  /** How much of the compare editor's colour goes into a row's background, in per cent. */
  private static final int TINT = 18;

  private final TableViewer viewer;
  private final Table table;
  private final TableColumnLayout layout = new TableColumnLayout();
  private final TableColumn firstName;
  private final TableColumn secondName;
  private final StyledText characters;
  private List<RowPair> lines = List.of();

  ComparedRows(Composite parent) {
    var whole = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(whole);
    var holder = new Composite(whole, SWT.NONE);
    holder.setLayout(layout);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(holder);
    viewer = Tables.create(holder);
    table = viewer.getTable();
    Forms.name(table, "Instructions and fields");
    firstName = side(RowPair::before, "DELETION_COLOR");
    column("", new ColumnPixelData(18), (cell, line) -> cell.setText(sign(line.kind())));
    secondName = side(RowPair::after, "ADDITION_COLOR");
    table.addListener(SWT.Selection, event -> showCharacters());
    characters = new StyledText(whole, SWT.READ_ONLY | SWT.MULTI);
    characters.setFont(JFaceResources.getTextFont());
    Forms.name(characters, "The selected row in octal");
    GridDataFactory.fillDefaults().hint(100, 2 * characters.getLineHeight()).applyTo(characters);
  }

  void name(String first, String second) {
    firstName.setText(LegacyActionTools.escapeMnemonics(first));
    secondName.setText(LegacyActionTools.escapeMnemonics(second));
  }

  void show(List<RowPair> found, boolean atFirstEdit) {
    lines = found;
    viewer.setInput(found);
    select(nearest(atFirstEdit ? -1 : lines.size(), atFirstEdit, lines.size(), this::beginsEdits));
  }

  /** Where the next or the previous run of edits begins, or -1. */
  int edit(boolean forward) {
    return nearest(table.getSelectionIndex(), forward, lines.size(), this::beginsEdits);
  }

  /** The lines above it stay in sight, to show where it is. With -1, none is selected. */
  void select(int line) {
    table.setSelection(line);
    table.setTopIndex(Math.max(0, line - 2));
    showCharacters();
  }

  /** The first index beyond one that is wanted, or -1. */
  static int nearest(int from, boolean forward, int size, IntPredicate wanted) {
    int step = forward ? 1 : -1;
    return IntStream.iterate(
            from + step, index -> index >= 0 && index < size, index -> index + step)
        .filter(wanted)
        .findFirst()
        .orElse(-1);
  }

  private boolean beginsEdits(int line) {
    return lines.get(line).isEdit() && (line == 0 || !lines.get(line - 1).isEdit());
  }

  /** Returns the column that is headed with the image's name. */
  private TableColumn side(Function<RowPair, @Nullable Row> own, String colour) {
    Function<Function<Row, String>, BiConsumer<ViewerCell, RowPair>> showing =
        text ->
            (cell, line) -> {
              Row row = own.apply(line);
              cell.setText(row == null ? "" : text.apply(row));
              cell.setBackground(row != null && line.isEdit() ? tint(colour) : null);
            };
    column("Decimal", new ColumnPixelData(72), showing.apply(row -> String.valueOf(row.address())));
    return column("", new ColumnWeightData(1), showing.apply(Row::reading));
  }

  private TableColumn column(
      String heading, ColumnLayoutData width, BiConsumer<ViewerCell, RowPair> filler) {
    var column = new TableViewerColumn(viewer, SWT.NONE);
    column.getColumn().setText(heading);
    layout.setColumnData(column.getColumn(), width);
    column.setLabelProvider(
        new CellLabelProvider() {
          @Override
          public void update(ViewerCell cell) {
            cell.setFont(JFaceResources.getTextFont());
            filler.accept(cell, (RowPair) cell.getElement());
          }
        });
    return column.getColumn();
  }

  private void showCharacters() {
    characters.setText("");
    int selected = table.getSelectionIndex();
    if (selected >= 0) {
      RowPair line = lines.get(selected);
      append("First, octal  ", line.before(), line.after());
      append("\nSecond, octal ", line.after(), line.before());
    }
  }

  private void append(String lead, @Nullable Row row, @Nullable Row other) {
    if (row == null) {
      characters.append(lead + "(nothing)");
      return;
    }
    characters.append(lead + Octal.address(row.address()) + ": ");
    int start = characters.getCharCount();
    characters.append(row.octal());
    if (other != null) {
      row.columnsUnlike(other).stream()
          .mapToObj(column -> new StyleRange(start + column, 1, Palette.fault(), null, SWT.BOLD))
          .forEach(characters::setStyleRange);
    }
  }

  private Color tint(String colour) {
    RGB over = JFaceResources.getColorRegistry().getRGB(colour);
    RGB under = table.getBackground().getRGB();
    IntBinaryOperator mix = (top, bottom) -> (top * TINT + bottom * (100 - TINT)) / 100;
    return new Color(
        mix.applyAsInt(over.red, under.red),
        mix.applyAsInt(over.green, under.green),
        mix.applyAsInt(over.blue, under.blue));
  }

  private static String sign(RowPair.Kind kind) {
    return switch (kind) {
      case SAME -> "";
      case SHIFTED, READDRESSED -> ">";
      case CHANGED -> "*";
      case REMOVED -> "-";
      case ADDED -> "+";
    };
  }
}
