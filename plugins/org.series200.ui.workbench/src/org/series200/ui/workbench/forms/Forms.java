package org.series200.ui.workbench.forms;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Makes the usual widgets with the usual layout. */
public final class Forms {
  private Forms() {}

  public static Composite grid(Composite parent, int columns) {
    var grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(columns).applyTo(grid);
    if (parent.getLayout() instanceof GridLayout) {
      GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
    }
    return grid;
  }

  /** A row of controls in a grid. It wraps if it must. */
  public static Composite row(Composite parent) {
    var row = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults().center(true).wrap(true).spacing(3).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    return row;
  }

  /** Gives a screen reader a name for a control that has no label. */
  public static void name(Control control, String name) {
    control
        .getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
  }

  public static Label label(Composite parent, String text) {
    var label = new Label(parent, SWT.NONE);
    show(label, text);
    return label;
  }

  /** A label that takes the whole width, and wraps. */
  public static Label message(Composite parent, int columns) {
    var label = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .span(columns, 1)
        .hint(100, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  /** An ampersand is one of the machine's characters, and must not become a mnemonic. */
  public static void show(Label label, String text) {
    label.setText(LegacyActionTools.escapeMnemonics(text));
    label.requestLayout();
  }

  /** Shows a control of a grid, or hides it and gives its room to the others. */
  public static void include(Control control, boolean included) {
    ((GridData) control.getLayoutData()).exclude = !included;
    control.setVisible(included);
    control.requestLayout();
  }

  public static Text text(Composite parent, String label, int columns) {
    label(parent, label);
    var text = new Text(parent, SWT.BORDER);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .span(columns, 1)
        .hint(120, SWT.DEFAULT)
        .applyTo(text);
    return text;
  }

  public static Button button(Composite parent, String text, Runnable action) {
    Button button = button(parent, text, SWT.PUSH, selected -> action.run());
    if (parent.getLayout() instanceof GridLayout) {
      GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(button);
    }
    return button;
  }

  /** A check box, radio button or toggle; the action is given its new state. */
  public static Button button(Composite parent, String text, int style, Consumer<Boolean> action) {
    var button = new Button(parent, style);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.accept(button.getSelection()));
    return button;
  }

  /** A file as a field names it: relative to a folder, if it is inside it. */
  public static String fileName(Path folder, Path file) {
    return (file.startsWith(folder) ? folder.relativize(file) : file).toString();
  }

  /** A button that puts a chosen file's name into a field. */
  public static void browse(Composite parent, Text field, Supplier<Path> folder, int style) {
    browse(parent, field, folder, () -> style);
  }

  /** The same, where it depends on other fields whether the file is to be opened or saved. */
  public static Button browse(
      Composite parent, Text field, Supplier<Path> folder, IntSupplier style) {
    return button(
        parent,
        "Browse...",
        () -> {
          var dialog = new FileDialog(parent.getShell(), style.getAsInt());
          dialog.setFilterPath(folder.get().toString());
          String chosen = dialog.open();
          if (chosen != null) {
            field.setText(fileName(folder.get(), Path.of(chosen)));
          }
        });
  }
}
