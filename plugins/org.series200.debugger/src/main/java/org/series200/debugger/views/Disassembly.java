package org.series200.debugger.views;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.Snapshot;
import org.series200.debugger.fields.ExpressionException;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.processor.Registers;

/** Which part of one machine's memory the Disassembly view lists. */
public final class Disassembly {
  private static final int ROWS = 60;

  /** The listing stays put while the frame is this near its top, so that steps can be followed. */
  private static final int NEAR = 10;

  /** A frame's address, after so many instructions. */
  private record Position(int address, long instructions) {}

  private int start;
  private @Nullable Position followed;
  private boolean wandered;

  /**
   * The rows round a frame's address. After {@link #goTo} they stay where they are, until the
   * machine pauses elsewhere or another frame is chosen.
   */
  public List<DisassemblyRow> rows(Snapshots snapshots, int frame) {
    Snapshot now = snapshots.now();
    var position = new Position(frame, now.instructions());
    if (snapshots.isPaused() && !position.equals(followed)) {
      followed = position;
      wandered = false;
    }
    if (!wandered
        && DisassemblyRow.from(now, start, NEAR).stream()
            .noneMatch(row -> row.address() == frame)) {
      start = frame;
    }
    return DisassemblyRow.from(now, start, ROWS);
  }

  /** Lists from the statement that a tag or an address is in. A blank returns to the frame. */
  public void goTo(Snapshot now, String expression) throws ExpressionException {
    if (!expression.isBlank()) {
      start = DisassemblyRow.statementAt(now, now.fields().address(expression));
    }
    wandered = !expression.isBlank();
  }

  /** A warning, if the machine will not read the next instruction as it is listed. */
  public static Optional<String> warning(Snapshot now) {
    return now.residency()
        .place(now.register(Registers.SR))
        .map(SourceMap.Place::mode)
        .filter(assembled -> assembled != now.mode())
        .map(
            assembled ->
                "The next instruction was assembled in %s-character mode, but the machine is in %s."
                    .formatted(assembled.length(), now.mode().length()));
  }
}
