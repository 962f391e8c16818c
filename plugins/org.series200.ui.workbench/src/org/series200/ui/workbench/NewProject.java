package org.series200.ui.workbench;

import java.net.URI;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.jspecify.annotations.Nullable;
import org.series200.mod1.project.ProjectLayout;

/** Makes an Easycoder project, and shows the user its first source. */
public final class NewProject {
  private NewProject() {}

  /** Creates a project with the Easycoder nature. A null location is the workspace's own folder. */
  public static IProject create(String name, @Nullable URI location) throws CoreException {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IProject project = workspace.getRoot().getProject(name);
    IProjectDescription description = workspace.newProjectDescription(name);
    description.setLocationURI(location);
    project.create(description, null);
    project.open(null);
    description = project.getDescription();
    description.setNatureIds(
        Stream.concat(Stream.of(description.getNatureIds()), Stream.of(ProjectLayout.NATURE))
            .distinct()
            .toArray(String[]::new));
    project.setDescription(description, null);
    return project;
  }

  /** Reveals a source in the Project Explorer, and opens it. */
  public static void open(IFile source) throws PartInitException {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWindow window =
        workbench.getActiveWorkbenchWindow() != null
            ? workbench.getActiveWorkbenchWindow()
            : workbench.getWorkbenchWindows()[0];
    BasicNewResourceWizard.selectAndReveal(source, window);
    IDE.openEditor(window.getActivePage(), source);
  }
}
