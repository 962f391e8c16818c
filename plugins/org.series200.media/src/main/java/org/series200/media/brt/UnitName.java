package org.series200.media.brt;

import java.util.Arrays;
import org.series200.media.Characters;

/** The program and segment names of a unit, without trailing blanks. */
public record UnitName(String program, String segment) {
  public static final int PROGRAM_LENGTH = 6;
  public static final int SEGMENT_LENGTH = 2;
  public static final int LENGTH = PROGRAM_LENGTH + SEGMENT_LENGTH;

  public UnitName {
    program = program.stripTrailing();
    segment = segment.stripTrailing();
  }

  /** Reads the eight characters of a segment header, a call card or the communication area. */
  public static UnitName of(byte[] characters, int from) {
    String text = Characters.text(Arrays.copyOfRange(characters, from, from + LENGTH));
    return new UnitName(text.substring(0, PROGRAM_LENGTH), text.substring(PROGRAM_LENGTH));
  }

  /** The eight characters, blank-filled. */
  public String padded() {
    return "%-6s%-2s".formatted(program, segment);
  }

  @Override
  public String toString() {
    return program + ":" + segment;
  }
}
