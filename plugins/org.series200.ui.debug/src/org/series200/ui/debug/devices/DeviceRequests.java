package org.series200.ui.debug.devices;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.series200.debugger.views.DeviceAction;
import org.series200.debugger.views.DeviceEdit;
import org.series200.machine.devices.DeviceAddress;
import org.series200.machine.devices.Typewriter;
import org.series200.media.BadInputException;
import org.series200.mod1.job.DeviceStatus;
import org.series200.ui.debug.model.MachineTarget;
import org.series200.ui.workbench.forms.FormDialog;
import org.series200.ui.workbench.forms.Forms;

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

  /** Gives a device files that have been dropped on it. It asks before one becomes an output. */
  public void drop(DeviceAddress device, List<Path> files) {
    switch (device.kind()) {
      case READER, DRIVE -> dialogs(true).none(DeviceEdit.dropping(device, files));
      default ->
          dialogs(false)
              .output(
                  device,
                  Forms.fileName(target.folder(), files.get(0)),
                  file -> DeviceEdit.givingFile(device, file));
    }
  }

  /** Asks for a line for the typewriter. */
  public void typeLine() {
    FormDialog.ask(
            shell,
            "Type a Line",
            body -> {
              Text line = Forms.text(body, "Line:", 2);
              return () -> {
                Optional<String> objection = Typewriter.objection(line.getText());
                if (objection.isPresent()) {
                  throw new BadInputException("Line", objection.get());
                }
                return line.getText();
              };
            })
        .ifPresent(target::type);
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
