package org.series200.ui.debug.model;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.profile.Profile;
import org.series200.debugger.profile.Profiler;

/**
 * The profile that views and editors show: that of the machine which last reported one, or was last
 * selected. It outlasts its launch, until it is cleared or another takes its place.
 */
public enum CurrentProfile {
  INSTANCE;

  public static final String VIEW = "org.series200.views.profile";

  /**
   * A profile, and how to find its cards.
   *
   * @param launch the name of the launch configuration
   */
  public record Result(Profile profile, LaunchFiles files, String launch) {}

  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private final AtomicReference<@Nullable Result> result = new AtomicReference<>();
  private final AtomicBoolean telling = new AtomicBoolean();

  /** The latest of each machine, cleared or not. */
  private final Map<MachineTarget, Profile> latest =
      Collections.synchronizedMap(new WeakHashMap<>());

  public Optional<Result> result() {
    return Optional.ofNullable(result.get());
  }

  /** Listeners are called on the UI thread. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  /** Nothing is shown until a machine with a profiler has moved again, or is selected. */
  public void clear() {
    set(null);
  }

  /** Takes a machine's profile, if it has a profiler and has moved. On the session's thread. */
  void take(MachineTarget machine) {
    Profile profile =
        machine.session().instrument(Profiler.class).map(Profiler::profile).orElse(null);
    if (profile != null) {
      Profile earlier = latest.put(machine, profile);
      if (earlier == null || !earlier.total().equals(profile.total())) {
        show(machine);
      }
      if (earlier == null
          && ILaunchManager.PROFILE_MODE.equals(machine.getLaunch().getLaunchMode())) {
        ActiveMachine.onUiThread(CurrentProfile::revealView);
      }
    }
  }

  /** Shows a machine's latest profile, if it has one. */
  void show(MachineTarget machine) {
    Profile profile = latest.get(machine);
    if (profile != null) {
      ILaunchConfiguration configuration = machine.getLaunch().getLaunchConfiguration();
      set(
          new Result(
              profile,
              machine.files(),
              configuration == null ? machine.getName() : configuration.getName()));
    }
  }

  private void set(@Nullable Result next) {
    result.set(next);
    if (telling.compareAndSet(false, true)) {
      ActiveMachine.onUiThread(
          () -> {
            telling.set(false);
            listeners.forEach(Runnable::run);
          });
    }
  }

  private static void revealView() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    try {
      if (window != null && window.getActivePage() != null) {
        window.getActivePage().showView(VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
      }
    } catch (PartInitException e) {
      ILog.get().log(e.getStatus());
    }
  }
}
