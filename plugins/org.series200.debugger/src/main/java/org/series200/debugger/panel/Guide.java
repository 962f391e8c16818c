package org.series200.debugger.panel;

import java.util.List;
import org.series200.debugger.Snapshot;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.UnitName;
import org.series200.mod1.operating.RunImage;

/**
 * One of the manuals' operating procedures. It finds the next step from how the machine and its
 * panel stand, and so follows an operator who errs, skips or goes back.
 */
public sealed interface Guide permits Bootstrapping, FixedStart, KeyedCall {

  Advice SWITCH_ON =
      Advice.press(
          PanelButton.AC_ON,
          "It switches on a cold machine, with nothing in memory. Or run a program, and its machine is shown here.");

  /** Those of the reel on drive 0, which a call can name. */
  static List<UnitHeader> units(Snapshot now) {
    return Bootstrapping.runTape(now)
        .map(drive -> new RunImage.Tape(drive.reel()).headers())
        .orElse(List.of());
  }

  static Guide bootstrap() {
    return new Bootstrapping();
  }

  static Guide fixedStart() {
    return new FixedStart();
  }

  /** A console call from the panel, after any bootstrap that is needed. */
  static Guide call(UnitName unit) {
    return new KeyedCall(unit);
  }

  String title();

  /** For a panel that has power. */
  Advice step(Panel panel);

  default Advice next(Panel panel) {
    if (panel.snapshots().hasEnded()) {
      return SWITCH_ON;
    }
    return panel.isPowered()
        ? step(panel)
        : Advice.press(
            PanelButton.DC_ON,
            "The devices have power. The processor and its panel need direct current.");
  }
}
