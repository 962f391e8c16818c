package org.series200.ui.debug.model;

import java.util.stream.Stream;
import org.eclipse.core.resources.IMarkerDelta;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IBreakpointListener;
import org.eclipse.debug.core.IBreakpointManager;
import org.eclipse.debug.core.IBreakpointManagerListener;
import org.eclipse.debug.core.model.IBreakpoint;
import org.series200.debugger.Breakpoint;
import org.series200.debugger.Session;
import org.series200.ui.debug.breakpoints.MachineBreakpoint;

/** Keeps one machine's debugger told of the workspace's breakpoints. */
final class InstalledBreakpoints implements IBreakpointListener, IBreakpointManagerListener {
  private static final IBreakpointManager MANAGER = DebugPlugin.getDefault().getBreakpointManager();

  private final Session session;
  private final LaunchFiles files;
  private volatile boolean connected;

  InstalledBreakpoints(Session session, LaunchFiles files) {
    this.session = session;
    this.files = files;
  }

  void connect() {
    connected = true;
    MANAGER.addBreakpointListener(this);
    MANAGER.addBreakpointManagerListener(this);
    install();
  }

  void disconnect() {
    connected = false;
    MANAGER.removeBreakpointListener(this);
    MANAGER.removeBreakpointManagerListener(this);
  }

  void install() {
    if (connected) {
      session.setBreakpoints(
          Stream.concat(
                  Stream.of(new Breakpoint.Fault()),
                  MachineBreakpoint.all()
                      .filter(breakpoint -> MANAGER.isEnabled() && breakpoint.isOn())
                      .flatMap(breakpoint -> breakpoint.in(files::name).stream()))
              .toList());
    }
  }

  @Override
  public void breakpointAdded(IBreakpoint breakpoint) {
    install();
  }

  @Override
  public void breakpointRemoved(IBreakpoint breakpoint, IMarkerDelta delta) {
    install();
  }

  @Override
  public void breakpointChanged(IBreakpoint breakpoint, IMarkerDelta delta) {
    install();
  }

  @Override
  public void breakpointManagerEnablementChanged(boolean enabled) {
    install();
  }
}
