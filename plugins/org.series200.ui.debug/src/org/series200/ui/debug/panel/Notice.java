package org.series200.ui.debug.panel;

import java.util.List;
import java.util.function.BiFunction;
import org.eclipse.swt.SWT;
import org.series200.debugger.panel.Advice;
import org.series200.debugger.panel.Guide;
import org.series200.debugger.views.Halts;
import org.series200.debugger.views.PanelLights;
import org.series200.debugger.views.Snapshots;
import org.series200.ui.debug.drawing.Box;
import org.series200.ui.debug.drawing.Drawing;
import org.series200.ui.debug.drawing.DrawnControl;
import org.series200.ui.debug.drawing.Lettering;
import org.series200.ui.debug.drawing.Palette;
import org.series200.ui.debug.drawing.Pen;
import org.series200.ui.debug.drawing.Room;
import org.series200.ui.debug.drawing.Tint;

/** The card beneath the panel: the guide's next step or a refusal, the registers, and the aids. */
public final class Notice implements Drawing {
  /** In units, which are pixels where the type has its usual size. */
  private static final double HEIGHT = 78;

  private static final double NARROW_HEIGHT = 94;
  private static final double NARROW = 760;
  private static final double USUAL_WIDTH = 940;
  private static final double MARGIN = 14;
  private static final double LINE = 17;
  private static final int LINES = 2;
  private static final double TYPE = 13.5;
  private static final double CHIP = 20;

  private record Chip(String label, Box box, boolean on) {}

  private final Room room;
  private final OperatorAids aids;
  private Box bounds = Box.sized(USUAL_WIDTH, HEIGHT);
  private String said = "";
  private boolean wasRunning;

  public Notice(Room room, OperatorAids aids) {
    this.room = room;
    this.aids = aids;
  }

  /** The pixels that it needs at a width. */
  public static double heightAt(double width) {
    return width < NARROW ? NARROW_HEIGHT : HEIGHT * Math.max(1, width / USUAL_WIDTH);
  }

  /** Shows something in place of the guide's words, until an empty text is said. */
  public void say(String text) {
    said = text;
  }

  @Override
  public Box fit(double width, double height) {
    double scale = Math.max(1, width / USUAL_WIDTH);
    bounds = Box.sized(width / scale, height / scale);
    return bounds;
  }

  @Override
  public void show(Snapshots snapshots) {
    // What was said of a running machine is no longer so when it stops, and the other way about.
    said = snapshots.isRunning() == wasRunning ? said : "";
    wasRunning = snapshots.isRunning();
  }

  @Override
  public List<DrawnControl> controls() {
    List<Chip> chips = chips();
    Advice words = words();
    return List.of(
        new DrawnControl("Notice", "", new Box(0, 0, bounds.width(), chips.get(0).box.y() - 2))
            .key('Y')
            .value((words.action() + "\n" + words.reason()).strip()),
        new DrawnControl(
                "Registers",
                "The sequence, A-address and B-address registers, and the machine's own time.",
                readingsBox())
            .key('Z')
            .value(readings()),
        new DrawnControl(
                "Guide",
                "Chooses one of the manuals' procedures, whose next button is then ringed.",
                chips.get(0).box)
            .key('G')
            .value(aids.guideTitle())
            .menu(() -> aids.guides(room)),
        new DrawnControl(
                "Original speed", "Runs no faster than the real machine did.", chips.get(1).box)
            .key('V')
            .switched(aids.isOriginalSpeed())
            .onPress(() -> aids.switchSpeed(room)),
        new DrawnControl(
                "Display Location",
                "Displays a location that is typed in octal, in decimal or as a tag.",
                chips.get(2).box)
            .key('L')
            .onPress(() -> aids.display(room)),
        new DrawnControl(
                "Save as Operator Script",
                "Saves all that has been done since AC ON, for h200 operate to do again.",
                chips.get(3).box)
            .key(SWT.SHIFT | 'S')
            .onPress(() -> aids.save(room)));
  }

  @Override
  public void paint(Pen pen) {
    Palette palette = pen.palette();
    Box card = bounds.inset(2);
    if (!pen.shows(bounds)) {
      return;
    }
    pen.halo(card.moved(0, 1), 7, 3, Tint.BLACK.faded(0.2));
    pen.fill(card, 7, palette.card());
    Advice words = words();
    Tint accent =
        !said.isEmpty()
            ? palette.alarm()
            : words.subject() == null ? palette.faintInk().faded(0.5) : Palette.GUIDE;

    pen.fill(new Box(MARGIN - 3, 11, 4, LINES * LINE - 3), 2, accent);
    paintWords(pen, words);
    Box place = readingsBox();
    pen.text(
        readings(),
        place.x(),
        place.centreY(),
        pen.squeezed(
            readings(),
            new Lettering(Lettering.Face.FIXED, 11.5, palette.faintInk()),
            place.width()));
    for (Chip chip : chips()) {
      pen.fill(chip.box, CHIP / 2, chip.on ? Palette.BLUE.darker(0.1) : palette.ink().faded(0.09));
      pen.text(
          chip.label,
          chip.box.centreX(),
          chip.box.centreY(),
          pen.squeezed(
              chip.label,
              new Lettering(Lettering.Face.PLAIN, 11.5, chip.on ? Tint.WHITE : palette.ink())
                  .anchored(0.5),
              chip.box.width() - 14));
    }
  }

  /** The action in bold, and the reason after it, in type that is made smaller until they fit. */
  private void paintWords(Pen pen, Advice words) {
    String action = words.action().isEmpty() ? "" : words.action() + ".";
    double size = TYPE;
    while (size > 8 && flow(pen, action, words.reason(), size, false) * size > LINES * TYPE + 3) {
      size -= 0.5;
    }
    flow(pen, action, words.reason(), size, true);
  }

  /** Returns how many lines the words take. */
  private int flow(Pen pen, String action, String reason, double size, boolean painting) {
    double left = MARGIN + 9;
    double x = left;
    int line = 0;
    for (Lettering.Face face : List.of(Lettering.Face.BOLD, Lettering.Face.PLAIN)) {
      var lettering =
          new Lettering(face, size, said.isEmpty() ? pen.palette().ink() : pen.palette().alarm());
      for (String word : (face == Lettering.Face.BOLD ? action : reason).split("(?<= )", -1)) {
        if (x > left && x + pen.width(word, lettering) > bounds.width() - MARGIN) {
          x = left;
          line++;
        }
        if (painting) {
          pen.text(word, x, 10 + (line + 0.5) * LINE * size / TYPE, lettering);
        }
        x += pen.width(word, lettering);
      }
      x += action.isEmpty() ? 0 : size / 2;
    }
    return line + 1;
  }

  private Advice words() {
    return !said.isEmpty()
        ? new Advice(null, "", said)
        : aids.advice(room)
            .orElseGet(
                () ->
                    room.machine()
                        .map(machine -> Halts.of(machine.snapshots()))
                        .map(halts -> new Advice(null, halts.headline(), halts.advice()))
                        .orElse(Guide.SWITCH_ON));
  }

  private String readings() {
    return room.machine()
        .map(machine -> PanelLights.of(machine.snapshots()))
        .map(lights -> lights.registers() + "   " + lights.elapsed())
        .orElse("");
  }

  private boolean isNarrow() {
    return bounds.width() < NARROW;
  }

  private Box readingsBox() {
    Box first = chips().get(0).box;
    return isNarrow()
        ? new Box(MARGIN - 3, first.y() - 18, bounds.width() - 2 * MARGIN + 6, 16)
        : new Box(MARGIN - 3, first.y(), first.x() - MARGIN - 6, CHIP);
  }

  private List<Chip> chips() {
    double shrink = Math.min(1, (bounds.width() - 2 * MARGIN) / 350);
    var all =
        new Box(
            bounds.width() - MARGIN + 3 - 350 * shrink,
            bounds.height() - CHIP - 8,
            350 * shrink,
            CHIP);
    BiFunction<Integer, Integer, Box> part =
        (from, to) -> new Box(all.x() + from * shrink, all.y(), (to - from) * shrink, CHIP);
    return List.of(
        new Chip("Guide \u25be", part.apply(0, 66), false),
        new Chip("Original speed", part.apply(71, 174), aids.isOriginalSpeed()),
        new Chip("Display\u2026", part.apply(179, 251), false),
        new Chip("Save script\u2026", part.apply(256, 350), false));
  }
}
