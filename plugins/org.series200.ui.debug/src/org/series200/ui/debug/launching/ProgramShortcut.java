package org.series200.ui.debug.launching;

import org.eclipse.core.filebuffers.LocationKind;

import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.ui.DebugUITools;
import org.series200.media.cards.DeckFormat;
import org.eclipse.swt.widgets.Display;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.core.filebuffers.FileBuffers;
import org.series200.media.HostText;
import org.eclipse.ui.IEditorPart;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.series200.easycoder.assembler.Library;
import java.util.Map;
import org.series200.mod1.loader.Monitor;
import org.jspecify.annotations.Nullable;
import org.series200.mod1.operating.ProjectLayout;
import org.eclipse.ui.ide.ResourceUtil;
import org.series200.mod1.operating.Setting;
import org.eclipse.core.runtime.Status;
import org.series200.media.tape.TapeFormat;

/** Run As and Debug As, for a source, a project, or a tape or deck. */
public final class ProgramShortcut implements ILaunchShortcut {
  @Override
  public void launch(ISelection selection, String mode) {
    if (selection instanceof IStructuredSelection selected) {
      launch(Adapters.adapt(selected.getFirstElement(), IResource.class), mode);
    }
  }

  @Override
  public void launch(IEditorPart editor, String mode) {
    launch(ResourceUtil.getResource(editor.getEditorInput()), mode);
  }

  private static void launch(@Nullable IResource resource, String mode) {
    try {
      if (resource != null) {
        DebugUITools.launch(configuration(program(resource)), mode);
      }
    } catch (CoreException e) {
      ErrorDialog.openError(Display.getCurrent().getActiveShell(), "Series 200 Program", null, e.getStatus());
    }
  }

  /** A file of data cards stands for the program of the same name. */
  private static IResource program(IResource resource) {
    IFile source = resource instanceof IFile file && "txt".equals(file.getFileExtension()) ? sibling(file, "ezc") : null;
    return source != null && source.exists() ? source : resource;
  }

  /** An existing configuration for the resource, or a new one. */
  private static ILaunchConfiguration configuration(IResource resource) throws CoreException {
    String path = resource.getProjectRelativePath().toString();
    boolean source = resource instanceof IFile && ProjectLayout.isProgram(path);
    boolean image = resource instanceof IFile && (TapeFormat.find(path).isPresent() || DeckFormat.find(path).isPresent());
    if (!image && !resource.getProject().hasNature(ProjectLayout.NATURE)) {
      throw new CoreException(Status.error(resource.getName() + " is not in an Easycoder project, so nothing assembles it. File > New > Easycoder Project makes one."));
    }
    String program = source ? programName((IFile) resource) : "";
    Map<String, String> identity =
        Map.of(LaunchAttributes.PROJECT, resource.getProject().getName(), LaunchAttributes.IMAGE, image ? path : "", LaunchAttributes.key(Setting.CALLS), program);

    ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
    ILaunchConfigurationType type = manager.getLaunchConfigurationType(LaunchAttributes.TYPE);
    for (ILaunchConfiguration existing : manager.getLaunchConfigurations(type)) {
      var attributes = new LaunchAttributes(existing);
      if (identity.entrySet().stream().allMatch(entry -> attributes.get(entry.getKey()).equals(entry.getValue()))) {
        return existing;
      }
    }
    IResource named = source || image ? resource : resource.getProject();
    ILaunchConfigurationWorkingCopy created = type.newInstance(null, manager.generateLaunchConfigurationName(source ? program : named.getName()));
    identity.forEach(created::setAttribute);
    IFile cards = source ? sibling((IFile) resource, "txt") : null;
    if (cards != null && cards.exists()) {
      created.setAttribute(LaunchAttributes.key(Setting.CARDS), cards.getProjectRelativePath().toString());
    }
    return created.doSave();
  }

  /** From the editor's text if the file is open, since launching saves it first. */
  private static String programName(IFile file) throws CoreException {
    ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(file.getFullPath(), LocationKind.IFILE);
    String text = buffer != null ? buffer.getDocument().get() : HostText.decode(file.readAllBytes());
    String name = Monitor.NONE.assembler(Library.EMPTY).assemble(file.getName(), text).program();
    if (name.isEmpty()) {
      throw new CoreException(Status.error(file.getName() + " has no PROG card to name its program."));
    }
    return name;
  }

  private static IFile sibling(IFile file, String extension) {
    return file.getProject().getFile(file.getProjectRelativePath().removeFileExtension().addFileExtension(extension));
  }
}
