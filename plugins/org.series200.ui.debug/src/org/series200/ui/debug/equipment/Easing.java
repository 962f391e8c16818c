package org.series200.ui.debug.equipment;

/**
 * A value that follows another smoothly. Pictures of a running machine come only a few times a
 * second, and this fills in the motion between them.
 */
final class Easing {
  /** A little longer than the time between two pictures, so that a steady motion does not stop. */
  private static final double SECONDS = 0.6;

  private double value;
  private double goal;
  private double secondsLeft;

  void aim(double next) {
    if (Double.compare(next, goal) != 0) {
      goal = next;
      secondsLeft = SECONDS;
    }
  }

  void jump(double to) {
    value = to;
    goal = to;
    secondsLeft = 0;
  }

  double value() {
    return value;
  }

  boolean isMoving() {
    return secondsLeft > 0;
  }

  /** Returns how far the value has moved. */
  double advance(double seconds) {
    double step = seconds >= secondsLeft ? goal - value : (goal - value) * seconds / secondsLeft;
    value += step;
    secondsLeft = Math.max(0, secondsLeft - seconds);
    return step;
  }
}
