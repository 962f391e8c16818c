package org.series200.ui.debug.equipment;

import static org.series200.ui.workbench.forms.Actions.action;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.series200.debugger.views.ShownDevice;
import org.series200.debugger.views.Snapshots;
import org.series200.machine.devices.DeviceAddress;
import org.series200.machine.devices.Typewriter;
import org.series200.media.Characters;
import org.series200.ui.debug.devices.DeviceRequests;
import org.series200.ui.debug.drawing.Box;
import org.series200.ui.debug.drawing.Drawing;
import org.series200.ui.debug.drawing.DrawnControl;
import org.series200.ui.debug.drawing.Pen;
import org.series200.ui.debug.drawing.Room;
import org.series200.ui.debug.drawing.Tint;
import org.series200.ui.debug.model.MachineTarget;

/** A machine's devices, standing side by side. */
public final class Equipment implements Drawing {
  /** The place for a further device, after the last. */
  private static final Box VACANCY = new Box(3, Cabinet.WAIST + 5, 28, 28);

  private final Room room;
  private final DeviceControls controls;

  /** Those that are out of sight too, so that each goes on where it was. */
  private final Map<DeviceAddress, Cabinet> known = new HashMap<>();

  private List<ShownDevice> devices = ShownDevice.unpowered();
  private List<Cabinet> cabinets = List.of();
  private List<Box> places = List.of();
  private List<DrawnControl> placed = List.of();
  private boolean allDrives;

  /** {@code showPaper} opens the Printer view at a printer. */
  public Equipment(Room room, Consumer<DeviceAddress> showPaper) {
    this.room = room;
    controls = new DeviceControls(room, showPaper, this::general);
  }

  @Override
  public void show(Snapshots snapshots) {
    devices = ShownDevice.all(snapshots);
    devices.forEach(device -> cabinet(device).show(device, snapshots.now().devices()));
  }

  private Cabinet cabinet(ShownDevice device) {
    return known.computeIfAbsent(
        device.address(),
        address ->
            switch (address.kind()) {
              case DRIVE -> new DriveCabinet(device);
              case READER, PUNCH -> new CardCabinet(device);
              case PRINTER -> new PrinterCabinet(device);
              case TYPEWRITER -> new TypewriterCabinet(device);
            });
  }

  @Override
  public Box fit(double width, double height) {
    cabinets =
        (allDrives ? devices : ShownDevice.inUse(devices))
            .stream()
                .sorted(
                    Comparator.comparing(
                        device -> device.address().kind() != DeviceAddress.Kind.DRIVE))
                .map(this::cabinet)
                .toList();
    List<Double> widths = new ArrayList<>(cabinets.stream().map(Cabinet::width).toList());
    widths.set(widths.size() - 1, widths.get(widths.size() - 1) + VACANCY.right());
    Arrangement rows = Arrangement.fitting(widths, width, height);
    places = rows.places();
    placed = placeControls();
    return rows.bounds();
  }

  private Box vacancy() {
    Box last = places.get(places.size() - 1);
    return VACANCY.moved(last.right() - VACANCY.right(), last.y());
  }

  @Override
  public void paint(Pen pen) {
    for (int i = 0; i < cabinets.size(); i++) {
      cabinets.get(i).paint(pen.at(places.get(i).x(), places.get(i).y(), 1));
    }
    Box plus = vacancy().inset(2);
    Tint ink = pen.palette().faintInk().faded(hasEnded() ? 0.35 : 0.9);
    pen.outline(plus, 12, 1.2, ink);
    pen.line(1.8, ink, plus.x() + 7, plus.centreY(), plus.right() - 7, plus.centreY());
    pen.line(1.8, ink, plus.centreX(), plus.y() + 7, plus.centreX(), plus.bottom() - 7);
  }

  @Override
  public List<DrawnControl> controls() {
    return placed;
  }

  private List<DrawnControl> placeControls() {
    List<DrawnControl> all = new ArrayList<>();
    for (int i = 0; i < cabinets.size(); i++) {
      all.addAll(controls.of(cabinets.get(i), places.get(i)));
    }
    var add =
        new DrawnControl(
                "Add Device", "Installs another reader, punch, printer or tape control.", vacancy())
            .key('Q')
            .menu(this::general);
    all.add(hasEnded() ? add.value("Not possible now") : add.onPress(this::addDevice));
    return List.copyOf(all);
  }

  private List<IAction> general() {
    IAction drives =
        action(
            "Show &Every Drive",
            true,
            () -> {
              allDrives = !allDrives;
              room.changed();
            });
    drives.setChecked(allDrives);
    return List.of(action("&Add Device...", !hasEnded(), this::addDevice), drives);
  }

  private void addDevice() {
    controls.request(DeviceRequests::addDevice);
  }

  private boolean hasEnded() {
    return room.machine().filter(MachineTarget::isTerminated).isPresent();
  }

  @Override
  public boolean isMoving() {
    return cabinets.stream().anyMatch(Cabinet::isMoving);
  }

  @Override
  public void advance(double seconds, Consumer<Box> changed) {
    for (int i = 0; i < cabinets.size(); i++) {
      Box place = places.get(i);
      if (cabinets.get(i).isMoving()) {
        cabinets.get(i).advance(seconds, box -> changed.accept(box.moved(place.x(), place.y())));
      }
    }
  }

  @Override
  public void focused(String name) {
    typewriter().setAttended(name.equals(DeviceControls.KEYBOARD));
  }

  @Override
  public boolean typed(char character, String focus) {
    TypewriterCabinet typewriter = typewriter();
    if (!focus.equals(DeviceControls.KEYBOARD) || !typewriter.device().live()) {
      return false;
    }
    String draft = typewriter.draft();
    String next =
        switch (character) {
          case SWT.CR, SWT.ESC -> "";
          case SWT.BS, SWT.DEL -> draft.substring(0, Math.max(0, draft.length() - 1));
          default -> draft + Characters.fold(character);
        };
    Optional<String> objection = Typewriter.objection(next);
    room.say(objection.orElse(""));
    typewriter.setDraft(objection.isEmpty() ? next : draft);
    if (character == SWT.CR) {
      room.machine().ifPresent(target -> target.type(draft));
    }
    return true;
  }

  private TypewriterCabinet typewriter() {
    return (TypewriterCabinet)
        Objects.requireNonNull(known.get(DeviceAddress.Kind.TYPEWRITER.usual()));
  }
}
