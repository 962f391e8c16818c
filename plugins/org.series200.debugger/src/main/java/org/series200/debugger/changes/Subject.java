package org.series200.debugger.changes;

import java.util.Optional;
import org.series200.debugger.fields.ExpressionException;
import org.series200.debugger.fields.Field;
import org.series200.debugger.fields.Fields;
import org.series200.easycoder.objectcode.TagNames;
import org.series200.machine.memory.Memory;
import org.series200.media.Addresses;
import org.series200.media.Characters;
import org.series200.media.Punctuation;

/**
 * The locations that a question is about, and which of their bits.
 *
 * @param name what the user knows them by
 */
public record Subject(String name, int first, int last, Aspect aspect) {
  /** Which changes count. */
  public enum Aspect {
    ANY(Characters.DATA | Punctuation.RECORD_MARK, ""),
    DATA(Characters.DATA, "the data of "),
    MARKS(Punctuation.RECORD_MARK, "the punctuation of ");

    private final int bits;
    private final String words;

    Aspect(int bits, String words) {
      this.bits = bits;
      this.words = words;
    }
  }

  /** The field that an expression has named. */
  public static Subject of(String expression, Field field) {
    return Character.isDigit(expression.charAt(0))
        ? of(field.leftmost(), field.rightmost())
        : new Subject(expression, field.leftmost(), field.rightmost(), Aspect.ANY);
  }

  /** Empty if the expression names nothing in memory. */
  public static Optional<Subject> named(String expression, Fields fields) {
    try {
      return Optional.of(of(expression, fields.field(expression)));
    } catch (ExpressionException e) {
      return Optional.empty();
    }
  }

  /** Locations that have no name. */
  public static Subject of(int first, int last) {
    return new Subject(
        (first == last ? "location " : "locations ") + Addresses.both(first, last),
        first,
        last,
        Aspect.ANY);
  }

  /** Its name says which field it is in, if one tag covers it. */
  public Subject within(TagNames tags) {
    return tags.around(first)
        .filter(tag -> !tag.instruction() && tag.covers(first) && tag.covers(last))
        .map(tag -> new Subject(name + " in " + tag.name(), first, last, aspect))
        .orElse(this);
  }

  public Subject only(Aspect other) {
    return new Subject(name, first, last, other);
  }

  /** Such as "the punctuation of TOTAL". */
  public String words() {
    return aspect.words + name;
  }

  byte[] in(Memory memory) {
    return memory.get(first, last - first + 1);
  }

  /** The bits that count, of those in which two characters differ. */
  int difference(byte one, byte other) {
    return (one ^ other) & aspect.bits;
  }

  /** The first location at which two readings differ in a bit that counts; -1 if none does. */
  int firstDifference(byte[] one, byte[] other) {
    for (int i = 0; i < one.length; i++) {
      if (difference(one[i], other[i]) != 0) {
        return first + i;
      }
    }
    return -1;
  }
}
