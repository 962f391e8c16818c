package org.series200.ui.debug.devices;

import java.util.function.Consumer;
import org.eclipse.swt.widgets.Shell;
import org.series200.debugger.views.DeviceAction;
import org.series200.debugger.views.DeviceEdit;
import org.series200.machine.Machine;
import org.series200.media.BadInputException;
import org.series200.mod1.job.DeviceStatus;
import org.series200.ui.debug.model.MachineTarget;
import org.series200.ui.debug.model.Remarks;
import org.series200.ui.workbench.WorkspaceFiles;

/**
 * Asks the user what an action needs, and has the machine's session carry it out between two
 * instructions, where going back can undo it. Nothing here waits for the session.
 */
public final class DeviceRequests {
  private final MachineTarget target;
  private final DeviceDialogs dialogs;
  private final Consumer<String> outcome;

  /** {@code outcome} is given a refusal, or else an empty text, on the session's thread. */
  public DeviceRequests(MachineTarget target, Shell shell, Consumer<String> outcome) {
    this.target = target;
    this.outcome = outcome;
    dialogs = new DeviceDialogs(shell, target.folder());
  }

  public void perform(DeviceAction action, DeviceStatus device) {
    DeviceEdit.of(action, device, dialogs)
        .map(edit -> action == DeviceAction.CHANGE_FILE ? keepingHistory(edit) : edit)
        .ifPresent(edit -> send(edit, action.supplies()));
  }

  /** Installs a further reader, punch, printer or tape control. */
  public void addDevice() {
    dialogs
        .addition()
        .ifPresent(
            addition -> {
              DeviceEdit edit = DeviceEdit.installing(addition);
              send(addition.file() == null ? edit : keepingHistory(edit), false);
            });
  }

  private DeviceEdit keepingHistory(DeviceEdit givingFile) {
    return devices -> {
      givingFile.to(devices);
      WorkspaceFiles.rememberOutputs(target.job());
    };
  }

  private void send(DeviceEdit edit, boolean supplies) {
    Consumer<Machine> action =
        machine -> {
          try {
            edit.to(target.devices());
            outcome.accept("");
          } catch (BadInputException e) {
            outcome.accept(Remarks.within(target.folder(), e.explanation()));
          }
        };
    if (supplies) {
      target.session().supply(action);
    } else {
      target.session().act(action);
    }
  }
}
