package org.series200.mod1.job;

import java.nio.file.Path;
import org.series200.media.BadInputException;

/** A job would write over a file that it must not. */
public final class FileClash extends BadInputException {
  private static final long serialVersionUID = 1L;

  FileClash(Path file, String cause) {
    super(file.toString(), cause);
  }
}
