package org.series200.ui.debug.model;

import java.util.List;
import java.util.Optional;
import org.eclipse.debug.core.model.IRegisterGroup;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.ui.IEditorInput;
import org.series200.debugger.Snapshot;

/** A frame of the Debug view: one of the processor's, or an operator script's line. */
public abstract class ShownFrame extends MachineElement implements IStackFrame {
  private final MachineThread thread;
  private final IRegisterGroup registers;

  ShownFrame(MachineThread thread) {
    super(thread.target());
    this.thread = thread;
    registers = new RegisterGroup(thread.target());
  }

  /** The text that {@link #getLineNumber} counts in; empty for code with no source. */
  public abstract Optional<IEditorInput> source();

  /** Equal only for this frame, at one pause and one place. It does not keep the machine alive. */
  public final Object moment() {
    Snapshot now = target().snapshots().now();
    return List.of(
        System.identityHashCode(this),
        System.identityHashCode(now.pause()),
        now.frames().get(0).address());
  }

  @Override
  public final IThread getThread() {
    return thread;
  }

  @Override
  public final int getCharStart() {
    return -1;
  }

  @Override
  public final int getCharEnd() {
    return -1;
  }

  @Override
  public final IRegisterGroup[] getRegisterGroups() {
    return new IRegisterGroup[] {registers};
  }

  @Override
  public final boolean hasRegisterGroups() {
    return true;
  }

  // Eclipse's interfaces let these throw.
  @Override
  public abstract int getLineNumber();

  @Override
  public abstract String getName();

  @Override
  public final String toString() {
    return getName();
  }
}
