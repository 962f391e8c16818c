package org.series200.ui.debug.model;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IVariable;
import org.series200.debugger.Snapshot;
import org.series200.debugger.changes.Subject;
import org.series200.debugger.views.Variable;

/** The value of a variable or an expression, with the variables that it opens into. */
final class ShownValue extends MachinePart implements IValue, Located {
  private final Object owner;
  private final Function<Snapshot, Variable> reading;
  private final Variable variable;

  ShownValue(MachineTarget target, Object owner, Function<Snapshot, Variable> reading) {
    super(target);
    this.owner = owner;
    this.reading = reading;
    variable = reading.apply(target.snapshots().now());
  }

  @Override
  public String getReferenceTypeName() {
    return "";
  }

  @Override
  public String getValueString() {
    return variable.value();
  }

  @Override
  public boolean isAllocated() {
    return true;
  }

  @Override
  public IVariable[] getVariables() {
    return variable.parts().stream()
        .map(Variable::name)
        .map(
            name ->
                new ShownVariable(
                    target(), owner, name, reading.andThen(whole -> whole.part(name))))
        .toArray(IVariable[]::new);
  }

  @Override
  public boolean hasVariables() {
    return !variable.parts().isEmpty();
  }

  @Override
  public Optional<Subject> subject() {
    return Optional.ofNullable(variable.field())
        .map(field -> Subject.of(variable.name().strip(), field));
  }
}
