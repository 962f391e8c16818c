package org.series200.ui.debug.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.panel.Advice;
import org.series200.debugger.views.Snapshots;
import org.series200.ui.debug.drawing.Drawing;
import org.series200.ui.debug.drawing.Room;
import org.series200.ui.debug.drawing.RoomCanvas;
import org.series200.ui.debug.launching.ColdLauncher;
import org.series200.ui.debug.model.ActiveMachine;
import org.series200.ui.debug.model.MachineTarget;
import org.series200.ui.debug.panel.Notice;
import org.series200.ui.debug.panel.OperatorAids;
import org.series200.ui.debug.panel.PanelDrawing;

/** A view of drawings of the active machine. They are made anew for each machine, on one canvas. */
abstract class RoomView extends ViewPart {
  private final Runnable refresh = this::refresh;
  private final OperatorAids aids = new OperatorAids();
  private @Nullable RoomCanvas canvas;
  private @Nullable Showing showing;
  private boolean hidden;

  /** What stands above the control panel, if anything does. */
  abstract Optional<Drawing> equipment(Room room);

  @Override
  public final void createPartControl(Composite parent) {
    var created =
        new RoomCanvas(parent, getPartName(), () -> aids.actions(Objects.requireNonNull(showing)));
    canvas = created;
    ActiveMachine.INSTANCE.addListener(refresh);
    var visibility = new Visibility();
    getSite().getPage().addPartListener(visibility);
    created
        .control()
        .addDisposeListener(
            event -> {
              ActiveMachine.INSTANCE.removeListener(refresh);
              getSite().getPage().removePartListener(visibility);
            });
    Attendance.watch(getSite().getPage(), created.control());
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
    if (hidden) {
      return;
    }
    setContentDescription(MachineView.launchName(active));
    if (active != null) {
      Snapshots snapshots = active.snapshots();
      now.drawings.forEach(drawing -> drawing.show(snapshots));
    }
    boolean wasRunning = now.running;
    now.running = active != null && active.snapshots().isRunning();
    if (wasRunning && now.running) {
      canvas().glance();
    } else {
      canvas().refresh();
    }
  }

  private final class Visibility implements IPartListener2 {
    @Override
    public void partVisible(IWorkbenchPartReference part) {
      if (part.getPart(false) == RoomView.this) {
        hidden = false;
        refresh();
      }
    }

    @Override
    public void partHidden(IWorkbenchPartReference part) {
      hidden |= part.getPart(false) == RoomView.this;
    }
  }

  /** The room with one machine in it, or with none. */
  private final class Showing implements Room {
    private final @Nullable MachineTarget machine;
    private final List<Drawing> drawings = new ArrayList<>();
    private final Notice notice = new Notice(this, aids);
    private boolean running;

    Showing(@Nullable MachineTarget machine) {
      this.machine = machine;
    }

    void hang() {
      aids.takeOver(machine());
      drawings.addAll(List.of(new PanelDrawing(this), notice));
      Optional<Drawing> equipment = equipment(this);
      equipment.ifPresent(drawings::add);
      canvas().beckon(() -> aids.advice(this).map(Advice::subject));
      canvas()
          .spareWhile(
              () ->
                  machine()
                      .filter(target -> target.canSuspend() && !target.session().isOriginalSpeed())
                      .isPresent());
      canvas().hang(drawings, new FloorPlan(equipment.isPresent()));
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
      Optional<MachineTarget> live =
          machine()
              .filter(MachineTarget::canTerminate)
              .or(() -> ColdLauncher.switchOn(ColdLauncher.preferred()));
      // The very next key must find the new machine.
      refresh();
      return live;
    }

    @Override
    public void say(String refusal) {
      onUiThread(
          () -> {
            // What was asked of a machine that is off is answered by the one switched on for it.
            Objects.requireNonNull(showing).notice.say(refusal);
            canvas().refresh();
          });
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
