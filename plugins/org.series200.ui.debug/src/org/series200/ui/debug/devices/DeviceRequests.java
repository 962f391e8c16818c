package org.series200.ui.debug.devices;

import java.util.function.Consumer;
import org.eclipse.swt.widgets.Shell;
import org.series200.debugger.views.DeviceAction;
import org.series200.debugger.views.DeviceEdit;
import org.series200.mod1.job.DeviceStatus;
import org.series200.ui.debug.model.MachineTarget;

/**
 * Asks the user what an action needs, and has the machine's session carry it out between two
 * instructions, where going back can undo it. Nothing here waits for the session.
 */
public final class DeviceRequests {
  private final MachineTarget target;
  private final Shell shell;
  private final Consumer<String> outcome;

  /**
   * {@code outcome} is given a refusal that no dialog shows, or else an empty text, on any thread.
   */
  public DeviceRequests(MachineTarget target, Shell shell, Consumer<String> outcome) {
    this.target = target;
    this.outcome = outcome;
    this.shell = shell;
  }

  public void perform(DeviceAction action, DeviceStatus device) {
    DeviceEdit.ask(action, device, dialogs(action.supplies()));
  }

  /** Installs a further reader, punch, printer or tape control. */
  public void addDevice() {
    dialogs(false).addition(DeviceEdit::installing);
  }

  private DeviceDialogs dialogs(boolean supplies) {
    outcome.accept("");
    return new DeviceDialogs(
        shell, target.folder(), edit -> target.operate(edit, supplies), outcome);
  }
}
