package org.series200.easycoder.checks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.objectcode.Item;
import org.series200.easycoder.objectcode.ObjectCode;
import org.series200.easycoder.objectcode.ObjectUnit;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.problems.Problem;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Octal;
import org.series200.media.Punctuation;

/** Checks that each unit starts at some code, and that it gets the addressing mode it needs. */
final class Starts {
  /** The communication area's start mode. A program that sets it may never use a normal start. */
  private static final int START_MODE = 112;

  /** After these, only running the program would tell where it is and in which mode. */
  private static final Set<OpCode> UNFOLLOWED =
      EnumSet.of(OpCode.CSM, OpCode.LCR, OpCode.MC, OpCode.RNM, OpCode.RVI);

  /**
   * An instruction that the processor comes to.
   *
   * @param cam the instruction that set the mode; null if it is still that of the start
   */
  private record Arrival(int address, AddressMode mode, @Nullable Item cam) {}

  private final ObjectCode code;
  private final Loading loading;
  private final Diagnostics diagnostics;

  /** By address: those of the unit in hand, and of the earlier ones that it may find in memory. */
  private final Map<Integer, Item> instructions = new HashMap<>();

  private boolean changesMode;
  private boolean setsStartMode;

  Starts(ObjectCode code, Loading loading, Diagnostics diagnostics) {
    this.code = code;
    this.loading = loading;
    this.diagnostics = diagnostics;
  }

  void check() {
    for (ObjectUnit unit : code.units()) {
      List<Item> own = unit.items().stream().filter(Item::isInstruction).toList();
      own.forEach(item -> instructions.put(item.address(), item));
      changesMode |= own.stream().anyMatch(item -> item.opCode() == OpCode.CAM);
      if (!own.isEmpty() && !setsStartMode) {
        check(unit, own);
      }
      setsStartMode |= own.stream().anyMatch(item -> Branches.destination(item) == START_MODE);
    }
  }

  private void check(ObjectUnit unit, List<Item> own) {
    int start = unit.unit().start();
    SourceCard end = Objects.requireNonNull(unit.end());
    Item first = instructions.get(start);
    if (first != null) {
      AddressMode mode =
          loading instanceof MonitorArea monitor ? monitor.startingMode(start) : first.mode();
      // A unit that the monitor cannot load has been told so, and its mode no longer matters.
      if (!(loading instanceof MonitorArea monitor) || CodingRules.isClearOf(monitor, unit)) {
        follow(new Arrival(start, Objects.requireNonNull(mode), null), new HashSet<>(own));
      }
    } else if (end.operands().isEmpty() && !diagnostics.concern(end)) {
      diagnostics.report(
          Problem.NO_START_ADDRESS,
          end,
          "END has no address, so the unit would start at location 0, where it has no instruction; put the tag of its first instruction in column "
              + (end.format().operands() + 1));
    }
  }

  /** Follows a unit's own instructions to the first that is assembled for another mode. */
  private void follow(Arrival start, Set<Item> unvisited) {
    Deque<Arrival> waiting = new ArrayDeque<>(List.of(start));
    while (!waiting.isEmpty()) {
      Arrival at = waiting.pop();
      Item item = instructions.get(at.address);
      if (item == null
          || !unvisited.remove(item)
          || !Punctuation.hasWordMark(item.characters()[0])) {
        continue;
      }
      OpCode op = item.opCode();
      if (op == null) {
        continue;
      }
      if (item.mode() != at.mode
          && op != OpCode.NOP
          && op.addresses() > 0
          && item.characters().length > 1) {
        report(item, at);
        return;
      }
      if (!UNFOLLOWED.contains(op)) {
        successors(item, at).forEach(waiting::push);
      }
    }
  }

  /** The next instruction comes last, so that it is followed first. */
  private List<Arrival> successors(Item item, Arrival at) {
    int next = item.address() + item.length();
    byte[] characters = item.characters();
    if (item.opCode() == OpCode.CAM) {
      return characters.length == 1
          ? List.of()
          : List.of(
              new Arrival(next, AddressMode.ofVariant(characters[characters.length - 1]), item));
    }
    List<Arrival> successors = new ArrayList<>();
    boolean goesOn = true;
    if (Branches.isBranch(item)) {
      int stored = item.operand(0).orElseThrow();
      int target =
          at.mode.modifier(stored) == AddressMode.DIRECT
              ? (item.address() & ~at.mode.mask()) | stored
              : -1;
      successors.add(new Arrival(target, at.mode, at.cam));
      Item called = instructions.get(target);
      // A subroutine comes back, though if the program has a CAM it may do so in another mode.
      goesOn =
          !Branches.isUnconditional(item)
              || (!changesMode && called != null && called.opCode() == OpCode.SCR);
    }
    if (goesOn) {
      successors.add(new Arrival(next, at.mode, at.cam));
    }
    return successors;
  }

  private void report(Item item, Arrival at) {
    // A return to the monitor has been told that only one of the two remedies will do.
    if (loading instanceof MonitorArea monitor
        && item.mode() != AddressMode.THREE
        && Branches.isBranch(item)
        && MonitorCalls.entry(item, monitor).isPresent()) {
      return;
    }
    AddressMode wanted = Objects.requireNonNull(item.mode());
    String cause =
        at.cam != null
            ? "the CAM on line " + at.cam.card().outermost().line() + " leaves the processor"
            : loading instanceof MonitorArea monitor
                ? monitor.title() + " starts the unit"
                : "the unit starts";
    // An ADMODE carries on through the later units, and is as wrong for them.
    diagnostics.reportAs(
        at.cam == null ? wanted : null,
        Problem.WRONG_ADDRESS_MODE,
        item.card(),
        item.card().opCodeSpan(),
        "this is assembled in ADMODE %d, but %s in %d-character mode; put CAM %s before it, or use ADMODE %d"
            .formatted(
                wanted.length(),
                cause,
                at.mode.length(),
                Octal.digits(wanted.variant(), 2),
                at.mode.length()));
  }
}
