package org.series200.easycoder.program;

import static org.series200.easycoder.syntax.easycoder.EasycoderPackage.Literals.DEFINITION__NAME;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.parsing.Place;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.parsing.Span;
import org.series200.easycoder.syntax.easycoder.Definition;
import org.series200.easycoder.syntax.easycoder.LocationField;

/**
 * One definition of a tag, or one reference to it.
 *
 * @param node a {@link Definition} or a {@link TagReference}
 * @param written the tag on the card: after parameters are put in, and before a suffix is
 */
public record Occurrence(Symbol symbol, SourceCard card, EObject node, String written) {
  public boolean isDefinition() {
    return node instanceof Definition;
  }

  public Span span() {
    if (node instanceof LocationField location && !location.isIndented()) {
      // The commonest case, without a search of the parse tree.
      return new Span(CardFormat.LOCATION, CardFormat.LOCATION + written.length());
    }
    return isDefinition() ? card.span(node, DEFINITION__NAME) : card.span(node);
  }

  /** Where a reader sees it: on its own card, and in each call that passes it whole. */
  public List<Place> mentions() {
    return card.mentions(span());
  }

  /** Where a reader would look for it: the last of its mentions. */
  public Place place() {
    List<Place> mentions = mentions();
    return mentions.get(mentions.size() - 1);
  }

  /** The places whose texts make up {@link #written}. */
  public List<Place> spelling() {
    return card.spelling(span());
  }
}
