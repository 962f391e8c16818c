package org.series200.ui.debug.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.profile.ProfileTable;
import org.series200.ui.debug.model.CurrentProfile;
import org.series200.ui.debug.model.LaunchFiles;
import org.series200.ui.workbench.forms.Forms;

/** The current profile, as tables and a time line. */
public final class ProfileView extends ViewPart {
  private final Runnable refresh = this::refresh;
  private final List<ProfileGrid> grids = new ArrayList<>();
  private @Nullable CTabFolder pages;
  private @Nullable TimeLineChart chart;
  private @Nullable Label summary;

  /** Those of the result that is shown, which are the same for the whole of a launch. */
  private @Nullable LaunchFiles files;

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    summary = Forms.message(Forms.grid(parent, 1), 1);
    var folder = new CTabFolder(parent, SWT.BOTTOM);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 40).applyTo(folder);
    for (ProfileTable table : ProfileTable.values()) {
      var grid = new ProfileGrid(folder, table);
      grids.add(grid);
      page(folder, table.title(), grid.control());
    }
    chart = new TimeLineChart(folder);
    page(folder, "Time Line", chart.control());
    folder.setSelection(0);
    pages = folder;
    CurrentProfile.INSTANCE.addListener(refresh);
    folder.addDisposeListener(event -> CurrentProfile.INSTANCE.removeListener(refresh));
    refresh();
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(pages).setFocus();
  }

  private static void page(CTabFolder folder, String title, Control control) {
    var item = new CTabItem(folder, SWT.NONE);
    item.setText(title);
    item.setControl(control);
  }

  private void refresh() {
    CurrentProfile.Result result = CurrentProfile.INSTANCE.result().orElse(null);
    Forms.show(
        Objects.requireNonNull(summary),
        result == null
            ? "Start a program with Profile As, or tick Profile and coverage on its launch's Instruments tab."
            : result.launch() + ": " + result.profile().summary());
    grids.forEach(grid -> grid.show(result));
    Objects.requireNonNull(chart)
        .show(
            result == null ? null : result.profile(),
            result != null && result.files().equals(files));
    files = result == null ? null : result.files();
  }
}
