package org.series200.ui.debug.breakpoints;

import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IMarkerDelta;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IBreakpointManager;

/**
 * Keeps the breakpoints of a file that is renamed or moved, alone or with its folder or project.
 * Markers move with a file, but after each build Eclipse deletes those that no breakpoint has
 * claimed. So they are claimed just before it, an event that comes even if nothing is built.
 */
final class MovedBreakpoints implements IResourceChangeListener {
  void start() {
    ResourcesPlugin.getWorkspace().addResourceChangeListener(this, IResourceChangeEvent.PRE_BUILD);
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    IBreakpointManager manager = DebugPlugin.getDefault().getBreakpointManager();
    for (IMarkerDelta change : event.findMarkerDeltas(CardBreakpoint.MARKER, false)) {
      IMarker marker = change.getMarker();
      // A breakpoint that was deleted, and is brought back by Undo, is Eclipse's to register.
      if (change.getKind() == IResourceDelta.ADDED
          && marker.exists()
          && manager.getBreakpoint(marker) == null
          && !marker.getAttribute(DebugPlugin.ATTR_BREAKPOINT_IS_DELETED, false)) {
        try {
          var breakpoint = new CardBreakpoint();
          breakpoint.setMarker(marker);
          manager.addBreakpoint(breakpoint);
        } catch (CoreException e) {
          ILog.get().log(e.getStatus());
        }
      }
    }
  }
}
