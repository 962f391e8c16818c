package org.series200.ui.editor.navigation;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.lsp4j.Position;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.series200.ui.editor.places.Editors;
import org.series200.ui.editor.places.Place;
import org.series200.ui.workbench.sources.OpenSource;

/** Goes to the definition of the tag, routine or unit at the caret. Among several, it asks. */
public final class OpenDefinition extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    IEditorPart editor = HandlerUtil.getActiveEditor(event);
    if (OpenSource.of(editor).isPresent()) {
      open(editor, Editors.caret(editor));
    }
    return null;
  }

  static void open(IEditorPart editor, int offset) {
    OpenSource source = OpenSource.of(editor).orElseThrow();
    Position position = source.position(offset);
    List<Place> places =
        source.ask(analysis -> Place.of(analysis.definitions(position))).orElse(null);
    if (places == null) {
      return;
    }
    if (places.isEmpty()) {
      Editors.say(editor, "Nothing that has a definition is at the caret");
      return;
    }
    (places.size() == 1 ? Optional.of(places.get(0)) : choose(editor.getSite().getShell(), places))
        .ifPresent(place -> place.show(editor.getSite().getPage(), true));
  }

  private static Optional<Place> choose(Shell shell, List<Place> places) {
    var dialog =
        new ElementListSelectionDialog(
            shell,
            LabelProvider.createTextProvider(
                element ->
                    element instanceof Place place
                        ? place.label() + "   " + place.card().strip().replaceAll(" +", " ")
                        : ""));
    dialog.setTitle("Open Definition");
    dialog.setMessage("The calls of this routine give the name different definitions:");
    dialog.setHelpAvailable(false);
    dialog.setElements(places.toArray());
    return dialog.open() == Window.OK
        ? Optional.ofNullable((Place) dialog.getFirstResult())
        : Optional.empty();
  }
}
