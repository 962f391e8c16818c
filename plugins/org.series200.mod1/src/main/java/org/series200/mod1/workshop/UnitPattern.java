package org.series200.mod1.workshop;

import java.util.Optional;
import org.series200.media.Characters;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.Visibility;
import org.series200.mod1.operating.Call;

/**
 * Units as a user names them: {@code PROGRAM} for all its segments, or {@code PROGRAM:SEGMENT}, and
 * either with {@code /CODES} for only those of just that visibility.
 */
public record UnitPattern(String text) {
  public static final String FORM =
      "PROGRAM or PROGRAM:SEGMENT, of up to six and two characters, with /CODES for one visibility";

  /** Empty if no unit can have such a name. */
  public static Optional<UnitPattern> parse(String text) {
    return Optional.of(new UnitPattern(Characters.fold(text)))
        .filter(
            pattern ->
                call(text).isPresent()
                    || pattern.key().flatMap(key -> pattern.beforeKey()).isPresent());
  }

  /** A slash is also a character of names, so both readings count. */
  boolean matches(UnitHeader header) {
    return call(text).filter(call -> call.matches(header.name())).isPresent()
        || (key().equals(Optional.of(header.visibility()))
            && beforeKey().filter(call -> call.matches(header.name())).isPresent());
  }

  @Override
  public String toString() {
    return text;
  }

  private Optional<Visibility> key() {
    return text.contains("/")
        ? Visibility.parse(text.substring(text.lastIndexOf('/') + 1))
        : Optional.empty();
  }

  private Optional<Call> beforeKey() {
    return call(text.substring(0, text.lastIndexOf('/')));
  }

  /** Other people's units may have a blank segment name, which is written as nothing. */
  private static Optional<Call> call(String text) {
    return text.indexOf(':') == text.length() - 1 && !text.isEmpty()
        ? Call.parse(text.substring(0, text.length() - 1)).map(call -> new Call(call.program(), ""))
        : Call.parse(text);
  }
}
