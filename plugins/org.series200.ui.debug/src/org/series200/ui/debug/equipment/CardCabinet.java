package org.series200.ui.debug.equipment;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.Snapshot;
import org.series200.debugger.views.ShownDevice;
import org.series200.machine.devices.DeviceAddress;
import org.series200.media.cards.Card;
import org.series200.mod1.job.DeviceStatus;
import org.series200.ui.debug.drawing.Box;
import org.series200.ui.debug.drawing.Lettering;
import org.series200.ui.debug.drawing.Palette;
import org.series200.ui.debug.drawing.Pen;
import org.series200.ui.debug.drawing.Tint;
import org.series200.ui.debug.paper.Stationery;

/**
 * A card reader or a punch. Cards go from the hopper on the right to the stacker on the left, and
 * the one that went last is shown between them.
 */
final class CardCabinet extends Cabinet {
  private static final double WIDTH = 196;
  private static final double DECK = 112;
  private static final double BIN_TOP = 50;
  private static final double BIN_WIDTH = 70;
  private static final Box FACE = new Box(20, DECK + 24, 156, 66);
  private static final Box TRACK = new Box(8, DECK - 5, WIDTH - 16, 5);
  private static final Tint CARD = new Tint(0xf1e2b6);
  private static final int ROWS = 12;

  /** So many cards fill a bin. */
  private static final int FULL = 3000;

  /** The punch never runs out of blank cards. */
  private static final int BLANKS = 900;

  /** The share of the track that a card can cover in a frame, and still be seen to move. */
  private static final double MOST_TRAVEL = 0.27;

  private final Easing stacked = new Easing();
  private @Nullable Card last;

  /** How far along the track the moving card is, from 0 to 1. */
  private double travel;

  CardCabinet(ShownDevice device) {
    super(device);
    stacked.jump(device.status().stacker());
  }

  private boolean isReader() {
    return device().address().kind() == DeviceAddress.Kind.READER;
  }

  @Override
  double width() {
    return WIDTH;
  }

  @Override
  String help() {
    return isReader()
        ? "Drop decks here to put them into the hopper."
        : "Drop a file here to have the cards go to it.";
  }

  @Override
  void show(ShownDevice now, Snapshot.Devices all) {
    super.show(now, all);
    stacked.aim(now.status().stacker());
    last = all.cards().get(now.address());
  }

  @Override
  boolean isMoving() {
    return stacked.isMoving();
  }

  @Override
  void advance(double seconds, Consumer<Box> changed) {
    double cards = Math.min(stacked.advance(seconds), MOST_TRAVEL);
    travel = stacked.isMoving() && cards > 0 ? (travel + cards) % 1 : 0;
    changed.accept(TRACK);
  }

  @Override
  void paintBody(Pen pen) {
    DeviceStatus status = device().status();
    paintBin(pen, 8, status.stacker());
    paintBin(pen, WIDTH - 8 - BIN_WIDTH, isReader() ? status.hopper() : BLANKS);
    paintCase(pen, new Box(0, DECK, WIDTH, FLOOR - DECK), 5);
    paintDoor(pen, 0, WIDTH);
    paintCounts(pen);
    pen.fill(TRACK, 0, Palette.STEEL.darker(0.45), Palette.STEEL.darker(0.65));
    if (travel > 0) {
      double length = BIN_WIDTH - 10;
      pen.fill(
          new Box(
              TRACK.right() - 5 - length - travel * (TRACK.width() - 10 - length),
              TRACK.y() + 1.2,
              length,
              2.2),
          0,
          CARD);
    }
    // The station that reads or punches.
    var station = new Box(WIDTH / 2 - 15, DECK - 27, 30, 28);
    paintCase(pen, station, 4);
    paintLamp(pen, station.centreX(), station.y() + 12);
    pen.fill(FACE.inset(-3), 4, GLASS.darker(0.2), GLASS.lighter(0.05));
    if (last == null) {
      pen.line(0.8, Tint.WHITE.faded(0.12), outline(FACE.inset(2)));
    } else if (pen.shows(FACE)) {
      paintCard(pen.at(FACE.x(), FACE.y(), 1), last);
    }
  }

  /** A stack's height grows slowly, so that one card can be seen and a thousand fit. */
  private static void paintBin(Pen pen, double x, int cards) {
    var bin = new Box(x, BIN_TOP, BIN_WIDTH, TRACK.y() - BIN_TOP);
    pen.fill(bin, 2, GLASS.faded(0.1), GLASS.faded(0.4));
    double height =
        cards == 0
            ? 0
            : 1 + (bin.height() - 8) * Math.pow(Math.min(1, (double) cards / FULL), 0.36);
    var stack = new Box(x + 5, bin.bottom() - height, BIN_WIDTH - 10, height);
    if (cards > 0) {
      pen.fill(stack, 0, CARD.lighter(0.2), CARD.darker(0.08));
      for (int edge = 1; edge <= (int) ((height - 1) / 2.4); edge++) {
        pen.fill(
            new Box(stack.x(), stack.bottom() - 2.4 * edge, stack.width(), 0.6),
            0,
            CARD.darker(0.3));
      }
      pen.fill(
          new Box(x + 14, stack.y() - 2.5, BIN_WIDTH - 28, 2.5), 1, Palette.STEEL.darker(0.25));
    }
    for (double post : new double[] {x, bin.right() - 3}) {
      pen.fill(
          new Box(post, bin.y(), 3, bin.height()),
          1,
          Palette.STEEL.lighter(0.35),
          Palette.STEEL.darker(0.3));
    }
  }

  private void paintCounts(Pen pen) {
    DeviceStatus status = device().status();
    Lettering name = Lettering.legend(10, Palette.LETTERING.faded(0.75));
    Lettering count = new Lettering(Lettering.Face.BOLD, 12, Palette.LAMP);
    double y = DECK + 11;
    pen.text("STACKER", 9, y, name.anchored(0));
    fitted(pen, Integer.toString(status.stacker()), new Box(54, y, 38, 0), count);
    pen.text("HOPPER", WIDTH - 9, y, name.anchored(1));
    if (isReader()) {
      fitted(pen, Integer.toString(status.hopper()), new Box(WIDTH - 90, y, 38, 0), count);
    }
  }

  /** With its own holes, and its text along the top. */
  private static void paintCard(Pen pen, Card card) {
    double width = FACE.width();
    double height = FACE.height();
    pen.polygon(CARD, outline(Box.sized(width, height)));
    double pitch = (width - 10) / Card.COLUMNS;
    double row = (height - 9) / ROWS;
    for (int digit = 2; digit < ROWS; digit++) {
      pen.fill(new Box(5, 7.9 + digit * row, width - 10, 1.4), 0, CARD.darker(0.1));
    }
    for (int column = 0; column < Card.COLUMNS; column++) {
      for (int down = 0; down < ROWS; down++) {
        if (((card.punches(column) >> (ROWS - 1 - down)) & 1) != 0) {
          pen.fill(
              new Box(5.2 + column * pitch, 7 + down * row, pitch * 0.72, row * 0.7),
              0,
              Palette.CABINET);
        }
      }
    }
    Pen columns = pen.at(5, 3.6, pitch);
    columns.text(card.text(), 0, 0, Stationery.type(columns, Palette.ENGRAVING));
  }

  /** The corners of a card, of which the upper left one is cut. */
  private static double[] outline(Box card) {
    double x = card.x();
    double y = card.y();
    return new double[] {
      x + 4, y, card.right(), y, card.right(), card.bottom(), x, card.bottom(), x, y + 7, x + 4, y
    };
  }
}
