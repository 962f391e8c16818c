package org.series200.ui.debug.model;

import java.util.Optional;
import org.series200.debugger.changes.Subject;

/** A view or a row that may stand for some locations of the active machine. */
public interface Located {
  /** Empty if nothing is selected, or if what is selected is not in memory. */
  Optional<Subject> subject();
}
