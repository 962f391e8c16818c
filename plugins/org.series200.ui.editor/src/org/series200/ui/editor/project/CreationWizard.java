package org.series200.ui.editor.project;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.jspecify.annotations.Nullable;

/** A wizard that makes something in the workspace, and then opens a source. */
abstract class CreationWizard extends Wizard implements INewWizard {
  CreationWizard(String title) {
    setWindowTitle(title);
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    // Only the wizard for a program needs the selection.
  }

  /** Returns the source to open; null if nothing was made and the user has been told. */
  abstract @Nullable IFile create() throws CoreException;

  @Override
  public final boolean performFinish() {
    try {
      IFile source = create();
      if (source != null) {
        open(source);
      }
      return source != null;
    } catch (CoreException e) {
      ErrorDialog.openError(getShell(), getWindowTitle(), null, e.getStatus());
      return false;
    }
  }

  static void open(IFile source) throws PartInitException {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWindow window =
        workbench.getActiveWorkbenchWindow() != null
            ? workbench.getActiveWorkbenchWindow()
            : workbench.getWorkbenchWindows()[0];
    BasicNewResourceWizard.selectAndReveal(source, window);
    IDE.openEditor(window.getActivePage(), source);
  }
}
