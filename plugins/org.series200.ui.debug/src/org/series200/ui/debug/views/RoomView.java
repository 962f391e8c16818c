package org.series200.ui.debug.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.views.Snapshots;
import org.series200.mod1.job.Installation;
import org.series200.ui.debug.drawing.Box;
import org.series200.ui.debug.drawing.Drawing;
import org.series200.ui.debug.drawing.Room;
import org.series200.ui.debug.drawing.RoomCanvas;
import org.series200.ui.debug.launching.ColdLauncher;
import org.series200.ui.debug.model.ActiveMachine;
import org.series200.ui.debug.model.MachineTarget;

/** A view of drawings of the active machine. They are made anew for each machine, on one canvas. */
abstract class RoomView extends ViewPart {
  private final Runnable refresh = this::refresh;
  private @Nullable RoomCanvas canvas;
  private @Nullable Showing showing;

  /** What stands above the control panel, if anything does. */
  abstract Optional<Drawing> equipment(Room room);

  @Override
  public final void createPartControl(Composite parent) {
    var created = new RoomCanvas(parent, getPartName(), List::of);
    canvas = created;
    ActiveMachine.INSTANCE.addListener(refresh);
    created.control().addDisposeListener(event -> ActiveMachine.INSTANCE.removeListener(refresh));
    refresh();
  }

  @Override
  public final void setFocus() {
    canvas().control().setFocus();
  }

  private RoomCanvas canvas() {
    return Objects.requireNonNull(canvas);
  }

  private void refresh() {
    MachineTarget active = ActiveMachine.INSTANCE.target().orElse(null);
    Showing now = showing;
    if (now == null || now.machine != active) {
      now = new Showing(active);
      showing = now;
      now.hang();
    }
    setContentDescription(MachineView.launchName(active));
    if (active != null) {
      Snapshots snapshots = active.snapshots();
      now.drawings.forEach(drawing -> drawing.show(snapshots));
    }
    canvas().refresh();
  }

  /** The room with one machine in it, or with none. */
  private final class Showing implements Room {
    private final @Nullable MachineTarget machine;
    private final List<Drawing> drawings = new ArrayList<>();

    Showing(@Nullable MachineTarget machine) {
      this.machine = machine;
    }

    void hang() {
      equipment(this).ifPresent(drawings::add);
      canvas()
          .hang(drawings, (width, height) -> List.of(new Box(0, 0, width, height / 2).inset(8)));
    }

    @Override
    public Shell shell() {
      return getSite().getShell();
    }

    @Override
    public Optional<MachineTarget> machine() {
      return Optional.ofNullable(machine);
    }

    @Override
    public Optional<MachineTarget> switchedOn() {
      return machine()
          .filter(MachineTarget::canTerminate)
          .or(() -> ColdLauncher.switchOn(Installation.STANDARD));
    }

    @Override
    public void say(String refusal) {
      onUiThread(() -> setContentDescription(refusal));
    }

    @Override
    public void changed() {
      onUiThread(canvas()::refresh);
    }

    private void onUiThread(Runnable action) {
      PlatformUI.getWorkbench()
          .getDisplay()
          .asyncExec(
              () -> {
                if (!canvas().control().isDisposed()) {
                  action.run();
                }
              });
    }
  }
}
