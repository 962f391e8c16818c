package org.series200.debugger.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.objectcode.TagNames;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.Addressing;
import org.series200.media.Addresses;
import org.series200.media.Characters;

/**
 * An expression for a field, with its tags looked up. It is a tag, an index register or an address,
 * then any terms such as {@code +5} or {@code +X1}, in parentheses if it is indirect, and then
 * perhaps {@code #} and a length. As in Easycoder, a tag brings its own index register unless one
 * is written, and {@code +X0} takes it away.
 */
public final class Reference {
  private static final String TERM = "[A-Z0-9]{1,10}";
  private static final String SUM = TERM + "(?:[+-]" + TERM + "){0,8}";
  private static final Pattern FORM =
      Pattern.compile("(?:(" + SUM + ")|\\((" + SUM + ")\\))(?:#([0-9]{1,4}))?");
  private static final Pattern SIGNED = Pattern.compile("([+-]?)(" + TERM + ")");
  private static final String NO_INDEX = "X0";

  private record Index(int sign, int modifier) {}

  private final TagNames tags;
  private final List<Index> indexes = new ArrayList<>();
  private SourceMap.@Nullable Tag tag;

  /** The index register that is itself the field, if one is. */
  private int register = AddressMode.DIRECT;

  private int address;
  private int length;
  private boolean indirect;

  private Reference(TagNames tags) {
    this.tags = tags;
  }

  static boolean isWellFormed(String expression) {
    return parts(expression).matches();
  }

  static List<String> tagsIn(String expression) {
    Matcher parts = parts(expression);
    return !parts.matches()
        ? List.of()
        : SIGNED
            .matcher(sum(parts))
            .results()
            .map(term -> term.group(2))
            .filter(
                term ->
                    !Character.isDigit(term.charAt(0))
                        && !term.equals(NO_INDEX)
                        && modifier(term) == AddressMode.DIRECT)
            .distinct()
            .toList();
  }

  public static Reference of(String expression, TagNames tags) throws ExpressionException {
    Matcher parts = parts(expression);
    if (!parts.matches()) {
      throw new ExpressionException(
          "write a tag, an index register or an address, such as TOTAL, NAME+X1, (POINT), 75#2 or, in octal, 0o113");
    }
    var reference = new Reference(tags);
    reference.add(SIGNED.matcher(sum(parts)).results().toList());
    reference.indirect |= parts.group(2) != null;
    reference.length = parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3));
    return reference;
  }

  private static Matcher parts(String expression) {
    return FORM.matcher(Characters.fold(expression).replace(" ", ""));
  }

  private static String sum(Matcher parts) {
    return parts.group(1) != null ? parts.group(1) : parts.group(2);
  }

  private static int modifier(String term) {
    return !CardFormat.REGISTER.matcher(term).matches()
        ? AddressMode.DIRECT
        : Integer.parseInt(term.substring(1)) + (term.startsWith("Y") ? AddressMode.INDIRECT : 0);
  }

  private void add(List<MatchResult> terms) throws ExpressionException {
    int implied = AddressMode.DIRECT;
    boolean written = false;
    for (MatchResult term : terms) {
      String name = term.group(2);
      int sign = term.group(1).equals("-") ? -1 : 1;
      boolean first = term.group(1).isEmpty();
      if (modifier(name) != AddressMode.DIRECT && first) {
        register = modifier(name);
      } else if (modifier(name) != AddressMode.DIRECT) {
        indexes.add(new Index(sign, modifier(name)));
        written = true;
      } else if (name.equals(NO_INDEX) && !first && tags.named(name).isEmpty()) {
        written = true;
      } else if (Character.isDigit(name.charAt(0))) {
        address +=
            sign
                * Addresses.parse(name, Addresses.DECIMAL)
                    .orElseThrow(
                        () ->
                            new ExpressionException(
                                name + " is not a decimal number, or 0o and an octal one"));
      } else {
        SourceMap.Tag found =
            tags.named(name)
                .orElseThrow(
                    () -> new ExpressionException("no resident segment has the tag " + name));
        tag = first && found.length() > 0 ? found : tag;
        implied = implied == AddressMode.DIRECT ? found.modifier() : implied;
        address += sign * found.value();
      }
    }
    if (!written && implied == AddressMode.INDIRECT) {
      indirect = true;
    } else if (!written && implied != AddressMode.DIRECT) {
      indexes.add(new Index(1, implied));
    }
  }

  /** Whether a change elsewhere in memory can make it another field. */
  public boolean moves() {
    return indirect || !indexes.isEmpty();
  }

  /** The most characters that it can have; 0 if that depends on what is in memory. */
  int longest() {
    if (length > 0 || indirect) {
      return length;
    }
    return register != AddressMode.DIRECT
        ? AddressMode.FOUR.length()
        : tag == null ? 0 : tag.length();
  }

  /** The field that it names now. */
  public Operand in(byte[] memory, Addressing present) throws ExpressionException {
    Addressing addressing = present.indexing();
    var route = new StringJoiner(", ");
    int named = address + (register == AddressMode.DIRECT ? 0 : addressing.register(register));
    int mask = addressing.mode().mask();
    for (Index index : indexes) {
      // The sum wraps round, which is how an index counts backwards.
      named =
          (named & ~mask)
              | ((named + index.sign * addressing.index(memory, index.modifier)) & mask);
      route.add(Operand.index(index.modifier, memory, addressing));
    }
    SourceMap.Tag shape = tag;
    int size =
        length == 0 && register != AddressMode.DIRECT && !indirect
            ? addressing.mode().length()
            : length;
    if (indirect) {
      require(named, addressing.mode().length(), memory);
      Addressing.Route followed =
          addressing
              .follow(memory, addressing.stored(memory, named), named)
              .orElseThrow(
                  () ->
                      new ExpressionException(
                          "the address there leads beyond memory, or back to itself"));
      route.add("through the address at " + Addresses.both(named));
      Optional.of(Operand.describe(followed, memory, addressing))
          .filter(words -> !words.isEmpty())
          .ifPresent(route::add);
      named = followed.address();
      shape = tags.around(named).filter(there -> there.value() == followed.address()).orElse(null);
    }
    require(named, 1, memory);
    size = size > 0 ? size : shape != null ? shape.length() : Field.lengthTo(memory, named);
    int leftmost = shape != null && shape.leftmost() == shape.value() ? named : named - size + 1;
    require(leftmost, size, memory);
    return new Operand(named, new Field(memory, leftmost, size), route.toString());
  }

  private static void require(int leftmost, int length, byte[] memory) throws ExpressionException {
    if (leftmost < 0 || leftmost > memory.length - length) {
      throw new ExpressionException(
          leftmost < 0
              ? "that is below location 0"
              : "location " + Addresses.both(leftmost + length - 1) + " is outside memory");
    }
  }
}
