package org.series200.ui.editor.rename;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.jspecify.annotations.Nullable;
import org.series200.ui.workbench.sources.TagMentions;

/** Gives a tag its new name in breakpoints. One that has been removed meanwhile is passed over. */
final class MentionsChange extends Change {
  private final List<TagMentions.Edit> edits;

  MentionsChange(List<TagMentions.Edit> edits) {
    this.edits = edits;
  }

  @Override
  public String getName() {
    return "Conditions and watchpoints";
  }

  @Override
  public void initializeValidationData(IProgressMonitor progress) {}

  @Override
  public RefactoringStatus isValid(IProgressMonitor progress) {
    return new RefactoringStatus();
  }

  @Override
  public Change perform(IProgressMonitor progress) throws CoreException {
    List<TagMentions.Edit> undo = new ArrayList<>();
    for (TagMentions.Edit edit : edits) {
      IMarker marker = edit.marker();
      if (marker.exists()) {
        String old = marker.getAttribute(edit.attribute(), "");
        undo.add(new TagMentions.Edit(marker, edit.attribute(), old));
        marker.setAttribute(edit.attribute(), edit.value());
      }
    }
    return new MentionsChange(undo);
  }

  @Override
  public @Nullable Object getModifiedElement() {
    return null;
  }

  /** Without an answer, the editor's Undo would not know of the rename. */
  @Override
  public Object[] getAffectedObjects() {
    return new Object[0];
  }
}
