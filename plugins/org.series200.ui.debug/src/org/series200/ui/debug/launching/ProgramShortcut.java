package org.series200.ui.debug.launching;

import static org.series200.ui.workbench.ProjectSources.path;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.cards.CardFormat;
import org.series200.media.brt.UnitName;
import org.series200.media.cards.DeckFormat;
import org.series200.media.host.HostText;
import org.series200.media.tape.TapeFormat;
import org.series200.mod1.project.ProjectLayout;
import org.series200.mod1.project.Setting;
import org.series200.ui.workbench.ProjectSources;

/** Run As and Debug As, for a source, a project, or a tape or deck. */
public final class ProgramShortcut extends ResourceShortcut {
  @Override
  public void launch(ISelection selection, String mode) {
    IResource resource = getLaunchableResource(selection);
    if (resource != null) {
      launch(resource, mode);
    } else if (selection instanceof IStructuredSelection structured
        && structured.getFirstElement() instanceof IEditorPart editor) {
      launch(editor, mode);
    }
  }

  @Override
  public void launch(IEditorPart editor, String mode) {
    IResource resource = getLaunchableResource(editor);
    if (resource != null) {
      launch(resource, mode);
    } else {
      refuse(
          editor.getEditorInput().getName()
              + " is outside the workspace. Copy or link it into an Easycoder project, or use"
              + " the h200 command.");
    }
  }

  /**
   * A file of data cards stands for the program of the same name, and a folder for its project. No
   * file stands for its project, whose first program may have nothing to do with it.
   */
  @Override
  protected @Nullable IResource launchable(@Nullable IResource resource) {
    if (!(resource instanceof IFile file)) {
      return resource == null ? null : resource.getProject();
    }
    if ("txt".equals(file.getFileExtension()) && sibling(file, "ezc").exists()) {
      return sibling(file, "ezc");
    }
    return file;
  }

  private static void launch(IResource resource, String mode) {
    try {
      ILaunchConfiguration[] existing = existing(resource);
      ILaunchConfiguration configuration = existing.length > 0 ? existing[0] : create(resource);
      requireThatItRuns(configuration, resource);
      DebugUITools.launch(configuration, mode);
    } catch (CoreException e) {
      refuse(e.getStatus().getMessage());
    }
  }

  /** Eclipse launches what is offered without asking again, so one that would be refused is not. */
  @Override
  protected ILaunchConfiguration[] offered(@Nullable IResource resource) {
    ILaunchConfiguration[] existing = existing(resource);
    try {
      if (resource != null && existing.length > 0) {
        requireThatItRuns(existing[0], resource);
      }
      return existing;
    } catch (CoreException e) {
      return new ILaunchConfiguration[0];
    }
  }

  /** A call by name alone finds the first program of that name on the tape. */
  private static void requireThatItRuns(ILaunchConfiguration configuration, IResource resource)
      throws CoreException {
    if (!(resource instanceof IFile source)
        || !isSource(source)
        || !new LaunchAttributes(configuration).settings().stored(Setting.VISIBILITY).isEmpty()) {
      return;
    }
    String name = programName(source);
    List<IFile> programs = new ProjectSources(source.getProject()).programs();
    for (IFile earlier : programs.subList(0, Math.max(0, programs.indexOf(source)))) {
      if (isNamed(earlier, name)) {
        throw new CoreException(
            Status.error(
                "%s is also program %s, and comes before %s on the tape, so it would run instead. Rename one, or set a Visibility in the launch configuration %s."
                    .formatted(earlier.getName(), name, source.getName(), name)));
      }
    }
  }

  private static boolean isNamed(IFile source, String name) {
    try {
      return programName(source).equals(name);
    } catch (CoreException e) {
      // What cannot be read, or has no name, is not on the tape.
      return false;
    }
  }

  private static void refuse(String reason) {
    MessageDialog.openError(Display.getCurrent().getActiveShell(), "Series 200 Program", reason);
  }

  private static ILaunchConfiguration[] existing(@Nullable IResource resource) {
    try {
      Map<String, String> identity = resource == null ? Map.of() : identity(resource);
      return Stream.of(DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurations(type()))
          .filter(
              found ->
                  !identity.isEmpty()
                      && identity.entrySet().stream()
                          .allMatch(
                              entry ->
                                  new LaunchAttributes(found)
                                      .get(entry.getKey())
                                      .equals(entry.getValue())))
          .toArray(ILaunchConfiguration[]::new);
    } catch (CoreException e) {
      // Creating a configuration fails in the same way, and says why.
      return new ILaunchConfiguration[0];
    }
  }

  private static ILaunchConfiguration create(IResource resource) throws CoreException {
    Map<String, String> identity = identity(resource);
    String name =
        isSource(resource) ? identity.get(LaunchAttributes.key(Setting.CALLS)) : resource.getName();
    ILaunchConfigurationWorkingCopy created =
        type()
            .newInstance(
                null,
                DebugPlugin.getDefault().getLaunchManager().generateLaunchConfigurationName(name));
    identity.forEach(created::setAttribute);
    InstrumentBox.tickPreferred(created);
    created.setMappedResources(new IResource[] {resource});
    if (isSource(resource) && sibling(resource, "txt").exists()) {
      created.setAttribute(LaunchAttributes.key(Setting.CARDS), path(sibling(resource, "txt")));
    }
    return created.doSave();
  }

  /** The attributes that make a configuration the one for a resource. */
  private static Map<String, String> identity(IResource resource) throws CoreException {
    if (resource instanceof IFile && !isSource(resource) && !isImage(resource)) {
      throw new CoreException(Status.error(resource.getName() + whyNoProgram(path(resource))));
    }
    if (isSource(resource) && ProjectSources.isMonitor((IFile) resource)) {
      throw new CoreException(
          Status.error(
              resource.getName()
                  + " is a loader-monitor. Choose it as the Monitor in the project's properties, and run a program under it."));
    }
    if (!isImage(resource) && !resource.getProject().hasNature(ProjectLayout.NATURE)) {
      throw new CoreException(
          Status.error(
              resource.getName()
                  + " is not in an Easycoder project, so nothing assembles it. File > New > Easycoder Project makes one."));
    }
    return Map.of(
        LaunchAttributes.PROJECT,
        resource.getProject().getName(),
        LaunchAttributes.IMAGE,
        isImage(resource) ? path(resource) : "",
        LaunchAttributes.key(Setting.CALLS),
        isSource(resource) ? programName((IFile) resource) : "");
  }

  private static String whyNoProgram(String path) {
    return ProjectLayout.isRoutine(path)
        ? " is a library routine. Run a program that calls it."
        : " is not one of the project's programs. Select a source, a project, a tape or a deck.";
  }

  /** From the editor's text if the file is open, since launching saves it first. */
  private static String programName(IFile file) throws CoreException {
    ITextFileBuffer buffer =
        FileBuffers.getTextFileBufferManager()
            .getTextFileBuffer(file.getFullPath(), LocationKind.IFILE);
    String text =
        buffer != null ? buffer.getDocument().get() : HostText.decode(file.readAllBytes());
    String name =
        CardFormat.columns(CardFormat.programName(text.lines()), 0, UnitName.PROGRAM_LENGTH);
    if (name.isEmpty()) {
      throw new CoreException(
          Status.error(file.getName() + " has no PROG card to name its program."));
    }
    return name;
  }

  private static ILaunchConfigurationType type() {
    return DebugPlugin.getDefault()
        .getLaunchManager()
        .getLaunchConfigurationType(LaunchAttributes.TYPE);
  }

  private static boolean isSource(IResource resource) {
    return resource instanceof IFile && ProjectLayout.isProgram(path(resource));
  }

  private static boolean isImage(IResource resource) {
    return resource instanceof IFile
        && (TapeFormat.find(path(resource)).isPresent()
            || DeckFormat.find(path(resource)).isPresent());
  }

  private static IFile sibling(IResource file, String extension) {
    return file.getProject()
        .getFile(file.getProjectRelativePath().removeFileExtension().addFileExtension(extension));
  }
}
