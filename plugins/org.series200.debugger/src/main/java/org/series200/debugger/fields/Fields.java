package org.series200.debugger.fields;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.objectcode.TagNames;
import org.series200.machine.instructions.Addressing;
import org.series200.media.Characters;

/**
 * Finds fields in memory, by expressions that are read as an instruction's operands are. See {@link
 * Reference} for the notation.
 */
public final class Fields {
  public static final String CONDITION_FORM =
      "a condition is like HOURS > 400, NAME = @SMITH@ or, in binary, X1 = B50";

  static final Pattern CONDITION =
      Pattern.compile("([^=<>!]+)(=|==|!=|<>|<=|>=|<|>) *(@.*@|B?[+-]?[0-9]+)");
  private static final Pattern WORD = Pattern.compile("[A-Za-z0-9]+");

  private final byte[] memory;
  private final Addressing addressing;
  private final TagNames tags;

  public Fields(byte[] memory, Addressing addressing, TagNames tags) {
    this.memory = memory;
    this.addressing = addressing;
    this.tags = tags;
  }

  /** The same memory, as code with other tags sees it. */
  public Fields with(TagNames others) {
    return new Fields(memory, addressing, others);
  }

  /** Whether a text has the form of a field, whether or not its tags are resident. */
  public static boolean isField(String expression) {
    return Reference.isWellFormed(expression);
  }

  public static boolean isCondition(String condition) {
    return fieldIn(condition).isPresent();
  }

  /** The tags that a field or a condition names. */
  public static List<String> tagsIn(String expression) {
    return Reference.tagsIn(fieldIn(expression).orElse(expression));
  }

  /** A field or a condition, with other names for some of its tags. */
  public static String renamed(String expression, Map<String, String> names) {
    int end = expression.split("[=<>!]", -1)[0].length();
    return WORD.matcher(expression.substring(0, end))
            .replaceAll(word -> names.getOrDefault(Characters.fold(word.group()), word.group()))
        + expression.substring(end);
  }

  private static Optional<String> fieldIn(String condition) {
    Matcher parts = CONDITION.matcher(Characters.fold(condition).strip());
    return parts.matches() ? Optional.of(parts.group(1)).filter(Fields::isField) : Optional.empty();
  }

  /** The location that an expression names: for a tag, the end of the field that the tag names. */
  public int address(String expression) throws ExpressionException {
    return operand(expression).address();
  }

  public Optional<SourceMap.Tag> tag(String name) {
    return tags.named(name);
  }

  /** The shortest tagged field that a location is part of. */
  public Optional<SourceMap.Tag> around(int address) {
    return tags.around(address);
  }

  public Field field(String expression) throws ExpressionException {
    return operand(expression).field();
  }

  public Operand operand(String expression) throws ExpressionException {
    return Reference.of(expression, tags).in(memory, addressing);
  }

  /**
   * Evaluates such as {@code HOURS > 400}, {@code NAME = @SMITH@} or, in binary, {@code X1 = B50}.
   */
  public boolean holds(String condition) throws ExpressionException {
    Matcher parts = CONDITION.matcher(Characters.fold(condition).strip());
    if (!parts.matches()) {
      throw new ExpressionException(CONDITION_FORM);
    }
    Field field = field(parts.group(1));
    String value = parts.group(3);
    int order;
    if (value.startsWith("@")) {
      order =
          Arrays.compare(Characters.encode(field.text()), text(value, field.characters().length));
    } else if (value.startsWith("B")) {
      order = field.binary().compareTo(new BigInteger(value.substring(1)));
    } else if (field.decimal().isPresent()) {
      order = field.decimal().get().compareTo(new BigInteger(value));
    } else {
      return parts.group(2).equals("!=") || parts.group(2).equals("<>");
    }
    return switch (parts.group(2)) {
      case "<" -> order < 0;
      case "<=" -> order <= 0;
      case ">" -> order > 0;
      case ">=" -> order >= 0;
      case "=", "==" -> order == 0;
      default -> order != 0;
    };
  }

  /**
   * The data for a field from {@code @TEXT@}, a decimal number, {@code B} and a number, or {@code
   * C} and octal digits.
   */
  public static byte[] data(String written, int length) throws ExpressionException {
    String value = Characters.fold(written).strip();
    if (value.matches("@.*@")) {
      return text(value, length);
    }
    if (value.matches("B[0-9]+") && new BigInteger(value.substring(1)).bitLength() <= 6 * length) {
      return Characters.ofBinary(new BigInteger(value.substring(1)), length);
    }
    String octal = value.replace(" ", "");
    if (octal.matches("C[0-7]+") && octal.length() == 1 + 2 * length) {
      return Characters.ofBinary(new BigInteger(octal.substring(1), 8), length);
    }
    String digits = value.replaceFirst("^[+-]", "");
    if (digits.matches("[0-9]+") && digits.length() <= length) {
      byte[] data = Characters.encode("0".repeat(length - digits.length()) + digits);
      data[length - 1] |= (byte) (value.startsWith("-") ? 040 : value.startsWith("+") ? 020 : 0);
      return data;
    }
    throw new ExpressionException(
        "the field has %s characters: write @TEXT@, a decimal number, B and a number for binary, or C and %s octal digits"
            .formatted(length, 2 * length));
  }

  static byte[] text(String delimited, int length) throws ExpressionException {
    String text = delimited.substring(1, delimited.length() - 1);
    int foreign = Characters.firstForeign(text);
    if (foreign >= 0 || text.length() > length) {
      throw new ExpressionException(
          foreign >= 0
              ? Characters.foreignMessage(text.codePointAt(foreign))
              : "the field has only " + length + (length == 1 ? " character" : " characters"));
    }
    return Characters.encode(text, length);
  }
}
