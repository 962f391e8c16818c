package org.series200.ui.debug.equipment;

import java.util.ArrayList;
import java.util.List;
import org.series200.debugger.Snapshot;
import org.series200.debugger.views.ShownDevice;
import org.series200.machine.devices.Typewriter;
import org.series200.ui.debug.drawing.Box;
import org.series200.ui.debug.drawing.Lettering;
import org.series200.ui.debug.drawing.Palette;
import org.series200.ui.debug.drawing.Pen;
import org.series200.ui.debug.drawing.Tint;
import org.series200.ui.debug.paper.Stationery;

/** The console typewriter on its desk. A line goes to the machine when the carriage is returned. */
final class TypewriterCabinet extends Cabinet {
  private static final double WIDTH = 244;
  private static final double PLATEN = 140;
  private static final double DESK = 203;
  private static final Box SHEET = new Box(22, 44, WIDTH - 44, PLATEN - 44);
  static final Box KEYBOARD = new Box(4, SHEET.y(), WIDTH - 8, DESK - SHEET.y());
  private static final List<String> KEYS =
      List.of("1234567890-", "QWERTYUIOP", "ASDFGHJKL;", "ZXCVBNM,./");
  private static final Tint RIBBON = new Tint(0x1c2030);

  /** Short lines are shown larger, down to so many positions. */
  private static final int FEWEST_POSITIONS = 28;

  private List<String> typed = List.of("");
  private boolean typeLight;
  private String draft = "";
  private boolean attended;

  TypewriterCabinet(ShownDevice device) {
    super(device);
  }

  @Override
  double width() {
    return WIDTH;
  }

  @Override
  String help() {
    return "Click the typewriter to type on it.";
  }

  @Override
  Box buttons() {
    return new Box(WIDTH - 92, WAIST + 9, 76, 0);
  }

  @Override
  String caption() {
    String ahead = device().status().media();
    return !ahead.isEmpty() || !device().live() ? ahead : "click it, type, and press Enter";
  }

  @Override
  void show(ShownDevice now, Snapshot.Devices all) {
    super.show(now, all);
    typed = all.typed();
    typeLight = all.typeLight() && now.live();
    draft = now.live() ? draft : "";
  }

  /** What has been typed of the next line. */
  String draft() {
    return draft;
  }

  void setDraft(String line) {
    draft = line;
  }

  /** Says whether the keyboard has the focus. */
  void setAttended(boolean focused) {
    attended = focused;
  }

  /** The last line that is not blank, with the draft. */
  String lastLine() {
    return lines(typed, draft).stream()
        .filter(line -> !line.isBlank())
        .reduce("", (earlier, later) -> later);
  }

  @Override
  void paintBody(Pen pen) {
    pen.fill(
        new Box(10, DESK, 6, FLOOR - DESK),
        1,
        Palette.STEEL.lighter(0.3),
        Palette.STEEL.darker(0.3));
    pen.fill(new Box(4, FLOOR - 3, 30, 3), 1.5, Palette.STEEL.darker(0.3));
    paintCase(pen, new Box(WIDTH - 104, DESK + 2, 100, FLOOR - DESK - 2), 4);
    paintDoor(pen, WIDTH - 104, 100);
    pen.fill(
        new Box(0, DESK, WIDTH, 6), 2, Palette.ENAMEL.lighter(0.6), Palette.ENAMEL.darker(0.25));

    pen.halo(SHEET, 0, 2.5, Tint.BLACK.faded(0.3));
    pen.fill(SHEET, 1, new Tint(0xfffef9), new Tint(0xf3f0e4));
    if (pen.shows(SHEET)) {
      paintTyping(pen);
    }
    pen.fill(
        new Box(3, PLATEN - 2, WIDTH - 6, 12),
        4,
        Palette.STEEL.lighter(0.5),
        Palette.STEEL.darker(0.35));
    pen.fill(new Box(13, PLATEN - 3, WIDTH - 26, 14), 2, Palette.CABINET.lighter(0.3), Tint.BLACK);
    paintCase(pen, new Box(10, PLATEN + 7, WIDTH - 20, DESK - PLATEN - 7), 9);
    paintKeys(pen);
    paintLamp(pen, WIDTH - 29, PLATEN + 20);
    var light = new Box(16, PLATEN + 13, 31, 14);
    if (typeLight) {
      pen.halo(light, 2, 5, Palette.LAMP.faded(0.6));
    }
    pen.fill(light, 2, typeLight ? Palette.LAMP : Palette.CABINET.lighter(0.2));
    fitted(
        pen,
        "TYPE",
        light.inset(2),
        Lettering.legend(10, typeLight ? Palette.ENGRAVING : Palette.LETTERING.faded(0.5)));
  }

  /** The key that was struck last stays lit. */
  private void paintKeys(Pen pen) {
    for (int row = 0; row < KEYS.size(); row++) {
      String keys = KEYS.get(row);
      for (int i = 0; i < keys.length(); i++) {
        String sign = keys.substring(i, i + 1);
        var key = new Box(51 + 3.5 * row + 13.2 * i, PLATEN + 12.5 + 10.4 * row, 11.4, 8.8);
        pen.fill(key, 2.5, draft.endsWith(sign) ? Palette.LAMP : Palette.ENAMEL);
        if (pen.scale() > 0.7) {
          fitted(pen, sign, key, new Lettering(Lettering.Face.BOLD, 6.5, Palette.ENGRAVING));
        }
      }
    }
    pen.fill(
        new Box(80, PLATEN + 54.2, 90, 5),
        2.5,
        draft.endsWith(" ") ? Palette.LAMP : Palette.ENAMEL);
    pen.fill(new Box(199, PLATEN + 33.3, 22, 19.2), 3, Palette.BLUE);
  }

  /** What the operator has not yet sent is blue. */
  private void paintTyping(Pen pen) {
    List<String> all = lines(typed, draft);
    int positions =
        Math.max(FEWEST_POSITIONS, all.stream().mapToInt(String::length).max().orElse(0) + 1);
    double unit = (SHEET.width() - 14) / positions;
    Pen onPaper = pen.at(SHEET.x() + 7, PLATEN - 11, unit);
    int rows = Math.min(all.size(), (int) ((SHEET.height() - 8) / (2 * unit)));
    for (int up = 0; up < rows; up++) {
      int index = all.size() - 1 - up;
      String sent = index < typed.size() ? typed.get(index) : "";
      onPaper.text(sent, 0, -2.0 * up, Stationery.type(onPaper, RIBBON));
      onPaper.text(
          all.get(index).substring(sent.length()),
          sent.length(),
          -2.0 * up,
          Stationery.type(onPaper, Palette.BLUE.darker(0.2)));
    }
    if (attended && device().live()) {
      onPaper.fill(new Box(all.get(all.size() - 1).length(), -0.9, 0.9, 1.7), 0, Palette.BLUE);
    }
  }

  /** The draft goes on from where the carriage stands, which returns by itself at the margin. */
  private static List<String> lines(List<String> typed, String draft) {
    List<String> lines = new ArrayList<>(typed);
    String rest = lines.remove(lines.size() - 1) + draft;
    while (rest.length() > Typewriter.POSITIONS) {
      lines.add(rest.substring(0, Typewriter.POSITIONS));
      rest = rest.substring(Typewriter.POSITIONS);
    }
    lines.add(rest);
    return lines;
  }
}
