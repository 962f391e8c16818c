package org.series200.debugger.views;

import java.util.Locale;
import org.series200.debugger.Snapshot;
import org.series200.machine.processor.Registers;
import org.series200.media.Octal;

/**
 * What is shown in words beneath the control panel.
 *
 * @param registers the sequence and address registers
 * @param elapsed the count of instructions, and the emulated time
 */
public record PanelLights(String registers, String elapsed) {
  public static PanelLights of(Snapshots snapshots) {
    Snapshot now = snapshots.now();
    return new PanelLights(
        "SR %s   A %s   B %s (octal)"
            .formatted(
                Octal.address(now.register(Registers.SR)),
                Octal.address(now.register(Registers.AAR)),
                Octal.address(now.register(Registers.BAR))),
        String.format(
            Locale.ROOT,
            "%,d instructions in %.3f s",
            now.instructions(),
            now.nanoseconds() / 1e9));
  }
}
