package org.series200.ui.debug.model;

import java.util.List;
import java.util.function.Function;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IVariable;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.Snapshot;
import org.series200.debugger.views.Snapshots;

/** A name and a value that is read from the latest picture of the machine. It cannot be changed. */
class ShownVariable extends MachinePart implements IVariable {
  private final String name;
  private final Function<Snapshot, String> reading;

  ShownVariable(MachineTarget target, String name, Function<Snapshot, String> reading) {
    super(target);
    this.name = name;
    this.reading = reading;
  }

  @Override
  public final String getName() {
    return name;
  }

  @Override
  public final String getReferenceTypeName() {
    return "";
  }

  @Override
  public IValue getValue() throws DebugException {
    return new ShownValue(target(), reading.apply(target().snapshots().now()), List.of());
  }

  @Override
  public final boolean hasValueChanged() {
    Snapshots snapshots = target().snapshots();
    return !reading.apply(snapshots.now()).equals(reading.apply(snapshots.before()));
  }

  @Override
  public boolean supportsValueModification() {
    return false;
  }

  @Override
  public boolean verifyValue(String expression) {
    return false;
  }

  @Override
  public void setValue(String expression) throws DebugException {
    notSupported(name + " cannot be changed here", null);
  }

  @Override
  public final boolean verifyValue(IValue value) {
    return false;
  }

  @Override
  public final void setValue(IValue value) throws DebugException {
    setValue(value.getValueString());
  }

  /** By name, so that the views keep a variable open from one pause to the next. */
  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof ShownVariable that
        && that.target() == target()
        && that.name.equals(name);
  }

  @Override
  public final int hashCode() {
    return name.hashCode();
  }
}
