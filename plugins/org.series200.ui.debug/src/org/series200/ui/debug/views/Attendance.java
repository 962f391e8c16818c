package org.series200.ui.debug.views;

import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.series200.ui.debug.model.ActiveMachine;

/** Tells the active machine when the user is at one of its drawings, which nothing should cover. */
final class Attendance implements IPartListener2 {
  private Attendance() {}

  /** For as long as a control of such a view lasts. */
  static void watch(IWorkbenchPage page, Control control) {
    var attendance = new Attendance();
    page.addPartListener(attendance);
    control.addDisposeListener(event -> page.removePartListener(attendance));
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    ActiveMachine.INSTANCE.setAttended(
        part.getPart(false) instanceof RoomView || part.getPart(false) instanceof PrinterView);
  }

  @Override
  public void partDeactivated(IWorkbenchPartReference part) {
    ActiveMachine.INSTANCE.setAttended(false);
  }
}
