package org.series200.debugger.panel;

import org.series200.debugger.Snapshot;
import org.series200.machine.ControlPanel;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.processor.Registers;
import org.series200.mod1.loader.CommunicationField;

/** "Obtaining the Console Call Halt", in the tape monitor's manual; the card monitor's is alike. */
record FixedStart() implements Guide {
  private static final int START = CommunicationField.FIXED_START_0.first();

  @Override
  public String title() {
    return "Return to Halt 3";
  }

  @Override
  public Advice step(Panel panel) {
    Snapshot now = panel.snapshots().now();
    if (panel.snapshots().isRunning()) {
      return Advice.press(
          PanelButton.STOP, "A register can be entered only while the machine stands.");
    }
    if (!now.hasMonitor() || Bootstrapping.isAtConsoleCall(panel)) {
      return Guide.bootstrap().step(panel);
    }
    if (now.register(Registers.SR) != START) {
      return entering(
          panel,
          Registers.SR,
          "sequence",
          START,
          "Fixed Start 0, at 126, is a branch to the loader-monitor's console call.");
    }
    if (now.mode() != AddressMode.THREE) {
      return Advice.press(PanelButton.MODE_3, "That branch has an address of three characters.");
    }
    return now.register(Registers.AAR) > AddressMode.THREE.mask()
        ? entering(
            panel,
            ControlPanel.A_ADDRESS,
            "A-address",
            0,
            "The branch would keep that register's sector bits, and so miss the loader-monitor.")
        : Advice.press(
            PanelButton.RUN, "The loader-monitor resets its parameters, and comes to halt 3.");
  }

  private static Advice entering(Panel panel, int control, String name, int value, String reason) {
    return Advice.keying(panel, Band.CONTROL, control, "That names the " + name + " register.")
        .or(() -> Advice.keying(panel, Band.ADDRESS, value, reason))
        .orElse(
            Advice.press(
                PanelButton.ENTER_REGISTER, "It stores ADDRESS in the " + name + " register."));
  }
}
