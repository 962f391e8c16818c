package org.series200.debugger.execution;

/** A part of the past in which nothing but running happened, and the state that it began in. */
public final class Stretch {
  private final long from;
  private final long to;
  private final Runnable restore;
  private final boolean afterAction;

  Stretch(long from, long to, Runnable restore, boolean afterAction) {
    this.from = from;
    this.to = to;
    this.restore = restore;
    this.afterAction = afterAction;
  }

  /** The count of instructions at its start. */
  public long from() {
    return from;
  }

  /** The count of instructions at its end. */
  public long to() {
    return to;
  }

  Runnable restore() {
    return restore;
  }

  /** Whether an operator did something just before it. */
  public boolean afterAction() {
    return afterAction;
  }

  Stretch until(long end) {
    return new Stretch(from, end, restore, afterAction);
  }
}
