package org.series200.ui.debug.views;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.series200.ui.debug.model.ActiveMachine;
import org.series200.ui.debug.model.MachineTarget;

/** A view that shows the active machine, and is told whenever that changes. */
abstract class MachineView extends ViewPart {
  private final Runnable refresh =
      () -> ActiveMachine.INSTANCE.target().ifPresent(this::showIfOpen);
  private Consumer<MachineTarget> show = target -> {};
  private @Nullable Composite body;

  /** Makes the widgets, and returns how to bring them up to date. */
  abstract Consumer<MachineTarget> create(Composite body);

  @Override
  public final void createPartControl(Composite parent) {
    var created = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(created);
    body = created;
    show = create(created);
    ActiveMachine.INSTANCE.addListener(refresh);
    setContentDescription("Run or debug a program to see this.");
    refresh.run();
  }

  @Override
  public final void setFocus() {
    Objects.requireNonNull(body).setFocus();
  }

  @Override
  public final void dispose() {
    ActiveMachine.INSTANCE.removeListener(refresh);
    super.dispose();
  }

  /** The machine, unless it has been turned off. */
  static Optional<MachineTarget> live() {
    return ActiveMachine.INSTANCE.target().filter(MachineTarget::canTerminate);
  }

  private void showIfOpen(MachineTarget target) {
    if (body != null && !body.isDisposed()) {
      setContentDescription("");
      show.accept(target);
    }
  }
}
