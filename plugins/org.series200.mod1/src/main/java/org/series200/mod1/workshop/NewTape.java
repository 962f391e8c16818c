package org.series200.mod1.workshop;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.series200.media.BadInputException;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.Label;
import org.series200.media.brt.RecordLayout;
import org.series200.media.brt.RunTape;
import org.series200.media.brt.Section;
import org.series200.media.brt.StoredUnit;
import org.series200.media.contents.LabelField;
import org.series200.media.tape.TapeRecord;
import org.series200.media.tape.Tracks;
import org.series200.mod1.loader.MonitorChoice;

/** Puts units on a tape, between the two ends of an old one or between new labels (Figure C-1). */
final class NewTape {
  private final String name;
  private final @Nullable Layout old;
  private final List<TapeRecord> tape = new ArrayList<>();

  /** On a seven-track image, a record whose parity the new ones are to have. */
  private final @Nullable TapeRecord model;

  private int previousRecords;

  /** The name is for messages. {@code old} is null if no tape's ends are kept. */
  NewTape(String name, @Nullable Layout old) {
    this.name = name;
    this.old = old;
    model =
        old == null
                || old.image.tapeImage().filter(image -> image.tracks() == Tracks.SEVEN).isEmpty()
            ? null
            : old.image
                .tape()
                .get(
                    old.image.unitSections().stream()
                        .mapToInt(Section::first)
                        .findFirst()
                        .orElse(0));
  }

  /** The records. {@code monitor} is null to keep the old tape's. */
  List<TapeRecord> records(@Nullable MonitorChoice monitor, List<CarriedUnit> units)
      throws BadInputException {
    addHeader();
    int first = tape.size();
    if (monitor != null) {
      Inspection empty = Inspection.ofTape(monitor.tape(List.of()));
      addLoader(empty, empty.sections());
    } else if (old != null) {
      addLoader(old.image, old.front);
      addLoader(old.image, old.monitor);
    }
    for (CarriedUnit unit : units) {
      add(unit.stored());
    }
    addTrailer(tape.size() - first);
    return tape;
  }

  /** The old tape's files in front, and its own header label if it has one. */
  private void addHeader() {
    List<Section> kept =
        old == null
            ? List.of()
            : old.front.stream()
                .filter(section -> section.kind() != Section.Kind.BOOTSTRAP)
                .toList();
    // The second BOOTSTRAP must find the routine, so tape marks alone cannot stay in front.
    if (!kept.stream().allMatch(Section::isTapeMarks)) {
      kept.forEach(this::keep);
    }
    if (tape.isEmpty() || kept.get(kept.size() - 1).kind() != Section.Kind.LABEL) {
      add(Label.HEADER.record(RunTape.FILE_NAME));
    }
  }

  /** Those of the sections that are a bootstrap routine or a monitor. */
  private void addLoader(Inspection image, List<Section> sections) throws BadInputException {
    for (Section section : sections) {
      if (section.kind() == Section.Kind.BOOTSTRAP) {
        Layout.indexes(section).forEach(i -> add(image.record(i)));
      } else if (section.kind() == Section.Kind.MONITOR) {
        add(StoredUnit.of(image, section));
      }
    }
  }

  private void add(StoredUnit unit) throws BadInputException {
    List<byte[]> records = unit.tapeRecords(previousRecords);
    if (records.size() > RecordLayout.MAX_TAPE_RECORDS_OF_A_UNIT) {
      throw new BadInputException(
          name,
          "unit %s needs %s records, and sequence numbers can count only %s"
              .formatted(
                  unit.header().name(), records.size(), RecordLayout.MAX_TAPE_RECORDS_OF_A_UNIT));
    }
    records.forEach(this::add);
    previousRecords = records.size();
  }

  /** 1EOF and two 1ERI, the old tape's as far as it has them, and then whatever followed there. */
  private void addTrailer(int records) {
    if (old != null && old.endOfFile().isPresent()) {
      int trailer = old.endOfFile().getAsInt();
      int header =
          old.front.stream()
              .filter(section -> section.kind() == Section.Kind.LABEL)
              .mapToInt(Section::last)
              .max()
              .orElse(-1);
      add(LabelField.recounted(old.image.record(trailer), trailer - header - 1, records));
    } else {
      add(Label.END_OF_FILE.record(RunTape.FILE_NAME));
    }
    Layout.missingLabels(old).forEach(this::add);
    if (old != null) {
      old.afterEndOfFile().forEach(this::keep);
    }
  }

  private void keep(Section section) {
    Layout.indexes(section).forEach(this::keep);
  }

  /** With every bit that the old image has for it. */
  private void keep(int index) {
    tape.add(Objects.requireNonNull(old).image.tape().get(index));
  }

  private void add(byte[] characters) {
    var record = new TapeRecord(characters);
    tape.add(model == null ? record : record.withParityOf(model));
  }
}
