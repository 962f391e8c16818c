package org.series200.ui.debug.model;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchListener;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.contexts.DebugContextEvent;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.series200.ui.workbench.TapePositions;

/**
 * The machine that every view, key and hover is about: the one that was last launched, has last
 * paused, or was last selected in the Debug view.
 */
public enum ActiveMachine {
  INSTANCE;

  /** How often the views are brought up to date while the machine runs. */
  private static final int GLANCE_MILLISECONDS = 400;

  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private final AtomicBoolean refreshing = new AtomicBoolean();
  private final AtomicBoolean attended = new AtomicBoolean();
  private final AtomicReference<@Nullable MachineTarget> target = new AtomicReference<>();
  private final AtomicReference<@Nullable ShownFrame> selectedFrame = new AtomicReference<>();
  private final Runnable glance =
      () ->
          target().filter(MachineTarget::canSuspend).ifPresent(running -> running.session().look());

  ActiveMachine() {
    DebugPlugin.getDefault()
        .addDebugEventListener(
            events -> {
              Stream.of(events).forEach(ActiveMachine::announce);
              if (Stream.of(events)
                  .anyMatch(event -> event.getSource() instanceof MachineElement)) {
                refresh();
              }
            });
    onUiThread(
        () ->
            DebugUITools.getDebugContextManager()
                .addDebugContextListener(
                    event -> {
                      if (event.getContext() instanceof IStructuredSelection selection
                          && (event.getFlags() & DebugContextEvent.ACTIVATED) != 0) {
                        selected(selection.getFirstElement());
                      }
                    }));
    DebugPlugin.getDefault().getLaunchManager().addLaunchListener(new Removals());
  }

  private static void announce(DebugEvent event) {
    PerspectiveSwitch.follow(event);
    if (event.getKind() == DebugEvent.CREATE && event.getSource() instanceof MachineTarget) {
      LaunchOrder.changed();
    }
  }

  public Optional<MachineTarget> target() {
    return Optional.ofNullable(target.get());
  }

  /** Whether the user is working in a view of the drawn machine, which no stop should cover up. */
  public boolean isAttended() {
    return attended.get();
  }

  public void setAttended(boolean working) {
    attended.set(working);
  }

  /** Listeners are called on the UI thread. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  /**
   * The frame selected in the Debug view, or else the top one. Empty unless the machine is paused.
   */
  public Optional<ShownFrame> frame() {
    return frames().stream().reduce((top, chosen) -> chosen);
  }

  /** The top frame, and after it the selected one if that is another. */
  List<ShownFrame> frames() {
    List<ShownFrame> stack =
        target()
            .filter(MachineTarget::isSuspended)
            .map(paused -> paused.thread().stack())
            .orElse(List.of());
    return Stream.concat(
            stack.stream().limit(1), stack.stream().filter(frame -> frame == selectedFrame.get()))
        .distinct()
        .toList();
  }

  private void selected(@Nullable Object element) {
    selectedFrame.set(element instanceof ShownFrame frame ? frame : null);
    ILaunch launch =
        element instanceof ILaunch own
            ? own
            : element instanceof IProcess process
                ? process.getLaunch()
                : element instanceof MachineElement part ? part.getLaunch() : null;
    if (launch != null
        && launch.getDebugTarget() instanceof MachineTarget machine
        && DebugPlugin.getDefault().getLaunchManager().isRegistered(launch)) {
      select(machine);
      refresh();
    }
  }

  void select(MachineTarget active) {
    if (target.getAndSet(active) != active) {
      // Its sources may have been edited while another machine was followed.
      active.session().look();
      CurrentProfile.INSTANCE.show(active);
      refresh();
    }
  }

  /** If it is the active one, and another is paused and none is starting, that one takes over. */
  void retire(MachineTarget leaving) {
    List<ILaunch> launches = List.of(DebugPlugin.getDefault().getLaunchManager().getLaunches());
    if (target.get() == leaving
        && launches.stream().noneMatch(launch -> launch.getChildren().length == 0)) {
      launches.stream()
          .map(ILaunch::getDebugTarget)
          .filter(
              other -> other instanceof MachineTarget && other != leaving && other.isSuspended())
          .map(MachineTarget.class::cast)
          .reduce((earlier, later) -> later)
          .ifPresent(
              heir -> {
                select(heir);
                heir.thread().fireSuspendEvent(DebugEvent.CLIENT_REQUEST);
              });
    }
  }

  /** Requests that come faster than the UI thread can take them are merged. */
  void refresh() {
    if (refreshing.compareAndSet(false, true)) {
      onUiThread(
          () -> {
            refreshing.set(false);
            listeners.forEach(Runnable::run);
            CurrentLine.INSTANCE.update();
            publishTapePositions();
            Display.getCurrent().timerExec(GLANCE_MILLISECONDS, glance);
          });
    }
  }

  private void publishTapePositions() {
    TapePositions.INSTANCE.publish(
        target().filter(machine -> !machine.isTerminated()).stream()
            .flatMap(machine -> machine.snapshots().now().devices().drives().stream())
            .map(drive -> new TapePositions.Mounted(drive.reel(), drive.position()))
            .toList());
  }

  static void onUiThread(Runnable action) {
    if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().getDisplay().isDisposed()) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(action);
    }
  }

  private final class Removals implements ILaunchListener {
    @Override
    public void launchRemoved(ILaunch launch) {
      if (launch.getDebugTarget() instanceof MachineTarget removed) {
        retire(removed);
        LaunchOrder.changed();
      }
      target.updateAndGet(active -> active != null && active.getLaunch() == launch ? null : active);
      refresh();
    }

    @Override
    public void launchAdded(ILaunch launch) {
      // It has no machine yet.
    }

    @Override
    public void launchChanged(ILaunch launch) {
      // A new machine makes itself the active one.
    }
  }
}
