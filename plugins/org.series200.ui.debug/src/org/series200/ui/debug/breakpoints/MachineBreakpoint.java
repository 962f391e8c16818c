package org.series200.ui.debug.breakpoints;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.IBreakpoint;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.Breakpoint;

/** An Eclipse breakpoint that stands for one of the debugger's. */
public interface MachineBreakpoint extends IBreakpoint {
  /** The debug model's identifier. */
  String MODEL = "org.series200";

  /** Empty if it does not apply to a launch of this project. */
  Optional<Breakpoint> in(@Nullable IProject project);

  String label();

  /** Every one in the workspace. */
  static Stream<MachineBreakpoint> all() {
    return Stream.of(DebugPlugin.getDefault().getBreakpointManager().getBreakpoints(MODEL))
        .map(MachineBreakpoint.class::cast);
  }
}
