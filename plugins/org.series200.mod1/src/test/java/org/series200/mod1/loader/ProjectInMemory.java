package org.series200.mod1.loader;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.xtext.ide.server.Document;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.ide.ProjectServices;
import org.series200.easycoder.ide.SourceServices;
import org.series200.easycoder.language.ProjectFiles;
import org.series200.easycoder.library.Library;

/** A project with no programs but the one that is analysed, and some routines by their files. */
public record ProjectInMemory(Monitor monitor, Map<String, String> library)
    implements ProjectFiles {
  public SourceServices analyse(String file, String text) {
    return new ProjectServices(this).analyse(file, text);
  }

  /** The text of a source after a fix. */
  static String fixed(SourceServices source, CodeAction fix) {
    List<TextEdit> lastFirst =
        new ArrayList<>(fix.getEdit().getChanges().values().iterator().next());
    Collections.reverse(lastFirst);
    return new Document(0, source.text()).applyChanges(lastFirst).getContents();
  }

  @Override
  public List<String> programs() {
    return List.of();
  }

  @Override
  public List<String> routines() {
    return List.copyOf(library.keySet());
  }

  @Override
  public Optional<String> text(String file) {
    return Optional.ofNullable(library.get(file));
  }

  @Override
  public String uri(String file) {
    return "file:///" + file;
  }

  @Override
  public Assembler assembler(Library own) {
    return monitor.assembler(own);
  }
}
