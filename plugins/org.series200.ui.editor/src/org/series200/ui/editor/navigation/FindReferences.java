package org.series200.ui.editor.navigation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.ISearchResult;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.IEditorMatchAdapter;
import org.eclipse.search.ui.text.IFileMatchAdapter;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.ide.SourceServices;
import org.series200.ui.editor.places.Editors;
import org.series200.ui.editor.places.Place;
import org.series200.ui.workbench.sources.OpenSource;

/** Lists the uses of the name at the caret, in the whole project, in the Search view. */
public final class FindReferences extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    IEditorPart editor = HandlerUtil.getActiveEditor(event);
    OpenSource source = OpenSource.of(editor).orElse(null);
    if (source == null) {
      return null;
    }
    int caret = Editors.caret(editor);
    Position position = source.position(caret);
    source
        .ask(analysis -> analysis.nameAt(position))
        .ifPresent(
            name -> {
              if (name.isPresent()) {
                NewSearchUI.runQueryInBackground(
                    new References(Place.at(source, caret), source.text(name.get())));
              } else {
                Editors.say(editor, "Put the caret on a tag to find its references");
              }
            });
    return null;
  }

  /** The query, and its own result. Its elements are {@link Place}s. */
  static final class References extends AbstractTextSearchResult implements ISearchQuery {
    private final Place origin;
    private final String name;
    private volatile int nameWidth;
    private volatile boolean searching = true;

    References(Place origin, String name) {
      this.origin = origin;
      this.name = name;
    }

    @Override
    public IStatus run(IProgressMonitor monitor) {
      removeAll();
      String text = origin.file().text().orElse("");
      SourceServices analysis = origin.file().analyse(text);
      Position position = origin.in(text).getStart();
      List<Location> uses = new ArrayList<>(analysis.references(position));
      uses.removeAll(analysis.definitions(position));
      List<Place> places = Place.of(uses);
      nameWidth =
          places.stream().allMatch(place -> place.file().equals(origin.file()))
              ? 0
              : places.stream().mapToInt(place -> place.file().name().length()).max().orElse(0);
      searching = false;
      addMatches(
          places.stream()
              .map(place -> new Match(place, Match.UNIT_LINE, place.line(), 1))
              .toArray(Match[]::new));
      return Status.OK_STATUS;
    }

    Stream<Place> places() {
      return Stream.of(getElements()).map(Place.class::cast);
    }

    /** That of the longest file name; 0 if every use is in the file that the search began in. */
    int nameWidth() {
      return nameWidth;
    }

    @Override
    public String getLabel() {
      if (searching) {
        return name + " - searching";
      }
      long files = places().map(Place::file).distinct().count();
      return "%s - %s %s in %s"
          .formatted(
              name,
              getMatchCount(),
              getMatchCount() == 1 ? "reference" : "references",
              files > 1 ? files + " files" : places().findAny().orElse(origin).file().name());
    }

    @Override
    public String getTooltip() {
      return getLabel();
    }

    @Override
    public boolean canRerun() {
      return true;
    }

    @Override
    public boolean canRunInBackground() {
      return true;
    }

    @Override
    public ISearchResult getSearchResult() {
      return this;
    }

    @Override
    public ISearchQuery getQuery() {
      return this;
    }

    @Override
    public @Nullable ImageDescriptor getImageDescriptor() {
      return null;
    }

    @Override
    public @Nullable IEditorMatchAdapter getEditorMatchAdapter() {
      return null;
    }

    @Override
    public @Nullable IFileMatchAdapter getFileMatchAdapter() {
      return null;
    }
  }
}
