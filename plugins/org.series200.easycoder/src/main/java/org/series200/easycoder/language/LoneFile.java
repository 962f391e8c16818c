package org.series200.easycoder.language;

import java.util.List;
import java.util.Optional;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.library.Library;

/** The project of a source that is in none: itself, with no library and no monitor. */
record LoneFile(String uri, String content) implements ProjectFiles {
  @Override
  public List<String> programs() {
    return List.of(uri);
  }

  @Override
  public List<String> routines() {
    return List.of();
  }

  @Override
  public Optional<String> text(String file) {
    return Optional.of(content);
  }

  @Override
  public String uri(String file) {
    return uri;
  }

  @Override
  public Assembler assembler(Library library) {
    return new Assembler(library, null);
  }
}
