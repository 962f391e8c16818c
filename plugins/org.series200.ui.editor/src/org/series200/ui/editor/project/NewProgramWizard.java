package org.series200.ui.editor.project;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.jspecify.annotations.Nullable;

/** Makes a source file with a small program in it. */
public final class NewProgramWizard extends CreationWizard {
  private @Nullable WizardNewFileCreationPage page;

  public NewProgramWizard() {
    super("New Easycoder Program");
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    var created =
        new WizardNewFileCreationPage("program", selection) {
          @Override
          protected InputStream getInitialContents() {
            return new ByteArrayInputStream(
                StarterProgram.source(
                    StarterProgram.name(getFileName().replaceFirst("\\.ezc$", ""))));
          }
        };
    created.setTitle("Easycoder Program");
    created.setDescription("The program is named after its file.");
    created.setFileExtension("ezc");
    addPage(created);
    page = created;
  }

  @Override
  @Nullable IFile create() {
    return Objects.requireNonNull(page).createNewFile();
  }
}
