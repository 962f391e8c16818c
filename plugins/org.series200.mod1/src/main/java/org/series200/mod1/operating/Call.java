package org.series200.mod1.operating;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.series200.media.Characters;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.UnitName;

/**
 * A unit that the operator is to call.
 *
 * @param segment null for the program's first
 */
public record Call(String program, @Nullable String segment) {
  /** Reads {@code PROGRAM:SEGMENT} or {@code PROGRAM}; empty if no unit can have that name. */
  public static Optional<Call> parse(String text) {
    String[] parts = Characters.fold(text).split(":", 2);
    boolean sound =
        Characters.firstForeign(text) < 0
            && !parts[0].isBlank()
            && parts[0].length() <= UnitName.PROGRAM_LENGTH
            && (parts.length == 1
                || (!parts[1].isEmpty() && parts[1].length() <= UnitName.SEGMENT_LENGTH));
    return sound
        ? Optional.of(new Call(parts[0], parts.length == 1 ? null : parts[1]))
        : Optional.empty();
  }

  public static Call of(UnitName name) {
    return new Call(name.program(), name.segment());
  }

  public boolean matches(UnitName name) {
    return name.program().equals(program) && (segment == null || name.segment().equals(segment));
  }

  /** The first of these units that is meant. For one that is not there, the loader will halt. */
  public UnitName resolve(List<UnitHeader> headers) {
    return headers.stream()
        .map(UnitHeader::name)
        .filter(this::matches)
        .findFirst()
        .orElse(new UnitName(program, segment == null ? "01" : segment));
  }

  @Override
  public String toString() {
    return segment == null ? program : program + ":" + segment;
  }
}
