package org.series200.ui.tape;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.series200.media.Count;
import org.series200.media.contents.DataFile;
import org.series200.media.contents.RecordView;
import org.series200.ui.workbench.forms.Forms;

/** A data file, or a run of data: what it amounts to, and its records a line each. */
final class ListPane {
  /** Even a virtual table takes seconds over a million rows. The tree leads to the rest. */
  private static final int MAX_LISTED = 1000;

  private final OpenImage image;
  private final Composite control;
  private final Label title;
  private final TableViewer rows;

  ListPane(Composite parent, OpenImage image) {
    this.image = image;
    control = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(5, 0).applyTo(control);
    title = Forms.message(control, 1);
    rows = Tables.create(control);
    rows.getTable().setFont(JFaceResources.getTextFont());
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(rows.getTable());
    Tables.column(rows, image.noun(), 70, row -> String.valueOf((Integer) row + 1));
    Tables.column(
        rows,
        "Length",
        70,
        row ->
            image.isTapeMark((Integer) row)
                ? ""
                : String.valueOf(image.inspection().length((Integer) row)));
    Tables.column(rows, "Contents", 680, row -> content(image.contents().record((Integer) row)));
    rows.addOpenListener(
        event -> {
          if (rows.getStructuredSelection().getFirstElement() instanceof Integer record) {
            image.select(new Spot(record, Spot.RECORD));
          }
        });
  }

  /** Such as "File 1 NAMES". */
  static String name(DataFile file) {
    return ("File " + file.number() + " " + file.name()).strip();
  }

  Control control() {
    return control;
  }

  void show(Spot spot) {
    OpenImage.Extent extent = image.extent(spot);
    int records = extent.end() - extent.start();
    String what =
        image
            .fileOf(spot.record())
            .filter(file -> spot.offset() == Spot.FILE)
            .map(file -> name(file) + ": " + file.summary())
            .orElse("Data: " + Count.of(records, image.noun().toLowerCase(Locale.ROOT)));
    Forms.show(
        title,
        what
            + (records > MAX_LISTED
                ? ". The first " + MAX_LISTED + " are listed here, and all in the tree."
                : ". Double-click one to see it whole."));
    rows.setInput(IntStream.range(extent.start(), extent.end()).limit(MAX_LISTED).boxed().toList());
  }

  private static String content(RecordView record) {
    return record.isTapeMark()
        ? "tape mark"
        : record.content(false)
            + record.remarks().stream()
                .map(remark -> "  (" + remark + ")")
                .collect(Collectors.joining());
  }
}
