package org.series200.ui.debug.model;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IVariable;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.Snapshot;
import org.series200.debugger.changes.Subject;
import org.series200.debugger.fields.ExpressionException;
import org.series200.debugger.views.Variable;

/**
 * A variable, read from the latest picture of the machine: a view keeps the object that it has, as
 * long as it is offered an equal one.
 */
class ShownVariable extends MachinePart implements IVariable, Located {
  private final Object owner;
  private final String name;
  private final Function<Snapshot, Variable> reading;

  ShownVariable(
      MachineTarget target, Object owner, String name, Function<Snapshot, Variable> reading) {
    super(target);
    this.owner = owner;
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
  public final IValue getValue() {
    return new ShownValue(target(), this, reading);
  }

  @Override
  public final boolean hasValueChanged() {
    return now().differsFrom(reading.apply(target().snapshots().before()));
  }

  @Override
  public final boolean supportsValueModification() {
    return target().isSuspended() && now().field() != null;
  }

  /** A refusal here would be reported with no reason, so that is left to {@link #setValue}. */
  @Override
  public final boolean verifyValue(String expression) {
    return supportsValueModification();
  }

  @Override
  public final void setValue(String expression) throws DebugException {
    try {
      target().session().act(now().entering(expression));
    } catch (ExpressionException e) {
      requestFailed(e.reason(), null);
    }
  }

  @Override
  public final boolean verifyValue(IValue value) {
    return false;
  }

  @Override
  public final void setValue(IValue value) throws DebugException {
    setValue(value.getValueString());
  }

  @Override
  public Optional<Subject> subject() {
    return Optional.ofNullable(now().field()).map(field -> Subject.of(name, field));
  }

  /** By name, so that the views keep a variable open from one pause to the next. */
  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof ShownVariable that
        && that.owner.equals(owner)
        && that.name.equals(name);
  }

  @Override
  public final int hashCode() {
    return name.hashCode();
  }

  private Variable now() {
    return reading.apply(target().snapshots().now());
  }
}
