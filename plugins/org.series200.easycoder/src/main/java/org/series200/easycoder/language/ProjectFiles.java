package org.series200.easycoder.language;

import java.util.List;
import java.util.Optional;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.library.Library;

/** The files of a project, under the names that messages give them. Any thread may ask. */
public interface ProjectFiles {
  List<String> programs();

  List<String> routines();

  /** As it is being edited; empty if it cannot be read. */
  Optional<String> text(String file);

  /** An absolute URI, also for the file of a built-in routine. */
  String uri(String file);

  /** The project's assembler, given the library that its routines make. */
  Assembler assembler(Library library);
}
