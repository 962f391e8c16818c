package org.series200.ui.editor.rename;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;

/** Changes that keep the object code only together. The preview lets a user untick any of them. */
final class WholeChange extends CompositeChange {
  WholeChange(String name, Change[] changes) {
    super(name, changes);
    // The preview then lists the files themselves.
    markAsSynthetic();
  }

  @Override
  public RefactoringStatus isValid(IProgressMonitor progress) throws CoreException {
    for (Change change : getChildren()) {
      if (!change.isEnabled() && !(change instanceof MentionsChange)) {
        return RefactoringStatus.createFatalErrorStatus(
            "Without "
                + change.getName()
                + " the programs would not stay the same, so nothing is renamed.");
      }
    }
    return super.isValid(progress);
  }
}
