package org.series200.ui.debug.equipment;

import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.Snapshot;
import org.series200.debugger.views.ShownDevice;
import org.series200.debugger.views.ShownReel;
import org.series200.ui.debug.drawing.Box;
import org.series200.ui.debug.drawing.Lettering;
import org.series200.ui.debug.drawing.Palette;
import org.series200.ui.debug.drawing.Pen;
import org.series200.ui.debug.drawing.Tint;

/** A tape drive. The tape runs from the left reel through a vacuum column, the head and another. */
final class DriveCabinet extends Cabinet {
  private static final double WIDTH = 154;
  private static final Box WINDOW = new Box(6, 35, WIDTH - 12, WAIST - 43);
  private static final double REEL_Y = 74;
  private static final double SUPPLY_X = 42;
  private static final double FLANGE = 33;
  private static final double HUB = 13.5;
  private static final double HEAD_Y = 125;
  private static final double COLUMN_X = 11;
  private static final double COLUMN_WIDTH = 16;
  private static final Tint OXIDE = new Tint(0x9a5a2c);

  /** How far a record turns a reel at its hub, in degrees. */
  private static final double RECORD_TURN = 45;

  /**
   * With more from one frame to the next, a reel of three openings would seem to stand or reverse.
   */
  private static final double MOST_TURN = 40;

  private final Easing position = new Easing();
  private final Easing wound = new Easing();
  private double supplyAngle = 20;
  private double takeUpAngle = 65;

  /** How far the loops in the columns are from their rest, from -1 to 1. */
  private double slack;

  private boolean loaded;

  DriveCabinet(ShownDevice device) {
    super(device);
  }

  @Override
  double width() {
    return WIDTH;
  }

  @Override
  double callHeight() {
    return HEAD_Y + 2;
  }

  @Override
  String help() {
    return "Drop a tape image here to mount it, protected.";
  }

  @Override
  String caption() {
    return device().reel() == null ? "no reel" : super.caption();
  }

  @Override
  void show(ShownDevice now, Snapshot.Devices all) {
    super.show(now, all);
    ShownReel reel = now.reel();
    if (reel != null && loaded) {
      position.aim(reel.position());
      wound.aim(reel.wound());
    } else {
      position.jump(reel == null ? 0 : reel.position());
      wound.jump(reel == null ? 0 : reel.wound());
    }
    loaded = reel != null;
  }

  @Override
  boolean isMoving() {
    return position.isMoving() || wound.isMoving();
  }

  @Override
  void advance(double seconds, Consumer<Box> changed) {
    wound.advance(seconds);

    double turn =
        Math.max(-MOST_TURN, Math.min(MOST_TURN, position.advance(seconds) * RECORD_TURN));
    // The emptier reel has to turn faster.
    supplyAngle = (supplyAngle - turn * HUB / pack(1 - wound.value())) % 360;
    takeUpAngle = (takeUpAngle - turn * HUB / pack(wound.value())) % 360;
    slack = position.isMoving() ? Math.sin(Math.toRadians(2 * supplyAngle)) : 0;
    changed.accept(new Box(WINDOW.x(), REEL_Y - FLANGE, WINDOW.width(), 2 * FLANGE + 14));
    changed.accept(column(COLUMN_X));
    changed.accept(column(WIDTH - COLUMN_X - COLUMN_WIDTH));
  }

  /** The radius of a share of the tape. Its area is what grows in proportion. */
  private static double pack(double share) {
    double full = FLANGE - 2;
    return Math.sqrt(HUB * HUB + Math.max(0, share) * (full * full - HUB * HUB));
  }

  private static Box column(double x) {
    return new Box(x, HEAD_Y + 4, COLUMN_WIDTH, WINDOW.bottom() - HEAD_Y - 9);
  }

  @Override
  void paintBody(Pen pen) {
    paintCase(pen, Box.sized(WIDTH, FLOOR), 5);
    paintDoor(pen, 0, WIDTH);
    paintHeading(pen);
    pen.fill(WINDOW, 3, GLASS.lighter(0.12), GLASS.darker(0.25));
    ShownReel reel = device().reel();
    for (boolean supply : new boolean[] {true, false}) {
      paintTapePath(pen, supply, reel != null);
    }
    paintHead(pen);
    if (reel == null) {
      pen.arc(Box.around(SUPPLY_X, REEL_Y, FLANGE - 1), 0, 360, 0.8, Tint.WHITE.faded(0.12));
      paintHub(pen, SUPPLY_X, supplyAngle);
    } else {
      paintReel(pen, SUPPLY_X, 1 - wound.value(), supplyAngle, Palette.BLUE.lighter(0.25));
      if (device().status().permitted()) {
        pen.arc(Box.around(SUPPLY_X, REEL_Y, HUB - 1.6), 0, 360, 3.4, Palette.RED);
      }
    }
    paintReel(pen, WIDTH - SUPPLY_X, wound.value(), takeUpAngle, Palette.ENAMEL);
    paintReadout(pen, reel);
    // The light on the glass door.
    pen.polygon(
        Tint.WHITE.faded(0.045),
        WINDOW.x(),
        WINDOW.y(),
        WINDOW.x() + 84,
        WINDOW.y(),
        WINDOW.x(),
        WINDOW.y() + 130);
  }

  private void paintHeading(Pen pen) {
    pen.fill(new Box(6, 6, WIDTH - 12, 24), 2, Palette.ENAMEL.lighter(0.45), Palette.ENAMEL);
    fitted(
        pen,
        device().address().asDrive().toString(),
        new Box(9, 6, 34, 24),
        new Lettering(Lettering.Face.BOLD, 18, Palette.ENGRAVING));
    paintLamp(pen, WIDTH - 19, 18);
    if (device().reel() != null) {
      boolean permitted = device().status().permitted();
      var plate = new Box(WIDTH / 2 - 30, 10.5, 60, 15);
      pen.fill(plate, 2, permitted ? Palette.RED.darker(0.12) : Palette.CABINET);
      fitted(
          pen,
          permitted ? "PERMIT" : "PROTECT",
          plate.inset(3),
          Lettering.legend(10.5, permitted ? Tint.WHITE : Palette.LAMP));
    }
  }

  /** One side, which is the mirror image of the other. */
  private void paintTapePath(Pen pen, boolean supply, boolean threaded) {
    DoubleUnaryOperator x = left -> supply ? left : WIDTH - left;
    Box column = column(supply ? COLUMN_X : WIDTH - COLUMN_X - COLUMN_WIDTH);
    pen.fill(column, 2, Tint.BLACK.faded(0.55));
    pen.outline(column, 2, 0.7, Palette.STEEL.faded(0.5));
    double outer = x.applyAsDouble(COLUMN_X + 2.5);
    double inner = x.applyAsDouble(COLUMN_X + COLUMN_WIDTH - 2.5);
    if (threaded) {
      double radius = pack(supply ? 1 - wound.value() : wound.value());
      double bend = COLUMN_WIDTH / 2 - 2.5;
      double bottom = column.centreY() + 4 + (supply ? 20 : -20) * slack;
      Tint tape = OXIDE.lighter(0.25);
      pen.line(
          1.3,
          tape,
          x.applyAsDouble(SUPPLY_X - radius),
          REEL_Y + 2,
          outer,
          HEAD_Y - 10,
          outer,
          bottom);
      pen.arc(Box.around(column.centreX(), bottom, bend), 180, 180, 1.3, tape);
      pen.line(
          1.3,
          tape,
          inner,
          bottom,
          inner,
          HEAD_Y + 2,
          x.applyAsDouble(COLUMN_X + COLUMN_WIDTH + 2),
          HEAD_Y - 3,
          WIDTH / 2,
          HEAD_Y - 3);
    }
    paintRoller(pen, x.applyAsDouble(COLUMN_X + 6), HEAD_Y - 9, 3);
    paintRoller(pen, x.applyAsDouble(COLUMN_X + COLUMN_WIDTH + 2.5), HEAD_Y + 2, 4.4);
    paintRoller(pen, x.applyAsDouble(52), HEAD_Y + 1, 3.2);
  }

  private static void paintRoller(Pen pen, double x, double y, double radius) {
    pen.fill(
        Box.around(x, y, radius), radius, Palette.STEEL.lighter(0.6), Palette.STEEL.darker(0.2));
    pen.fill(Box.around(x, y, 1), 1, Palette.CABINET);
  }

  private static void paintHead(Pen pen) {
    pen.fill(
        new Box(WIDTH / 2 - 13, HEAD_Y - 15, 26, 11.3),
        3,
        Palette.STEEL.lighter(0.65),
        Palette.STEEL.darker(0.1));
    pen.fill(new Box(WIDTH / 2 - 1, HEAD_Y - 9, 2, 5.3), 0, Palette.CABINET);
    pen.fill(new Box(WIDTH / 2 - 9, HEAD_Y - 2.2, 18, 4.5), 1.5, Palette.STEEL.darker(0.3));
  }

  /** The flange is clear plastic with three openings, so the tape shows through. */
  private static void paintReel(Pen pen, double x, double share, double angle, Tint plastic) {
    Box flange = Box.around(x, REEL_Y, FLANGE);
    pen.fill(flange, FLANGE, Tint.BLACK.faded(0.35));
    double radius = pack(share);
    pen.fill(Box.around(x, REEL_Y, radius), radius, OXIDE, OXIDE.darker(0.35));
    for (int blade = 0; blade < 3; blade++) {
      pen.polygon(plastic.faded(0.5), sector(x, angle + 120 * blade));
    }
    pen.arc(flange.inset(1), 0, 360, 2, plastic.faded(0.9));
    paintHub(pen, x, angle);
  }

  /** The corners of the plastic between two openings. */
  private static double[] sector(double x, double angle) {
    int steps = 6;
    double[] corners = new double[2 * (steps + 2)];
    corners[0] = x;
    corners[1] = REEL_Y;
    for (int i = 0; i <= steps; i++) {
      double radians = Math.toRadians(angle + 48.0 * i / steps);
      corners[2 * i + 2] = x + (FLANGE - 1) * Math.cos(radians);
      corners[2 * i + 3] = REEL_Y - (FLANGE - 1) * Math.sin(radians);
    }
    return corners;
  }

  private static void paintHub(Pen pen, double x, double angle) {
    pen.fill(Box.around(x, REEL_Y, HUB), HUB, Palette.STEEL.lighter(0.7), Palette.STEEL);
    pen.fill(Box.around(x, REEL_Y, 8.6), 9, Palette.CABINET.lighter(0.2), Palette.CABINET);
    double across = 5.5 * Math.cos(Math.toRadians(angle));
    double up = 5.5 * Math.sin(Math.toRadians(angle));
    pen.line(2.4, Palette.STEEL.lighter(0.4), x - across, REEL_Y + up, x + across, REEL_Y - up);
  }

  private static void paintReadout(Pen pen, @Nullable ShownReel reel) {
    var plate = new Box(32, 147, WIDTH - 64, 46);
    pen.fill(plate, 3, Tint.BLACK.faded(0.7));
    if (reel != null) {
      fitted(
          pen,
          reel.underHead(),
          new Box(plate.x() + 4, plate.y() + 15, plate.width() - 8, 0),
          new Lettering(Lettering.Face.BOLD, 13.5, Palette.LAMP));
      fitted(
          pen,
          reel.position() + " of " + reel.records(),
          new Box(plate.x() + 4, plate.y() + 33, plate.width() - 8, 0),
          new Lettering(Lettering.Face.PLAIN, 11.5, Palette.LETTERING));
    }
  }
}
