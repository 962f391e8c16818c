package org.series200.ui.debug.views;

import java.util.List;
import java.util.stream.Stream;
import org.series200.ui.debug.drawing.Box;
import org.series200.ui.debug.drawing.RoomCanvas;
import org.series200.ui.debug.panel.Notice;
import org.series200.ui.debug.panel.PanelDrawing;

/**
 * Where the panel, its notice and any equipment go, in that order. The equipment stands behind the
 * panel, or beside it in a low view. In a small one it follows the panel, and the view scrolls.
 */
record FloorPlan(boolean equipped) implements RoomCanvas.Plan {
  private static final double MARGIN = 6;

  /** Below this width the panel's legends are hard to read, unless it takes its narrow layout. */
  private static final double LEGIBLE_WIDTH = 700;

  /** In a low view the panel shrinks as far as this, to keep its notice in sight. */
  private static final double LEAST_WIDTH = 480;

  private static final double LEAST_EQUIPMENT = 170;
  private static final double PANEL_SHARE = 0.56;

  @Override
  public double leastHeight(double width) {
    double inside = width - 2 * MARGIN;
    double console = heightAt(Math.min(inside, equipped ? LEGIBLE_WIDTH : LEAST_WIDTH), false);
    return 2 * MARGIN + console + (equipped && !hasRoomBeside(inside) ? leastEquipment(inside) : 0);
  }

  @Override
  public List<Box> places(double width, double height, boolean scrolled) {
    Box all = Box.sized(width, height).inset(MARGIN);
    if (!equipped) {
      return console(all);
    }
    double least = heightAt(Math.min(all.width(), scrolled ? LEAST_WIDTH : LEGIBLE_WIDTH), false);
    Box front;
    Box equipment;
    if (hasRoomBeside(all.width()) && all.height() < least + 1.3 * LEAST_EQUIPMENT) {
      double taken = Math.min(widthWithin(all), all.width() * PANEL_SHARE);
      front = new Box(all.right() - taken, all.y(), taken, all.height());
      equipment = new Box(all.x(), all.y(), all.width() - taken - MARGIN, all.height());
    } else {
      double taken =
          Math.min(
              heightAt(all.width(), all.width() < LEGIBLE_WIDTH),
              Math.max(least, all.height() * PANEL_SHARE));
      front = new Box(all.x(), scrolled ? all.y() : all.bottom() - taken, all.width(), taken);
      equipment =
          new Box(
              all.x(),
              scrolled ? front.bottom() + MARGIN : all.y(),
              all.width(),
              all.height() - taken - MARGIN);
    }
    return Stream.concat(console(front).stream(), Stream.of(equipment)).toList();
  }

  /** In a narrow view the devices stand in several rows, or their buttons could not be read. */
  private static double leastEquipment(double width) {
    return width < LEGIBLE_WIDTH
        ? 1.4 * LEAST_EQUIPMENT * Math.min(4, Math.ceil(1.2 * LEGIBLE_WIDTH / Math.max(1, width)))
        : LEAST_EQUIPMENT;
  }

  private static boolean hasRoomBeside(double width) {
    return width * PANEL_SHARE >= LEGIBLE_WIDTH;
  }

  /** The panel, and its notice beneath it, in the middle of a place. */
  private static List<Box> console(Box place) {
    double width = widthWithin(place);
    double notice = Notice.heightAt(width);
    double panel =
        Math.min(PanelDrawing.heightAt(width, width < LEGIBLE_WIDTH), place.height() - notice);
    var upper =
        new Box(place.centreX() - width / 2, place.centreY() - (panel + notice) / 2, width, panel);
    return List.of(upper, new Box(upper.x(), upper.bottom(), width, notice));
  }

  /**
   * The notice's height is not in proportion to its width, so the widest that fits is looked for.
   */
  private static double widthWithin(Box place) {
    double width = place.width();
    while (width > LEGIBLE_WIDTH && heightAt(width, false) > place.height()) {
      width--;
    }
    return width;
  }

  private static double heightAt(double width, boolean narrow) {
    return PanelDrawing.heightAt(width, narrow) + Notice.heightAt(width);
  }
}
