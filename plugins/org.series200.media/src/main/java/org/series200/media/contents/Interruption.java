package org.series200.media.contents;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.series200.media.Count;
import org.series200.media.tape.Damage;
import org.series200.media.tape.Marker;
import org.series200.media.tape.TapeImage;

/**
 * Bytes of a tape image that are no record: a marker, or a stretch of damage.
 *
 * @param position how many records and tape marks come before it
 * @param offset where it begins in the file
 * @param text a description's own words, or the cause of damage; otherwise empty
 */
public record Interruption(
    String kind, boolean damage, int position, int offset, int length, String text) {

  /** In the order of the file. */
  static List<Interruption> of(TapeImage image) {
    return Stream.concat(
            image.markers().stream().map(marker -> of(image, marker)),
            image.damage().stream().map(Interruption::of))
        .sorted(Comparator.comparingInt(Interruption::offset))
        .toList();
  }

  private static Interruption of(TapeImage image, Marker marker) {
    String text =
        marker.kind() == Marker.Kind.DESCRIPTION
            ? new String(image.data(marker), StandardCharsets.UTF_8)
            : "";
    return new Interruption(
        marker.kind().title(), false, marker.position(), marker.offset(), marker.length(), text);
  }

  private static Interruption of(Damage damage) {
    return new Interruption(
        "damage", true, damage.position(), damage.offset(), damage.length(), damage.cause());
  }

  /** One line. A description is anyone's bytes, so its control characters become blanks. */
  public String summary() {
    String place = Count.of(length, "byte") + (damage ? " passed over" : "") + " at byte " + offset;
    return kind
        + ", "
        + place
        + (text.isEmpty() ? "" : ": " + text.replaceAll("[\\p{Cc}\\p{Cf}]+", " ").strip());
  }
}
