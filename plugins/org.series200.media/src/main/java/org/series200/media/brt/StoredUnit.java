package org.series200.media.brt;

import java.util.List;
import java.util.stream.IntStream;
import org.series200.media.Characters;
import org.series200.media.cards.Card;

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

  /** The same records, with another visibility key in the first. */
  public StoredUnit withVisibility(Visibility key) {
    UnitHeader header = header().withVisibility(key);
    List<byte[]> changed = copies();
    byte[] fields = header.characters();
    System.arraycopy(fields, 0, changed.get(0), RecordLayout.ID_LENGTH, fields.length);
    return new StoredUnit(new ProgramUnit(header, unit.loads(), unit.start()), changed, onTape);
  }

  /**
   * Its records for a tape. If it came from one, only their sequence numbers are new.
   *
   * @param previousRecords how many records the unit before it has; 0 for the first unit
   */
  public List<byte[]> tapeRecords(int previousRecords) {
    if (!onTape) {
      return UnitWriter.forTape(
          UnitWriter.recut(header(), records, RecordLayout.MAX_TAPE_RECORD), previousRecords);
    }
    List<byte[]> numbered = copies();
    for (int i = 0; i < numbered.size(); i++) {
      byte[] number = Characters.ofBinary(UnitWriter.sequenceNumber(i, previousRecords), 2);
      System.arraycopy(number, 0, numbered.get(i), RecordLayout.SEQUENCE_FIELD, number.length);
    }
    return numbered;
  }

  /** Its cards for a deck. If it came from one, they are the same in every column. */
  public List<byte[]> cards() {
    return onTape
        ? UnitWriter.forCards(UnitWriter.recut(header(), records, Card.COLUMNS))
        : copies();
  }

  private List<byte[]> copies() {
    return records.stream().map(byte[]::clone).toList();
  }
}
