package org.series200.ui.editor.project;

import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.jspecify.annotations.Nullable;
import org.series200.ui.workbench.NewProject;

/** A wizard that makes something in the workspace, and then opens a source. */
abstract class CreationWizard extends Wizard implements INewWizard {
  /** Makes something, and returns the source to open. */
  interface Creation {
    IFile create() throws CoreException;
  }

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
        NewProject.open(source);
      }
      return source != null;
    } catch (CoreException e) {
      ErrorDialog.openError(getShell(), getWindowTitle(), null, e.getStatus());
      return false;
    }
  }

  /** Work that must wait for a build to end does so off the UI thread. */
  final IFile inBackground(Creation creation) throws CoreException {
    var source = new AtomicReference<IFile>();
    try {
      getContainer()
          .run(
              true,
              false,
              new WorkspaceModifyOperation() {
                @Override
                protected void execute(IProgressMonitor monitor) throws CoreException {
                  source.set(creation.create());
                }
              });
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof CoreException cause
          ? cause
          : new CoreException(Status.error("Nothing was made", e.getCause()));
    } catch (InterruptedException e) {
      throw new CoreException(Status.CANCEL_STATUS);
    }
    return source.get();
  }
}
