package org.series200.ui.debug.model;

import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;

/**
 * Ends a machine as the workbench closes. Eclipse terminates launches too late for their files to
 * be written.
 */
record Shutdown(MachineTarget target) implements IWorkbenchListener {
  @Override
  public boolean preShutdown(IWorkbench workbench, boolean forced) {
    return true;
  }

  @Override
  public void postShutdown(IWorkbench workbench) {
    target.session().terminateAndWait();
  }
}
