package org.series200.ui.editor.welcome;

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
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.series200.ui.editor.project.Examples;
import org.series200.ui.workbench.NewProject;

/**
 * Starts the ready-made workbench, and gives a new workspace the examples and the welcome page. Any
 * other Eclipse is left alone.
 */
public final class FirstUse implements IStartup {
  private static final String PRODUCT = "org.series200.ui.editor.workbench";
  private static final QualifiedName DONE = new QualifiedName("org.series200", "examplesInstalled");

  @Override
  public void earlyStartup() {
    if (Platform.getProduct() == null || !PRODUCT.equals(Platform.getProduct().getId())) {
      return;
    }
    IWorkbench workbench = PlatformUI.getWorkbench();
    workbench.getDisplay().asyncExec(() -> ToolbarOrder.keep(workbench));
    // The text of About takes it from here, through about.mappings.
    System.setProperty("org.series200.version", WelcomePage.version());
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    try {
      if (root.getPersistentProperty(DONE) != null) {
        return;
      }
      IFile source = Examples.install();
      root.setPersistentProperty(DONE, "true");
      workbench.getDisplay().asyncExec(() -> show(source));
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }

  private static void show(IFile source) {
    // The perspectives have many views, and Eclipse's first window is small.
    IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    Shell shell = window.getShell();
    Rectangle screen = shell.getMonitor().getClientArea();
    shell.setBounds(
        screen.x, screen.y, Math.min(screen.width, 1920), Math.min(screen.height, 1100));
    try {
      NewProject.open(source);
      OpenWelcome.in(window.getActivePage());
    } catch (PartInitException e) {
      ILog.get().log(e.getStatus());
    }
  }
}
