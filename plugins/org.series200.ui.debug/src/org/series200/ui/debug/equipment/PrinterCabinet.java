package org.series200.ui.debug.equipment;

import java.util.List;
import java.util.stream.LongStream;
import org.series200.debugger.Snapshot;
import org.series200.debugger.views.ShownDevice;
import org.series200.machine.devices.Paper;
import org.series200.ui.debug.drawing.Box;
import org.series200.ui.debug.drawing.Lettering;
import org.series200.ui.debug.drawing.Palette;
import org.series200.ui.debug.drawing.Pen;
import org.series200.ui.debug.drawing.Tint;
import org.series200.ui.debug.paper.Stationery;

/** A printer, with the last lines that it has printed standing above the hammers. */
final class PrinterCabinet extends Cabinet {
  private static final double WIDTH = 236;
  private static final double HOOD = 168;
  static final Box SHEET = new Box(14, 44, WIDTH - 28, HOOD - 44);

  /** Short lines are shown larger, down to so many positions. */
  private static final int FEWEST_POSITIONS = 44;

  private Paper paper = Paper.BLANK;

  PrinterCabinet(ShownDevice device) {
    super(device);
  }

  @Override
  double width() {
    return WIDTH;
  }

  @Override
  String help() {
    return "Drop a file here to have the printing go to it.";
  }

  @Override
  void show(ShownDevice now, Snapshot.Devices all) {
    super.show(now, all);
    paper = all.papers().getOrDefault(now.address(), Paper.BLANK);
  }

  String lastLine() {
    return paper.strikes(paper.lastPrinted()).stream().findFirst().orElse("");
  }

  @Override
  void paintBody(Pen pen) {
    paintCase(pen, new Box(6, 74, WIDTH - 12, 110), 7);
    pen.halo(SHEET, 0, 2.5, Tint.BLACK.faded(0.3));
    if (pen.shows(SHEET)) {
      paintSheet(pen);
    }
    for (double x : new double[] {SHEET.x() - 5, SHEET.right() - 9}) {
      pen.fill(
          new Box(x, HOOD - 30, 14, 34), 3, Palette.STEEL.lighter(0.5), Palette.STEEL.darker(0.25));
      pen.fill(new Box(x + 5.5, HOOD - 25, 3, 22), 1.5, Palette.CABINET.faded(0.7));
    }
    paintCase(pen, new Box(0, HOOD, WIDTH, FLOOR - HOOD), 5);
    paintDoor(pen, 0, WIDTH);
    pen.fill(
        new Box(8, HOOD + 4, WIDTH - 16, 4),
        2,
        Palette.STEEL.lighter(0.5),
        Palette.STEEL.darker(0.3));
    paintLamp(pen, WIDTH - 19, HOOD + 25);
    pen.text(
        "PAGE %s   LINE %s"
            .formatted(Paper.page(paper.line()), paper.line() % Paper.FORM_LINES + 1),
        12,
        HOOD + 25,
        Lettering.legend(11.5, device().live() ? Palette.LAMP : Palette.LETTERING.faded(0.6))
            .anchored(0));
    for (int louvre = 0; louvre < 5; louvre++) {
      pen.fill(new Box(12, WAIST + 42 + 6.0 * louvre, WIDTH - 24, 2), 1, Tint.BLACK.faded(0.16));
    }
  }

  private void paintSheet(Pen pen) {
    long last = paper.lastPrinted();
    int longest =
        LongStream.rangeClosed(last - Paper.FORM_LINES, last)
            .mapToObj(paper::strikes)
            .flatMap(List::stream)
            .mapToInt(String::length)
            .max()
            .orElse(0);
    int positions = Math.max(FEWEST_POSITIONS, longest);
    double unit = SHEET.width() / (positions + 2 * Stationery.MARGIN);
    int lines = (int) Math.ceil(SHEET.height() / (unit * Stationery.LINE));
    // The forms before the first are blank, and keep their bars.
    long top = last + 3 - lines;
    Pen onPaper = pen.at(SHEET.x() + Stationery.MARGIN * unit, SHEET.y(), unit);
    Stationery.WHITE.paintForms(
        onPaper,
        Math.floorMod(top, Paper.FORM_LINES),
        lines,
        positions,
        Palette.CABINET.lighter(0.3));
    Stationery.WHITE.paintPrint(onPaper, paper, top, lines, positions);
  }
}
