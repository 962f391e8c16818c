package org.series200.ui.editor.project;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.jspecify.annotations.Nullable;

/** Gives a project the run tape builder. */
public final class EasycoderNature implements IProjectNature {
  private static final String BUILDER = "org.series200.builder";

  private @Nullable IProject project;

  @Override
  public void configure() throws CoreException {
    setBuilder(true);
  }

  @Override
  public void deconfigure() throws CoreException {
    setBuilder(false);
  }

  @Override
  public IProject getProject() {
    return Objects.requireNonNull(project);
  }

  @Override
  public void setProject(IProject project) {
    this.project = project;
  }

  private void setBuilder(boolean present) throws CoreException {
    IProjectDescription description = getProject().getDescription();
    ICommand builder = description.newCommand();
    builder.setBuilderName(BUILDER);
    Stream<ICommand> others =
        Stream.of(description.getBuildSpec())
            .filter(command -> !BUILDER.equals(command.getBuilderName()));
    description.setBuildSpec(
        Stream.concat(others, present ? Stream.of(builder) : Stream.empty())
            .toArray(ICommand[]::new));
    getProject().setDescription(description, null);
  }
}
