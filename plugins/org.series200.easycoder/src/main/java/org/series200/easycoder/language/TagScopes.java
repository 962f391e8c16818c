package org.series200.easycoder.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.SimpleScope;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.program.Occurrence;
import org.series200.easycoder.program.Program;
import org.series200.easycoder.program.Symbol;
import org.series200.easycoder.syntax.easycoder.Statement;

/** The tags that a card can name, each as it has to be written there. */
public final class TagScopes implements IScopeProvider {
  /** The user data that holds the op code and operands of a tag's definition. */
  public static final String STATEMENT = "statement";

  /** The user data that is present if a tag can be a variant. */
  public static final String VARIANT = "variant";

  @Override
  public IScope getScope(EObject context, EReference reference) {
    Analysis analysis = Analysis.of(context.eResource());
    int line =
        analysis
            .source()
            .statements()
            .indexOf(EcoreUtil2.getContainerOfType(context, Statement.class));
    return analysis.whole().map(program -> scope(analysis, program, line)).orElse(IScope.NULLSCOPE);
  }

  private static IScope scope(Analysis analysis, Program program, int line) {
    SourceCard card =
        program.cards().stream()
            .filter(earlier -> earlier.file().equals(analysis.file()) && earlier.line() <= line + 1)
            .reduce((earlier, later) -> later)
            .orElse(null);
    List<IEObjectDescription> tags = new ArrayList<>();
    for (Symbol symbol : program.symbols()) {
      Occurrence definition = symbol.definition().orElse(null);
      if (card != null && definition != null) {
        // A routine writes a tag with its parameters' numbers, as the definition does.
        Optional<String> written =
            analysis.assembly().isPresent()
                ? program.writingOn(card, symbol.name())
                : Optional.of(definition.mentions().get(0).text());
        written.ifPresent(name -> tags.add(describe(name, definition)));
      }
    }
    return new SimpleScope(tags, true);
  }

  private static IEObjectDescription describe(String name, Occurrence definition) {
    Map<String, String> data = new HashMap<>(Map.of(STATEMENT, Index.statement(definition.card())));
    if (definition.symbol().isDefinedBy(Directive.CEQU)) {
      data.put(VARIANT, "");
    }
    return EObjectDescription.create(name, definition.node(), data);
  }
}
