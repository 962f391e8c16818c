package org.series200.ui.debug.equipment;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.series200.debugger.Snapshot;
import org.series200.debugger.views.DeviceAction;
import org.series200.debugger.views.ShownDevice;
import org.series200.machine.devices.Device;
import org.series200.ui.debug.drawing.Box;
import org.series200.ui.debug.drawing.Lettering;
import org.series200.ui.debug.drawing.Palette;
import org.series200.ui.debug.drawing.Pen;
import org.series200.ui.debug.drawing.Tint;

/**
 * One drawn device. All stand on the same floor, with their buttons on a door at the same height,
 * and their name and file beneath. The origin is above the left edge, at the height of a tape
 * drive.
 */
abstract class Cabinet {
  static final double FLOOR = 300;
  static final double HEIGHT = 338;

  /** Where the door begins. */
  static final double WAIST = 214;

  static final Tint GLASS = new Tint(0x2c323c);
  static final Tint AMBER = new Tint(0xffb02e);

  private static final double BUTTON_HEIGHT = 19;
  private static final double GAP = 4;

  private ShownDevice device;

  Cabinet(ShownDevice device) {
    this.device = device;
  }

  abstract double width();

  /** All but the buttons, the words beneath, and the sign that calls the operator. */
  abstract void paintBody(Pen pen);

  /** What a file that is dropped on it does, for the tooltip. */
  abstract String help();

  final ShownDevice device() {
    return device;
  }

  /** {@code all} is the picture that the device is part of. */
  void show(ShownDevice now, Snapshot.Devices all) {
    device = now;
  }

  boolean isMoving() {
    return false;
  }

  /** Moves on by a frame, and names what must be painted again. */
  void advance(double seconds, Consumer<Box> changed) {}

  /** With the room above it, where its sign stands. */
  final Box bounds() {
    return Box.sized(width(), HEIGHT);
  }

  /** The part of the door that has the buttons. */
  Box buttons() {
    return new Box(12, WAIST + 9, width() - 24, 0);
  }

  /** They are in rows of two. One that is alone in its row takes the whole of it. */
  final Box button(int index) {
    Box area = buttons();
    boolean alone = index % 2 == 0 && index == device.offers().size() - 1;
    double width = alone ? area.width() : (area.width() - GAP) / 2;
    int row = index / 2;
    return new Box(
        area.x() + index % 2 * (width + GAP),
        area.y() + row * (BUTTON_HEIGHT + GAP),
        width,
        BUTTON_HEIGHT);
  }

  final void paint(Pen pen) {
    if (!pen.shows(bounds().inset(-12))) {
      return;
    }
    pen.halo(new Box(4, FLOOR - 2, width() - 8, 2), 1, 6, Tint.BLACK.faded(0.45));
    paintBody(pen);
    List<ShownDevice.Offer> offers = device.offers();
    for (int i = 0; i < offers.size(); i++) {
      paintButton(pen, button(i), offers.get(i));
    }
    String name = device.address().toString();
    centred(
        pen,
        Character.toUpperCase(name.charAt(0)) + name.substring(1),
        FLOOR + 16,
        new Lettering(Lettering.Face.BOLD, 12, pen.palette().ink()));
    centred(
        pen,
        caption(),
        FLOOR + 31,
        new Lettering(Lettering.Face.PLAIN, 11.5, pen.palette().faintInk()));
    if (!device.call().isEmpty()) {
      paintCall(pen);
    }
  }

  /** The words under its name. */
  String caption() {
    Path file = device.status().file();
    return file == null ? "" : String.valueOf(file.getFileName());
  }

  /** The height of the middle of the sign that calls the operator. */
  double callHeight() {
    return 23;
  }

  private void paintCall(Pen pen) {
    var sign = new Box(width() / 2 - 70, callHeight() - 12, 140, 24);
    pen.halo(sign, 12, 9, AMBER.faded(0.55));
    pen.fill(sign, 12, AMBER.lighter(0.3), AMBER);
    fitted(
        pen,
        device.call(),
        sign.inset(7),
        new Lettering(Lettering.Face.BOLD, 12.5, Palette.ENGRAVING));
  }

  /** A long text loses its middle, since a file's name is told by both its ends. */
  private void centred(Pen pen, String text, double y, Lettering lettering) {
    int most = (int) (width() / 5.2);
    String cut =
        text.length() <= most
            ? text
            : text.substring(0, most / 2 - 1)
                + "..."
                + text.substring(text.length() - most / 2 + 2);
    fitted(pen, cut, new Box(-2, y, width() + 4, 0), lettering);
  }

  private static void paintButton(Pen pen, Box box, ShownDevice.Offer offer) {
    if (!pen.shows(box.inset(-2))) {
      return;
    }
    Tint cap =
        switch (offer.action()) {
          case RESTART -> Palette.GREEN.darker(0.3);
          case MOUNT, LOAD_HOPPER -> Palette.BLUE.darker(0.12);
          default -> Palette.CABINET.lighter(0.14);
        };
    if (offer.possible()) {
      pen.fill(box.moved(0, 1.2), 3, Tint.BLACK.faded(0.35));
      pen.fill(box, 3, cap.lighter(0.14), cap);
    } else {
      pen.fill(box, 3, Tint.BLACK.faded(0.09));
    }
    Tint legend = offer.action() == DeviceAction.STOP ? Palette.RED.lighter(0.45) : Tint.WHITE;
    fitted(
        pen,
        offer.action().title().toUpperCase(Locale.ROOT),
        box.inset(4),
        Lettering.legend(11, offer.possible() ? legend : Palette.ENGRAVING.faded(0.42)));
  }

  /** In the middle of a box, and no wider. */
  static void fitted(Pen pen, String text, Box box, Lettering lettering) {
    pen.text(
        text,
        box.centreX(),
        box.centreY(),
        pen.squeezed(text, lettering.anchored(0.5), box.width()));
  }

  /** A black case. Its rim keeps it apart from a dark wall. */
  static void paintCase(Pen pen, Box box, double radius) {
    pen.fill(box, radius, Palette.CABINET.lighter(0.1), Palette.CABINET);
    pen.outline(box.inset(0.4), radius, 0.8, Tint.WHITE.faded(0.2));
  }

  /** A pale door with a blue stripe above it, in a case that reaches the floor. */
  static void paintDoor(Pen pen, double left, double width) {
    pen.fill(new Box(left + 5, WAIST - 4.5, width - 10, 2.5), 0, Palette.BLUE);
    pen.fill(
        new Box(left + 5, WAIST + 1, width - 10, FLOOR - WAIST - 7),
        2,
        Palette.ENAMEL.lighter(0.45),
        Palette.ENAMEL);
  }

  /** Green when the device is ready, yellow when it is busy, and red when it needs its operator. */
  final void paintLamp(Pen pen, double x, double y) {
    Device.Condition condition = device.status().condition();
    Box lamp = Box.around(x, y, 4.2);
    pen.fill(lamp.inset(-1.2), 6, Palette.STEEL.darker(0.35));
    if (!device.live() || (condition == Device.Condition.NO_REEL && device.call().isEmpty())) {
      pen.fill(lamp, 5, Palette.CABINET.lighter(0.15));
      return;
    }
    Tint light =
        !device.call().isEmpty()
            ? Palette.RED
            : condition == Device.Condition.BUSY ? Palette.LAMP : Palette.GREEN;
    pen.halo(lamp, 5, 4, light.faded(0.5));
    pen.fill(lamp, 5, light.lighter(0.45), light);
  }
}
