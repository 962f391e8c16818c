package org.series200.easycoder.checks;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.series200.easycoder.objectcode.Item;
import org.series200.easycoder.objectcode.ObjectCode;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.problems.Problem;
import org.series200.machine.instructions.AddressMode;

/** Finds branches to a loader-monitor in a program that is loaded without one. */
final class MonitorCalls {
  private MonitorCalls() {}

  static void check(ObjectCode code, Loading.Alone alone, Diagnostics diagnostics) {
    List<Item> items = code.units().stream().flatMap(unit -> unit.items().stream()).toList();
    // What the program itself loads or stores there is its own, as when it is a monitor.
    var own = new BitSet();
    code.units().forEach(unit -> own.or(unit.unit().locations()));
    items.stream()
        .mapToInt(Branches::destination)
        .filter(address -> address >= 0 && address <= alone.absent().lastReserved())
        .forEach(own::set);
    for (Item item : items) {
      if (Branches.isBranch(item)
          && !item.card().operands().isEmpty()
          && !item.card().file().startsWith(alone.supplied())) {
        entry(item, alone.absent())
            .filter(field -> own.get(field.first(), field.last() + 1).isEmpty())
            .ifPresent(
                field ->
                    diagnostics.reportAs(
                        Problem.NO_MONITOR,
                        Problem.NO_MONITOR,
                        item.card(),
                        item.card().span(item.card().operands().get(0)),
                        "%s is the loader-monitor's %s, but with %s there is no monitor to return to; end with a halt (H), or choose a monitor"
                            .formatted(field.operand(), field.title(), alone.name())));
      }
    }
  }

  /** The return point or fixed start that a branch leads to, if it leads to one. */
  static Optional<MonitorArea.Field> entry(Item branch, MonitorArea monitor) {
    AddressMode mode = Objects.requireNonNull(branch.mode());
    int stored = branch.operand(0).orElseThrow();
    int address = stored & mode.mask();
    // A two-character address is in the bank of its instruction.
    if (mode == AddressMode.TWO && branch.address() > mode.mask()) {
      return Optional.empty();
    }
    String written =
        switch (mode.modifier(stored)) {
          case AddressMode.DIRECT -> Integer.toString(address);
          case AddressMode.INDIRECT -> "(" + address + ")";
          default -> "";
        };
    return monitor
        .fieldAt(address)
        .filter(field -> address < field.last() && field.operand().equals(written));
  }
}
