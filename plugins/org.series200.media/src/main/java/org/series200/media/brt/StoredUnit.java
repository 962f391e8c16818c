package org.series200.media.brt;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A sound unit with the very records that hold it, so that it can go to another tape or deck
 * without being assembled again. Immutable.
 */
public final class StoredUnit {
  private final ProgramUnit unit;
  private final List<byte[]> records;
  private final boolean onTape;

  private StoredUnit(ProgramUnit unit, List<byte[]> records, boolean onTape) {
    this.unit = unit;
    this.records = records;
    this.onTape = onTape;
  }

  /** The unit of a section that {@link Soundness} has passed. */
  public static StoredUnit of(Inspection image, Section section) {
    return new StoredUnit(
        image.unit(section),
        IntStream.rangeClosed(section.first(), section.last()).mapToObj(image::record).toList(),
        image.onTape());
  }

  /** What it loads. */
  public ProgramUnit unit() {
    return unit;
  }

  public UnitHeader header() {
    return unit.header();
  }
}
