package org.series200.debugger.views;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.Snapshot;

/**
 * A machine now, and at the pause before, by which changes are shown. Each of a session's reports
 * makes a new one from the last.
 */
public final class Snapshots {
  private enum State {
    RUNNING,
    PAUSED,
    ENDED
  }

  private final State state;
  private final Snapshot now;
  private final Snapshot before;

  /** What the next pause is compared with. A look at the running machine must not replace it. */
  private final @Nullable Snapshot lastPause;

  private Snapshots(State state, Snapshot now, Snapshot before, @Nullable Snapshot lastPause) {
    this.state = state;
    this.now = now;
    this.before = before;
    this.lastPause = lastPause;
  }

  /** A machine that has just been started. Nothing counts as changed at its first pause. */
  public static Snapshots started(Snapshot first) {
    return new Snapshots(State.RUNNING, first, first, null);
  }

  public Snapshots resumed() {
    return new Snapshots(State.RUNNING, now, before, lastPause);
  }

  public Snapshots paused(Snapshot next) {
    // An operator script may have set up another machine since.
    Snapshot earlier = lastPause != null && lastPause.size() == next.size() ? lastPause : next;
    return new Snapshots(State.PAUSED, next, earlier, next);
  }

  /** After an action of the operator, or a look at the running machine. */
  public Snapshots updated(Snapshot next) {
    return isPaused()
        ? new Snapshots(state, next, before, next)
        : new Snapshots(state, next, next, lastPause);
  }

  public Snapshots ended(Snapshot last) {
    return new Snapshots(State.ENDED, last, last, last);
  }

  public Snapshot now() {
    return now;
  }

  public Snapshot before() {
    return before;
  }

  public boolean isRunning() {
    return state == State.RUNNING;
  }

  public boolean isPaused() {
    return state == State.PAUSED;
  }

  public boolean hasEnded() {
    return state == State.ENDED;
  }

  /** Whether the data or punctuation of any location in a range has changed. */
  public boolean changed(int first, int last) {
    return IntStream.rangeClosed(first, last)
        .anyMatch(address -> now.character(address) != before.character(address));
  }
}
