package org.series200.easycoder.syntax;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.linking.ILinkingService;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.jspecify.annotations.Nullable;
import org.series200.media.Characters;

/** Bindings for parsing and linking. */
public final class EasycoderRuntimeModule extends AbstractEasycoderRuntimeModule {
  @Override
  public void configureRuntimeLexer(Binder binder) {
    binder.bind(Lexer.class).annotatedWith(Names.named(LexerBindings.RUNTIME)).to(CardLexer.class);
  }

  @Override
  public Class<? extends ILinkingService> bindILinkingService() {
    return TagLinking.class;
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return UpperCaseValues.class;
  }

  /** A card has no lower case, so the model has none either. */
  public static final class UpperCaseValues implements IValueConverterService {
    @Override
    public Object toValue(String text, String rule, @Nullable INode node) {
      return Characters.fold(text);
    }

    @Override
    public String toString(Object value, String rule) {
      return value.toString();
    }
  }
}
