package org.series200.ui.workbench.sources;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Display;
import org.series200.easycoder.ide.ProjectServices;
import org.series200.easycoder.language.ProjectFiles;

/** Keeps the services of each project, over its files as they are being edited. */
public final class EditedProjects {
  /** The services hold nothing that cannot be worked out again. */
  private static final Map<ProjectFiles, SoftReference<ProjectServices>> SERVICES = new HashMap<>();

  /** One instance, so that the files of one project are equal. */
  private static final Function<SourceFile, Optional<String>> AS_EDITED = SourceFile::text;

  private EditedProjects() {}

  public static ProjectServices of(IProject project) {
    return kept(new ProjectTexts(project, AS_EDITED));
  }

  /** SCOPE's routines are called by a project's programs; the other built-in sources are not. */
  static ProjectServices around(SourceFile file) {
    IProject project = file.project().orElse(null);
    if (file.isBuiltIn() && (project == null || !SystemTexts.isForEveryProgram(file.name()))) {
      return kept(new SystemTexts(project));
    }
    return project == null ? kept(new LoneText(file)) : of(project);
  }

  /** Whether the services and the builder could see different texts in a project. */
  public static boolean hasUnsavedSource(IProject project) {
    return Stream.of(FileBuffers.getTextFileBufferManager().getFileBuffers())
        .filter(IFileBuffer::isDirty)
        .map(IFileBuffer::getLocation)
        .anyMatch(
            path ->
                project.getFullPath().isPrefixOf(path)
                    && "ezc".equalsIgnoreCase(path.getFileExtension()));
  }

  /** Every use of the services comes through here, and any may assemble. */
  private static synchronized ProjectServices kept(ProjectFiles files) {
    if (Display.getCurrent() != null) {
      ILog.get().error("A source is analysed on the UI thread", new IllegalStateException());
    }
    SERVICES.values().removeIf(reference -> reference.refersTo(null));
    ProjectServices services =
        Optional.ofNullable(SERVICES.get(files))
            .map(SoftReference::get)
            .orElseGet(() -> new ProjectServices(files));
    SERVICES.put(files, new SoftReference<>(services));
    return services;
  }
}
