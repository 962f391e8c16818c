package org.series200.ui.editor.project;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Copies the example projects into the workspace. */
public final class ExamplesWizard extends CreationWizard {
  public ExamplesWizard() {
    super("Easycoder Examples");
    addPage(new Explanation());
  }

  @Override
  IFile create() throws CoreException {
    return inBackground(Examples::install);
  }

  private static final class Explanation extends WizardPage {
    Explanation() {
      super("examples", "Easycoder Examples", null);
      setDescription("Files that you already have are left as they are.");
    }

    @Override
    public void createControl(Composite parent) {
      var label = new Label(parent, SWT.WRAP);
      label.setText(
          "first-steps: a greeting, a payroll in three segments, and pi to 500 places.\n\n"
              + "loader-calls: every kind of call in the manual of Tape Loader-Monitor C.\n\n"
              + "lost-word-mark: a program with one mistake, for the debugger to find.\n\n"
              + "scope: versions of SCOPE with own-coding and with dynamic loading.");
      setControl(label);
    }
  }
}
