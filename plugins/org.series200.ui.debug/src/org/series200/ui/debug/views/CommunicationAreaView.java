package org.series200.ui.debug.views;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.widgets.Composite;
import org.series200.debugger.fields.ExpressionException;
import org.series200.debugger.views.CommunicationRow;
import org.series200.debugger.views.Snapshots;
import org.series200.machine.Machine;
import org.series200.media.Addresses;

/** Locations 64-155, field by field, with what each means to the loader-monitor in use. */
public final class CommunicationAreaView extends MachineView {
  private interface Edit {
    Consumer<Machine> of(CommunicationRow row, String typed) throws ExpressionException;
  }

  @Override
  String contents() {
    return "what it and its loader-monitor tell each other";
  }

  @Override
  Consumer<Snapshots> create(Composite body) {
    var rows =
        new Rows<>(
            body, CommunicationRow.class, CommunicationRow::field, CommunicationRow::highlight);
    rows.column("Decimal", row -> row.locations(Addresses.DECIMAL));
    rows.column("Field", row -> row.field().title());
    rows.fixedColumn("Characters", CommunicationRow::characters)
        .setEditingSupport(
            new Entry(rows, CommunicationRow::characters, CommunicationRow::enterCharacters));
    rows.proseColumn("Meaning (decimal)", CommunicationRow::meaning);
    rows.column("Octal", row -> row.locations(Addresses.OCTAL));
    rows.fixedColumn("Marks", CommunicationRow::marks);
    rows.fixedColumn("Contents (octal)", CommunicationRow::contents)
        .setEditingSupport(
            new Entry(rows, CommunicationRow::contents, CommunicationRow::enterContents));
    offerQuestions(rows.table(), () -> rows.selected().map(CommunicationRow::subject));
    return snapshots -> {
      List<CommunicationRow> fields = CommunicationRow.all(snapshots);
      if (fields.isEmpty()) {
        remark("No loader-monitor is in memory.");
      }
      rows.show(fields);
    };
  }

  /** Editing in the table. */
  private final class Entry extends EditingSupport {
    private final Function<CommunicationRow, String> shown;
    private final Edit edit;
    private final CellEditor editor;

    Entry(Rows<CommunicationRow> rows, Function<CommunicationRow, String> shown, Edit edit) {
      super(rows.viewer());
      this.shown = shown;
      this.edit = edit;
      editor = new TextCellEditor(rows.table());
    }

    @Override
    protected CellEditor getCellEditor(Object row) {
      return editor;
    }

    @Override
    protected boolean canEdit(Object row) {
      return snapshots().filter(Snapshots::isPaused).isPresent();
    }

    @Override
    protected Object getValue(Object row) {
      return shown.apply((CommunicationRow) row);
    }

    @Override
    protected void setValue(Object row, Object typed) {
      try {
        if (!typed.equals(getValue(row))) {
          act(edit.of((CommunicationRow) row, typed.toString()));
        }
      } catch (ExpressionException e) {
        remark(e.reason());
      }
    }
  }
}
