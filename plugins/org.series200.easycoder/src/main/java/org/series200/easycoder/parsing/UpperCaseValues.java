package org.series200.easycoder.parsing;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;
import org.series200.media.Characters;

/** A card has no lower case, so the model has none either. */
public final class UpperCaseValues implements IValueConverterService {
  @Override
  public Object toValue(String text, String rule, @Nullable INode node) {
    return Characters.fold(text);
  }

  @Override
  public String toString(Object value, String rule) {
    return value.toString();
  }
}
