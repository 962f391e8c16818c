package org.series200.debugger.panel;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.LampMeter;

/**
 * How brightly a panel's lamps shine, from 0 to 1. While the machine runs, an ADDRESS or CONTENTS
 * lamp shines by the share of the time that its bit is on, which its filament smooths.
 */
public final class Lamps {
  private static final double TEST_SECONDS = 0.7;
  private static final double PRESS_SECONDS = 0.2;

  /** In this time a filament goes two thirds of the way to a new brightness. */
  private static final double FILAMENT_SECONDS = 0.06;

  private final Panel panel;
  private final LampMeter meter;
  private final double[] glow = new double[LampMeter.LAMPS];
  private List<Double> shares = List.of();
  private @Nullable PanelKey pressed;
  private double secondsLeft;

  public Lamps(Panel panel, LampMeter meter) {
    this.panel = panel;
    this.meter = meter;
  }

  /** A button that latches nothing lights for a moment, and INITIALIZE lights them all. */
  public void pressed(PanelKey key) {
    pressed = key instanceof PanelButton button && !button.latches() ? key : null;
    secondsLeft = key == PanelButton.INITIALIZE ? TEST_SECONDS : PRESS_SECONDS;
  }

  public boolean isTesting() {
    return pressed == PanelButton.INITIALIZE && panel.isPowered() && panel.snapshots().isPaused();
  }

  /** Whether they change by themselves, so that {@link #advance} is wanted. */
  public boolean areChanging() {
    return pressed != null || panel.snapshots().isRunning() || !shares.isEmpty();
  }

  public void advance(double seconds) {
    secondsLeft -= seconds;
    pressed = secondsLeft > 0 ? pressed : null;
    if (!panel.snapshots().isRunning()) {
      shares = List.of();
      return;
    }
    // At the original speed, an instruction that waits for a device may outlast many frames.
    List<Double> fresh = meter.read();
    double inertia = shares.isEmpty() ? 0 : Math.exp(-seconds / FILAMENT_SECONDS);
    shares = fresh.isEmpty() ? shares : fresh;
    for (int lamp = 0; lamp < shares.size(); lamp++) {
      glow[lamp] = shares.get(lamp) + (glow[lamp] - shares.get(lamp)) * inertia;
    }
  }

  public double brightness(PanelKey key) {
    if (key instanceof Band.Bit bit
        && bit.band() != Band.CONTROL
        && panel.snapshots().isRunning()
        && !shares.isEmpty()) {
      return glow[
          Integer.numberOfTrailingZeros(bit.value())
              + (bit.band() == Band.ADDRESS ? LampMeter.CHARACTER_BITS : 0)];
    }
    return isTesting() || panel.isLit(key) || (key.equals(pressed) && panel.isPowered()) ? 1 : 0;
  }
}
