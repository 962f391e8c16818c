package org.series200.ui.debug.launching;

import java.util.Objects;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.dialogs.PropertyPage;
import org.jspecify.annotations.Nullable;
import org.osgi.service.prefs.BackingStoreException;
import org.series200.mod1.project.RunSettings;
import org.series200.ui.workbench.ProjectSettings;
import org.series200.ui.workbench.forms.Forms;

/** A project's Easycoder properties: its monitor, and the defaults of its launches. */
public final class ProjectPage extends PropertyPage {
  private @Nullable SettingsForm form;

  public ProjectPage() {
    setDescription(
        "The monitor goes on the project's run tape. Launches use all these settings, except where they have their own.");
  }

  @Override
  protected Control createContents(Composite parent) {
    Composite body = Forms.grid(parent, 3);
    var created = new SettingsForm(body, () -> project().getLocation().toPath(), this::validate);
    created.offerMonitorsOf(project());
    created.show(new ProjectSettings(project())::stored);
    created.setDefaults(RunSettings.STANDARD, "standard");
    form = created;
    return body;
  }

  @Override
  protected void performDefaults() {
    Objects.requireNonNull(form).show(setting -> "");
    super.performDefaults();
  }

  @Override
  public boolean performOk() {
    SettingsForm shown = form;
    try {
      if (shown != null) {
        new ProjectSettings(project()).write(shown::value);
      }
      return true;
    } catch (BackingStoreException e) {
      setErrorMessage("The settings cannot be saved: " + e.getMessage());
      return false;
    }
  }

  private void validate() {
    SettingsForm shown = form;
    if (shown != null) {
      setErrorMessage(RunSettings.STANDARD.with(shown::value).objection().orElse(null));
      setValid(getErrorMessage() == null);
    }
  }

  private IProject project() {
    return Adapters.adapt(getElement(), IProject.class);
  }
}
