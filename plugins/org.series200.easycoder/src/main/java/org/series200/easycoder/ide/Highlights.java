package org.series200.easycoder.ide;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.occurrences.IDocumentHighlightService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.series200.easycoder.language.Analysis;
import org.series200.easycoder.parsing.Place;
import org.series200.easycoder.program.Occurrence;

/** Marks the occurrences of the tag at the caret; a definition counts as a write. */
public final class Highlights implements IDocumentHighlightService {
  @Override
  public List<DocumentHighlight> getDocumentHighlights(
      Document document,
      XtextResource resource,
      DocumentHighlightParams params,
      CancelIndicator cancellation) {
    Analysis analysis = Analysis.of(resource);
    Position position = params.getPosition();
    Map<Place, Boolean> defines = new HashMap<>();
    analysis.occurrencesAt(position.getLine(), Positions.column(analysis, position)).stream()
        .map(Occurrence::symbol)
        .distinct()
        .flatMap(symbol -> symbol.occurrences().stream())
        .forEach(
            occurrence ->
                occurrence.mentions().stream()
                    .filter(place -> place.file().equals(analysis.file()))
                    .forEach(
                        place ->
                            defines.merge(place, occurrence.isDefinition(), Boolean::logicalOr)));
    return Positions.sorted(defines.keySet().stream()).stream()
        .map(
            place ->
                new DocumentHighlight(
                    Positions.range(place),
                    defines.getOrDefault(place, false)
                        ? DocumentHighlightKind.Write
                        : DocumentHighlightKind.Read))
        .toList();
  }
}
