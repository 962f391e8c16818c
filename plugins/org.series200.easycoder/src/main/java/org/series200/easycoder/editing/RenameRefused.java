package org.series200.easycoder.editing;

import java.util.Objects;
import org.series200.easycoder.parsing.Place;

/** A rename that would change a program, or cannot be written. The message is for the user. */
public final class RenameRefused extends Exception {
  private static final long serialVersionUID = 1;

  RenameRefused(String sentence) {
    super(sentence);
  }

  /** For a reason that is worded as the assembler's messages are. */
  static RenameRefused because(String reason) {
    return new RenameRefused("That name will not do: " + reason + ".");
  }

  static String where(Place place) {
    return place.file() + ", line " + (place.line() + 1);
  }

  @Override
  public String getMessage() {
    return Objects.requireNonNullElse(super.getMessage(), "");
  }
}
