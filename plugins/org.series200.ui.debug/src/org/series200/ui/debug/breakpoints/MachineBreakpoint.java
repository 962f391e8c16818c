package org.series200.ui.debug.breakpoints;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.IBreakpoint;
import org.series200.debugger.Breakpoint;

/** An Eclipse breakpoint that stands for one of the debugger's. */
public interface MachineBreakpoint extends IBreakpoint {
  /** The debug model's identifier. */
  String MODEL = "org.series200";

  /** For a machine that has these names for files. Empty if it does not apply there. */
  Optional<Breakpoint> in(Function<IFile, Optional<String>> names);

  String label();

  /** Whether it is enabled, which one whose marker has gone is not. */
  default boolean isOn() {
    return getMarker().getAttribute(ENABLED, false);
  }

  /** Gives a new breakpoint its marker, enabled and kept, and hands it to the workbench. */
  default void register(IResource resource, String markerType, Map<String, Object> particulars)
      throws CoreException {
    Map<String, Object> attributes = new HashMap<>(particulars);
    attributes.putAll(Map.of(ID, MODEL, ENABLED, true, PERSISTED, true));
    setMarker(resource.createMarker(markerType, attributes));
    DebugPlugin.getDefault().getBreakpointManager().addBreakpoint(this);
  }

  /** Every one in the workspace. */
  static Stream<MachineBreakpoint> all() {
    return Stream.of(DebugPlugin.getDefault().getBreakpointManager().getBreakpoints(MODEL))
        .map(MachineBreakpoint.class::cast);
  }
}
