package org.series200.ui.debug.devices;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Shell;
import org.series200.debugger.DeviceAction;
import org.series200.machine.Machine;
import org.series200.machine.devices.DeviceAddress;
import org.series200.machine.devices.DriveAddress;
import org.series200.machine.devices.TapeControl;
import org.series200.media.BadInputException;
import org.series200.mod1.job.DeviceStatus;
import org.series200.mod1.job.Devices;
import org.series200.mod1.job.Mount;
import org.series200.mod1.job.Reading;
import org.series200.ui.debug.forms.MountDialog;
import org.series200.ui.debug.model.MachineTarget;
import org.series200.ui.debug.model.Remarks;
import org.series200.ui.workbench.WorkspaceFiles;

/**
 * Asks the user what an action needs, and has the machine's session carry it out between two
 * instructions, where going back can undo it. Nothing here waits for the session.
 */
public final class DeviceRequests {
  private interface Request {
    void to(Devices devices) throws BadInputException;
  }

  private final MachineTarget target;
  private final Shell shell;
  private final DeviceDialogs dialogs;
  private final Consumer<String> outcome;

  /** {@code outcome} is given a refusal, or else an empty text, on the session's thread. */
  public DeviceRequests(MachineTarget target, Shell shell, Consumer<String> outcome) {
    this.target = target;
    this.shell = shell;
    this.outcome = outcome;
    dialogs = new DeviceDialogs(shell, target.folder());
  }

  public void perform(DeviceAction action, DeviceStatus device) {
    ask(action, device).ifPresent(request -> send(request, action.supplies()));
  }

  /** Installs a further reader, punch, printer or tape control. */
  public void addDevice() {
    dialogs.addition().ifPresent(addition -> send(installing(addition), false));
  }

  /** Empty if the user cancels. */
  private Optional<Request> ask(DeviceAction action, DeviceStatus device) {
    DeviceAddress address = device.address();
    int control = address.control();
    DriveAddress drive = address.asDrive();
    return switch (action) {
      case LOAD_HOPPER ->
          dialogs
              .deck(address)
              .map(
                  deck ->
                      devices ->
                          devices.loadHopper(control, deck.file(), Reading.USUAL, deck.inFront()));
      case REFEED ->
          dialogs
              .cards(
                  action,
                  address,
                  "Cards to put back, counting from the last read",
                  1,
                  device.stacker())
              .map(count -> devices -> devices.refeed(control, count));
      case RUN_OUT ->
          dialogs
              .cards(
                  action,
                  address,
                  "Cards to take out of the hopper, unread",
                  device.hopper(),
                  device.hopper())
              .map(count -> count == device.hopper() ? OptionalInt.empty() : OptionalInt.of(count))
              .map(count -> devices -> devices.runOut(control, count));
      case DISCARD ->
          dialogs
              .cards(
                  action,
                  address,
                  "Cards to throw away, counting from the last punched",
                  1,
                  device.stacker())
              .map(count -> devices -> devices.discard(control, count));
      case CHANGE_FILE -> dialogs.output(address).map(file -> givingFile(address, file));
      case MOUNT -> MountDialog.ask(shell, target.folder(), drive).map(this::mounting);
      case DISMOUNT -> Optional.of(devices -> devices.dismount(drive));
      case REWIND -> Optional.of(devices -> devices.rewind(drive));
      case PERMIT, PROTECT ->
          Optional.of(devices -> devices.setPermit(drive, action == DeviceAction.PERMIT));
      case STOP -> Optional.of(devices -> devices.device(address).stop());
      case RESTART -> Optional.of(devices -> devices.device(address).restart());
    };
  }

  private Request mounting(Mount reel) {
    Path file = target.folder().resolve(reel.file());
    return devices ->
        devices.mount(
            new Mount(
                reel.drive(), devices.width(reel.drive()), file, reel.permit(), reel.reading()));
  }

  private Request installing(DeviceDialogs.Addition addition) {
    Path file = addition.file();
    TapeControl.Width width = addition.width();
    return file == null
        ? devices -> devices.addTapeControl(addition.address().control(), width)
        : givingFile(addition.address(), file);
  }

  private Request givingFile(DeviceAddress address, Path file) {
    return devices -> {
      switch (address.kind()) {
        case READER -> devices.loadHopper(address.control(), file, Reading.USUAL, false);
        case PUNCH -> devices.punchTo(address.control(), file);
        default -> devices.printTo(address.control(), file);
      }
      WorkspaceFiles.rememberOutputs(target.job());
    };
  }

  private void send(Request request, boolean supplies) {
    Consumer<Machine> action =
        machine -> {
          try {
            request.to(target.devices());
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
