package org.series200.easycoder.ide;

import com.google.inject.Binder;
import com.google.inject.Provider;
import org.eclipse.xtext.ide.DefaultIdeModule;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeProvider;
import org.eclipse.xtext.ide.editor.hierarchy.ICallHierarchyBuilder;
import org.eclipse.xtext.ide.editor.syntaxcoloring.ISemanticHighlightingCalculator;
import org.eclipse.xtext.ide.server.codeActions.ICodeActionService2;
import org.eclipse.xtext.ide.server.contentassist.ContentAssistService;
import org.eclipse.xtext.ide.server.formatting.FormattingService;
import org.eclipse.xtext.ide.server.hover.IHoverService;
import org.eclipse.xtext.ide.server.occurrences.IDocumentHighlightService;
import org.eclipse.xtext.ide.server.rename.IRenameService2;
import org.eclipse.xtext.ide.server.symbol.DocumentSymbolService;
import org.eclipse.xtext.ide.server.symbol.HierarchicalDocumentSymbolService;
import org.eclipse.xtext.scoping.IScopeProvider;

/** Binds the services of {@code org.eclipse.xtext.ide} to the resolved program. */
public final class EasycoderIdeModule extends DefaultIdeModule {
  public void configureEditorServices(Binder binder) {
    binder.bind(IHoverService.class).to(Hovers.class);
    // Made by hand, or Guice would want a content-assist parser for the fields that it inherits.
    Provider<IScopeProvider> scopes = binder.getProvider(IScopeProvider.class);
    binder.bind(ContentAssistService.class).toProvider(() -> new Completion(scopes.get()));
    binder.bind(DocumentSymbolService.class).to(Navigation.class);
    binder.bind(HierarchicalDocumentSymbolService.class).to(Outline.class);
    binder.bind(IDocumentHighlightService.class).to(Highlights.class);
    binder.bind(IFoldingRangeProvider.class).to(Folding.class);
    binder.bind(ISemanticHighlightingCalculator.class).to(SemanticColours.class);
    binder.bind(FormattingService.class).to(CardFormatting.class);
    binder.bind(ICodeActionService2.class).to(QuickFixes.class);
    binder.bind(IRenameService2.class).to(Renaming.class);
    binder.bind(ICallHierarchyBuilder.class).to(CallHierarchy.class);
  }
}
