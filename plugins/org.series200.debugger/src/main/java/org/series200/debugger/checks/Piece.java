package org.series200.debugger.checks;

import org.jspecify.annotations.Nullable;
import org.series200.easycoder.objectcode.SourceMap.Place;
import org.series200.easycoder.objectcode.SourceMap.Tag;

/**
 * Locations that the source declares as one: a tagged field, or else what one card loads. Between
 * those are pieces that nothing declares.
 *
 * @param place the card that loaded it; null for a reserved area
 */
record Piece(int leftmost, int rightmost, @Nullable Tag tag, @Nullable Place place) {
  int length() {
    return rightmost - leftmost + 1;
  }

  boolean holds(Span span) {
    return span.low() >= leftmost && span.high() <= rightmost;
  }

  Span span() {
    return new Span(leftmost, length(), 1);
  }

  boolean isDeclared() {
    return tag != null || place != null;
  }

  /** Code that a field has been declared over is meant to be used up. */
  boolean isInstruction() {
    return place != null && place.mode() != null && (tag == null || tag.instruction());
  }

  /** Whether its tag is indented, as that of a line or a record is. */
  boolean beginsArea() {
    return tag != null && !tag.instruction() && tag.length() > 1 && tag.value() == leftmost;
  }
}
