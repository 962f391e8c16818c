package org.series200.easycoder.language;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.diagnostics.IDiagnosticConsumer;
import org.eclipse.xtext.linking.ILinker;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.program.Occurrence;
import org.series200.easycoder.program.Program;
import org.series200.easycoder.syntax.easycoder.Definition;
import org.series200.easycoder.syntax.easycoder.TagReference;

/**
 * Sets the model's cross-references to what the resolved program has bound. A tag that a macro call
 * defines is linked to the definition in that call's copy. An undefined tag is left unset, for the
 * validator to explain.
 */
public final class TagLinker implements ILinker {
  @Override
  public void linkModel(EObject model, IDiagnosticConsumer diagnostics) {
    Analysis.of(model.eResource()).assembly().map(Assembly::program).ifPresent(TagLinker::link);
  }

  private static void link(Program program) {
    for (SourceCard card : program.cards()) {
      if (card.call() != null) {
        // A copy's model is in no resource, and is shared with other analyses.
        continue;
      }
      for (Occurrence occurrence : program.occurrencesOn(card)) {
        if (occurrence.node() instanceof TagReference reference) {
          occurrence
              .symbol()
              .definition()
              .ifPresent(found -> reference.setDefinition((Definition) found.node()));
        }
      }
    }
  }
}
