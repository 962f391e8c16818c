package org.series200.debugger.views;

import java.util.ArrayList;
import java.util.List;
import org.series200.debugger.Snapshot;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.Addressing;
import org.series200.machine.processor.Registers;
import org.series200.media.Addresses;
import org.series200.media.Octal;

/** A register or indicator, with its value in words. */
public record RegisterReading(String name, String value) {
  /** The index registers are those that the present addressing mode and sector reach. */
  public static List<RegisterReading> all(Snapshot now) {
    Snapshot.Indicators indicators = now.indicators();
    List<RegisterReading> readings = new ArrayList<>();
    readings.add(address("SR", now.register(Registers.SR)));
    readings.add(address("AAR", now.register(Registers.AAR)));
    readings.add(address("BAR", now.register(Registers.BAR)));
    readings.add(new RegisterReading("Variant", "octal " + Octal.digits(indicators.variant(), 2)));
    readings.add(
        new RegisterReading(
            "Address mode",
            now.mode().length() + " characters" + (indicators.trapMode() ? ", trapping" : "")));
    readings.add(
        new RegisterReading(
            "Comparison", List.of("B < A", "B = A", "B > A").get(indicators.comparison() + 1)));
    readings.add(new RegisterReading("Zero balance", indicators.zeroBalance() ? "on" : "off"));
    readings.add(new RegisterReading("Overflow", indicators.overflow() ? "on" : "off"));
    Addressing indexing = now.addressing().indexing();
    byte[] memory = now.memory();
    for (int x = 1; x < AddressMode.INDIRECT; x++) {
      if (indexing.mode().has(x) && indexing.register(x) < memory.length) {
        readings.add(address(AddressMode.registerName(x), indexing.index(memory, x)));
      }
    }
    readings.add(address("CSR", now.register(Registers.CSR)));
    readings.add(address("EIR", now.register(Registers.EIR)));
    readings.add(address("IIR", now.register(Registers.IIR)));
    return List.copyOf(readings);
  }

  private static RegisterReading address(String name, int value) {
    return new RegisterReading(name, Addresses.both(value));
  }
}
