package org.series200.ui.editor.problems;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.series200.easycoder.ide.SourceServices;
import org.series200.media.host.HostText;
import org.series200.ui.editor.cards.SourceDocument;
import org.series200.ui.editor.cards.ViewerEditors;
import org.series200.ui.editor.places.Editors;
import org.series200.ui.workbench.sources.SourceFile;

/**
 * A correction, which holds only for the texts that it was made for.
 *
 * @param texts those of the files that it changes
 */
record Fix(CodeAction action, Map<SourceFile, String> texts) implements IMarkerResolution {
  /** The corrections for some of an analysis's issues. Slow. */
  static List<Fix> of(SourceFile file, SourceServices analysis, Stream<Diagnostic> issues) {
    return issues
        .flatMap(issue -> analysis.fixes(issue).stream())
        .map(action -> of(file, analysis.text(), action))
        .distinct()
        .toList();
  }

  /** Without the issue, one correction of two issues is offered once. */
  private static Fix of(SourceFile file, String text, CodeAction action) {
    var bare = new CodeAction(action.getTitle());
    bare.setEdit(action.getEdit());
    Map<SourceFile, String> texts = new LinkedHashMap<>();
    for (String uri : action.getEdit().getChanges().keySet()) {
      var changed = new SourceFile(uri);
      texts.put(changed, changed.equals(file) ? text : changed.text().orElse(""));
    }
    return new Fix(bare, texts);
  }

  @Override
  public String getLabel() {
    return action.getTitle();
  }

  @Override
  public void run(IMarker marker) {
    apply();
  }

  /** Changes every file, or none. */
  void apply() {
    IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    Map<SourceFile, ITextViewer> viewers = new LinkedHashMap<>();
    for (var text : texts.entrySet()) {
      ITextEditor editor = Editors.open(page, text.getKey(), true).orElse(null);
      if (editor == null || !ViewerEditors.mayChange(editor)) {
        return;
      }
      ITextViewer viewer = editor.getAdapter(ITextViewer.class);
      if (!HostText.trim(viewer.getDocument().get()).equals(HostText.trim(text.getValue()))) {
        Editors.say(editor, "The text has changed since that correction was offered");
        return;
      }
      viewers.put(text.getKey(), viewer);
    }
    viewers.forEach(
        (file, viewer) ->
            new SourceDocument(viewer.getDocument())
                .edit(viewer, action.getEdit().getChanges().get(file.uri())));
  }
}
