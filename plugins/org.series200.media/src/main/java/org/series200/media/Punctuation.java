package org.series200.media;

/** The two bits above a location's data. Both together are a record mark. */
public final class Punctuation {
  public static final int NONE = 0;
  public static final int WORD_MARK = 0100;
  public static final int ITEM_MARK = 0200;
  public static final int RECORD_MARK = WORD_MARK | ITEM_MARK;

  private Punctuation() {}

  public static boolean hasWordMark(int character) {
    return (character & WORD_MARK) != 0;
  }

  public static boolean hasItemMark(int character) {
    return (character & ITEM_MARK) != 0;
  }

  public static boolean hasRecordMark(int character) {
    return (character & RECORD_MARK) == RECORD_MARK;
  }

  /** {@code W}, {@code I}, {@code R} or a blank. */
  public static char letter(int character) {
    return " WIR".charAt((character & RECORD_MARK) >> 6);
  }

  public static String name(int character) {
    return switch (character & RECORD_MARK) {
      case WORD_MARK -> "word mark";
      case ITEM_MARK -> "item mark";
      case RECORD_MARK -> "record mark";
      default -> "no mark";
    };
  }

  /** The same, as "a word mark" or "an item mark". */
  public static String withArticle(int character) {
    return ((character & RECORD_MARK) == ITEM_MARK ? "an " : "a ") + name(character);
  }
}
