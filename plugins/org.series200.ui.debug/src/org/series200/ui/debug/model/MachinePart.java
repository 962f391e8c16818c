package org.series200.ui.debug.model;

import org.eclipse.debug.core.model.DebugElement;
import org.jspecify.annotations.Nullable;
import org.series200.ui.debug.breakpoints.MachineBreakpoint;

/** Any part of the debug model. */
public abstract class MachinePart extends DebugElement {
  /** The target itself passes null. */
  MachinePart(@Nullable MachineTarget target) {
    super(target);
  }

  final MachineTarget target() {
    return (MachineTarget) getDebugTarget();
  }

  @Override
  public final String getModelIdentifier() {
    return MachineBreakpoint.MODEL;
  }
}
