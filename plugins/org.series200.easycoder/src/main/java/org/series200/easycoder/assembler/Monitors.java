package org.series200.easycoder.assembler;

import java.util.List;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.objectcode.ObjectCode;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.program.Program;

/** The programs that are loader-monitors themselves, and so keep other rules than a monitor's. */
public interface Monitors {
  boolean includes(String file, List<String> cards);

  /** The routines that they alone may call, unless the library has their names. */
  Library routines();

  /** Looks over one that has assembled without errors. */
  void check(Program program, ObjectCode code, Diagnostics diagnostics);
}
