package org.series200.media;

import java.util.StringJoiner;

/** Octal notation, as on the control panel. */
public final class Octal {
  private Octal() {}

  /** Six digits. */
  public static String address(int address) {
    return digits(address, 6);
  }

  public static String digits(int value, int width) {
    String digits = Integer.toOctalString(value);
    return "0".repeat(Math.max(0, width - digits.length())) + digits;
  }

  /** Two digits to a character, without punctuation: {@code 36 00 50}. */
  public static String data(byte[] characters) {
    return joined(characters, Characters.DATA, 2);
  }

  /** Three digits to a character, punctuation first: {@code 136 000 050}. */
  public static String punctuated(byte[] characters) {
    return joined(characters, 0377, 3);
  }

  /** Two digits to a character, after the letter of its mark: {@code W36 00 I50}. */
  public static String marked(byte[] characters) {
    var text = new StringJoiner(" ");
    for (byte character : characters) {
      text.add(Punctuation.letter(character) + digits(character & Characters.DATA, 2));
    }
    return text.toString();
  }

  /** Reads what {@link #data} and {@link #punctuated} write. */
  public static byte[] parse(String text) {
    String[] words = text.strip().split(" +", -1);
    byte[] characters = new byte[words.length];
    for (int i = 0; i < words.length; i++) {
      characters[i] = (byte) Integer.parseInt(words[i], 8);
    }
    return characters;
  }

  private static String joined(byte[] characters, int mask, int width) {
    var text = new StringJoiner(" ");
    for (byte character : characters) {
      text.add(digits(character & mask, width));
    }
    return text.toString();
  }
}
