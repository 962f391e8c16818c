package org.series200.ui.debug.views;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.series200.debugger.Snapshot;
import org.series200.machine.Machine;
import org.series200.machine.devices.Peripherals;
import org.series200.media.BadInputException;
import org.series200.mod1.job.Devices;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Mount;
import org.series200.mod1.job.Reading;
import org.series200.mod1.job.Role;
import org.series200.ui.debug.forms.MountDialog;
import org.series200.ui.debug.model.MachineTarget;
import org.series200.ui.workbench.forms.FormDialog;
import org.series200.ui.workbench.forms.Forms;

/** The tape drives, the card devices and the typewriter's keyboard, for the control panel view. */
final class DevicePanel {
  private final Consumer<String> say;
  private final Rows<Snapshot.Drive> drives;
  private final Label cards;
  private final Text keyboard;

  /** Messages for the operator go to {@code say}, from any thread. */
  DevicePanel(Composite parent, Consumer<String> say) {
    this.say = say;
    var body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).equalWidth(true).applyTo(body);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
    Forms.button(body, "Mount Reel...", () -> MachineView.live().ifPresent(this::mount));
    Forms.button(body, "Rewind", () -> MachineView.live().ifPresent(this::rewind));
    Forms.button(body, "Load Hopper...", () -> MachineView.live().ifPresent(this::loadHopper));
    Forms.button(
        body,
        "Refeed Card",
        () -> MachineView.live().ifPresent(target -> target.session().supply(DevicePanel::refeed)));
    keyboard = Forms.text(body, "Typewriter:", 3);
    keyboard.addListener(
        SWT.DefaultSelection,
        event -> {
          MachineView.live().ifPresent(target -> target.type(keyboard.getText()));
          keyboard.setText("");
        });
    cards = Forms.message(body, 4);
    drives = new Rows<>(body, Snapshot.Drive.class);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .span(4, 1)
        .hint(100, 70)
        .applyTo(drives.table());
    drives.column("Drive", Snapshot.Drive::name);
    drives.column(
        "Position",
        drive ->
            drive.position() == 0
                ? "at the beginning"
                : "after record " + drive.position() + " of " + drive.records());
    drives.column("Switch", drive -> drive.permitted() ? "PERMIT" : "PROTECT");
  }

  void show(MachineTarget target) {
    Snapshot.Devices devices = target.pictures().now().devices();
    drives.shade(
        drive ->
            Optional.of(Shades.changed(drives.table()))
                .filter(shade -> !target.pictures().before().devices().drives().contains(drive)));
    drives.show(devices.drives());
    Forms.show(
        cards,
        "Hopper: "
            + devices.hopper()
            + " cards.  Punched: "
            + devices.stacker()
            + ".  Printer at line "
            + devices.printerLine()
            + ".");
    keyboard.setMessage(
        devices.typeLight()
            ? "TYPE is lit: the program is waiting"
            : "type a line, then press Enter");
  }

  private void mount(MachineTarget target) {
    MountDialog.ask(keyboard.getShell(), target.folder())
        .ifPresent(
            reel ->
                supply(
                    target,
                    devices ->
                        devices.mount(
                            new Mount(
                                reel.drive(),
                                target.folder().resolve(reel.file()),
                                reel.permit()))));
  }

  /** The selected drive, or else drive 0. It is also made ready. */
  private void rewind(MachineTarget target) {
    Optional<String> name = drives.selected().map(Snapshot.Drive::name);
    target
        .session()
        .supply(
            machine ->
                machine.peripherals().tapeDrives().stream()
                    .filter(drive -> name.map(drive.name()::equals).orElse(true))
                    .findFirst()
                    .ifPresent(drive -> drive.reel().ifPresent(drive::mount)));
  }

  private void loadHopper(MachineTarget target) {
    FormDialog.ask(
            keyboard.getShell(),
            "Load Hopper",
            body -> {
              Text file = Forms.text(body, "Card deck:", 1);
              Forms.browse(body, file, target::folder, SWT.OPEN);
              return () -> {
                Path deck = target.folder().resolve(FormDialog.file("Card deck", file));
                // A trial, so that a slip in the name can be mended while the dialog is open.
                new Job(FrontEnd.WORKBENCH, remark -> {}).deck(Role.CARDS, deck, Reading.USUAL);
                return deck;
              };
            })
        .ifPresent(deck -> supply(target, devices -> devices.loadHopper(Peripherals.CARD_READER, deck, Reading.USUAL, false)));
  }

  private interface Supply {
    void to(Devices devices) throws BadInputException;
  }

  /** The file goes through the job's check, on the session's thread. */
  private void supply(MachineTarget target, Supply supply) {
    target
        .session()
        .supply(
            machine -> {
              try {
                supply.to(target.devices());
                say.accept("");
              } catch (BadInputException e) {
                say.accept(e.explanation());
              }
            });
  }

  private static void refeed(Machine machine) {
    machine.peripherals().reader().refeed();
    machine.peripherals().reader().restart();
  }
}
