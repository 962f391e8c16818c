package org.series200.ui.debug.commands;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.series200.debugger.fields.KnownTags;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.mod1.project.ProjectLayout;
import org.series200.ui.debug.model.MachineTarget;
import org.series200.ui.workbench.sources.EditedProjects;
import org.series200.ui.workbench.sources.SourceFile;

/** Gathers the tags that a breakpoint may name: the sources', and those in any machine. Slow. */
final class WorkspaceTags {
  private WorkspaceTags() {}

  /** For a watchpoint, which applies to every launch. */
  static KnownTags all() {
    return KnownTags.of(programs(), loaded());
  }

  /** Those of every project. */
  static List<Assembly> programs() {
    return Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
        .filter(WorkspaceTags::isEasycoder)
        .flatMap(project -> EditedProjects.of(project).assemblies().stream())
        .toList();
  }

  /** For a condition on one of a file's cards. */
  static KnownTags around(IFile file) {
    SourceFile source = SourceFile.of(file);
    List<Assembly> programs =
        Stream.of(EditedProjects.of(file.getProject()), source.services())
            .distinct()
            .flatMap(services -> services.assemblies().stream())
            .toList();
    // A launch may make up a caller, as it does for SCOPE's routines.
    return source.isRoutine()
            && programs.stream().noneMatch(program -> program.program().uses(source.name()))
        ? KnownTags.ANY
        : KnownTags.of(programs, loaded());
  }

  private static List<SourceMap.Unit> loaded() {
    return Stream.of(DebugPlugin.getDefault().getLaunchManager().getDebugTargets())
        .flatMap(
            target ->
                target instanceof MachineTarget machine && !machine.isTerminated()
                    ? machine.snapshots().now().residency().residents().stream()
                    : Stream.empty())
        .flatMap(resident -> resident.map().stream())
        .toList();
  }

  private static boolean isEasycoder(IProject project) {
    try {
      return project.hasNature(ProjectLayout.NATURE);
    } catch (CoreException closed) {
      return false;
    }
  }
}
