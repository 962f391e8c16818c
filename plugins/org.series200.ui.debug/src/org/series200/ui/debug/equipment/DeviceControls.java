package org.series200.ui.debug.equipment;

import static org.series200.ui.workbench.forms.Actions.action;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.series200.debugger.views.DeviceAction;
import org.series200.debugger.views.ShownDevice;
import org.series200.machine.devices.DeviceAddress;
import org.series200.ui.debug.devices.DeviceRequests;
import org.series200.ui.debug.drawing.Box;
import org.series200.ui.debug.drawing.DrawnControl;
import org.series200.ui.debug.drawing.Room;

/** Makes the controls and the menu of a drawn device, and has what they ask for carried out. */
final class DeviceControls {
  static final String KEYBOARD = "Typewriter's keyboard";

  private final Room room;
  private final Consumer<DeviceAddress> showPaper;
  private final Supplier<List<IAction>> general;

  /** {@code general} gives the actions that end every device's menu. */
  DeviceControls(Room room, Consumer<DeviceAddress> showPaper, Supplier<List<IAction>> general) {
    this.room = room;
    this.showPaper = showPaper;
    this.general = general;
  }

  /** Those of a cabinet whose origin is at the corner of a place. */
  List<DrawnControl> of(Cabinet cabinet, Box place) {
    ShownDevice device = cabinet.device();
    DeviceAddress address = device.address();
    UnaryOperator<Box> placed = box -> box.moved(place.x(), place.y());
    Supplier<List<IAction>> menu = () -> menu(cabinet.device());
    var whole =
        new DrawnControl(address.toString(), cabinet.help(), placed.apply(cabinet.bounds()))
            .value(device.description())
            .about(address);
    if (address.isUsual()) {
      whole.key(key(address));
    }
    if (address.kind() != DeviceAddress.Kind.TYPEWRITER) {
      whole.onDrop(files -> request(requests -> requests.drop(address, files)));
    }
    List<DrawnControl> controls = new ArrayList<>(List.of(whole));
    String opening =
        address.isUsual()
            ? LegacyActionTools.convertAccelerator(key(address))
            : "Enter on the device";
    if (cabinet instanceof PrinterCabinet printer) {
      controls.add(
          new DrawnControl(
                  "Paper, " + address,
                  "Opens the Printer view.",
                  placed.apply(PrinterCabinet.SHEET))
              .value(printer.lastLine())
              .reachedBy(opening + ", then P")
              .onPress(() -> showPaper.accept(address)));
    } else if (cabinet instanceof TypewriterCabinet typewriter) {
      controls.add(
          new DrawnControl(
                  KEYBOARD,
                  "Type a line, and press Enter. Escape rubs it out, and Tab leaves the keyboard.",
                  placed.apply(TypewriterCabinet.KEYBOARD))
              .value(typewriter.lastLine())
              .key('K')
              .onPress(() -> room.say(device.live() ? "" : "The machine is off.")));
    }
    for (int i = 0; i < device.offers().size(); i++) {
      ShownDevice.Offer offer = device.offers().get(i);
      DeviceAction action = offer.action();
      var button =
          new DrawnControl(
                  action.title() + ", " + address, action.help(), placed.apply(cabinet.button(i)))
              .reachedBy(opening + ", then " + action.letter());
      controls.add(
          offer.possible()
              ? button.onPress(() -> perform(action, device))
              : button.value("Not possible now"));
    }
    controls.forEach(control -> control.menu(menu));
    return controls;
  }

  /** The key that opens its menu. The control panel has most of the letters. */
  private static int key(DeviceAddress address) {
    return switch (address.kind()) {
      case READER -> 'H';
      case PUNCH -> 'J';
      case PRINTER -> 'F';
      case TYPEWRITER -> SWT.SHIFT | 'K';
      case DRIVE -> '0' + address.drive();
    };
  }

  private List<IAction> menu(ShownDevice device) {
    List<IAction> actions = new ArrayList<>();
    if (device.address().kind() == DeviceAddress.Kind.PRINTER) {
      actions.add(action("Show &Paper", true, () -> showPaper.accept(device.address())));
    } else if (device.address().kind() == DeviceAddress.Kind.TYPEWRITER) {
      actions.add(
          action("&Type a Line...", device.live(), () -> request(DeviceRequests::typeLine)));
    }
    for (ShownDevice.Offer offer : device.offers()) {
      actions.add(
          action(
              offer.label().replaceFirst("(?i)" + offer.action().letter(), "&$0"),
              offer.possible(),
              () -> perform(offer.action(), device)));
    }
    actions.addAll(general.get());
    return actions;
  }

  private void perform(DeviceAction action, ShownDevice device) {
    request(requests -> requests.perform(action, device.status()));
  }

  /** If no machine is on, a cold one is switched on for it. */
  void request(Consumer<DeviceRequests> deed) {
    room.switchedOn()
        .ifPresent(target -> deed.accept(new DeviceRequests(target, room.shell(), room::say)));
  }
}
