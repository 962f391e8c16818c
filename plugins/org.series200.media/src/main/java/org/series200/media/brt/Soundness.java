package org.series200.media.brt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.series200.media.Characters;

/** Tells an image's damage from what is merely unusual, and says which units the damage spares. */
public final class Soundness {
  private final Inspection image;
  private final boolean onlyUnits;
  private final int firstHeader;
  private final boolean numberedOtherwise;
  private final List<Fault> damage = new ArrayList<>();
  private final List<Fault> oddities = new ArrayList<>();

  /** The first fault in each section that is not as it was written. */
  private final Map<Section, Fault> spoilt = new HashMap<>();

  public Soundness(Inspection image) {
    this.image = image;
    onlyUnits =
        image.sections().stream()
            .allMatch(section -> section.header() != null || section.isTapeMarks());
    firstHeader = image.unitSections().stream().mapToInt(Section::first).findFirst().orElse(-1);
    numberedOtherwise = isNumberedOtherwise(image);
    Set<Fault> ofFile = new HashSet<>(image.fileFaults());
    for (Fault fault : image.faults()) {
      if (image.labelFaults().contains(fault) || isOfJoining(fault)) {
        oddities.add(fault);
        continue;
      }
      damage.add(fault);
      if (fault.record() < image.size()) {
        Section section = image.sectionOf(fault.record());
        // These two speak of what came before the record.
        boolean before = ofFile.contains(fault) || isOfSequenceNumber(fault);
        if (!before || fault.record() > section.first()) {
          spoilt.putIfAbsent(section, fault);
        }
      }
    }
  }

  /** The faults which show that something has been lost or changed, in the order of the image. */
  public List<Fault> damage() {
    return Collections.unmodifiableList(damage);
  }

  /** The other faults: missing labels, and sequence numbers that show no loss. */
  public List<Fault> oddities() {
    return Collections.unmodifiableList(oddities);
  }

  /** Why a section cannot be trusted; empty if it is sound. */
  public Optional<Fault> damageIn(Section section) {
    return Optional.ofNullable(spoilt.get(section));
  }

  /** A header's number depends on the unit before it, which such a file need never have had. */
  private boolean isOfJoining(Fault fault) {
    return isOfSequenceNumber(fault)
        && (numberedOtherwise
            || fault.record() == firstHeader
            || (onlyUnits && fault.record() == image.sectionOf(fault.record()).first()));
  }

  /** Whether the records are all numbered 0, or simply counted. No loss or wear would do that. */
  private static boolean isNumberedOtherwise(Inspection image) {
    List<Long> stated = new ArrayList<>();
    List<Long> inUnit = new ArrayList<>();
    for (Section unit : image.onTape() ? image.unitSections() : List.<Section>of()) {
      for (int i = unit.first(); i <= unit.last(); i++) {
        byte[] record = image.record(i);
        stated.add(
            record.length < RecordLayout.ID_LENGTH
                ? -1
                : Characters.binary(record, RecordLayout.SEQUENCE_FIELD, 2));
        inUnit.add((long) i - unit.first());
      }
    }
    return stated.equals(inUnit)
        || stated.stream().allMatch(number -> number == 0)
        || IntStream.range(0, stated.size())
            .allMatch(i -> stated.get(0) <= 1 && stated.get(i) == stated.get(0) + i);
  }

  private boolean isOfSequenceNumber(Fault fault) {
    return image.onTape()
        && fault.offset() == RecordLayout.SEQUENCE_FIELD
        && fault.record() < image.size()
        && image.length(fault.record()) >= RecordLayout.ID_LENGTH;
  }
}
