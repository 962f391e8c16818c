package org.series200.ui.workbench;

import java.util.List;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.series200.mod1.project.RunSettings;
import org.series200.mod1.project.Setting;

/** The user's preferences. Their keys are stored in the workspace. */
public final class Defaults {
  /** The run settings that have a preference, under their own keys. */
  public static final List<Setting> SETTINGS =
      List.of(Setting.MONITOR, Setting.MODEL, Setting.MEMORY);

  /** Whether debugging brings up its perspective. */
  public static final String SWITCH_PERSPECTIVE = "switchPerspective";

  private Defaults() {}

  public static IPreferenceStore store() {
    var store = new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.series200.ui.workbench");
    SETTINGS.forEach(setting -> store.setDefault(setting.key(), setting.standard()));
    store.setDefault(SWITCH_PERSPECTIVE, true);
    return store;
  }

  /** What a new project stores. Blank where the user has kept the standard. */
  public static String chosen(Setting setting) {
    String value = store().getString(setting.key());
    return value.equals(setting.standard()) ? "" : value;
  }

  /** For a machine that belongs to no project. Its monitor is whichever its tape or deck has. */
  public static RunSettings machine() {
    return RunSettings.STANDARD.with(setting -> setting == Setting.MONITOR ? "" : chosen(setting));
  }
}
