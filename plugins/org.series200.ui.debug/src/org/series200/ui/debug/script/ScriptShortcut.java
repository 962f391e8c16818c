package org.series200.ui.debug.script;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.statushandlers.StatusManager;
import org.jspecify.annotations.Nullable;
import org.series200.media.BadInputException;
import org.series200.ui.debug.launching.Attribute;
import org.series200.ui.debug.launching.InstrumentBox;
import org.series200.ui.debug.launching.ResourceShortcut;
import org.series200.ui.workbench.forms.Forms;

/** Run As and Debug As, for an operator script. */
public final class ScriptShortcut extends ResourceShortcut {
  private final ILaunchManager launches = DebugPlugin.getDefault().getLaunchManager();
  private final ILaunchConfigurationType type =
      launches.getLaunchConfigurationType(ScriptAttributes.TYPE);

  @Override
  public void launch(ISelection selection, String mode) {
    script(getLaunchableResource(selection)).ifPresent(file -> launch(file, mode));
  }

  @Override
  public void launch(IEditorPart editor, String mode) {
    script(getLaunchableResource(editor)).ifPresent(file -> launch(file, mode));
  }

  @Override
  protected @Nullable IResource launchable(@Nullable IResource selected) {
    return selected;
  }

  static Optional<IFile> script(@Nullable IResource resource) {
    return resource instanceof IFile file
            && "ops".equals(file.getFileExtension())
            && file.getLocation() != null
        ? Optional.of(file)
        : Optional.empty();
  }

  static void choose(ILaunchConfigurationWorkingCopy configuration, IFile script) {
    configuration.setAttribute(
        ScriptAttributes.SCRIPT.key(),
        Forms.fileName(Attribute.folder(), script.getLocation().toPath()));
    configuration.setMappedResources(new IResource[] {script});
  }

  private void launch(IFile script, String mode) {
    ILaunchConfiguration[] existing = offered(script);
    try {
      DebugUITools.launch(existing.length > 0 ? existing[0] : create(script), mode);
    } catch (CoreException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
    }
  }

  private ILaunchConfiguration create(IFile script) throws CoreException {
    ILaunchConfigurationWorkingCopy created =
        type.newInstance(null, launches.generateLaunchConfigurationName(script.getName()));
    choose(created, script);
    InstrumentBox.tickPreferred(created);
    return created.doSave();
  }

  @Override
  protected ILaunchConfiguration[] offered(@Nullable IResource resource) {
    Optional<Path> file = script(resource).map(script -> script.getLocation().toPath());
    try {
      return Stream.of(launches.getLaunchConfigurations(type))
          .filter(found -> file.isPresent() && file.equals(scriptOf(found)))
          .toArray(ILaunchConfiguration[]::new);
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
      return new ILaunchConfiguration[0];
    }
  }

  private static Optional<Path> scriptOf(ILaunchConfiguration configuration) {
    try {
      return ScriptAttributes.SCRIPT.optionalFile(configuration).map(Path::normalize);
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }
}
