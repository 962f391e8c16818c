package org.series200.ui.debug.drawing;

import java.util.Optional;
import org.eclipse.swt.widgets.Shell;
import org.series200.ui.debug.model.MachineTarget;

/** What a drawing can ask of the view that it is in. */
public interface Room {
  Shell shell();

  /** The one that the drawing was made for, which may have ended since. */
  Optional<MachineTarget> machine();

  /**
   * That machine if it is on, or else a cold one that is switched on now, and gets new drawings.
   * Empty if that fails, which has been reported.
   */
  Optional<MachineTarget> switchedOn();

  /** Tells the operator why something is refused; an empty text takes that away. Any thread may. */
  void say(String refusal);

  /**
   * Has everything fitted and painted again, after a change that no picture brings. Any thread may.
   */
  void changed();
}
