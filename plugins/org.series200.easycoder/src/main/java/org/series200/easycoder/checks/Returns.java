package org.series200.easycoder.checks;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.series200.easycoder.objectcode.Item;
import org.series200.easycoder.objectcode.ObjectCode;
import org.series200.easycoder.objectcode.ObjectUnit;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.problems.Problem;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.processor.Registers;
import org.series200.media.Characters;

/**
 * Checks the ways out of a unit or a subroutine. The tape loader's manual prints two that crash if
 * they are copied as they stand: Figures 3-8 and 3-9.
 */
final class Returns {
  /** These leave the A-address register as it was. */
  private static final Set<OpCode> KEEPING_AAR =
      EnumSet.of(OpCode.CAM, OpCode.NOP, OpCode.SCR, OpCode.LCR);

  private static final int FIRST_SECTOR = AddressMode.THREE.mask();

  private final Loading loading;
  private final Diagnostics diagnostics;

  Returns(Loading loading, Diagnostics diagnostics) {
    this.loading = loading;
    this.diagnostics = diagnostics;
  }

  void check(ObjectCode code) {
    boolean calledBySpecialCall = false;
    for (ObjectUnit unit : code.units()) {
      List<Item> items = unit.items();
      Map<Integer, Item> branches = new HashMap<>();
      items.stream().filter(Branches::isBranch).forEach(item -> branches.put(item.address(), item));
      for (int i = 0; i < items.size(); i++) {
        Item item = items.get(i);
        if (item.opCode() == OpCode.SCR) {
          checkStore(item, branches);
        } else if (loading instanceof MonitorArea monitor && Branches.isBranch(item)) {
          checkCall(item, items.subList(0, i), monitor);
        }
      }
      if (calledBySpecialCall && items.isEmpty()) {
        checkEmptyUnit(unit);
      }
      calledBySpecialCall = items.stream().anyMatch(item -> savesSpecialCall(item, unit));
    }
  }

  /** SCR stores leftwards from its address, so the tag of a branch's op code is the wrong end. */
  private void checkStore(Item scr, Map<Integer, Item> branches) {
    AddressMode mode = Objects.requireNonNull(scr.mode());
    int stored = scr.operand(0).orElse(-1);
    if (stored < 0
        || mode.modifier(stored) != AddressMode.DIRECT
        || scr.card().operands().isEmpty()) {
      return;
    }
    Item branch = branches.get((scr.address() & ~mode.mask()) | stored);
    if (branch != null) {
      var operand = scr.card().operands().get(0);
      diagnostics.report(
          Problem.STORES_OVER_OP_CODE,
          scr.card(),
          operand,
          "%1$s is the op code of the branch on line %2$d, and SCR stores leftwards from there, over that and the instruction before; the branch's address ends at %1$s+%3$d"
              .formatted(
                  scr.card().textOf(operand),
                  branch.card().outermost().line(),
                  Objects.requireNonNull(branch.mode()).length()));
    }
  }

  /** Coding Consideration 6: three-character mode, and no sector bits in the A-address register. */
  private void checkCall(Item branch, List<Item> before, MonitorArea monitor) {
    MonitorArea.Field entry = MonitorCalls.entry(branch, monitor).orElse(null);
    if (entry == null || diagnostics.concern(branch.card())) {
      return;
    }
    AddressMode mode = Objects.requireNonNull(branch.mode());
    boolean afterCam = !before.isEmpty() && setsThreeCharacters(before.get(before.size() - 1));
    if (mode != AddressMode.THREE) {
      diagnostics.report(
          Problem.RETURN_NOT_IN_MODE_3,
          branch.card(),
          "this branch to %s is assembled in ADMODE %d, but %s must be entered in three-character mode; put %s before it"
              .formatted(
                  entry.operand(),
                  mode.length(),
                  monitor.title(),
                  afterCam
                      ? "ADMODE 3"
                      : mode == AddressMode.FOUR
                          ? "SW 64, CAM 00 and ADMODE 3"
                          : "CAM 00 and ADMODE 3"));
    } else if (afterCam) {
      lastToSetAar(before)
          .filter(Returns::leavesSectorBits)
          .ifPresent(
              setter ->
                  diagnostics.report(
                      Problem.RETURN_WITH_SECTOR_BITS,
                      branch.card(),
                      "line %d leaves an address above 32,767 in the A-address register, so this branch stays in that sector and misses %s; put SW 64 before the CAM"
                          .formatted(setter.card().outermost().line(), monitor.title())));
    }
  }

  /** An END after the last EX makes one more unit, which is what a special call then loads. */
  private void checkEmptyUnit(ObjectUnit unit) {
    SourceCard end = unit.end();
    if (end != null && end.operands().isEmpty()) {
      diagnostics.report(
          Problem.SPECIAL_CALL_TO_NOTHING,
          end,
          "this makes an empty unit, which the special call in the unit before would load and start at location 0; end that unit with END in place of its EX");
    }
  }

  /** Whether this is the SCR with which a unit begins a special call (Figure 3-9). */
  private static boolean savesSpecialCall(Item item, ObjectUnit unit) {
    return item.address() == unit.unit().start()
        && item.opCode() == OpCode.SCR
        && variant(item) == Registers.BAR;
  }

  private static boolean setsThreeCharacters(Item item) {
    return item.opCode() == OpCode.CAM
        && item.characters().length > 1
        && AddressMode.ofVariant(variant(item)) == AddressMode.THREE;
  }

  private static Optional<Item> lastToSetAar(List<Item> before) {
    for (int i = before.size() - 1; i >= 0 && before.get(i).isInstruction(); i--) {
      if (!KEEPING_AAR.contains(before.get(i).opCode())) {
        return Optional.of(before.get(i));
      }
    }
    return Optional.empty();
  }

  private static boolean leavesSectorBits(Item item) {
    int stored = item.operand(0).orElse(0);
    return item.mode() == AddressMode.FOUR
        && !Branches.isUnconditional(item)
        && AddressMode.FOUR.modifier(stored) == AddressMode.DIRECT
        && stored > FIRST_SECTOR;
  }

  private static int variant(Item item) {
    byte[] characters = item.characters();
    return characters[characters.length - 1] & Characters.DATA;
  }
}
