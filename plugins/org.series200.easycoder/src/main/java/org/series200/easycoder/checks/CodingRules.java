package org.series200.easycoder.checks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.objectcode.Item;
import org.series200.easycoder.objectcode.ObjectUnit;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.problems.Problem;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Characters;
import org.series200.media.Punctuation;
import org.series200.media.brt.Load;

/** Warns where a unit breaks the "Coding Considerations" of the loader-monitor manuals. */
final class CodingRules {
  /** X5 and X6, at their four-character length. */
  private static final int FIRST_OF_X5 = 17;

  private static final int LAST_OF_X6 = 24;

  private final MonitorArea monitor;
  private final Diagnostics diagnostics;

  /** A misplaced program breaks a rule on every card; only the first of a run of them is told. */
  private @Nullable Problem previous;

  CodingRules(MonitorArea monitor, Diagnostics diagnostics) {
    this.monitor = monitor;
    this.diagnostics = diagnostics;
  }

  /** Whether a unit loads nothing that the monitor occupies or cannot reach. */
  static boolean isClearOf(MonitorArea monitor, ObjectUnit unit) {
    return unit.items().stream()
        .noneMatch(
            item ->
                loads(item, monitor.firstReserved(), monitor.lastReserved())
                    || loads(item, monitor.reach() + 1, Integer.MAX_VALUE));
  }

  void check(ObjectUnit unit) {
    SourceCard lastCard = unit.end();
    // Without an ORG, a unit is misplaced for the same reason as the one before it.
    if (unit.cards().stream().anyMatch(card -> card.is(Directive.ORG))) {
      previous = null;
    }
    if (lastCard == null || leavesNoRoom(unit)) {
      return;
    }
    List<Item> items = unit.items();
    Map<Integer, Integer> lengthByRightEnd = new HashMap<>();
    items.forEach(item -> lengthByRightEnd.put(item.loads().get(0).last(), item.length()));
    for (Item item : items) {
      checkPlace(item);
      AddressMode mode = item.mode();
      // A two-character address is in whatever bank the program is using.
      boolean inFirstBank =
          mode == AddressMode.FOUR || (mode != null && item.address() <= mode.mask());
      if (mode != null && inFirstBank && item.loads().get(0) instanceof Load.Data data) {
        checkPunctuation(item.card(), data.characters(), mode, lengthByRightEnd);
      }
    }
    if (unit.unit().start() > monitor.reach()
        && previous == null
        && items.stream().allMatch(item -> item.loads().get(0).last() <= monitor.reach())) {
      diagnostics.report(
          Problem.BEYOND_MONITOR_REACH,
          lastCard,
          monitor.title() + " cannot start a unit above location " + monitor.reach());
    }
  }

  /** A program written for a bare machine gets one warning, and not one for each rule it breaks. */
  private boolean leavesNoRoom(ObjectUnit unit) {
    Item first = unit.items().stream().filter(Item::isInstruction).findFirst().orElse(null);
    if (first == null
        || first.address() >= monitor.firstReserved()
        || unit.items().stream()
            .noneMatch(
                item ->
                    loads(item, FIRST_OF_X5, LAST_OF_X6)
                        || loads(item, monitor.firstReserved(), monitor.lastReserved()))) {
      return false;
    }
    SourceCard card =
        unit.cards().subList(0, unit.cards().indexOf(first.card())).stream()
            .filter(earlier -> earlier.is(Directive.ORG))
            .reduce((earlier, later) -> later)
            .orElse(first.card());
    diagnostics.reportAs(
        Problem.NO_ROOM_FOR_MONITOR,
        Problem.NO_ROOM_FOR_MONITOR,
        card,
        card.opCodeSpan(),
        "code at location %d cannot work under %s, which needs X5, X6 and locations %d-%d; ORG to %d or above, or use --monitor none"
            .formatted(
                first.address(),
                monitor.title(),
                monitor.firstReserved(),
                monitor.lastReserved(),
                monitor.lastReserved() + 1));
    previous = Problem.LOADS_INTO_MONITOR;
    return true;
  }

  private void checkPlace(Item item) {
    Problem problem = null;
    String message = "";
    if (loads(item, monitor.firstReserved(), monitor.lastReserved())) {
      problem = Problem.LOADS_INTO_MONITOR;
      message =
          "this loads into locations %d-%d, which hold %s; ORG to %d or above, or use --monitor none"
              .formatted(
                  monitor.firstReserved(),
                  monitor.lastReserved(),
                  monitor.title(),
                  monitor.lastReserved() + 1);
    } else if (loads(item, FIRST_OF_X5, LAST_OF_X6)) {
      problem = Problem.LOADS_INTO_X5_X6;
      message =
          "this loads into X5 or X6, which "
              + monitor.title()
              + " uses while loading; set them with LCA when the program runs";
    } else if (loads(item, monitor.reach() + 1, Integer.MAX_VALUE)) {
      problem = Problem.BEYOND_MONITOR_REACH;
      message =
          monitor.title()
              + " cannot load above location "
              + monitor.reach()
              + "; the four-character tape loader-monitor can";
    }
    if (problem != null && problem != previous) {
      diagnostics.report(problem, item.card(), message);
    }
    previous = problem;
  }

  private static boolean loads(Item item, int first, int last) {
    return item.loads().stream().anyMatch(load -> load.first() <= last && load.last() >= first);
  }

  private void checkPunctuation(
      SourceCard card, byte[] code, AddressMode mode, Map<Integer, Integer> lengthByRightEnd) {
    OpCode op = OpCode.ofCode(code[0]);
    int length = mode.length();
    if (op == null || code.length < 1 + length) {
      return;
    }
    // An indexed or indirect address is too large to be taken for one in the communication area.
    int a = (int) Characters.binary(code, 1, length);
    int b = code.length < 1 + 2 * length ? -1 : (int) Characters.binary(code, 1 + length, length);
    int mark = op == OpCode.SW || op == OpCode.CW ? Punctuation.WORD_MARK : Punctuation.ITEM_MARK;
    switch (op) {
      case SW, SI, CW, CI -> {
        for (int address : List.of(a, b)) {
          int wanted = op == OpCode.SW || op == OpCode.SI ? mark : 0;
          warnIf(card, address, field -> (field.punctuationAt(address) & mark) != wanted);
        }
      }
      case LCA ->
          warnIf(card, b, field -> lengthByRightEnd.getOrDefault(a, 0) != b - field.first() + 1);
      case EXM ->
          warnIf(
              card, b, field -> code.length > 1 + 2 * length && (code[code.length - 1] & 02) != 0);
      default -> {}
    }
  }

  private void warnIf(SourceCard card, int address, Predicate<MonitorArea.Field> changes) {
    monitor
        .fieldAt(address)
        .filter(changes)
        .ifPresent(
            field ->
                diagnostics.report(
                    Problem.CHANGES_PUNCTUATION,
                    card,
                    "this changes the punctuation of the communication area at "
                        + address
                        + " ("
                        + field.title()
                        + "), which must stay as it is"));
  }
}
