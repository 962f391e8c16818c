package org.series200.mod1.running;

import java.util.Optional;

/** The user's side of a run: a terminal, or a console. It is called on the running thread. */
public interface Observer {
  /** Sees nothing, and never interferes. */
  Observer NONE = text -> {};

  /** What the printer or the typewriter has just put on paper. */
  void print(String text);

  /** Called between slices: the time to show what has been printed. */
  default void betweenSlices() {}

  /** Why the machine is to be stopped now, if it is. */
  default Optional<String> stopRequest() {
    return Optional.empty();
  }

  /** Called a few times a second, once a run has taken long enough to wonder about. */
  default void progress(String text) {}

  /** A line that the typewriter can take, if someone is there to type one and does. */
  default Optional<String> typing() {
    return Optional.empty();
  }
}
