package org.series200.ui.debug.drawing;

import java.util.List;
import java.util.function.Consumer;
import org.series200.debugger.views.Snapshots;

/**
 * A piece of equipment on a {@link RoomCanvas}. It is drawn in units of its own, and the canvas
 * scales it. One is made for each machine, and one for there being none. It is used on the UI
 * thread.
 */
public interface Drawing {
  /** Lays itself out for a place of so many pixels, and returns its bounds in its own units. */
  Box fit(double width, double height);

  /** Takes in a new picture of the machine. It is then fitted and painted again. */
  void show(Snapshots snapshots);

  void paint(Pen pen);

  /**
   * They are asked for after each fitting, in the order of the Tab key. Of two that overlap, the
   * later is in front.
   */
  List<DrawnControl> controls();

  /** Whether {@link #advance} is wanted. It is asked after each picture, press and frame. */
  default boolean isMoving() {
    return false;
  }

  /** Moves on by a frame, and names what must be painted again. A hidden view has no frames. */
  default void advance(double seconds, Consumer<Box> changed) {}

  /** Hears before each painting which control has the focus; the name is empty if none has. */
  default void focused(String name) {}

  /**
   * Is offered each character that is typed, before the controls' keys are. Returns whether it has
   * taken it.
   *
   * @param focus the name of the control that has the focus
   */
  default boolean typed(char character, String focus) {
    return false;
  }
}
