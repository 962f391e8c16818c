package org.series200.debugger.fields;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.series200.debugger.execution.Residency;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.instructions.AddressMode;
import org.series200.media.Characters;
import org.series200.media.Punctuation;

/**
 * Finds fields in memory. A field is written as a tag, an index register or a decimal address, then
 * optionally terms such as {@code +5} or {@code +X1}, then optionally {@code #} and a length.
 */
public final class Fields {
  public static final String CONDITION_FORM =
      "a condition is like HOURS > 400, NAME = @SMITH@ or, in binary, X1 = B50";

  private static final Pattern FIELD =
      Pattern.compile("([A-Z0-9]{1,10})((?:[+-][A-Z0-9]{1,10}){0,8})(?:#([0-9]{1,4}))?");
  private static final Pattern TERM = Pattern.compile("([+-])([A-Z0-9]+)");
  private static final Pattern REGISTER = Pattern.compile("X([1-9]|1[0-5])");
  private static final Pattern CONDITION =
      Pattern.compile("([^=<>!]+)(=|==|!=|<>|<=|>=|<|>) *(@.*@|B?[+-]?[0-9]+)");

  /** A field found by address ends at a word mark, or after this many characters. */
  private static final int MAX_UNMARKED = 132;

  private final byte[] memory;
  private final AddressMode mode;
  private final Residency residency;
  private final int sequence;

  /** The tags of the unit that holds {@code sequence} come before those of the others. */
  public Fields(byte[] memory, AddressMode mode, Residency residency, int sequence) {
    this.memory = memory;
    this.mode = mode;
    this.residency = residency;
    this.sequence = sequence;
  }

  /** Whether a text has the form of a field, whether or not its tags are resident. */
  public static boolean isField(String expression) {
    return FIELD.matcher(Characters.fold(expression).replace(" ", "")).matches();
  }

  public static boolean isCondition(String condition) {
    Matcher parts = CONDITION.matcher(Characters.fold(condition).strip());
    return parts.matches() && isField(parts.group(1));
  }

  /** The location that an expression names: for a tag, the end of the field that the tag names. */
  public int address(String expression) throws ExpressionException {
    Field field = field(expression);
    boolean leftmost =
        tag(Characters.fold(expression).strip())
            .filter(tag -> tag.length() > 0 && tag.value() == tag.leftmost())
            .isPresent();
    return leftmost ? field.leftmost() : field.rightmost();
  }

  public Optional<SourceMap.Tag> tag(String name) {
    return Stream.concat(residency.owner(sequence).stream(), residency.residents().stream())
        .flatMap(residency::tagsOf)
        .filter(tag -> tag.name().equals(name))
        .findFirst();
  }

  public Field field(String expression) throws ExpressionException {
    Matcher parts = FIELD.matcher(Characters.fold(expression).replace(" ", ""));
    if (!parts.matches()) {
      throw new ExpressionException(
          "write a tag, an index register or a decimal address, such as TOTAL, NAME+X1 or 75#2");
    }
    String first = parts.group(1);
    int address = value(first);
    int offset = 0;
    for (Matcher term = TERM.matcher(parts.group(2)); term.find(); ) {
      int value = value(term.group(2));
      offset +=
          (term.group(1).equals("-") ? -1 : 1)
              * (REGISTER.matcher(term.group(2)).matches() ? indexRegister(value) : value);
    }
    int length =
        parts.group(3) != null
            ? Integer.parseInt(parts.group(3))
            : REGISTER.matcher(first).matches() ? registerLength() : 0;
    SourceMap.Tag tag = tag(first).filter(named -> named.length() > 0).orElse(null);
    if (tag != null && (length == 0 || tag.leftmost() == tag.value())) {
      return at(tag.leftmost() + offset, length == 0 ? tag.length() : length);
    }
    return length > 0 ? at(address + offset - length + 1, length) : endingAt(address + offset);
  }

  private Field at(int leftmost, int length) throws ExpressionException {
    if (leftmost < 0 || leftmost + length > memory.length) {
      throw new ExpressionException("location " + leftmost + " is outside memory");
    }
    return new Field(memory, leftmost, length);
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

  private static byte[] text(String delimited, int length) throws ExpressionException {
    String text = delimited.substring(1, delimited.length() - 1);
    int foreign = Characters.firstForeign(text);
    if (foreign >= 0 || text.length() > length) {
      throw new ExpressionException(
          foreign >= 0
              ? Characters.foreignMessage(text.codePointAt(foreign))
              : "the field has only " + length + " characters");
    }
    return Characters.encode(text, length);
  }

  private Field endingAt(int rightmost) throws ExpressionException {
    at(rightmost, 1);
    int leftmost = rightmost;
    while (leftmost > 0
        && rightmost - leftmost + 1 < MAX_UNMARKED
        && !Punctuation.hasWordMark(memory[leftmost])) {
      leftmost--;
    }
    return at(leftmost, rightmost - leftmost + 1);
  }

  private int value(String term) throws ExpressionException {
    if (term.matches("[0-9]{1,7}")) {
      return Integer.parseInt(term);
    }
    if (REGISTER.matcher(term).matches()) {
      return 4 * Integer.parseInt(term.substring(1));
    }
    return tag(term)
        .orElseThrow(() -> new ExpressionException("no resident segment has the tag " + term))
        .value();
  }

  private int indexRegister(int rightmost) {
    int mask = (mode == AddressMode.FOUR ? mode : AddressMode.THREE).mask();
    return (int) Characters.binary(memory, rightmost - registerLength() + 1, registerLength())
        & mask;
  }

  private int registerLength() {
    return Math.max(mode.length(), AddressMode.THREE.length());
  }
}
