package org.series200.ui.debug.model;

import java.util.Optional;
import org.eclipse.debug.core.model.IRegister;
import org.eclipse.debug.core.model.IRegisterGroup;
import org.series200.debugger.changes.Subject;
import org.series200.debugger.views.RegisterReading;
import org.series200.debugger.views.Variable;
import org.series200.easycoder.objectcode.TagNames;

/** The control registers, indicators and index registers. */
final class RegisterGroup extends MachinePart implements IRegisterGroup {
  RegisterGroup(MachineTarget target) {
    super(target);
  }

  @Override
  public String getName() {
    return "Processor";
  }

  @Override
  public IRegister[] getRegisters() {
    return RegisterReading.all(target().snapshots().now()).stream()
        .map(reading -> new Register(reading.name()))
        .toArray(IRegister[]::new);
  }

  @Override
  public boolean hasRegisters() {
    return true;
  }

  private final class Register extends ShownVariable implements IRegister {
    Register(String name) {
      super(
          RegisterGroup.this.target(),
          RegisterGroup.this,
          name,
          snapshot ->
              Variable.of(
                  name,
                  RegisterReading.all(snapshot).stream()
                      .filter(reading -> reading.name().equals(name))
                      .map(RegisterReading::value)
                      .findFirst()
                      .orElse("")));
    }

    /** Only the index registers are in memory. */
    @Override
    public Optional<Subject> subject() {
      return TagNames.register(super.getName())
          .flatMap(address -> Subject.named(super.getName(), target().snapshots().now().fields()));
    }

    @Override
    public IRegisterGroup getRegisterGroup() {
      return RegisterGroup.this;
    }
  }
}
