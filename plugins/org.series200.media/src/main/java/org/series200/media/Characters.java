package org.series200.media;

import java.math.BigInteger;

/** The 64 six-bit characters, and how each is written in host text. */
public final class Characters {
  /** The six data bits of a location. */
  public static final int DATA = 077;

  public static final int BLANK = 015;

  /** What {@link #code} returns for a character that the machine does not have. */
  public static final int FOREIGN = -1;

  private static final String ASCII =
      "0123456789'=: >&+ABCDEFGHI;.)%]?-JKLMNOPQR#$*\"\\!</STUVWXYZ@,(~[^";

  /** Honeywell's glyphs that ASCII lacks, and below them their stand-ins. */
  private static final String GLYPHS = "■≠½□¢";

  private static final String STAND_INS = "]\\![^";

  private Characters() {}

  /** The ASCII form of a location's data bits. */
  public static char ascii(int character) {
    return ASCII.charAt(character & DATA);
  }

  /** The code of a host character, or {@link #FOREIGN}. Lower case is folded. */
  public static int code(char host) {
    int glyph = GLYPHS.indexOf(host);
    return ASCII.indexOf(glyph >= 0 ? STAND_INS.charAt(glyph) : fold(host));
  }

  /** Folds a-z only: Unicode's rules would turn some foreign letters into valid ones. */
  public static char fold(char host) {
    return host >= 'a' && host <= 'z' ? (char) (host - 'a' + 'A') : host;
  }

  public static String fold(String host) {
    int same = 0;
    while (same < host.length() && fold(host.charAt(same)) == host.charAt(same)) {
      same++;
    }
    if (same == host.length()) {
      return host;
    }
    char[] folded = host.toCharArray();
    for (int i = same; i < folded.length; i++) {
      folded[i] = fold(folded[i]);
    }
    return new String(folded);
  }

  /** The index of the first character that the machine does not have, or -1. */
  public static int firstForeign(String host) {
    for (int i = 0; i < host.length(); i++) {
      if (code(host.charAt(i)) == FOREIGN) {
        return i;
      }
    }
    return -1;
  }

  /** Says that a character is foreign, naming it so that an invisible one can be found. */
  public static String foreignMessage(int codePoint) {
    String name =
        Character.isISOControl(codePoint) ? "" : "'" + Character.toString(codePoint) + "' ";
    return "the character %s(U+%04X) is not one of the machine's 64".formatted(name, codePoint);
  }

  /** Encodes text that is known to have no foreign character. */
  public static byte[] encode(String host) {
    byte[] codes = new byte[host.length()];
    for (int i = 0; i < codes.length; i++) {
      int code = code(host.charAt(i));
      if (code == FOREIGN) {
        throw new IllegalArgumentException(foreignMessage(host.codePointAt(i)));
      }
      codes[i] = (byte) code;
    }
    return codes;
  }

  /** Encodes text left-justified in a blank-filled field. */
  public static byte[] encode(String host, int length) {
    return encode(host + " ".repeat(length - host.length()));
  }

  public static String text(byte[] characters) {
    var text = new StringBuilder(characters.length);
    for (byte character : characters) {
      text.append(ascii(character));
    }
    return text.toString();
  }

  /** The characters without their punctuation. */
  public static byte[] data(byte[] characters) {
    byte[] data = new byte[characters.length];
    for (int i = 0; i < data.length; i++) {
      data[i] = (byte) (characters[i] & DATA);
    }
    return data;
  }

  /** The data bits of the characters as one unsigned binary number. */
  public static long binary(byte[] characters, int from, int length) {
    long value = 0;
    for (int i = from; i < from + length; i++) {
      value = (value << 6) | (characters[i] & DATA);
    }
    return value;
  }

  /** The low bits of a number as characters, most significant first. */
  public static byte[] ofBinary(long value, int length) {
    byte[] characters = new byte[length];
    long rest = value;
    for (int i = length - 1; i >= 0; i--) {
      characters[i] = (byte) (rest & DATA);
      rest >>= 6;
    }
    return characters;
  }

  /** The low bits of a number as characters; a negative one is in two's complement. */
  public static byte[] ofBinary(BigInteger value, int length) {
    byte[] characters = new byte[length];
    for (int bit = 0; bit < 6 * length; bit++) {
      if (value.testBit(bit)) {
        characters[length - 1 - bit / 6] |= (byte) (1 << (bit % 6));
      }
    }
    return characters;
  }

  /**
   * The code of two octal digits or of one character, as variants are written; else {@link
   * #FOREIGN}.
   */
  public static int parse(String text) {
    if (text.length() == 2 && text.chars().allMatch(digit -> digit >= '0' && digit <= '7')) {
      return Integer.parseInt(text, 8);
    }
    return text.length() == 1 ? code(text.charAt(0)) : FOREIGN;
  }
}
