package org.series200.media.tape;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.series200.media.BadInputException;
import org.series200.media.Count;

/**
 * A tape image as its file has it. Every byte belongs to a record, a marker or a stretch of damage,
 * and all are kept. Immutable, provided that the content handed in is left alone.
 */
public final class TapeImage {
  private final TapeFormat format;
  private final byte[] content;
  private final List<TapeRecord> records;
  private final int[] bounds;
  private final List<Marker> markers;
  private final List<Damage> damage;
  private final Tracks tracks;
  private final boolean certain;

  private TapeImage(TapeFormat format, byte[] content, Scan scan) {
    this.format = format;
    this.content = content;
    records = Collections.unmodifiableList(scan.records);
    bounds = scan.bounds.build().toArray();
    markers = Collections.unmodifiableList(scan.markers);
    damage = Collections.unmodifiableList(scan.damage);
    tracks = Tracks.of(records);
    certain = true;
  }

  private TapeImage(TapeImage guess) {
    format = guess.format;
    content = guess.content;
    records = guess.records;
    bounds = guess.bounds;
    markers = guess.markers;
    damage = guess.damage;
    tracks = guess.tracks;
    certain = false;
  }

  /** Reads as much as can be read, in a form that is known. */
  public static TapeImage as(TapeFormat format, byte[] content) {
    var scan = new Scan();
    format.framing().scan(content, scan);
    return new TapeImage(format, content, scan);
  }

  /**
   * Reads as much as can be read, in the form that the content shows.
   *
   * @throws AmbiguousFormat if it makes sense in more than one
   */
  public static TapeImage read(String file, byte[] content) throws BadInputException {
    return Recognition.of(file, content);
  }

  /** The same image with any sound records that lie beyond an end-of-medium marker. */
  public TapeImage readPastTheEnd() {
    if (markers.isEmpty() || markers.get(markers.size() - 1).kind() != Marker.Kind.BEYOND_THE_END) {
      return this;
    }
    var scan = new Scan();
    scan.pastTheEnd = true;
    format.framing().scan(content, scan);
    return scan.records.stream().skip(records.size()).allMatch(TapeRecord::isMark)
        ? this
        : new TapeImage(format, content, scan);
  }

  /** How many records {@link #readPastTheEnd} adds, tape marks aside. */
  public long recordsPastTheEnd() {
    return readPastTheEnd().records.stream()
        .skip(records.size())
        .filter(record -> !record.isMark())
        .count();
  }

  public TapeFormat format() {
    return format;
  }

  /** False if the file is sound in no form and shows no sign of this one, which is its name's. */
  public boolean isFormatCertain() {
    return certain;
  }

  /** The records and tape marks, those after any damage too. */
  public List<TapeRecord> records() {
    return records;
  }

  public List<Marker> markers() {
    return markers;
  }

  public List<Damage> damage() {
    return damage;
  }

  public Tracks tracks() {
    return format == TapeFormat.P7B && tracks == Tracks.NINE ? Tracks.SEVEN : tracks;
  }

  /** The file's length. */
  public int size() {
    return content.length;
  }

  /** The bytes between the length words of a description, or of a private or reserved record. */
  public byte[] data(Marker marker) {
    if (!marker.kind().isRecord()) {
      return new byte[0];
    }
    int length =
        ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN).getInt(marker.offset()) << 4 >>> 4;
    int from = marker.offset() + Integer.BYTES;
    return Arrays.copyOfRange(content, from, from + length);
  }

  /** The numbers, from 1, of the records that the image says were read with an error. */
  public List<Integer> errorRecords() {
    return numbers(TapeRecord::damaged);
  }

  /** The numbers, from 1, of a seven-track image's records whose frames differ in parity. */
  public List<Integer> parityErrors() {
    return tracks() == Tracks.SEVEN ? numbers(record -> !record.keepsParity()) : List.of();
  }

  /** What is in the image that the machine will not see, or not see as it is. */
  public List<String> unseen() {
    List<String> remarks = new ArrayList<>();
    List<Marker> passed = markers.stream().filter(marker -> marker.kind().holdsContent()).toList();
    if (!passed.isEmpty()) {
      remarks.add("a drive passes over " + Marker.summary(passed));
    }
    if (tracks() == Tracks.NINE) {
      remarks.add(
          "the machine reads only the low six bits of the eight-bit bytes in "
              + Count.listed(numbers(record -> record.highBits() != 0), "record"));
    }
    List<Integer> parity = parityErrors();
    if (!parity.isEmpty()) {
      remarks.add(
          "the parity is wrong in "
              + Count.listed(parity, "record")
              + ", which the machine does not check");
    }
    return remarks;
  }

  List<Integer> numbers(Predicate<TapeRecord> test) {
    return IntStream.range(0, records.size())
        .filter(i -> test.test(records.get(i)))
        .mapToObj(i -> i + 1)
        .toList();
  }

  byte[] content() {
    return content;
  }

  /** Whether the frames themselves show parity, whatever the form promises. */
  Tracks tracksSeen() {
    return tracks;
  }

  TapeImage asGuess() {
    return new TapeImage(this);
  }

  /**
   * The byte at which a write after so many records begins. The heads stand just after the record
   * that they passed forwards, or just before the one that they passed backwards; erased tape may
   * lie between the two. Annotations there are kept either way.
   */
  int writePoint(int position, boolean backwards) {
    if (backwards && position < records.size()) {
      return bounds[2 * position];
    }
    return markers.stream()
        .filter(marker -> marker.position() == position && marker.kind().isAnnotation())
        .mapToInt(Marker::end)
        .max()
        .orElse(position == 0 ? 0 : bounds[2 * position - 1]);
  }
}
