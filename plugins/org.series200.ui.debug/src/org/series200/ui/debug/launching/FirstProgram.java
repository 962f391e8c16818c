package org.series200.ui.debug.launching;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.series200.easycoder.assembler.SourceMap;
import org.series200.media.BadInputException;
import org.series200.ui.workbench.ProjectSources;

/** The program that a project runs when no unit is named. */
final class FirstProgram {
  private FirstProgram() {}

  /** The builder leaves a program with errors off the tape, where the next would take its place. */
  static void requireOnTape(IProject project, SourceMap tape)
      throws BadInputException, CoreException {
    List<IFile> programs = new ProjectSources(project).programs();
    if (programs.isEmpty()) {
      return;
    }
    String first = ProjectSources.path(programs.get(0));
    if (tape.units().stream()
        .flatMap(unit -> unit.places().stream())
        .noneMatch(place -> place.file().equals(first))) {
      throw new BadInputException(
          first,
          "this is the project's first program, and the run tape has no code from it; if it has"
              + " errors, the Problems view lists them. To run another, select its source");
    }
  }
}
