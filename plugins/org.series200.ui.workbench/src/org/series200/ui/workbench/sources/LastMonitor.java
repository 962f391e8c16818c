package org.series200.ui.workbench.sources;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.library.Library;
import org.series200.media.BadInputException;
import org.series200.mod1.loader.MonitorSources;
import org.series200.mod1.loader.OwnMonitor;

/** Spares each keystroke the assembly of the project's own monitor. */
final class LastMonitor {
  private record Assembled(String file, String text, Library library, OwnMonitor monitor) {}

  private static final AtomicReference<@Nullable Assembled> LAST = new AtomicReference<>();

  private LastMonitor() {}

  static OwnMonitor of(String file, String text, Library library) throws BadInputException {
    Assembled last = LAST.get();
    if (last == null
        || !last.file.equals(file)
        || !last.text.equals(text)
        || !last.library.equals(library)) {
      last =
          new Assembled(
              file, text, library, OwnMonitor.of(MonitorSources.assemble(file, text, library)));
      LAST.set(last);
    }
    return last.monitor;
  }
}
