package org.series200.debugger.views;

import java.util.function.Consumer;
import org.series200.debugger.Snapshot;
import org.series200.debugger.fields.ExpressionException;
import org.series200.machine.Machine;
import org.series200.machine.processor.Registers;
import org.series200.machine.stops.Stop;
import org.series200.media.Addresses;
import org.series200.media.Characters;
import org.series200.media.Octal;

/**
 * The control panel's CONTROL, ADDRESS and CONTENTS, as the operator has set them. They are octal,
 * as on the machine; ADDRESS also takes a decimal address after {@code 0d}, or a tag.
 */
public record PanelEntry(Store control, String address, String contents) {
  /** Set to bootstrap from the tape control into location 0. */
  public static final PanelEntry INITIAL = new PanelEntry(Store.MEMORY, "000000", "040");

  private static final int MAX_CONTENTS = 0377;

  /** What the CONTROL buttons select. */
  public enum Store {
    MEMORY("Memory", -1),
    SR("SR", Registers.SR),
    AAR("AAR", Registers.AAR),
    BAR("BAR", Registers.BAR);

    private final String title;
    private final int register;

    Store(String title, int register) {
      this.title = title;
      this.register = register;
    }

    public String title() {
      return title;
    }
  }

  /** DISPLAY: the location so far beyond ADDRESS, or the one that the register addresses. */
  public PanelEntry display(Snapshot now, int step) throws ExpressionException {
    int shown =
        control == Store.MEMORY
            ? (location(now) + step) % now.size()
            : now.register(control.register);
    return new PanelEntry(
        control,
        Octal.address(shown),
        shown < now.size() ? Octal.digits(now.character(shown), 3) : "");
  }

  /** ENTER. All eight bits go in, so it can destroy punctuation, as it could on the machine. */
  public Consumer<Machine> enter(Snapshot now) throws ExpressionException {
    int location = location(now);
    if (control != Store.MEMORY) {
      return machine -> machine.registers().set(control.register, location);
    }
    int character = character();
    return machine -> machine.memory().set(location, character);
  }

  /**
   * BOOTSTRAP, from the control that CONTENTS names into ADDRESS. If nothing can be read, {@code
   * failure} is told why, on the thread that makes the change.
   */
  public Consumer<Machine> bootstrap(Snapshot now, Consumer<String> failure)
      throws ExpressionException {
    int from = character() & Characters.DATA;
    int to = location(now);
    return machine ->
        machine
            .panel()
            .bootstrap(from, to)
            .map(
                stop ->
                    stop instanceof Stop.Fault fault
                        ? "at " + Addresses.both(to) + ", " + fault.cause()
                        : stop.explanation())
            .ifPresent(failure);
  }

  private int location(Snapshot now) throws ExpressionException {
    // An expression's numbers are decimal, so one that began with a number would be misread.
    if (address.strip().matches("\\p{Alpha}.*")) {
      return now.fields().address(address);
    }
    return Addresses.parse(address, Addresses.OCTAL)
        .filter(location -> location < now.size())
        .orElseThrow(
            () ->
                new ExpressionException(
                    "ADDRESS must be octal, up to %o; or decimal, up to 0d%s; or a tag."
                        .formatted(now.size() - 1, now.size() - 1)));
  }

  private int character() throws ExpressionException {
    return Addresses.parse(contents, Addresses.OCTAL)
        .filter(character -> character <= MAX_CONTENTS)
        .orElseThrow(
            () ->
                new ExpressionException(
                    "CONTENTS must be octal, up to %o.".formatted(MAX_CONTENTS)));
  }
}
