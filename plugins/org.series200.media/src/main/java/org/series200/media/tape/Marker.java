package org.series200.media.tape;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.series200.media.Count;

/**
 * Something in an image that a drive passes over.
 *
 * @param position how many records and tape marks come before it
 * @param offset where it begins in the file
 * @param length how many bytes of the file it takes
 */
public record Marker(Kind kind, int position, int offset, int length) {
  /** The objects of SIMH's specification that are neither data records nor tape marks. */
  public enum Kind {
    /** A run of gaps and half gaps is one marker. */
    GAP("erase gap"),
    PRIVATE_MARKER("private marker"),
    RESERVED_MARKER("reserved marker"),
    PRIVATE_RECORD("private record"),
    RESERVED_RECORD("reserved record"),
    DESCRIPTION("tape description"),
    END_OF_MEDIUM("end-of-medium marker"),
    /** Whatever the file has after the end of the medium. */
    BEYOND_THE_END("stretch beyond the end of the medium");

    private final String title;

    Kind(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }

    /** Whether it has data between two length words. */
    boolean isRecord() {
      return this == PRIVATE_RECORD || this == RESERVED_RECORD || this == DESCRIPTION;
    }

    /** Whether anything would be lost with it. */
    boolean holdsContent() {
      return isAnnotation() || this == BEYOND_THE_END;
    }

    /** Whether it is someone's annotation of the tape, and not a state of the tape itself. */
    boolean isAnnotation() {
      return isRecord() || this == PRIVATE_MARKER || this == RESERVED_MARKER;
    }
  }

  int end() {
    return offset + length;
  }

  /** Such as "2 erase gaps, 1 tape description". */
  public static String summary(List<Marker> markers) {
    Map<Kind, List<Marker>> kinds = new EnumMap<>(Kind.class);
    markers.forEach(
        marker -> kinds.computeIfAbsent(marker.kind, kind -> new ArrayList<>()).add(marker));
    return kinds.entrySet().stream()
        .map(
            kind ->
                kind.getKey() == Kind.BEYOND_THE_END
                    ? Count.of(kind.getValue().get(0).length, "byte")
                        + " beyond the end of the medium"
                    : Count.of(kind.getValue().size(), kind.getKey().title))
        .collect(Collectors.joining(", "));
  }
}
