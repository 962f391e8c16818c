package org.series200.ui.debug.views;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.coverage.CoverageRow;
import org.series200.debugger.coverage.SourceCoverage;
import org.series200.debugger.views.Highlight;
import org.series200.ui.debug.coverage.CurrentCoverage;
import org.series200.ui.debug.model.CurrentProfile;

/** How much of each source the current profile's run has reached. */
public final class CoverageView extends ViewPart {
  private @Nullable Control table;

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().applyTo(parent);
    var rows = new Rows<>(parent, CoverageRow.class, CoverageRow::title, row -> Highlight.NONE);
    table = rows.table();
    rows.column("Source", CoverageRow::title);
    rows.column("Lines", row -> row.lines().text());
    rows.column("Branches", row -> row.branches().text());
    rows.column("Subroutines", row -> row.subroutines().text());
    rows.proseColumn("Remark", CoverageRow::remark);
    rows.viewer()
        .addOpenListener(
            event -> rows.selected().map(CoverageRow::source).ifPresent(CoverageView::open));
    Runnable refresh =
        () -> {
          Optional<CurrentCoverage.Result> current = CurrentCoverage.INSTANCE.result();
          setContentDescription(
              current
                  .map(CoverageView::heading)
                  .orElse(
                      "Use Profile As, or tick Profile and coverage in a launch, to see this."));
          rows.show(
              current
                  .map(result -> CoverageRow.of(result.coverage(), result.files().sources()))
                  .orElse(List.of()));
        };
    CurrentProfile.INSTANCE.addListener(refresh);
    parent.addDisposeListener(event -> CurrentProfile.INSTANCE.removeListener(refresh));
    // A source may have been edited meanwhile.
    rows.table().addListener(SWT.FocusIn, event -> refresh.run());
    refresh.run();
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(table).setFocus();
  }

  private static String heading(CurrentCoverage.Result result) {
    return result.launch()
        + (result.coverage().sources().isEmpty()
            ? ": none of its instructions is from a source of yours"
            : "");
  }

  private static void open(SourceCoverage source) {
    CurrentCoverage.INSTANCE
        .result()
        .ifPresent(result -> result.files().open(source.file(), source.firstGap().line()));
  }
}
