package org.series200.easycoder.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.series200.easycoder.objectcode.Item;
import org.series200.easycoder.objectcode.ObjectCode;
import org.series200.easycoder.objectcode.ObjectUnit;
import org.series200.easycoder.parsing.Place;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.problems.Diagnostic;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.problems.Problem;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Characters;
import org.series200.media.brt.UnitName;

/**
 * A place where a program names a unit for the loader-monitor.
 *
 * @param card the one that moves the segment's name into the communication area
 */
public record UnitCall(UnitName unit, SourceCard card) {
  private static final int PROGRAM_NAME = 73;
  private static final int SEGMENT_NAME = 75;
  private static final int TAPE_DRIVE = 76;

  /** The units named by moving a constant into locations 74-75, unless the drive is changed too. */
  public static List<UnitCall> in(ObjectCode code) {
    List<UnitCall> calls = new ArrayList<>();
    Map<Integer, Item> byRightEnd = new HashMap<>();
    for (ObjectUnit unit : code.units()) {
      // Earlier units' constants may still be there; this unit's own replace them.
      unit.items().forEach(item -> byRightEnd.put(item.loads().get(0).last(), item));
      Map<Integer, String> moved = new HashMap<>();
      SourceCard naming = null;
      for (Item item : unit.items()) {
        int to = destination(item);
        if (to >= PROGRAM_NAME && to <= TAPE_DRIVE) {
          Item constant = byRightEnd.get(item.operand(0).orElseThrow());
          moved.put(to, constant == null ? "" : Characters.text(constant.characters()));
          naming = to == SEGMENT_NAME ? item.card() : naming;
        } else if (naming != null && item.opCode() == OpCode.BCT) {
          call(moved, unit.name().program(), naming).ifPresent(calls::add);
          naming = null;
        }
      }
    }
    return calls;
  }

  /** Where the segment is named. */
  public Place place() {
    return card.place(card.span(card.operands().get(0)));
  }

  /** The B address of an MCW or LCA; otherwise -1. */
  private static int destination(Item item) {
    AddressMode mode = item.mode();
    OpCode op = item.opCode();
    return mode != null
            && (op == OpCode.MCW || op == OpCode.LCA)
            && item.characters().length == 1 + 2 * mode.length()
        ? item.operand(1).orElseThrow()
        : -1;
  }

  private static Optional<UnitCall> call(
      Map<Integer, String> moved, String ownProgram, SourceCard card) {
    String segment = moved.getOrDefault(SEGMENT_NAME, "");
    String program = moved.getOrDefault(PROGRAM_NAME, "%-6s".formatted(ownProgram));
    // A blank field is a variable, filled in when the program runs.
    boolean named =
        segment.length() == 2 && program.length() == 6 && !segment.isBlank() && !program.isBlank();
    return named && !moved.containsKey(TAPE_DRIVE)
        ? Optional.of(new UnitCall(new UnitName(program, segment), card))
        : Optional.empty();
  }

  /** The warnings for one program's calls that none of these units answers. */
  public static List<Diagnostic> unanswered(List<UnitCall> calls, Set<UnitName> onTape) {
    var diagnostics = new Diagnostics();
    for (UnitCall call : calls) {
      if (!onTape.contains(call.unit)) {
        diagnostics.report(
            Problem.UNIT_NOT_ON_TAPE,
            call.card,
            call.card.operands().get(0),
            "this calls " + call.unit + ", which is not on the tape");
      }
    }
    return diagnostics.sorted();
  }
}
