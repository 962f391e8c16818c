package org.series200.ui.debug.launching;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.series200.media.BadInputException;
import org.series200.ui.workbench.forms.Forms;

/** A tab of a launch configuration: a widget for each attribute. */
public abstract class AttributesTab extends AbstractLaunchConfigurationTab {
  private record Entry(Attribute attribute, Supplier<String> value, Consumer<String> show) {}

  private final List<Entry> entries = new ArrayList<>();
  private boolean initializing;

  /** Says what is wrong with the values, as far as that can be told without reading files. */
  protected abstract void check(ILaunchConfiguration configuration) throws BadInputException;

  @Override
  public final void initializeFrom(ILaunchConfiguration configuration) {
    initializing = true;
    entries.forEach(entry -> entry.show.accept(entry.attribute.of(configuration)));
    initializing = false;
  }

  @Override
  public final void performApply(ILaunchConfigurationWorkingCopy configuration) {
    // Writing a default where nothing is stored would make an untouched configuration look changed.
    entries.stream()
        .filter(entry -> !entry.value.get().equals(entry.attribute.of(configuration)))
        .forEach(entry -> configuration.setAttribute(entry.attribute.key(), entry.value.get()));
  }

  @Override
  public final boolean isValid(ILaunchConfiguration configuration) {
    try {
      String project = Attribute.PROJECT.of(configuration);
      if (!project.isEmpty() && LaunchAttributes.project(project).isEmpty()) {
        throw Attribute.PROJECT.refusal("must be an open project, or blank");
      }
      check(configuration);
      setErrorMessage(null);
      return true;
    } catch (BadInputException e) {
      setErrorMessage(e.explanation());
      return false;
    }
  }

  /** Takes three columns. The hint is shown while the field is blank. */
  protected final void text(Composite parent, Attribute attribute, String hint) {
    boolean file = attribute.use() != Attribute.Use.TEXT;
    Text text = Forms.text(parent, attribute.label() + ":", file ? 1 : 2);
    text.setMessage(hint);
    if (file) {
      Forms.browse(
          parent,
          text,
          Attribute::folder,
          attribute.use() == Attribute.Use.READ ? SWT.OPEN : SWT.SAVE);
    }
    text.addModifyListener(event -> changed());
    entries.add(new Entry(attribute, text::getText, text::setText));
  }

  /** Takes two columns. */
  protected final void choice(Composite parent, Attribute attribute) {
    combo(parent, attribute, SWT.READ_ONLY, attribute.choices().stream(), 1);
  }

  /** For an attribute that is yes or no. */
  protected final void box(Composite parent, Attribute attribute) {
    Button box = Forms.button(parent, attribute.label(), SWT.CHECK, ticked -> changed());
    List<String> noAndYes = attribute.choices();
    entries.add(
        new Entry(
            attribute,
            () -> noAndYes.get(box.getSelection() ? 1 : 0),
            value -> box.setSelection(value.equals(noAndYes.get(1)))));
  }

  /** Takes three columns. */
  protected final void project(Composite parent) {
    Stream<String> projects =
        Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects()).map(IProject::getName);
    combo(parent, Attribute.PROJECT, SWT.DROP_DOWN, projects, 2)
        .setToolTipText("Whose breakpoints count. If blank, the project that has the files.");
  }

  private Combo combo(
      Composite parent, Attribute attribute, int style, Stream<String> items, int columns) {
    Forms.label(parent, attribute.label() + ":");
    var combo = new Combo(parent, style);
    combo.setItems(items.toArray(String[]::new));
    GridDataFactory.fillDefaults().grab(true, false).span(columns, 1).applyTo(combo);
    combo.addModifyListener(event -> changed());
    entries.add(new Entry(attribute, combo::getText, combo::setText));
    return combo;
  }

  private void changed() {
    if (!initializing) {
      updateLaunchConfigurationDialog();
    }
  }
}
