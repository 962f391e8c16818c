package org.series200.ui.workbench;

import java.util.List;
import java.util.OptionalInt;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.swt.widgets.Widget;
import org.series200.media.tape.TapeRecord;

/** Where the tapes of the active machine stand. For use on the UI thread only. */
public final class TapePositions {
  public static final TapePositions INSTANCE = new TapePositions();

  /** A reel on a drive, and the number of its records that have passed the head. */
  public record Mounted(List<TapeRecord> reel, int position) {}

  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private List<Mounted> mounted = List.of();

  private TapePositions() {}

  /** Empty if it is on no drive. A reel is known by its records, since a launch mounts a copy. */
  public OptionalInt of(List<TapeRecord> reel) {
    return mounted.stream()
        .filter(candidate -> candidate.reel.equals(reel))
        .mapToInt(Mounted::position)
        .findFirst();
  }

  public void publish(List<Mounted> reels) {
    mounted = List.copyOf(reels);
    listeners.forEach(Runnable::run);
  }

  /** Runs an action when a tape may have moved, for as long as the widget lasts. */
  public void onChange(Widget widget, Runnable action) {
    listeners.add(action);
    widget.addDisposeListener(event -> listeners.remove(action));
  }
}
