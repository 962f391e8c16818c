package org.series200.ui.debug.launching;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.CommonTab;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.series200.mod1.project.RunSettings;
import org.series200.mod1.project.Setting;
import org.series200.ui.workbench.forms.Forms;

/** The tabs of a launch configuration. */
public final class LaunchTabs extends AbstractLaunchConfigurationTabGroup {
  @Override
  public void createTabs(ILaunchConfigurationDialog dialog, String mode) {
    setTabs(new MachineTab(), new InstrumentsTab(), new CommonTab());
  }

  private static final class MachineTab extends AbstractLaunchConfigurationTab {
    private record Fields(Combo project, Text image, SettingsForm settings) {}

    private @Nullable Fields fields;
    private boolean initializing;

    @Override
    public String getName() {
      return "Machine";
    }

    @Override
    public void createControl(Composite parent) {
      Composite body = Forms.grid(parent, 3);
      Forms.label(body, "Project:");
      var project = new Combo(body, SWT.DROP_DOWN);
      project.setItems(
          Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
              .map(IProject::getName)
              .toArray(String[]::new));
      GridDataFactory.fillDefaults().span(2, 1).applyTo(project);
      Supplier<Path> folder =
          () -> LaunchAttributes.folder(LaunchAttributes.project(project.getText()));
      Text image = Forms.text(body, "Tape or deck:", 1);
      image.setMessage("the project's run tape; or a .brt, .tap, .mti, .pcd or .txt image");
      Forms.browse(body, image, folder, SWT.OPEN);
      fields = new Fields(project, image, new SettingsForm(body, folder, this::changed));
      project.addModifyListener(event -> changed());
      image.addModifyListener(event -> changed());
      setControl(body);
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
      IResource selected = DebugUITools.getSelectedResource();
      if (selected != null && selected.getProject() != null) {
        configuration.setAttribute(LaunchAttributes.PROJECT, selected.getProject().getName());
      }
    }

    @Override
    public void initializeFrom(ILaunchConfiguration configuration) {
      var attributes = new LaunchAttributes(configuration);
      initializing = true;
      fields().project.setText(attributes.get(LaunchAttributes.PROJECT));
      fields().image.setText(attributes.get(LaunchAttributes.IMAGE));
      fields().settings.show(setting -> attributes.get(LaunchAttributes.key(setting)));
      showDefaults();
      initializing = false;
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy configuration) {
      var attributes = new LaunchAttributes(configuration);
      Map<String, String> values =
          new HashMap<>(
              Map.of(
                  LaunchAttributes.PROJECT,
                  fields().project.getText(),
                  LaunchAttributes.IMAGE,
                  fields().image.getText().strip()));
      Stream.of(Setting.values())
          .forEach(
              setting ->
                  values.put(LaunchAttributes.key(setting), fields().settings.value(setting)));
      // Writing a blank where nothing is stored would make an untouched configuration look changed.
      values.entrySet().stream()
          .filter(entry -> !entry.getValue().equals(attributes.get(entry.getKey())))
          .forEach(entry -> configuration.setAttribute(entry.getKey(), entry.getValue()));
    }

    @Override
    public boolean isValid(ILaunchConfiguration configuration) {
      var attributes = new LaunchAttributes(configuration);
      boolean nothing =
          attributes.project().isEmpty() && attributes.get(LaunchAttributes.IMAGE).isBlank();
      setErrorMessage(
          nothing
              ? "Choose an open project, or a tape or deck."
              : attributes.settings().objection().orElse(null));
      return getErrorMessage() == null;
    }

    private void changed() {
      if (!initializing) {
        showDefaults();
        updateLaunchConfigurationDialog();
      }
    }

    private void showDefaults() {
      RunSettings defaults =
          LaunchAttributes.defaults(LaunchAttributes.project(fields().project.getText()));
      fields().settings.setDefaults(defaults, "as the project");
      LaunchAttributes.project(fields().project.getText())
          .ifPresent(fields().settings::offerMonitorsOf);
    }

    private Fields fields() {
      return Objects.requireNonNull(fields);
    }
  }
}
