package org.series200.ui.debug.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.series200.debugger.views.DeviceRow;
import org.series200.debugger.views.Snapshots;
import org.series200.ui.debug.devices.DeviceRequests;
import org.series200.ui.workbench.forms.Forms;

/** The control panel view's list of devices, with a button for each action of the selected one. */
final class DevicePanel {
  /** A tape drive has the most. The buttons are kept and renamed, so that the focus stays. */
  private static final int MOST_ACTIONS = 5;

  private final Optional<DeviceRequests> requests;
  private final Rows<DeviceRow> devices;
  private final List<Button> buttons = new ArrayList<>();
  private final Button add;

  /** There are no requests if there is no machine. */
  DevicePanel(Composite parent, Optional<DeviceRequests> requests) {
    this.requests = requests;
    devices =
        new Rows<>(parent, DeviceRow.class, row -> row.device().address(), DeviceRow::highlight);
    devices.table().setHeaderVisible(false);
    Forms.name(devices.table(), "Devices");
    devices.column("Device", row -> row.device().address().toString());
    devices.column("State", row -> row.device().summary());
    devices.table().addListener(SWT.Selection, event -> offerActions());
    devices.table().addListener(SWT.DefaultSelection, event -> perform(0));

    Composite row = Forms.row(parent);
    GridDataFactory.fillDefaults().grab(true, false).indent(3, 0).applyTo(row);
    for (int i = 0; i < MOST_ACTIONS; i++) {
      int place = i;
      Button button = Forms.button(row, "", () -> perform(place));
      button.setLayoutData(new RowData());
      buttons.add(button);
    }
    add = Forms.button(row, "Add...", () -> requests.ifPresent(DeviceRequests::addDevice));
    add.setToolTipText("Install another reader, punch, printer or tape control");
    Shades.enable(add, false);
    offerActions();
  }

  void show(Snapshots snapshots) {
    devices.show(DeviceRow.all(snapshots));
    if (devices.selected().isEmpty()) {
      devices.select(0);
    }
    Shades.enable(add, !snapshots.hasEnded());
    offerActions();
  }

  private void offerActions() {
    List<DeviceRow.Offer> offers = devices.selected().map(DeviceRow::offers).orElse(List.of());
    for (int i = 0; i < buttons.size(); i++) {
      Button button = buttons.get(i);
      DeviceRow.Offer offer = i < offers.size() ? offers.get(i) : null;
      boolean possible = offer != null && offer.possible();
      if (!possible && button.isFocusControl()) {
        devices.table().setFocus();
      }
      Shades.enable(button, possible);
      button.setVisible(offer != null);
      ((RowData) button.getLayoutData()).exclude = offer == null;
      button.setText(offer == null ? "" : offer.label());
      button.requestLayout();
    }
  }

  private void perform(int place) {
    DeviceRow row = devices.selected().orElse(null);
    if (row != null && buttons.get(place).isEnabled()) {
      requests.ifPresent(live -> live.perform(row.offers().get(place).action(), row.device()));
    }
  }
}
