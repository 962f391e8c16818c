package org.series200.ui.workbench.sources;

import java.util.List;
import java.util.Optional;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.language.ProjectFiles;
import org.series200.easycoder.library.Library;
import org.series200.mod1.loader.Monitor;

/** A source outside the workspace, as a project of one program with the standard settings. */
record LoneText(SourceFile source) implements ProjectFiles {
  @Override
  public List<String> programs() {
    return List.of(source.name());
  }

  @Override
  public List<String> routines() {
    return List.of();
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
    return Monitor.TAPE_3C.assembler(library);
  }

  private SourceFile named(String file) {
    return file.equals(source.name()) ? source : SourceFile.named(null, file);
  }
}
