package org.series200.easycoder.syntax;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.eclipse.xtext.resource.IDefaultResourceDescriptionStrategy;
import org.eclipse.xtext.resource.IResourceDescription;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.validation.IResourceValidator;
import org.series200.easycoder.language.AssemblyValidator;
import org.series200.easycoder.language.Index;
import org.series200.easycoder.language.SourceDescriptions;
import org.series200.easycoder.language.SourceResource;
import org.series200.easycoder.language.TagLinker;
import org.series200.easycoder.language.TagScopes;
import org.series200.easycoder.parsing.CardLexer;
import org.series200.easycoder.parsing.UpperCaseValues;

/** Binds Xtext's runtime services to the resolved program. */
public final class EasycoderRuntimeModule extends AbstractEasycoderRuntimeModule {
  @Override
  public void configureRuntimeLexer(Binder binder) {
    binder.bind(Lexer.class).annotatedWith(Names.named(LexerBindings.RUNTIME)).to(CardLexer.class);
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return UpperCaseValues.class;
  }

  @Override
  public Class<? extends XtextResource> bindXtextResource() {
    return SourceResource.class;
  }

  @Override
  public Class<? extends ILinker> bindILinker() {
    return TagLinker.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return TagScopes.class;
  }

  public Class<? extends IResourceValidator> bindIResourceValidator() {
    return AssemblyValidator.class;
  }

  public Class<? extends IDefaultResourceDescriptionStrategy>
      bindIDefaultResourceDescriptionStrategy() {
    return Index.class;
  }

  public Class<? extends IResourceDescription.Manager> bindIResourceDescriptionManager() {
    return SourceDescriptions.class;
  }
}
