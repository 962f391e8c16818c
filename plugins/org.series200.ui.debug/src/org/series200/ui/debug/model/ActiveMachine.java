package org.series200.ui.debug.model;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.series200.ui.workbench.TapePositions;

/**
 * The machine that the views and commands are about: the one selected in the Debug view, or the
 * latest.
 */
public enum ActiveMachine {
  INSTANCE;

  /** How often the views are brought up to date while the machine runs. */
  private static final int GLANCE_MILLISECONDS = 400;

  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private final AtomicBoolean refreshing = new AtomicBoolean();
  private final AtomicReference<@Nullable MachineTarget> target = new AtomicReference<>();
  private final Runnable glance =
      () ->
          target().filter(MachineTarget::canSuspend).ifPresent(running -> running.session().look());

  ActiveMachine() {
    DebugPlugin.getDefault()
        .addDebugEventListener(
            events -> {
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
                          && selection.getFirstElement() instanceof MachineElement element) {
                        launched(element.target());
                      }
                    }));
  }

  public Optional<MachineTarget> target() {
    return Optional.ofNullable(target.get());
  }

  /** Listeners are called on the UI thread. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  void launched(MachineTarget active) {
    if (target.getAndSet(active) != active) {
      refresh();
    }
  }

  /** Requests that come faster than the UI thread can take them are merged. */
  void refresh() {
    if (refreshing.compareAndSet(false, true)) {
      onUiThread(
          () -> {
            refreshing.set(false);
            listeners.forEach(Runnable::run);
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

  private static void onUiThread(Runnable action) {
    if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().getDisplay().isDisposed()) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(action);
    }
  }
}
