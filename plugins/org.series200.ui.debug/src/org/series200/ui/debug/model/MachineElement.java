package org.series200.ui.debug.model;

import org.eclipse.debug.core.model.IStep;
import org.eclipse.debug.core.model.ISuspendResume;
import org.eclipse.debug.core.model.ITerminate;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.Debugger;

/** A target, thread or frame. Running, suspending and terminating all mean the one machine. */
public abstract class MachineElement extends MachinePart
    implements ISuspendResume, IStep, ITerminate {
  MachineElement(@Nullable MachineTarget target) {
    super(target);
  }

  @Override
  public final boolean isSuspended() {
    return target().state() == MachineTarget.State.SUSPENDED;
  }

  @Override
  public final boolean isStepping() {
    return target().state() == MachineTarget.State.STEPPING;
  }

  @Override
  public final boolean isTerminated() {
    return target().state() == MachineTarget.State.TERMINATED;
  }

  @Override
  public final boolean canResume() {
    return isSuspended();
  }

  @Override
  public final boolean canSuspend() {
    return !isSuspended() && !isTerminated();
  }

  @Override
  public final boolean canTerminate() {
    return !isTerminated();
  }

  @Override
  public final boolean canStepInto() {
    return isSuspended();
  }

  @Override
  public final boolean canStepOver() {
    return isSuspended();
  }

  @Override
  public final boolean canStepReturn() {
    return isSuspended();
  }

  @Override
  public final void resume() {
    target().go(Debugger.Step.RESUME);
  }

  @Override
  public final void suspend() {
    target().session().suspend();
  }

  @Override
  public final void terminate() {
    target().session().terminate();
  }

  @Override
  public final void stepInto() {
    target().go(Debugger.Step.INTO);
  }

  @Override
  public final void stepOver() {
    target().go(Debugger.Step.OVER);
  }

  @Override
  public final void stepReturn() {
    target().go(Debugger.Step.RETURN);
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return LatestPause.adapter(type).orElseGet(() -> super.getAdapter(type));
  }
}
