package org.series200.ui.debug.scope;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.CommonTab;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.swt.widgets.Text;
import org.series200.media.BadInputException;
import org.series200.mod1.scope.Conversion;
import org.series200.mod1.scope.ScopeOperator;
import org.series200.ui.workbench.forms.Forms;

/** The tabs of a SCOPE launch configuration. */
public final class ScopeTabs extends AbstractLaunchConfigurationTabGroup {
  @Override
  public void createTabs(ILaunchConfigurationDialog dialog, String mode) {
    setTabs(new ConversionsTab(), new CommonTab());
  }

  private static final class ConversionsTab extends AbstractLaunchConfigurationTab {
    /** The widget for one field of one conversion. */
    private record Entry(
        int number, ScopeAttributes.Field field, Supplier<String> value, Consumer<String> show) {}

    private final List<Entry> entries = new ArrayList<>();
    private boolean initializing;

    @Override
    public String getName() {
      return "Conversions";
    }

    @Override
    public void createControl(Composite parent) {
      Composite body = Forms.grid(parent, 1);
      // A page each, since scrolling with the wheel would change whichever list it passed over.
      var pages = new TabFolder(body, SWT.NONE);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(pages);
      for (int number = 1; number <= ScopeOperator.DEVICES; number++) {
        var group = new Composite(pages, SWT.NONE);
        var page = new TabItem(pages, SWT.NONE);
        page.setText("Conversion " + number);
        page.setControl(group);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(group);

        Composite choices = Forms.grid(group, 4);
        GridDataFactory.fillDefaults().span(3, 1).applyTo(choices);
        for (ScopeAttributes.Field field : ScopeAttributes.Field.values()) {
          entries.add(
              field.choices().isEmpty()
                  ? file(group, number, field)
                  : choice(choices, number, field));
        }
      }
      setControl(body);
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
      configuration.setAttribute(
          ScopeAttributes.Field.KIND.key(1), Conversion.Kind.CARD_TO_TAPE.id());
    }

    @Override
    public void initializeFrom(ILaunchConfiguration configuration) {
      initializing = true;
      entries.forEach(entry -> entry.show.accept(entry.field.of(configuration, entry.number)));
      initializing = false;
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy configuration) {
      // Writing a default where nothing is stored would make an untouched configuration look
      // changed.
      entries.stream()
          .filter(entry -> !entry.value.get().equals(entry.field.of(configuration, entry.number)))
          .forEach(
              entry ->
                  configuration.setAttribute(entry.field.key(entry.number), entry.value.get()));
    }

    @Override
    public boolean isValid(ILaunchConfiguration configuration) {
      try {
        setErrorMessage(null);
        return !ScopeAttributes.conversions(configuration).isEmpty();
      } catch (BadInputException e) {
        setErrorMessage(e.explanation());
        return false;
      }
    }

    private Entry file(Composite parent, int number, ScopeAttributes.Field field) {
      Text text = Forms.text(parent, field.label() + ":", 1);
      Forms.browse(
          parent,
          text,
          ScopeAttributes::folder,
          field == ScopeAttributes.Field.INPUT ? SWT.OPEN : SWT.SAVE);
      text.addModifyListener(event -> changed());
      return new Entry(number, field, text::getText, text::setText);
    }

    private Entry choice(Composite parent, int number, ScopeAttributes.Field field) {
      Forms.label(parent, field.label() + ":");
      var combo = new Combo(parent, SWT.READ_ONLY);
      combo.setItems(field.choices().toArray(String[]::new));
      GridDataFactory.fillDefaults().grab(true, false).applyTo(combo);
      combo.addModifyListener(event -> changed());
      return new Entry(number, field, combo::getText, combo::setText);
    }

    private void changed() {
      if (!initializing) {
        updateLaunchConfigurationDialog();
      }
    }
  }
}
