package org.series200.ui.editor.project;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.series200.ui.workbench.NewProject;

/**
 * Opens the examples in a new workspace of the ready-made workbench. Any other Eclipse is left
 * alone.
 */
public final class FirstUse implements IStartup {
  private static final String PRODUCT = "org.series200.ui.editor.workbench";
  private static final QualifiedName DONE = new QualifiedName("org.series200", "examplesInstalled");

  @Override
  public void earlyStartup() {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    try {
      if (Platform.getProduct() == null
          || !PRODUCT.equals(Platform.getProduct().getId())
          || root.getPersistentProperty(DONE) != null) {
        return;
      }
      IFile source = Examples.install();
      root.setPersistentProperty(DONE, "true");
      PlatformUI.getWorkbench().getDisplay().asyncExec(() -> show(source));
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }

  private static void show(IFile source) {
    // The perspective has many views, and Eclipse's first window is small.
    Shell shell = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
    Rectangle screen = shell.getMonitor().getClientArea();
    shell.setBounds(
        screen.x, screen.y, Math.min(screen.width, 1700), Math.min(screen.height, 1100));
    try {
      NewProject.open(source);
    } catch (PartInitException e) {
      ILog.get().log(e.getStatus());
    }
  }
}
