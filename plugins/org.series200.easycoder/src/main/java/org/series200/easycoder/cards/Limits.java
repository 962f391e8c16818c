package org.series200.easycoder.cards;

/** The sizes beyond which a program is refused, so that no source can exhaust the host. */
public final class Limits {
  /** The most cards in a source, and again the most that its macro calls may copy. */
  public static final int CARDS = 50_000;

  /** The most cards that macro calls may read, counting those that a COND leaves out. */
  public static final int CARDS_READ = 100 * CARDS;

  public static final int CALL_DEPTH = 32;

  /**
   * The most characters that all the units of a program may load: four times the largest memory.
   */
  public static final int OBJECT_LENGTH = 1 << 20;

  private Limits() {}
}
