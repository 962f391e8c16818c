package org.series200.ui.debug.script;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.series200.debugger.script.Script;
import org.series200.debugger.script.ScriptFiles;
import org.series200.media.BadInputException;
import org.series200.ui.debug.launching.Attribute;
import org.series200.ui.debug.launching.InstrumentBox;
import org.series200.ui.debug.model.MachineTarget;
import org.series200.ui.debug.model.Remarks;
import org.series200.ui.workbench.ProjectSources;
import org.series200.ui.workbench.WorkspaceFiles;

/** Starts a machine, and has an operator script work it. */
public final class ScriptLauncher extends LaunchConfigurationDelegate {
  @Override
  protected IProject[] getBuildOrder(ILaunchConfiguration configuration, String mode) {
    return project(configuration).stream().toArray(IProject[]::new);
  }

  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor progress)
      throws CoreException {
    IProject project = project(configuration).orElse(null);
    var remarks = new Remarks();
    try {
      var script =
          new Script(
              ScriptAttributes.SCRIPT.file(configuration),
              project == null
                  ? null
                  : new ScriptFiles.Project(project.getName(), project.getLocation().toPath()),
              remarks,
              WorkspaceFiles::rememberOutputs);
      if (project != null) {
        new ProjectSources(project).keepIn(script.job());
      }
      script.equip(InstrumentBox.chosen(configuration, mode));
      MachineTarget.start(launch, project, script, remarks);
    } catch (BadInputException e) {
      throw new CoreException(Status.error(e.explanation()));
    }
  }

  private static Optional<IProject> project(ILaunchConfiguration configuration) {
    return Attribute.project(configuration, List.of(ScriptAttributes.SCRIPT));
  }
}
