package org.series200.ui.workbench;

import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Our perspectives. Their identifiers are stored in users' workspaces. */
public enum Perspective {
  EDITING("org.series200.ui.debug.perspective"),
  DEBUGGING("org.series200.perspectives.debugging"),
  MACHINE_ROOM("org.series200.perspectives.machineRoom");

  private final String id;

  Perspective(String id) {
    this.id = id;
  }

  public String id() {
    return id;
  }

  public void showIn(IWorkbenchPage page) {
    page.setPerspective(
        PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(id));
  }
}
