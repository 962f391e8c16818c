package org.series200.easycoder.parsing;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Provides;
import com.google.inject.name.Names;
import java.io.StringReader;
import java.util.stream.Stream;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.xtext.Constants;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IAstFactory;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.IAntlrTokenFileProvider;
import org.eclipse.xtext.parser.antlr.IPartialParsingHelper;
import org.eclipse.xtext.parser.antlr.IReferableElementsUnloader;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.eclipse.xtext.parser.impl.PartialParsingHelper;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.series200.easycoder.syntax.easycoder.EasycoderPackage;
import org.series200.easycoder.syntax.parser.antlr.EasycoderAntlrTokenFileProvider;
import org.series200.easycoder.syntax.parser.antlr.EasycoderParser;
import org.series200.easycoder.syntax.services.EasycoderGrammarAccess;

/**
 * The generated parser, with only the bindings that it needs. Copies of library routines are parsed
 * outside any resource, and the command need not wait for the editor's services to be set up.
 */
final class CardParser extends AbstractModule {
  private static final EasycoderParser PARSER;

  static {
    // Unconfigured, as it is in a bare Eclipse, log4j complains of Xtext's debugging messages.
    if (!Logger.getRootLogger().getAllAppenders().hasMoreElements()) {
      Logger.getLogger("org.eclipse.xtext").setLevel(Level.WARN);
    }
    PARSER = Guice.createInjector(new CardParser()).getInstance(EasycoderParser.class);
  }

  private CardParser() {}

  static IParseResult parse(String cards) {
    return PARSER.parse(new StringReader(cards));
  }

  @Override
  protected void configure() {
    bindConstant()
        .annotatedWith(Names.named(Constants.LANGUAGE_NAME))
        .to("org.series200.easycoder.syntax.Easycoder");
    bind(ClassLoader.class).toInstance(CardParser.class.getClassLoader());
    bind(IGrammarAccess.class).to(EasycoderGrammarAccess.class);
    bind(IAntlrTokenFileProvider.class).to(EasycoderAntlrTokenFileProvider.class);
    bind(ITokenDefProvider.class).to(AntlrTokenDefProvider.class);
    bind(Lexer.class).annotatedWith(Names.named(LexerBindings.RUNTIME)).to(CardLexer.class);
    bind(IValueConverterService.class).to(UpperCaseValues.class);
    bind(IAstFactory.class).to(DefaultEcoreElementFactory.class);
    bind(IPartialParsingHelper.class).to(PartialParsingHelper.class);
    bind(IReferableElementsUnloader.class).to(IReferableElementsUnloader.NullUnloader.class);
  }

  /** The set that the grammar is read into. */
  @Provides
  static XtextResourceSet grammarResources() {
    var resources = new XtextResourceSet();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
    Stream.of(EcorePackage.eINSTANCE, XtextPackage.eINSTANCE, EasycoderPackage.eINSTANCE)
        .forEach(model -> resources.getPackageRegistry().put(model.getNsURI(), model));
    return resources;
  }
}
