package org.series200.ui.editor.project;

import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.osgi.service.prefs.BackingStoreException;
import org.series200.mod1.project.Setting;
import org.series200.ui.workbench.Defaults;
import org.series200.ui.workbench.NewProject;
import org.series200.ui.workbench.ProjectSettings;
import org.series200.ui.workbench.ProjectSources;

/** Makes an Easycoder project with one small program in it. */
public final class NewProjectWizard extends CreationWizard {
  private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");

  public NewProjectWizard() {
    super("New Easycoder Project");
    page.setTitle("Easycoder Project");
    page.setDescription("Its programs are assembled onto one run tape whenever you save.");
    addPage(page);
  }

  @Override
  IFile create() throws CoreException {
    String name = page.getProjectName();
    URI location = page.useDefaults() ? null : page.getLocationURI();
    return inBackground(() -> firstProgram(withDefaults(NewProject.create(name, location))));
  }

  /** A folder that holds settings or programs already stays as it was meant to run. */
  private static IProject withDefaults(IProject project) throws CoreException {
    var settings = new ProjectSettings(project);
    try {
      if (Stream.of(Setting.values()).map(settings::stored).allMatch(String::isEmpty)
          && new ProjectSources(project).programs().isEmpty()) {
        settings.write(Defaults::chosen);
      }
      return project;
    } catch (BackingStoreException e) {
      throw new CoreException(Status.error("The project's settings cannot be saved", e));
    }
  }

  /** The folder may hold programs already. */
  private static IFile firstProgram(IProject project) throws CoreException {
    List<IFile> existing = new ProjectSources(project).programs();
    if (!existing.isEmpty()) {
      return existing.get(0);
    }
    String name = StarterProgram.name(project.getName());
    IFile source = project.getFile(name.toLowerCase(Locale.ROOT) + ".ezc");
    source.create(StarterProgram.source(name), IResource.NONE, null);
    return source;
  }
}
