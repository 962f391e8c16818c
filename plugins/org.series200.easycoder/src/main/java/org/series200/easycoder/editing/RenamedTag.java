package org.series200.easycoder.editing;

import org.series200.easycoder.program.Program;

/** A symbol whose name a rename changes. Both names have any suffix applied. */
public record RenamedTag(Program program, String from, String to) {
  /** Whether a card of a file can be part of its program. */
  public boolean isSeenFrom(String file) {
    return program.file().equals(file) || program.uses(file);
  }
}
