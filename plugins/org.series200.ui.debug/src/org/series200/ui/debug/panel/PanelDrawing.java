package org.series200.ui.debug.panel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.series200.debugger.panel.Band;
import org.series200.debugger.panel.Lamps;
import org.series200.debugger.panel.Panel;
import org.series200.debugger.panel.PanelButton;
import org.series200.debugger.panel.PanelKey;
import org.series200.debugger.views.Snapshots;
import org.series200.machine.memory.Memory;
import org.series200.ui.debug.drawing.Box;
import org.series200.ui.debug.drawing.Drawing;
import org.series200.ui.debug.drawing.DrawnControl;
import org.series200.ui.debug.drawing.Lettering;
import org.series200.ui.debug.drawing.Palette;
import org.series200.ui.debug.drawing.Pen;
import org.series200.ui.debug.drawing.Room;
import org.series200.ui.debug.drawing.Tint;
import org.series200.ui.debug.model.MachineTarget;

/** The control panel. With no machine it is dark, and only AC ON works. */
public final class PanelDrawing implements Drawing, PanelKeyboard.Target {
  /** A lamp is painted again only when it has changed by one of so many steps. */
  private static final int SHADES = 16;

  /** The narrow layout is not the real one, so it must be this much larger to be chosen. */
  private static final double WORTH_REARRANGING = 1.15;

  private static final Lettering ON_CABINET = Lettering.legend(11.5, Palette.LETTERING);
  private static final Lettering ON_BAND = Lettering.legend(11.5, Palette.ENGRAVING);

  private final Room room;
  private final Optional<Panel> panel;
  private final Optional<Lamps> lamps;
  private final PanelKeyboard keyboard = new PanelKeyboard();
  private final Map<PanelKey, Double> painted = new HashMap<>();
  private PanelLayout layout = new PanelLayout(false, Memory.MAX_SIZE);

  // As they were last painted.
  private boolean testing;
  private boolean interrupted;

  public PanelDrawing(Room room) {
    this.room = room;
    panel = room.machine().map(MachineTarget::panel);
    lamps = room.machine().map(machine -> new Lamps(machine.panel(), machine.session().lamps()));
  }

  /** The height that it fills at a width, in the real layout or the narrow one. */
  public static double heightAt(double width, boolean narrow) {
    Box bounds = narrow ? PanelLayout.NARROW : PanelLayout.WIDE;
    return width * bounds.height() / bounds.width();
  }

  @Override
  public Box fit(double width, double height) {
    ToDoubleFunction<Box> scale =
        bounds -> Math.min(width / bounds.width(), height / bounds.height());
    layout =
        new PanelLayout(
            scale.applyAsDouble(PanelLayout.NARROW)
                > WORTH_REARRANGING * scale.applyAsDouble(PanelLayout.WIDE),
            panel.map(live -> live.snapshots().now().size()).orElse(Memory.MAX_SIZE));
    return layout.bounds();
  }

  @Override
  public void show(Snapshots snapshots) {
    panel.ifPresent(Panel::update);
  }

  @Override
  public List<DrawnControl> controls() {
    return layout.keys().entrySet().stream()
        .map(entry -> control(entry.getKey(), entry.getValue()))
        .toList();
  }

  private DrawnControl control(PanelKey key, Box box) {
    var control =
        new DrawnControl(key.title(), key.help(), box)
            .about(key)
            .onPress(
                () -> {
                  keyboard.leaveRow();
                  press(key);
                });
    if (!(key instanceof PanelButton button) || button.latches()) {
      control.switched(panel.filter(live -> live.isLit(key)).isPresent());
    }
    if (key instanceof Band.Bit bit) {
      panel
          .filter(Panel::isPowered)
          .ifPresent(
              live -> control.value("%s is %o".formatted(bit.band(), live.value(bit.band()))));
    }
    return PanelKeyboard.describe(key, control);
  }

  @Override
  public boolean typed(char character, String focus) {
    return keyboard.typed(character, this);
  }

  @Override
  public void press(PanelKey key) {
    if (key == PanelButton.AC_ON) {
      room.say("");
      room.switchedOn();
    } else {
      panel.ifPresentOrElse(live -> live.press(key, room::say), () -> room.say(Panel.OFF));
      lamps.ifPresent(all -> all.pressed(key));
    }
  }

  @Override
  public void shiftIn(Band band, int digit, boolean first) {
    panel.ifPresentOrElse(
        live -> live.shiftIn(band, digit, first, room::say), () -> room.say(Panel.OFF));
  }

  @Override
  public boolean isMoving() {
    return lamps.filter(Lamps::areChanging).isPresent();
  }

  @Override
  public void advance(double seconds, Consumer<Box> changed) {
    lamps.ifPresent(all -> all.advance(seconds));
    if (testing != isTesting()) {
      changed.accept(layout.bounds());
    }
    if (interrupted != isInterrupted()) {
      changed.accept(layout.window());
    }
    layout
        .keys()
        .forEach(
            (key, box) -> {
              if (Math.abs(brightness(key) - painted.getOrDefault(key, 0.0)) > 1.0 / SHADES) {
                painted.put(key, brightness(key));
                changed.accept(box.inset(-Caps.GLOW));
              }
            });
  }

  private boolean isTesting() {
    return lamps.filter(Lamps::isTesting).isPresent();
  }

  private boolean isInterrupted() {
    return panel.filter(live -> live.isLit(PanelButton.INTERRUPT)).isPresent();
  }

  private double brightness(PanelKey key) {
    return lamps.map(all -> all.brightness(key)).orElse(0.0);
  }

  @Override
  public void paint(Pen pen) {
    if (!isRunning()) {
      painted.clear();
    }
    testing = isTesting();
    interrupted = isInterrupted();
    paintCabinet(pen);
    Stream.of(Band.values()).forEach(band -> paintBand(pen, band));
    layout
        .legends()
        .forEach(
            legend ->
                pen.text(
                    legend.text(),
                    legend.x(),
                    legend.y(),
                    pen.squeezed(
                        legend.text(), ON_CABINET, legend.text().contains(" ") ? 110 : 62)));
    layout
        .keys()
        .forEach(
            (key, box) -> {
              if (key instanceof PanelButton) {
                Caps.well(pen, box);
              }
            });
    layout.keys().forEach((key, box) -> Caps.glow(pen, key, box, shown(key)));
    layout.keys().forEach((key, box) -> Caps.cap(pen, key, box, shown(key)));
    paintWindow(pen);
  }

  private boolean isRunning() {
    return panel.filter(live -> live.snapshots().isRunning()).isPresent();
  }

  /** A glowing lamp keeps its shade until {@link #advance} has all of it painted again. */
  private double shown(PanelKey key) {
    return painted.computeIfAbsent(key, this::brightness);
  }

  private void paintCabinet(Pen pen) {
    Box cabinet = layout.bounds().inset(4);
    Box face = cabinet.inset(4);
    if (Stream.of(
            new Box(0, 0, face.right(), 14),
            new Box(0, 0, 14, face.bottom()),
            new Box(face.right() - 6, 0, 14, face.bottom()),
            new Box(0, face.bottom() - 6, face.right() + 8, 14))
        .anyMatch(pen::shows)) {
      pen.halo(cabinet.moved(0, 2), 12, 6, Tint.BLACK.faded(0.45));
      pen.fill(cabinet, 12, Palette.STEEL.lighter(0.35), Palette.STEEL.darker(0.45));
      pen.fill(cabinet.inset(1.6), 10.5, Palette.CABINET.darker(0.5));
    }
    pen.fill(face, 8, Palette.CABINET.lighter(0.075), Palette.CABINET.darker(0.1));
  }

  private void paintBand(Pen pen, Band band) {
    Box strip = PanelLayout.strip(band);
    if (!pen.shows(strip)) {
      return;
    }
    pen.fill(strip, 3, Palette.ENAMEL.lighter(0.3), Palette.ENAMEL.darker(0.1));
    Lettering name =
        new Lettering(
                Lettering.Face.BOLD,
                36,
                keyboard.band().equals(Optional.of(band))
                    ? Palette.BLUE.darker(0.2)
                    : Palette.ENGRAVING)
            .stretched(0.44);
    pen.text(band.name(), strip.x() + 9, strip.centreY(), pen.squeezed("CONTENTS", name, 84));
    double headings = strip.y() + 15;
    if (band == Band.CONTROL) {
      pen.text(
          "77 SEQUENCE     74 A ADDRESS     70 B ADDRESS",
          326,
          strip.centreY() + 8,
          Lettering.legend(11.5, Palette.ENGRAVING.faded(0.6)));
    } else {
      pen.text("CLEAR", layout.of(PanelButton.CLEAR_ADDRESS).centreX(), headings, ON_BAND);
    }
    List<Band.Bit> bits = layout.bits(band);
    for (int right = bits.size() - 1; right >= 0; right -= 3) {
      Box from = layout.of(bits.get(Math.max(0, right - 2)));
      Caps.well(
          pen,
          new Box(
              from.x(), from.y(), layout.of(bits.get(right)).right() - from.x(), from.height()));
    }
    for (Band.Bit bit : bits) {
      Box box = layout.of(bit);
      if (bit.isMark()) {
        pen.text(
            bit.title(),
            box.centreX(),
            headings + 3,
            pen.squeezed(bit.title(), Lettering.legend(9.5, Palette.ENGRAVING), box.width()));
      } else {
        pen.text(
            Integer.toString(1 << (Integer.numberOfTrailingZeros(bit.value()) % 3)),
            box.centreX(),
            headings,
            ON_BAND);
      }
    }
    if (band == Band.CONTENTS) {
      pen.text(
          "RECORD",
          layout.of(bits.get(0)).right() + 1.5,
          headings - 7.5,
          Lettering.legend(9.5, Palette.ENGRAVING));
      panel.ifPresent(
          live ->
              pen.text(
                  "MODEL " + live.snapshots().now().model().number(),
                  326,
                  strip.centreY() + 8,
                  Lettering.legend(11.5, Palette.ENGRAVING.faded(0.6))));
    }
  }

  /** Memory has no parity to fail, so only the lamp test shows that legend. */
  private void paintWindow(Pen pen) {
    Box window = layout.window();
    pen.fill(window, 3, Tint.BLACK.faded(0.55), Tint.BLACK.faded(0.25));
    if (testing) {
      paintLegend(pen, "PARITY", window.centreY() - 10, Palette.RED.lighter(0.25));
    }
    if (testing || interrupted) {
      paintLegend(pen, "INTERRUPT", window.centreY() + 10, Palette.LAMP);
    }
  }

  private void paintLegend(Pen pen, String text, double y, Tint light) {
    Box window = layout.window();
    pen.halo(new Box(window.x() + 12, y - 2, window.width() - 24, 4), 2, 8, light.faded(0.3));
    pen.text(
        text,
        window.centreX(),
        y,
        pen.squeezed(text, Lettering.legend(13, light), window.width() - 8));
  }
}
