package org.series200.ui.editor.hierarchy;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.series200.ui.editor.places.Editors;
import org.series200.ui.editor.places.Place;
import org.series200.ui.workbench.sources.OpenSource;

/** Shows the calls of the subroutine or unit that is at the caret, or around it. */
public final class OpenCallHierarchy extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IEditorPart editor = HandlerUtil.getActiveEditor(event);
    OpenSource source = OpenSource.of(editor).orElse(null);
    if (source != null) {
      Place caret = Place.at(source, Editors.caret(editor));
      try {
        ((CallHierarchyView) editor.getSite().getPage().showView(CallHierarchyView.ID)).show(caret);
      } catch (PartInitException e) {
        throw new ExecutionException("Cannot open the Call Hierarchy view", e);
      }
    }
    return null;
  }
}
