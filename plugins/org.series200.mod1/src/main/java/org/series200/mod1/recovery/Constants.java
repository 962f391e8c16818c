package org.series200.mod1.recovery;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.FloatingNumber;
import org.series200.media.Characters;
import org.series200.media.Octal;

/**
 * Chooses how to write characters as DC or DCW operands: as their use suggests, or else their look.
 */
final class Constants {
  /** Characters to a card, which then stops short of the identification columns. */
  private static final int TEXT_PER_CARD = 48;

  private static final int OCTAL_PER_CARD = 16;

  /** So many alike in a row get a card of their own, when a constant needs several anyway. */
  private static final int FILL = 16;

  /** So many characters of text in a row do too, amid others. */
  private static final int PHRASE = 12;

  private static final int MAX_BINARY = 6;

  /** The significant digits that tell any two floating-point numbers apart. */
  private static final int FLOATING_DIGITS = 12;

  private static final String WORDS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ ";
  private static final String PRINTED = WORDS + "0123456789.,-+*/$()':=&#@%;";

  /** One card's operand, which stands for so many characters, and may be repeated. */
  record Part(String operand, int length, int copies) {}

  private Constants() {}

  static List<Part> write(byte[] marked, Set<Use> uses) {
    byte[] characters = Characters.data(marked);
    Optional<String> whole = number(characters, uses);
    if (whole.isPresent()) {
      return List.of(new Part(whole.get(), characters.length, 1));
    }
    boolean text = isText(characters) || (uses.contains(Use.TRANSFER) && isPrinted(characters));
    List<Part> parts = new ArrayList<>();
    int at = 0;
    while (at < characters.length) {
      Part part = part(characters, at, text, uses.contains(Use.BITS));
      parts.add(part);
      at += part.length * part.copies;
    }
    return parts;
  }

  static boolean isFill(byte[] characters) {
    return alike(characters, 0) == characters.length;
  }

  /** Unsigned, or with a sign on the last. */
  static boolean isDigits(byte[] characters) {
    int last = characters.length - 1;
    int zone = characters[last] & 060;
    return IntStream.range(0, last).allMatch(i -> (characters[i] & Characters.DATA) <= 9)
        && (characters[last] & 017) <= 9
        && zone != 060;
  }

  /** Whether it reads as words, or as the control word of an edit. Binary data has many zeros. */
  static boolean isText(byte[] characters) {
    String text = Characters.text(characters);
    long words = text.chars().filter(c -> WORDS.indexOf(c) >= 0 || "*-.,$".indexOf(c) >= 0).count();
    long odd = text.chars().filter(c -> PRINTED.indexOf(c) < 0).count();
    boolean address = text.length() <= AddressMode.FOUR.length() && text.matches("0[^ .]*");
    return !address && odd <= text.length() / PHRASE && 2 * words >= text.length();
  }

  static boolean isPrinted(byte[] characters) {
    return Characters.text(characters).chars().allMatch(c -> PRINTED.indexOf(c) >= 0);
  }

  private static Optional<String> number(byte[] characters, Set<Use> uses) {
    int length = characters.length;
    if (length > TEXT_PER_CARD || Characters.text(characters).isBlank()) {
      return Optional.empty();
    }
    if (uses.contains(Use.FLOATING) && length == FloatingNumber.LENGTH) {
      return floating(characters);
    }
    if (uses.contains(Use.BINARY) && !uses.contains(Use.DECIMAL) && length <= MAX_BINARY) {
      return Optional.of("#" + length + "B" + Characters.binary(characters, 0, length));
    }
    int zone = characters[length - 1] & 060;
    boolean decimal =
        uses.contains(Use.DECIMAL)
            || (zone == 0 && !(isFill(characters) && length > FILL))
            || (length > 1
                && !isFill(characters)
                && (length > 3 || Characters.binary(characters, 0, length - 1) == 0));
    if (!decimal || uses.contains(Use.BITS) || !isDigits(characters)) {
      return Optional.empty();
    }
    byte[] digits = characters.clone();
    digits[length - 1] &= 017;
    return Optional.of((zone == 0 ? "" : zone == 020 ? "+" : "-") + Characters.text(digits));
  }

  /** The shortest decimal number that the assembler turns into the same bits, if there is one. */
  private static Optional<String> floating(byte[] characters) {
    long bits = Characters.binary(characters, 0, characters.length);
    FloatingNumber number = FloatingNumber.ofBits(bits);
    BigDecimal exact =
        BigDecimal.valueOf(number.mantissa())
            .multiply(
                BigDecimal.valueOf(2)
                    .pow(number.exponent() - FloatingNumber.FRACTION_BITS, MathContext.DECIMAL128));
    return IntStream.rangeClosed(1, FLOATING_DIGITS)
        .mapToObj(digits -> exact.round(new MathContext(digits)).stripTrailingZeros())
        .filter(
            value ->
                FloatingNumber.nearest(value).filter(nearest -> nearest.bits() == bits).isPresent())
        .findFirst()
        .map(
            value ->
                "F"
                    + (Math.abs(value.scale()) < FLOATING_DIGITS
                        ? value.toPlainString()
                        : value.toString()));
  }

  /** The next card of a constant. */
  private static Part part(byte[] characters, int from, boolean allText, boolean bits) {
    int alike = alike(characters, from);
    boolean several = characters.length > (allText ? TEXT_PER_CARD : OCTAL_PER_CARD);
    if (alike == characters.length || (several && alike >= FILL)) {
      if (characters[from] == Characters.BLANK) {
        return new Part("#" + alike, alike, 1);
      }
      if (characters[from] == 0 && !bits) {
        return new Part("#" + alike + "B0", alike, 1);
      }
    }
    int phrase = allText ? characters.length - from : phrase(characters, from);
    boolean text = !bits && (allText || (several && phrase > 0));
    int most =
        Math.min(text ? phrase : characters.length - from, text ? TEXT_PER_CARD : OCTAL_PER_CARD);
    // The last copy is kept apart, since it may have to bear the tag and the mark of the right end.
    int copies = (alike - 1) / most;
    if (several && copies > 1 && from > 0) {
      return new Part(
          operand(Arrays.copyOfRange(characters, from, from + most), text), most, copies);
    }
    int length = 1;
    while (length < most && !(several && beginsPart(characters, from + length, text))) {
      length++;
    }
    return new Part(operand(Arrays.copyOfRange(characters, from, from + length), text), length, 1);
  }

  private static boolean beginsPart(byte[] characters, int at, boolean inText) {
    boolean fill =
        (characters[at] == Characters.BLANK || characters[at] == 0)
            && alike(characters, at) >= FILL;
    return fill || (!inText && phrase(characters, at) > 0);
  }

  /** How many characters from one on read as text, up to a card's worth; 0 if too few do. */
  private static int phrase(byte[] characters, int from) {
    int end = from;
    while (end < Math.min(characters.length, from + TEXT_PER_CARD)
        && characters[end] != 0
        && PRINTED.indexOf(Characters.ascii(characters[end])) >= 0) {
      end++;
    }
    return end - from >= PHRASE && isText(Arrays.copyOfRange(characters, from, end))
        ? end - from
        : 0;
  }

  private static String operand(byte[] characters, boolean asText) {
    String text = Characters.text(characters);
    if (!asText) {
      return "#" + characters.length + "C" + Octal.data(characters).replace(" ", "");
    }
    return text.contains("@") ? "#" + characters.length + "A" + text : "@" + text + "@";
  }

  /** How many characters from one on have its data bits. */
  private static int alike(byte[] characters, int from) {
    int end = from + 1;
    while (end < characters.length
        && ((characters[end] ^ characters[from]) & Characters.DATA) == 0) {
      end++;
    }
    return end - from;
  }
}
