package org.series200.debugger.execution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Saved states, from which any recent instruction can be reached by running forward again. */
final class History {
  /** How many instructions can be undone, at least. */
  static final long DEPTH = 10_000_000;

  /** The most that a step back has to replay. */
  private static final long INTERVAL = 250_000;

  /** Each operator's action costs a checkpoint, so thousands of them do shorten the history. */
  private static final int MAX_CHECKPOINTS = 4096;

  /** How many stretches are kept of what is too old to go back to. */
  private static final int MAX_DISTANT = 96;

  /** {@code afterAction} if running on from the checkpoint before does not lead to it. */
  private record Checkpoint(long instructions, Runnable restore, boolean afterAction) {}

  private final List<Checkpoint> checkpoints = new ArrayList<>();
  private final List<Stretch> distant = new ArrayList<>();
  private final Supplier<Runnable> save;
  private boolean actedOn = true;
  private boolean revisiting;

  History(Supplier<Runnable> save) {
    this.save = save;
  }

  /** An operator's action cannot be replayed, so the state after it has to be saved. */
  void actedOn() {
    actedOn = true;
  }

  /** Saves if that is due. Returns how many instructions may pass before the next call. */
  long record(long now) {
    if (revisiting) {
      return Long.MAX_VALUE;
    }
    if (actedOn || now - last().instructions >= INTERVAL) {
      checkpoints.removeIf(checkpoint -> checkpoint.instructions == now);
      checkpoints.add(new Checkpoint(now, save.get(), actedOn));
      actedOn = false;
      while (checkpoints.size() > MAX_CHECKPOINTS
          || (checkpoints.size() > 1 && checkpoints.get(1).instructions <= now - DEPTH)) {
        keepDistant(stretch(0, now));
        checkpoints.remove(0);
      }
    }
    return last().instructions + INTERVAL - now;
  }

  void clear() {
    checkpoints.clear();
    distant.clear();
    actedOn = true;
  }

  long earliest(long now) {
    return checkpoints.isEmpty() ? now : checkpoints.get(0).instructions;
  }

  /** Restores the last checkpoint that is not after an instruction, and forgets the later ones. */
  void restore(long instructions) {
    checkpoints.removeIf(checkpoint -> checkpoint.instructions > instructions);
    last().restore.run();
    actedOn = false;
  }

  List<Stretch> stretches(long now) {
    return Stream.concat(
            distant.stream(), IntStream.range(0, checkpoints.size()).mapToObj(i -> stretch(i, now)))
        .toList();
  }

  void visit(Stretch stretch, Runnable visitor) {
    revisiting = true;
    try {
      stretch.restore().run();
      visitor.run();
    } finally {
      revisiting = false;
    }
  }

  private Stretch stretch(int index, long now) {
    Checkpoint start = checkpoints.get(index);
    long end = index + 1 < checkpoints.size() ? checkpoints.get(index + 1).instructions : now;
    return new Stretch(start.instructions, end, start.restore, start.afterAction);
  }

  /**
   * Makes room by joining the two neighbours that are shortest together. The first stays short,
   * since most questions end there, at the loading.
   */
  private void keepDistant(Stretch stretch) {
    distant.add(stretch);
    if (distant.size() > MAX_DISTANT) {
      int second =
          IntStream.range(2, distant.size())
              .filter(i -> !distant.get(i).afterAction())
              .boxed()
              .min(Comparator.comparingLong(i -> distant.get(i).to() - distant.get(i - 1).from()))
              .orElse(0);
      Stretch gone = distant.remove(second);
      if (second > 0) {
        distant.set(second - 1, distant.get(second - 1).until(gone.to()));
      }
    }
  }

  private Checkpoint last() {
    return checkpoints.get(checkpoints.size() - 1);
  }
}
