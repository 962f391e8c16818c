package org.series200.ui.editor.rename;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.lsp4j.Position;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.series200.ui.editor.places.Editors;
import org.series200.ui.workbench.sources.OpenSource;

/** Opens the Rename wizard for the name at the caret, or says why that cannot be renamed. */
public final class RenameTag extends AbstractHandler {
  private static final String TITLE = "Rename Tag";

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    IEditorPart editor = HandlerUtil.getActiveEditor(event);
    OpenSource source = OpenSource.of(editor).orElse(null);
    if (source != null) {
      Position position = source.position(Editors.caret(editor));
      source
          .ask(analysis -> new TagRenaming(source.file(), analysis, position))
          .ifPresent(renaming -> open(editor, renaming));
    }
    return null;
  }

  private static void open(IEditorPart editor, TagRenaming renaming) {
    Shell shell = editor.getSite().getShell();
    Optional<String> refusal = renaming.refusal();
    if (refusal.isPresent()) {
      MessageDialog.openInformation(shell, TITLE, LegacyActionTools.escapeMnemonics(refusal.get()));
      return;
    }
    try {
      // The first check is done. Eclipse's way of running it would drop the first keys typed.
      new RefactoringWizardOpenOperation(new Wizard(renaming))
          .run(shell, TITLE, (fork, cancelable, check) -> check.run(new NullProgressMonitor()));
    } catch (InterruptedException e) {
      Editors.say(editor, "Nothing was renamed");
    }
  }

  private static final class Wizard extends RefactoringWizard {
    Wizard(TagRenaming renaming) {
      super(renaming, DIALOG_BASED_USER_INTERFACE | PREVIEW_EXPAND_FIRST_NODE);
      setDefaultPageTitle(TITLE);
      setWindowTitle(TITLE);
    }

    @Override
    protected void addUserInputPages() {
      addPage(new NamePage((TagRenaming) getRefactoring()));
    }
  }
}
