package org.series200.debugger.changes;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.series200.debugger.fields.ExpressionException;
import org.series200.debugger.fields.Field;
import org.series200.debugger.fields.Fields;
import org.series200.debugger.fields.Operand;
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
  private static final Pattern OFFSET = Pattern.compile("([A-Z][A-Z0-9]*)[+-][0-9]+");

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

  /**
   * Empty if the expression names nothing in memory. One such as {@code DATE-3} ends at that
   * location and stays within one tagged field, or a change to the neighbour would be taken for the
   * answer.
   */
  public static Optional<Subject> named(String expression, Fields fields) {
    try {
      Operand operand = fields.operand(expression);
      int last = operand.address();
      int first = last - operand.field().characters().length + 1;
      return fields
          .around(last)
          .filter(tag -> OFFSET.matcher(expression).matches())
          .map(tag -> new Subject(expression, Math.max(first, tag.leftmost()), last, Aspect.ANY))
          .or(() -> Optional.of(of(expression, operand.field())));
    } catch (ExpressionException e) {
      return Optional.empty();
    }
  }

  /** What it is to point at the tag in an operand: in {@code DATE-3}, all of DATE. */
  public static Optional<Subject> taggedIn(String operand, Fields fields) {
    Matcher parts = OFFSET.matcher(operand);
    boolean whole =
        parts.matches()
            && fields
                .tag(parts.group(1))
                .filter(tag -> tag.length() > 0 && !tag.instruction())
                .isPresent();
    return named(whole ? parts.group(1) : operand, fields);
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
