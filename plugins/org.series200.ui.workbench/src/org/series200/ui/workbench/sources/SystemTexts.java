package org.series200.ui.workbench.sources;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.language.ProjectFiles;
import org.series200.easycoder.library.Library;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.programs.SystemSources;

/**
 * The system programs and their routines, as a project of their own.
 *
 * @param seenFrom the project whose copies of them are opened
 */
record SystemTexts(@Nullable IProject seenFrom) implements ProjectFiles {
  static boolean isForEveryProgram(String file) {
    return file.startsWith(SystemSources.PREFIX + "scope/");
  }

  @Override
  public List<String> programs() {
    return SystemSources.files().stream().filter(file -> !named(file).isRoutine()).toList();
  }

  @Override
  public List<String> routines() {
    return SystemSources.files().stream().filter(file -> named(file).isRoutine()).toList();
  }

  @Override
  public Optional<String> text(String file) {
    return named(file).text();
  }

  @Override
  public String uri(String file) {
    return named(file).uri();
  }

  @Override
  public Assembler assembler(Library library) {
    return Monitor.NONE.assembler(library);
  }

  private SourceFile named(String file) {
    return SourceFile.named(seenFrom, file);
  }
}
