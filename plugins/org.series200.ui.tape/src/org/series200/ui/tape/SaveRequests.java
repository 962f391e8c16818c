package org.series200.ui.tape;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IExecutionListener;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.ui.IWorkbenchCommandConstants;

/**
 * Tells the user's own Save from that of a launch or a refactoring, which saves every editor
 * unasked.
 */
final class SaveRequests implements IExecutionListener {
  private boolean requested;
  private boolean taken;

  /** Whether Save or Save All is being carried out. */
  boolean isRequested() {
    return requested;
  }

  /** False the second time in one request: Save All comes back to whatever is left unsaved. */
  boolean take() {
    boolean fresh = !(requested && taken);
    taken = true;
    return fresh;
  }

  @Override
  public void preExecute(String id, ExecutionEvent event) {
    taken = false;
    requested =
        id.equals(IWorkbenchCommandConstants.FILE_SAVE)
            || id.equals(IWorkbenchCommandConstants.FILE_SAVE_ALL);
  }

  @Override
  public void postExecuteSuccess(String id, Object result) {
    requested = false;
  }

  @Override
  public void postExecuteFailure(String id, ExecutionException failure) {
    requested = false;
  }

  @Override
  public void notHandled(String id, NotHandledException failure) {
    requested = false;
  }
}
