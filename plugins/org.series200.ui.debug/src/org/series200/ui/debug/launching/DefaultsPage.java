package org.series200.ui.debug.launching;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.ComboFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.series200.machine.processor.Model;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.project.RunSettings;
import org.series200.mod1.project.Setting;
import org.series200.ui.workbench.Defaults;
import org.series200.ui.workbench.forms.Forms;

/** Window > Preferences > Easycoder. */
public final class DefaultsPage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  public DefaultsPage() {
    super(GRID);
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(Defaults.store());
  }

  @Override
  protected void createFieldEditors() {
    heading("New projects begin with");
    choice(
        Setting.MONITOR,
        Stream.of(Monitor.values()).map(monitor -> new String[] {monitor.title(), monitor.id()}));
    choice(
        Setting.MODEL,
        Stream.of(Model.values())
            .map(model -> new String[] {"Model " + model.number(), model.number()}));
    addField(new MemoryField(getFieldEditorParent()));
    Forms.show(
        Forms.message(getFieldEditorParent(), 2),
        "The machine room, and a tape or deck with no project, also get this model and memory.");
    heading("New launch configurations begin with");
    InstrumentBox.ALL.forEach(box -> tick(box.attribute().key(), box.label()));
    heading("Debugging");
    tick(Defaults.SWITCH_PERSPECTIVE, "Go to the Easycoder Debug perspective");
  }

  private void heading(String text) {
    Composite parent = getFieldEditorParent();
    int gap = parent.getChildren().length == 0 ? 0 : 14;
    Label label = Forms.label(parent, text);
    label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    GridDataFactory.fillDefaults().span(2, 1).indent(0, gap).applyTo(label);
  }

  private void choice(Setting setting, Stream<String[]> titlesAndValues) {
    addField(
        new ComboFieldEditor(
            setting.key(),
            setting.title() + ":",
            titlesAndValues.toArray(String[][]::new),
            getFieldEditorParent()));
  }

  private void tick(String key, String label) {
    addField(new BooleanFieldEditor(key, label, getFieldEditorParent()));
  }

  private static final class MemoryField extends StringFieldEditor {
    MemoryField(Composite parent) {
      super(Setting.MEMORY.key(), Setting.MEMORY.title() + ":", parent);
      // The field itself hears only of keys, and not of pasting.
      getTextControl().addModifyListener(event -> valueChanged());
    }

    @Override
    protected boolean doCheckState() {
      Optional<String> objection =
          RunSettings.STANDARD
              .with(setting -> setting == Setting.MEMORY ? getStringValue() : "")
              .objection();
      objection.ifPresent(this::setErrorMessage);
      return objection.isEmpty();
    }
  }
}
