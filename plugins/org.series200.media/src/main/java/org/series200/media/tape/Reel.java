package org.series200.media.tape;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A reel of tape. A permitted one is the image that it came from, up to the point where writing
 * began, and then the records written since. So what was only read or spaced over cannot change.
 */
public final class Reel {
  /** Several real reels' worth. It stops an endless loop before the host's memory is full. */
  private static final long CAPACITY = 64 << 20;

  /** What a record costs besides its characters. */
  private static final int OVERHEAD = 64;

  /**
   * Everything that writing changes. Saved states share {@code added}, each knowing how much of it
   * is theirs.
   *
   * @param kept how many of the original records are left
   * @param keptBytes how much of the original image is left
   * @param used the room that the added records take
   */
  private record State(int kept, int keptBytes, List<TapeRecord> added, int count, long used) {}

  private final List<TapeRecord> original;

  /** Null if the reel is protected. */
  private final @Nullable TapeImage image;

  private State state;
  private long refusedWrites;

  private Reel(List<TapeRecord> original, @Nullable TapeImage image) {
    this.original = original;
    this.image = image;
    state = new State(original.size(), image == null ? 0 : image.size(), new ArrayList<>(), 0, 0);
  }

  /** A reel without its write-enable ring. The list must not change. */
  public static Reel protect(List<TapeRecord> records) {
    return new Reel(records, null);
  }

  public static Reel permit(TapeImage image) {
    return new Reel(image.records(), image);
  }

  public static Reel permit(List<TapeRecord> records) {
    return permit(TapeImage.as(TapeFormat.SIMH, TapeFormat.SIMH.write(records)));
  }

  public int size() {
    return state.kept + state.count;
  }

  public TapeRecord record(int index) {
    Objects.checkIndex(index, size());
    return index < state.kept ? original.get(index) : state.added.get(index - state.kept);
  }

  /** The records as they are now. Later writing does not change the list. */
  public List<TapeRecord> records() {
    return written()
        ? IntStream.range(0, size()).mapToObj(this::record).toList()
        : Collections.unmodifiableList(original);
  }

  public boolean permitted() {
    return image != null;
  }

  public boolean written() {
    return state.count > 0;
  }

  /** The records that have been written and are still there. */
  public List<TapeRecord> added() {
    return List.copyOf(state.added.subList(0, state.count));
  }

  /** The original records that writing has put out of reach. */
  public List<TapeRecord> overwritten() {
    return Collections.unmodifiableList(original.subList(state.kept, original.size()));
  }

  /** The original image's annotations that writing has replaced, and any bytes beyond its end. */
  public List<Marker> overwrittenMarkers() {
    return image == null
        ? List.of()
        : image.markers().stream()
            .filter(marker -> marker.kind().holdsContent() && marker.end() > state.keptBytes)
            .toList();
  }

  /** How many times a program has tried to write while the reel was protected. */
  public long refusedWrites() {
    return refusedWrites;
  }

  /** Why a permitted reel cannot take a record after the first {@code position}, if it cannot. */
  public Optional<String> obstacle(int position, int length) {
    if (image != null && length > image.format().longestRecord()) {
      return Optional.of(
          "cannot write a record of %s characters, which %s cannot hold"
              .formatted(length, image.format()));
    }
    return position == size() && state.used >= CAPACITY
        ? Optional.of("has run off the end of the reel, after " + position + " records")
        : Optional.empty();
  }

  /**
   * Writes a record after the first {@code position} ones, unless the reel is protected. Whatever
   * followed is lost. On a seven-track image the record gets its parity.
   *
   * @param backwards whether the tape last moved backwards
   * @return whether it was written
   */
  public boolean write(int position, boolean backwards, TapeRecord record, boolean evenParity) {
    if (image == null) {
      refusedWrites++;
      return false;
    }
    int kept = Math.min(position, state.kept);
    int keptBytes =
        kept < state.kept || !written() ? image.writePoint(kept, backwards) : state.keptBytes;
    int count = position - kept;
    long used = state.used - room(state.added.subList(count, state.count));
    List<TapeRecord> added =
        count == state.added.size() ? state.added : new ArrayList<>(state.added.subList(0, count));
    boolean parity = image.format() == TapeFormat.P7B || image.tracks() == Tracks.SEVEN;
    added.add(parity && image.format() != TapeFormat.MTI ? record.withParity(evenParity) : record);
    state = new State(kept, keptBytes, added, count + 1, used + OVERHEAD + record.length());
    return true;
  }

  /** What a permitted reel's file should now hold. */
  public byte[] content() {
    TapeImage source = Objects.requireNonNull(image, "the reel is protected");
    List<TapeRecord> added = added();
    ByteBuffer out =
        TapeFormat.buffer(added, state.keptBytes).put(source.content(), 0, state.keptBytes);
    Framing framing = source.format().framing();
    added.forEach(record -> framing.put(record, out));
    return TapeFormat.filled(out);
  }

  /** Captures the contents. Running the result puts them back. */
  public Runnable save() {
    State saved = state;
    long savedRefusals = refusedWrites;
    return () -> {
      state = saved;
      refusedWrites = savedRefusals;
    };
  }

  private static long room(List<TapeRecord> some) {
    return some.stream().mapToLong(record -> OVERHEAD + record.length()).sum();
  }
}
