package org.series200.ui.debug.devices;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.series200.debugger.views.DeviceAction;
import org.series200.debugger.views.DeviceQuestions;
import org.series200.machine.devices.DeviceAddress;
import org.series200.machine.devices.DeviceAddress.Kind;
import org.series200.machine.devices.DriveAddress;
import org.series200.machine.devices.TapeControl.Width;
import org.series200.media.BadInputException;
import org.series200.media.cards.DeckFormat;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Mount;
import org.series200.mod1.job.Reading;
import org.series200.mod1.job.Role;
import org.series200.ui.debug.forms.MountDialog;
import org.series200.ui.workbench.forms.FormDialog;
import org.series200.ui.workbench.forms.Forms;

/** Asks in dialogs what the actions at a device need. */
final class DeviceDialogs implements DeviceQuestions {
  private enum Installable {
    READER("Card reader", Kind.READER, Width.HALF_INCH),
    PUNCH("Card punch", Kind.PUNCH, Width.HALF_INCH),
    PRINTER("Printer", Kind.PRINTER, Width.HALF_INCH),
    NARROW_TAPE("Tape control, half-inch", Kind.DRIVE, Width.HALF_INCH),
    WIDE_TAPE("Tape control, three-quarter-inch", Kind.DRIVE, Width.THREE_QUARTER_INCH);

    final String title;
    final Kind kind;
    final Width width;

    Installable(String title, Kind kind, Width width) {
      this.title = title;
      this.kind = kind;
      this.width = width;
    }
  }

  private final Shell shell;
  private final Path folder;

  DeviceDialogs(Shell shell, Path folder) {
    this.shell = shell;
    this.folder = folder;
  }

  @Override
  public Optional<Deck> deck(DeviceAddress reader) {
    return FormDialog.ask(
        shell,
        title(DeviceAction.LOAD_HOPPER, reader),
        body -> {
          Text file = fileField(body, "Card deck:", SWT.OPEN);
          Button front =
              Forms.button(body, "In front of the cards in the hopper", SWT.CHECK, on -> {});
          GridDataFactory.swtDefaults().span(3, 1).applyTo(front);
          return () -> new Deck(file(Kind.READER, "Card deck", file), front.getSelection());
        });
  }

  @Override
  public Optional<Path> output(DeviceAddress device) {
    return FormDialog.ask(
        shell,
        title(DeviceAction.CHANGE_FILE, device),
        body -> {
          Text file = fileField(body, "File:", SWT.SAVE);
          Forms.show(Forms.message(body, 3), "It takes what comes from now on.");
          return () -> file(device.kind(), "File", file);
        });
  }

  @Override
  public Optional<Integer> cards(
      DeviceAction action, DeviceAddress device, String question, int usual, int most) {
    return FormDialog.ask(
        shell,
        title(action, device),
        body -> {
          Text count = Forms.text(body, question + ":", 2);
          count.setText(Integer.toString(usual));
          count.selectAll();
          return () -> {
            String digits = count.getText().strip();
            int number = digits.matches("[0-9]{1,9}") ? Integer.parseInt(digits) : 0;
            if (number < 1 || number > most) {
              throw new BadInputException("Cards", "this must be a number from 1 to " + most);
            }
            return number;
          };
        });
  }

  @Override
  public Optional<Addition> addition() {
    return FormDialog.ask(
        shell,
        "Add Device",
        body -> {
          Forms.label(body, "Device:");
          var kinds = new Combo(body, SWT.READ_ONLY);
          kinds.setItems(
              Stream.of(Installable.values()).map(kind -> kind.title).toArray(String[]::new));
          kinds.select(0);
          GridDataFactory.fillDefaults().span(2, 1).applyTo(kinds);
          Text control = Forms.text(body, "Control's address:", 2);
          Text file = fileField(body, "File:", SWT.OPEN);
          kinds.addListener(
              SWT.Selection, event -> file.setEnabled(chosen(kinds).kind != Kind.DRIVE));
          return () -> {
            Kind kind = chosen(kinds).kind;
            DeviceAddress address =
                kind.at(control.getText().strip())
                    .orElseThrow(
                        () -> new BadInputException("Address", "this must be " + kind.form()));
            return new Addition(
                address, kind == Kind.DRIVE ? null : file(kind, "File", file), chosen(kinds).width);
          };
        });
  }

  @Override
  public Optional<Mount> reel(DriveAddress suggested) {
    return MountDialog.ask(shell, folder, suggested)
        .map(reel -> new Mount(reel.drive(), folder.resolve(reel.file()), reel.permit()));
  }

  private static Installable chosen(Combo kinds) {
    return Installable.values()[kinds.getSelectionIndex()];
  }

  private Text fileField(Composite body, String label, int style) {
    Text file = Forms.text(body, label, 1);
    Forms.browse(body, file, () -> folder, style);
    return file;
  }

  /** Tries what can be tried without the job, so that a slip is mended in the open dialog. */
  private Path file(Kind kind, String what, Text field) throws BadInputException {
    Path file = folder.resolve(FormDialog.file(what, field));
    if (kind == Kind.READER) {
      new Job(FrontEnd.WORKBENCH, remark -> {}).deck(Role.CARDS, file, Reading.USUAL);
    } else if (kind == Kind.PUNCH) {
      DeckFormat.of(file.toString());
    }
    return file;
  }

  private static String title(DeviceAction action, DeviceAddress device) {
    return action.title() + ": " + device;
  }
}
