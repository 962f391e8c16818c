package org.series200.ui.editor.welcome;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.e4.ui.model.application.ui.SideValue;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimElement;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimmedWindow;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/**
 * Keeps the order of the toolbar's groups from one session to the next. Eclipse does not store
 * where the debugger's buttons were, and puts them back in front of Run and Debug.
 */
final class ToolbarOrder implements IWorkbenchListener {
  private static final String KEY = "toolbarOrder";

  private final ScopedPreferenceStore store =
      new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.series200.ui.editor");

  private ToolbarOrder() {}

  static void keep(IWorkbench workbench) {
    var order = new ToolbarOrder();
    Stream.of(workbench.getWorkbenchWindows()).map(ToolbarOrder::groups).forEach(order::restore);
    workbench.addWorkbenchListener(order);
  }

  @Override
  public boolean preShutdown(IWorkbench workbench, boolean forced) {
    Stream.of(workbench.getWorkbenchWindows())
        .findFirst()
        .map(ToolbarOrder::groups)
        .ifPresent(
            groups ->
                store.setValue(
                    KEY,
                    groups.stream()
                        .map(MTrimElement::getElementId)
                        .collect(Collectors.joining("\n"))));
    return true;
  }

  @Override
  public void postShutdown(IWorkbench workbench) {
    try {
      store.save();
    } catch (IOException e) {
      ILog.get().warn("The toolbar's order cannot be saved", e);
    }
  }

  /** From the right, which moves only the group that has come too early. */
  private void restore(List<MTrimElement> groups) {
    List<String> stored = store.getString(KEY).lines().toList();
    ToIntFunction<MTrimElement> place =
        group -> stored.indexOf(String.valueOf(group.getElementId()));
    List<MTrimElement> wanted =
        groups.stream()
            .filter(group -> place.applyAsInt(group) >= 0)
            .sorted(Comparator.comparingInt(place))
            .toList();
    for (int i = wanted.size() - 1; i > 0; i--) {
      MTrimElement group = wanted.get(i);
      int lastBefore = wanted.subList(0, i).stream().mapToInt(groups::indexOf).max().orElseThrow();
      if (groups.indexOf(group) < lastBefore) {
        groups.remove(group);
        groups.add(lastBefore, group);
      }
    }
  }

  /** The window's own list, so that a change is shown. */
  private static List<MTrimElement> groups(IWorkbenchWindow window) {
    return ((MTrimmedWindow) window.getService(MWindow.class))
        .getTrimBars().stream()
            .filter(bar -> bar.getSide() == SideValue.TOP)
            .findFirst()
            .orElseThrow()
            .getChildren();
  }
}
