package org.series200.ui.editor.rename;

import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.series200.ui.workbench.sources.Background;

/**
 * Asks for the new name, and says while it is typed why it would be refused. OK and Preview ask
 * again, since they may be pressed before that answer has come.
 */
final class NamePage extends UserInputWizardPage {
  private static final int PAUSE_MILLISECONDS = 150;
  private static final int WIDTH_IN_CHARACTERS = 60;

  private final TagRenaming renaming;

  NamePage(TagRenaming renaming) {
    super("name");
    this.renaming = renaming;
  }

  @Override
  public void createControl(Composite parent) {
    initializeDialogUnits(parent);
    var area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(area);
    new Label(area, SWT.NONE).setText("New na&me:");
    var name = new Text(area, SWT.BORDER);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(convertWidthInCharsToPixels(WIDTH_IN_CHARACTERS), SWT.DEFAULT)
        .applyTo(name);
    name.setText(renaming.oldName());
    name.selectAll();
    name.setFocus();
    Display display = parent.getDisplay();
    Job check =
        Job.createSystem("Checking the name", (ICoreRunnable) progress -> check(display, name));
    name.addModifyListener(
        event -> {
          renaming.setNewName(name.getText().strip());
          setErrorMessage(null);
          setPageComplete(
              !name.getText().isBlank() && !renaming.newName().equals(renaming.oldName()));
          if (isPageComplete()) {
            check.schedule(PAUSE_MILLISECONDS);
          }
        });
    name.addDisposeListener(event -> check.cancel());
    setPageComplete(false);
    setControl(area);
  }

  @Override
  protected boolean performFinish() {
    return isAccepted() && super.performFinish();
  }

  @Override
  public IWizardPage getNextPage() {
    return isAccepted() ? super.getNextPage() : this;
  }

  /** The wizard's own way to refuse is a second dialog, which speaks of a fatal error. */
  private boolean isAccepted() {
    Optional<Optional<String>> objection =
        Background.get(() -> renaming.objectionTo(renaming.newName()));
    objection.flatMap(reason -> reason).ifPresent(this::refuse);
    return objection.filter(Optional::isEmpty).isPresent();
  }

  private void refuse(String reason) {
    setErrorMessage(reason);
    setPageComplete(false);
  }

  private void check(Display display, Text field) {
    String name = renaming.newName();
    renaming
        .objectionTo(name)
        .filter(reason -> !display.isDisposed())
        .ifPresent(
            reason ->
                display.asyncExec(
                    () -> {
                      if (!field.isDisposed()
                          && isCurrentPage()
                          && name.equals(renaming.newName())) {
                        refuse(reason);
                      }
                    }));
  }
}
