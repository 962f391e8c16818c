package org.series200.media.tape;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.series200.media.BadInputException;
import org.series200.media.Count;

/** An image in another form, or without its damage, and what could not be carried over. */
public final class TapeCopy {
  private final TapeImage image;
  private final TapeFormat format;
  private final List<String> losses = new ArrayList<>();
  private final byte[] content;

  /**
   * Copies whatever can be read of an image. The name is for messages.
   *
   * @param soundOnly whether to leave out the records that were read with an error
   */
  public TapeCopy(String file, TapeImage image, TapeFormat format, boolean soundOnly)
      throws BadInputException {
    this.image = image;
    this.format = format;
    boolean whole = image.damage().isEmpty() && (!soundOnly || image.errorRecords().isEmpty());
    if (whole && format == image.format()) {
      content = image.content();
      return;
    }
    List<Integer> tooLong = image.numbers(record -> record.length() > format.longestRecord());
    if (!tooLong.isEmpty()) {
      throw new BadInputException(
          file,
          "%s cannot hold %s, of more than %s characters; copy to SIMH instead"
              .formatted(format, Count.listed(tooLong, "record"), format.longestRecord()));
    }
    content = encode(soundOnly);
    noteLosses(soundOnly);
  }

  /** Not a copy, for it may be very large. */
  public byte[] content() {
    return content;
  }

  /** What the new form cannot hold, a sentence for each kind. */
  public List<String> losses() {
    return List.copyOf(losses);
  }

  private byte[] encode(boolean soundOnly) {
    List<Marker> markers = keepsMarkers() ? image.markers() : List.of();
    List<TapeRecord> records = image.records();
    ByteBuffer out =
        TapeFormat.buffer(
            records, markers.stream().mapToLong(marker -> marker.length() + 2L).sum());
    Framing framing = format.framing();
    int next = 0;
    for (int i = 0; i <= records.size(); i++) {
      while (next < markers.size() && markers.get(next).position() == i) {
        framing.put(markers.get(next++), image.content(), out);
      }
      if (i < records.size()
          && !(records.get(i).damaged() && (soundOnly || vanishes(records.get(i))))) {
        framing.put(converted(records.get(i)), out);
      }
    }
    return TapeFormat.filled(out);
  }

  private TapeRecord converted(TapeRecord record) {
    if (format == TapeFormat.P7B
        && image.format() != format
        && (image.tracks() != Tracks.SEVEN || isEightBit(record))) {
      return record.withParity(false);
    }
    return format == TapeFormat.MTI && image.format() != format
        ? new TapeRecord(record.characters())
        : record;
  }

  private boolean isEightBit(TapeRecord record) {
    return record.highBits() > (image.tracks() == Tracks.NINE ? 0 : TapeRecord.PARITY);
  }

  private boolean keepsMarkers() {
    return format.hasMarkers() && image.format().hasMarkers();
  }

  /** An error with no data would become a tape mark. */
  private boolean vanishes(TapeRecord record) {
    return record.length() == 0 && !format.hasMarkers();
  }

  private void noteLosses(boolean soundOnly) {
    if (!format.hasMarkers() && !image.markers().isEmpty()) {
      losses.add(
          format
              + " cannot hold the image's markers, so these are left out: "
              + Marker.summary(image.markers()));
    }
    if (!format.hasMarkers() && !soundOnly) {
      lose(
          record -> record.damaged() && !vanishes(record),
          "say that a record was read with an error, so nothing warns of");
      lose(
          record -> record.damaged() && vanishes(record),
          "hold an error that has no data, so the copy lacks");
    }
    if (format == TapeFormat.MTI && image.format() != format && image.tracks() == Tracks.SEVEN) {
      lose(record -> record.highBits() != 0, "hold parity, which is left out of");
    }
    if ((format == TapeFormat.MTI || format == TapeFormat.P7B) && image.format() != format) {
      lose(this::isEightBit, "hold eight-bit bytes, so the top two bits are lost from");
    }
    lose(
        record ->
            !record.isMark()
                && record.length() > 0
                && record.length() <= 2
                && readsAsMark(converted(record)),
        "tell the character 17 from a tape mark, so there is a tape mark for");
  }

  private boolean readsAsMark(TapeRecord record) {
    ByteBuffer out = TapeFormat.buffer(List.of(record), 0);
    format.framing().put(record, out);
    return TapeImage.as(format, TapeFormat.filled(out)).records().get(0).isMark();
  }

  private void lose(Predicate<TapeRecord> affected, String what) {
    List<Integer> numbers = image.numbers(affected);
    if (!numbers.isEmpty()) {
      losses.add(format + " cannot " + what + " " + Count.listed(numbers, "record"));
    }
  }
}
