package org.series200.media.tape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A reel of tape: its records, and whether it may be written on. */
public final class Reel {
  /** Several real reels' worth. It stops an endless loop before the host's memory is full. */
  private static final long CAPACITY = 64 << 20;

  /** What a record costs besides its characters. */
  private static final int OVERHEAD = 64;

  private final List<TapeRecord> records;
  private final boolean permitted;
  private boolean written;
  private long used;

  private Reel(List<TapeRecord> records, boolean permitted) {
    this.records = new ArrayList<>(records);
    this.permitted = permitted;
    used = size(records);
  }

  /** A reel without its write-enable ring. */
  public static Reel protect(List<TapeRecord> records) {
    return new Reel(records, false);
  }

  public static Reel permit(List<TapeRecord> records) {
    return new Reel(records, true);
  }

  public List<TapeRecord> records() {
    return Collections.unmodifiableList(records);
  }

  public boolean permitted() {
    return permitted;
  }

  /** Whether anything has been written since the reel was made. */
  public boolean written() {
    return written;
  }

  /** Whether there is no room for a record after the first {@code position} ones. */
  public boolean isFullAt(int position) {
    return used - size(records.subList(position, records.size())) >= CAPACITY;
  }

  /** Writes a record after the first {@code position} ones. Whatever followed is lost. */
  public void write(int position, TapeRecord record) {
    if (!permitted) {
      throw new IllegalStateException("the reel is protected");
    }
    List<TapeRecord> lost = records.subList(position, records.size());
    used += OVERHEAD + record.length() - size(lost);
    lost.clear();
    records.add(record);
    written = true;
  }

  /** Captures the contents. Running the result puts them back. */
  public Runnable save() {
    if (!permitted) {
      return () -> {};
    }
    List<TapeRecord> saved = List.copyOf(records);
    return () -> {
      records.clear();
      records.addAll(saved);
      used = size(saved);
    };
  }

  private static long size(List<TapeRecord> some) {
    return some.stream().mapToLong(record -> OVERHEAD + record.length()).sum();
  }
}
