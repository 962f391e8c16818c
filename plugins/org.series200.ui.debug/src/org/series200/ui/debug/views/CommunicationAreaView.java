package org.series200.ui.debug.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.fields.ExpressionException;
import org.series200.debugger.fields.Fields;
import org.series200.debugger.views.Snapshots;
import org.series200.media.Octal;
import org.series200.media.Punctuation;
import org.series200.mod1.loader.CommunicationArea;
import org.series200.mod1.loader.CommunicationField;
import org.series200.ui.debug.model.MachineTarget;

/** Locations 64-155, field by field, with what each means to the loader-monitor in use. */
public final class CommunicationAreaView extends MachineView {
  /** Rows are equal by field, so that the selection stays put. */
  private record Row(CommunicationField field, CommunicationArea area, boolean changed) {
    byte[] characters() {
      return area.characters(field);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Row row && row.field == field;
    }

    @Override
    public int hashCode() {
      return field.hashCode();
    }
  }

  @Override
  Consumer<MachineTarget> create(Composite body) {
    var rows = new Rows<>(body, Row.class);
    rows.column("Decimal", row -> range(row.field, 10));
    rows.column("Field", row -> row.field.title());
    TableViewerColumn text = rows.fixedColumn("Characters", row -> row.area.text(row.field));
    rows.column(
        "Meaning",
        row ->
            row.area
                .damage(row.field)
                .map(damage -> "DAMAGED: " + damage)
                .orElse(row.area.meaning(row.field)));
    rows.column("Octal", row -> range(row.field, 8));
    rows.fixedColumn("Marks", row -> marks(row.characters()));
    TableViewerColumn octal = rows.fixedColumn("Contents", row -> Octal.data(row.characters()));
    text.setEditingSupport(
        new Entry(rows, row -> row.area.text(row.field), typed -> "@" + typed + "@"));
    octal.setEditingSupport(
        new Entry(rows, row -> Octal.data(row.characters()), typed -> "C" + typed));
    rows.shade(
        row ->
            row.area.damage(row.field).isPresent()
                ? Optional.of(Shades.alarm(rows.table()))
                : row.changed ? Optional.of(Shades.changed(rows.table())) : Optional.empty());
    return target -> {
      Snapshots snapshots = target.snapshots();
      CommunicationArea area = snapshots.now().communicationArea();
      if (!snapshots.now().hasMonitor()) {
        setContentDescription("No loader-monitor is in memory.");
        rows.show(List.of());
      } else if (!rows.viewer().isCellEditorActive()) {
        rows.show(
            Stream.of(CommunicationField.values())
                .map(field -> new Row(field, area, snapshots.changed(field.first(), field.last())))
                .toList());
      }
    };
  }

  private static String range(CommunicationField field, int radix) {
    return Integer.toString(field.first(), radix)
        + (field.length() == 1 ? "" : "-" + Integer.toString(field.last(), radix));
  }

  private static String marks(byte[] characters) {
    var marks = new StringBuilder();
    for (byte character : characters) {
      marks.append(Punctuation.letter(character));
    }
    return marks.toString().replace(' ', '.');
  }

  /** Editing in the table. Only data is entered, so the punctuation cannot be disturbed. */
  private final class Entry extends EditingSupport {
    private final Function<Row, String> shown;
    private final UnaryOperator<String> notation;
    private final CellEditor editor;

    Entry(Rows<Row> rows, Function<Row, String> shown, UnaryOperator<String> notation) {
      super(rows.viewer());
      this.shown = shown;
      this.notation = notation;
      editor = new TextCellEditor(rows.table());
    }

    @Override
    protected CellEditor getCellEditor(Object row) {
      return editor;
    }

    @Override
    protected boolean canEdit(Object row) {
      return live().filter(MachineTarget::isSuspended).isPresent();
    }

    @Override
    protected Object getValue(Object row) {
      return shown.apply((Row) row);
    }

    @Override
    protected void setValue(Object row, Object typed) {
      CommunicationField field = ((Row) row).field;
      try {
        byte[] data = Fields.data(notation.apply(typed.toString()), field.length());
        live()
            .filter(target -> !typed.equals(getValue(row)))
            .ifPresent(target -> target.enter(field.first(), data));
      } catch (ExpressionException e) {
        setContentDescription(
            field.title()
                + " was not changed: it takes "
                + field.length()
                + " of the machine's characters, or two octal digits for each.");
      }
    }
  }
}
