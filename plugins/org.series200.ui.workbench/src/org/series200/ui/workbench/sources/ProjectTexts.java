package org.series200.ui.workbench.sources;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.language.ProjectFiles;
import org.series200.easycoder.library.Library;
import org.series200.media.BadInputException;
import org.series200.mod1.loader.MonitorChoice;
import org.series200.mod1.loader.MonitorName;
import org.series200.mod1.loader.MonitorSources;
import org.series200.mod1.project.ProjectLayout;
import org.series200.ui.workbench.ProjectSettings;
import org.series200.ui.workbench.ProjectSources;

/**
 * A project's files, for the language's services.
 *
 * @param texts reads a file, as it is saved or as it is being edited
 */
public record ProjectTexts(IProject project, Function<SourceFile, Optional<String>> texts)
    implements ProjectFiles {
  @Override
  public List<String> programs() {
    return names(ProjectLayout::isProgram);
  }

  @Override
  public List<String> routines() {
    return names(ProjectLayout::isRoutine);
  }

  @Override
  public Optional<String> text(String file) {
    return texts.apply(SourceFile.named(project, file));
  }

  @Override
  public String uri(String file) {
    return SourceFile.named(project, file).uri();
  }

  /** A fault in the settings is the builder's to report, and one in the monitor is marked on it. */
  @Override
  public Assembler assembler(Library library) {
    String chosen = "";
    try {
      MonitorName name = new ProjectSettings(project).read().monitor();
      chosen = name.text();
      MonitorChoice monitor =
          name.builtIn().isPresent()
              ? name.builtIn().orElseThrow()
              : LastMonitor.of(chosen, text(chosen).orElse(""), library);
      return monitor.assembler(library);
    } catch (BadInputException e) {
      return new MonitorSources(chosen).standIn(library);
    }
  }

  private List<String> names(Predicate<String> wanted) {
    try {
      return new ProjectSources(project)
          .sources(wanted).stream().map(ProjectSources::path).toList();
    } catch (CoreException e) {
      // The project was closed or deleted while one of its sources was being analysed.
      return List.of();
    }
  }
}
