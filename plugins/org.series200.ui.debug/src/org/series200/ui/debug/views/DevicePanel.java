package org.series200.ui.debug.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.series200.debugger.DeviceAction;
import org.series200.machine.devices.DeviceAddress;
import org.series200.mod1.job.DeviceStatus;
import org.series200.ui.debug.devices.DeviceRequests;
import org.series200.ui.debug.model.MachineTarget;
import org.series200.ui.workbench.forms.Forms;

/** The control panel view's list of devices, with a button for each action of the selected one. */
final class DevicePanel {
  /** A tape drive has the most. The buttons are kept and renamed, so that the focus stays. */
  private static final int MOST_ACTIONS = 5;

  private final Consumer<String> say;
  private final Rows<DeviceStatus> devices;
  private final List<Button> buttons = new ArrayList<>();
  private final Button add;
  private DeviceAddress selected = DeviceAddress.Kind.READER.usual();
  private List<DeviceStatus> shown = List.of();
  private List<DeviceStatus> before = List.of();

  /** Messages for the operator go to {@code say}, from any thread. */
  DevicePanel(Composite parent, Consumer<String> say) {
    this.say = say;
    devices = new Rows<>(parent, DeviceStatus.class);
    devices.table().setHeaderVisible(false);
    Forms.name(devices.table(), "Devices");
    devices.column("Device", device -> device.address().toString());
    devices.column("State", DeviceStatus::summary);
    devices.shade(this::shade);
    devices.table().addListener(SWT.Selection, event -> select());
    devices.table().addListener(SWT.DefaultSelection, event -> perform(0));

    Composite row = Forms.row(parent);
    GridDataFactory.fillDefaults().grab(true, false).indent(3, 0).applyTo(row);
    for (int i = 0; i < MOST_ACTIONS; i++) {
      int place = i;
      Button button = Forms.button(row, "", () -> perform(place));
      button.setLayoutData(new RowData());
      buttons.add(button);
    }
    add = Forms.button(row, "Add...", () -> requests().ifPresent(DeviceRequests::addDevice));
    add.setToolTipText("Install another reader, punch, printer or tape control");
    offerActions();
    Shades.followTheme(
        devices.table(),
        () -> {
          devices.viewer().refresh();
          offerActions();
        });
  }

  void show(MachineTarget target) {
    List<DeviceStatus> now = target.snapshots().now().devices().status();
    List<DeviceStatus> earlier = target.snapshots().before().devices().status();
    // A running machine is looked at often, and filling the table again disturbs the keyboard.
    if (!now.equals(shown) || !earlier.equals(before)) {
      shown = now;
      before = earlier;
      devices.show(now);
      DeviceStatus device = device().orElse(now.get(0));
      selected = device.address();
      devices.keepSelected(now.indexOf(device));
    }
    offerActions();
  }

  private void select() {
    devices.selected().ifPresent(device -> selected = device.address());
    offerActions();
  }

  private Optional<DeviceStatus> device() {
    return shown.stream().filter(device -> device.address().equals(selected)).findFirst();
  }

  private void offerActions() {
    boolean live = MachineView.live().isPresent();
    DeviceStatus device = device().orElse(null);
    List<DeviceAction> actions = device == null ? List.of() : DeviceAction.at(device);
    for (int i = 0; i < buttons.size(); i++) {
      Button button = buttons.get(i);
      DeviceAction action = i < actions.size() ? actions.get(i) : null;
      boolean possible = live && action != null && device != null && action.isPossible(device);
      if (!possible && button.isFocusControl()) {
        devices.table().setFocus();
      }
      Shades.enable(button, possible);
      button.setVisible(action != null);
      ((RowData) button.getLayoutData()).exclude = action == null;
      button.setText(action == null ? "" : action.title() + (action.asks() ? "..." : ""));
      button.requestLayout();
    }
    Shades.enable(add, live);
  }

  private void perform(int place) {
    DeviceStatus device = device().orElse(null);
    if (device != null && buttons.get(place).isEnabled()) {
      requests().ifPresent(live -> live.perform(DeviceAction.at(device).get(place), device));
    }
  }

  private Optional<DeviceRequests> requests() {
    return MachineView.live().map(target -> new DeviceRequests(target, add.getShell(), say));
  }

  private Optional<Color> shade(DeviceStatus device) {
    if (device.condition().needsOperator()) {
      return Optional.of(Shades.alarm(devices.table()));
    }
    return Optional.of(Shades.changed(devices.table())).filter(shade -> !before.contains(device));
  }
}
