package org.series200.ui.debug.devices;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.series200.debugger.views.DeviceAction;
import org.series200.debugger.views.DeviceEdit;
import org.series200.debugger.views.DeviceQuestions;
import org.series200.machine.devices.DeviceAddress;
import org.series200.machine.devices.DeviceAddress.Kind;
import org.series200.machine.devices.DriveAddress;
import org.series200.machine.devices.TapeControl.Width;
import org.series200.media.BadInputException;
import org.series200.mod1.job.Mount;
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
  private final FormDialog.Attempt<DeviceEdit> machine;
  private final Consumer<String> outcome;

  /** {@code outcome} hears how an edit that has no dialog has fared. */
  DeviceDialogs(
      Shell shell, Path folder, FormDialog.Attempt<DeviceEdit> machine, Consumer<String> outcome) {
    this.shell = shell;
    this.folder = folder;
    this.machine = machine;
    this.outcome = outcome;
  }

  @Override
  public void none(DeviceEdit edit) {
    machine.with(edit).thenAccept(outcome);
  }

  @Override
  public void deck(DeviceAddress reader, Function<Deck, DeviceEdit> edit) {
    ask(
        title(DeviceAction.LOAD_HOPPER, reader),
        edit,
        body -> {
          Text file = fileField(body, "Card deck:", SWT.OPEN);
          Button front =
              Forms.button(body, "In front of the cards in the hopper", SWT.CHECK, on -> {});
          GridDataFactory.swtDefaults().span(3, 1).applyTo(front);
          return () -> new Deck(file("Card deck", file), front.getSelection());
        });
  }

  @Override
  public void output(DeviceAddress device, Function<Path, DeviceEdit> edit) {
    output(device, "", edit);
  }

  /** The same, with a file suggested. */
  void output(DeviceAddress device, String suggested, Function<Path, DeviceEdit> edit) {
    ask(
        title(DeviceAction.CHANGE_FILE, device),
        edit,
        body -> {
          Text file = fileField(body, "File:", SWT.SAVE);
          file.setText(suggested);
          Forms.show(
              Forms.message(body, 3),
              "It takes what comes from now on, in place of what it held before the launch.");
          return () -> file("File", file);
        });
  }

  @Override
  public void cards(
      DeviceAction action,
      DeviceAddress device,
      String question,
      int usual,
      int most,
      Function<Integer, DeviceEdit> edit) {
    ask(
        title(action, device),
        edit,
        body -> {
          Text count = Forms.text(body, question + ":", 2);
          count.setText(Integer.toString(usual));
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
  public void addition(Function<Addition, DeviceEdit> edit) {
    ask(
        "Add Device",
        edit,
        body -> {
          Forms.label(body, "Device:");
          var kinds = new Combo(body, SWT.READ_ONLY);
          kinds.setItems(
              Stream.of(Installable.values()).map(kind -> kind.title).toArray(String[]::new));
          kinds.select(0);
          GridDataFactory.fillDefaults().span(2, 1).applyTo(kinds);
          Text control = Forms.text(body, "Control's address:", 2);
          Text file = Forms.text(body, "File:", 1);
          // A punch's or a printer's file need not exist, and an OPEN dialog takes only one that
          // does.
          Button browse =
              Forms.browse(
                  body,
                  file,
                  () -> folder,
                  () -> chosen(kinds).kind == Kind.READER ? SWT.OPEN : SWT.SAVE);
          kinds.addListener(
              SWT.Selection,
              event -> {
                file.setEnabled(chosen(kinds).kind != Kind.DRIVE);
                browse.setEnabled(file.getEnabled());
              });
          return () -> {
            Kind kind = chosen(kinds).kind;
            DeviceAddress address =
                kind.at(control.getText().strip())
                    .orElseThrow(
                        () -> new BadInputException("Address", "this must be " + kind.form()));
            return new Addition(
                address, kind == Kind.DRIVE ? null : file("File", file), chosen(kinds).width);
          };
        });
  }

  @Override
  public void reel(DriveAddress suggested, Function<Mount, DeviceEdit> edit) {
    ask(
        MountDialog.TITLE,
        reel -> edit.apply(new Mount(reel.drive(), folder.resolve(reel.file()), reel.permit())),
        MountDialog.form(folder, suggested));
  }

  private <T> void ask(String title, Function<T, DeviceEdit> edit, FormDialog.Form<T> form) {
    FormDialog.ask(shell, title, form, answer -> machine.with(edit.apply(answer)));
  }

  private static Installable chosen(Combo kinds) {
    return Installable.values()[kinds.getSelectionIndex()];
  }

  private Text fileField(Composite body, String label, int style) {
    Text file = Forms.text(body, label, 1);
    Forms.browse(body, file, () -> folder, style);
    return file;
  }

  private Path file(String what, Text field) throws BadInputException {
    return folder.resolve(FormDialog.file(what, field));
  }

  private static String title(DeviceAction action, DeviceAddress device) {
    return action.title() + ": " + device;
  }
}
