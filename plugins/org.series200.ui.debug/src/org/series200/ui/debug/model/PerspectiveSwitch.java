package org.series200.ui.debug.model;

import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.series200.ui.workbench.Defaults;
import org.series200.ui.workbench.Perspective;

/**
 * Brings up the perspective for debugging when a debugged machine starts, or any machine stops for
 * the user. Eclipse's own switch would ask first, and would take an operator out of the machine
 * room.
 */
final class PerspectiveSwitch {
  private static final String ROOM = "org.series200.views.machineRoom";

  private PerspectiveSwitch() {}

  static void follow(DebugEvent event) {
    if (event.getSource() instanceof MachineElement element
        && (isDebuggingBegun(event) || isStop(event))
        && !isSwitchedOnByHand(element.getLaunch())) {
      ActiveMachine.onUiThread(PerspectiveSwitch::show);
    }
  }

  private static boolean isDebuggingBegun(DebugEvent event) {
    return event.getKind() == DebugEvent.CREATE
        && event.getSource() instanceof MachineTarget machine
        && ILaunchManager.DEBUG_MODE.equals(machine.getLaunch().getLaunchMode());
  }

  private static boolean isStop(DebugEvent event) {
    return event.getKind() == DebugEvent.SUSPEND && event.getDetail() == DebugEvent.BREAKPOINT;
  }

  private static boolean isSwitchedOnByHand(ILaunch launch) {
    ILaunchConfiguration configuration = launch.getLaunchConfiguration();
    return configuration != null && DebugUITools.isPrivate(configuration);
  }

  private static void show() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    IWorkbenchPage page = window == null ? null : window.getActivePage();
    if (page == null || !Defaults.store().getBoolean(Defaults.SWITCH_PERSPECTIVE)) {
      return;
    }
    IViewPart room = page.findView(ROOM);
    if (room == null || !page.isPartVisible(room)) {
      Perspective.DEBUGGING.showIn(page);
    }
  }
}
