package org.series200.ui.workbench;

import java.util.function.Function;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.osgi.service.prefs.BackingStoreException;
import org.series200.mod1.project.ProjectLayout;
import org.series200.mod1.project.RunSettings;
import org.series200.mod1.project.Setting;

/** The run settings that a project stores, for its builder and its launches. */
public record ProjectSettings(IProject project) {
  /** Blank if the project leaves the setting as standard. */
  public String stored(Setting setting) {
    return node().get(setting.key(), "");
  }

  public RunSettings read() {
    return RunSettings.STANDARD.with(this::stored);
  }

  /** An empty value puts its setting back to standard. */
  public void write(Function<Setting, String> values) throws BackingStoreException {
    IEclipsePreferences node = node();
    for (Setting setting : Setting.values()) {
      String value = values.apply(setting);
      if (value.isEmpty()) {
        node.remove(setting.key());
      } else {
        node.put(setting.key(), value);
      }
    }
    node.flush();
  }

  private IEclipsePreferences node() {
    return new ProjectScope(project).getNode(ProjectLayout.SETTINGS);
  }
}
