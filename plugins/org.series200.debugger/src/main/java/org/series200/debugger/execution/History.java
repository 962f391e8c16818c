package org.series200.debugger.execution;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

/** Saved states, from which any recent instruction can be reached by running forward again. */
final class History {
  /** How many instructions can be undone, at least. */
  static final long DEPTH = 10_000_000;

  /** The most that a step back has to replay. */
  private static final long INTERVAL = 250_000;

  /** Each operator's action costs a checkpoint, so thousands of them do shorten the history. */
  private static final int MAX_CHECKPOINTS = 4096;

  private record Checkpoint(long instructions, Runnable restore) {}

  private final List<Checkpoint> checkpoints = new ArrayList<>();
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
      actedOn = false;
      checkpoints.removeIf(checkpoint -> checkpoint.instructions == now);
      checkpoints.add(new Checkpoint(now, save.get()));
      while (checkpoints.size() > MAX_CHECKPOINTS
          || (checkpoints.size() > 1 && checkpoints.get(1).instructions <= now - DEPTH)) {
        checkpoints.remove(0);
      }
    }
    return last().instructions + INTERVAL - now;
  }

  void clear() {
    checkpoints.clear();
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

  /**
   * Restores each checkpoint in turn, from the last that is not after an instruction, and has the
   * stretch run that follows it. That is given the count at which it ends.
   */
  void revisit(long from, long now, LongConsumer stretch) {
    List<Checkpoint> all = List.copyOf(checkpoints);
    revisiting = true;
    for (int i = 0; i < all.size(); i++) {
      long end = i + 1 < all.size() ? all.get(i + 1).instructions : now;
      if (end > from) {
        all.get(i).restore.run();
        stretch.accept(end);
      }
    }
    revisiting = false;
  }

  private Checkpoint last() {
    return checkpoints.get(checkpoints.size() - 1);
  }
}
