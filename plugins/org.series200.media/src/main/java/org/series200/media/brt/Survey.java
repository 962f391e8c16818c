package org.series200.media.brt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.series200.media.Characters;
import org.series200.media.cards.CardCode;

/** Divides an image into sections, and checks how they follow each other. */
final class Survey {
  private static final int FILE_NAME = 20;

  private final List<byte[]> records;
  private final boolean onTape;
  final List<Section> sections = new ArrayList<>();
  final List<Fault> faults = new ArrayList<>();

  /** Faults in the labels, which do not keep the units from being used. */
  final List<Fault> labelFaults = new ArrayList<>();

  private int previousHeader = -1;
  private boolean ended;

  Survey(List<byte[]> records, boolean onTape, boolean mustHoldPrograms) {
    this.records = records;
    this.onTape = onTape;
    boolean programs = mustHoldPrograms || holdsPrograms();
    int next = 0;
    while (next < records.size()) {
      next = programs ? section(next) : plain(next);
    }
    if (programs) {
      checkLabels();
    }
  }

  /** Any other tape or deck is data, and has no format to be checked against. */
  private boolean holdsPrograms() {
    String first = records.isEmpty() ? "" : Characters.text(records.get(0));
    if (onTape && first.startsWith("CARDIMAGES", FILE_NAME)) {
      return false;
    }
    return first.startsWith(RunTape.FILE_NAME, FILE_NAME)
        || IntStream.range(0, records.size()).anyMatch(this::isHeader);
  }

  private boolean isHeader(int index) {
    byte[] record = records.get(index);
    // On cards, data may begin with Q or *, so the rest must look right too.
    return UnitHeader.of(record).isPresent()
        && (onTape
            || (record[RecordLayout.ID_LENGTH_FIELD] == RecordLayout.HEADER_ID_LENGTH
                && !inLoader(index)));
  }

  /**
   * A self-loading deck's cards begin with any character; they end at a label or a sound header.
   */
  private boolean inLoader(int index) {
    return banner(0) == Banner.FIRST_BOOTSTRAP
        && Stream.of(records.get(index), CardCode.asStandard(records.get(index)))
            .noneMatch(
                card ->
                    new UnitRecord(index, card, Banner.of(card).orElseThrow(), false)
                        .faults()
                        .isEmpty())
        && IntStream.range(0, index)
            .noneMatch(earlier -> Label.of(records.get(earlier)).isPresent());
  }

  private int plain(int index) {
    Optional<Label> label = Label.of(records.get(index));
    boolean selfLoading = !onTape && banner(0) == Banner.FIRST_BOOTSTRAP;
    return label.isPresent()
        ? label(index, label.get())
        : add(
            selfLoading ? Section.Kind.BOOTSTRAP : Section.Kind.OTHER,
            selfLoading ? "Self-loading cards" : "Data",
            index);
  }

  private int section(int index) {
    Optional<Label> label = Label.of(records.get(index));
    int banner = banner(index);
    if (label.isPresent()) {
      return label(index, label.get());
    }
    if (!(ended && onTape) && isHeader(index)) {
      return unit(index);
    }
    boolean beforeUnits = previousHeader < 0 && !ended;
    if (onTape
        ? beforeUnits
            && (banner == Banner.BOOTSTRAP || (banner == Banner.FIRST_BOOTSTRAP && index <= 1))
        : beforeUnits && banner(0) == Banner.FIRST_BOOTSTRAP && sections.size() <= 1) {
      return add(
          Section.Kind.BOOTSTRAP, onTape ? "Bootstrap routine" : "Self-loading cards", index);
    }
    boolean continuation =
        Banner.of(records.get(index)).isPresent()
            && (onTape
                || records.get(index)[RecordLayout.ID_LENGTH_FIELD] == RecordLayout.ID_LENGTH);
    boolean afterDamage =
        !sections.isEmpty() && sections.get(sections.size() - 1).title().equals("Damaged records");
    if (ended || !(onTape || continuation)) {
      return add(Section.Kind.OTHER, "Data", index);
    }
    if (!(continuation && afterDamage)) {
      faults.add(
          new Fault(
              index,
              0,
              continuation
                  ? "a segment header record is expected, not banner %02o".formatted(banner)
                  : badBanner(banner)));
      // It may have been a header, which the next unit's sequence number then leads to.
      previousHeader = index;
    }
    return add(Section.Kind.OTHER, "Damaged records", index);
  }

  private int unit(int first) {
    UnitHeader header = UnitHeader.of(records.get(first)).orElseThrow();
    var reader = new UnitReader(header, onTape);
    int index = first;
    while (true) {
      Banner banner = Inspection.bannerOf(records.get(index), index == first, endsUnit(index + 1));
      if (banner(index) != banner.code()) {
        faults.add(new Fault(index, 0, badBanner(banner(index))));
      }
      reader.read(index, records.get(index), banner);
      checkNumber(index, first);
      previousHeader = first;
      if (banner.last()) {
        break;
      }
      if (endsUnit(index + 1)) {
        faults.add(
            new Fault(
                index,
                0,
                "unit " + header.name() + " has no last record: banner 44 should follow this one"));
        break;
      }
      index++;
    }
    faults.addAll(reader.faults());
    boolean monitor = header.name().program().equals(RunTape.MONITOR_NAME);
    sections.add(
        new Section(
            monitor ? Section.Kind.MONITOR : Section.Kind.UNIT,
            header.name().toString(),
            first,
            index,
            header));
    return index + 1;
  }

  private boolean endsUnit(int index) {
    return index == records.size() || Label.of(records.get(index)).isPresent() || isHeader(index);
  }

  private void checkNumber(int index, int first) {
    byte[] record = records.get(index);
    if (onTape && record.length >= RecordLayout.ID_LENGTH) {
      long stated = Characters.binary(record, RecordLayout.SEQUENCE_FIELD, 2);
      int backspaces = previousHeader < 0 ? 0 : index - previousHeader + 1;
      if (stated != backspaces) {
        faults.add(
            new Fault(
                index,
                RecordLayout.SEQUENCE_FIELD,
                "the record sequence number is " + stated + "; it must be " + backspaces));
      }
    } else if (!onTape && index > first) {
      int before = cardNumber(records.get(index - 1));
      int own = cardNumber(record);
      if (before > 0 && own > 0 && own != (before + 1) % 1000) {
        faults.add(
            new Fault(
                index,
                RecordLayout.LENGTH_FIELD,
                "card sequence number "
                    + own
                    + " follows "
                    + before
                    + ": a card is missing or out of order"));
      }
    }
  }

  private static int cardNumber(byte[] card) {
    String digits = Characters.text(Arrays.copyOfRange(card, 1, 4));
    return digits.matches("[0-9]{3}") ? Integer.parseInt(digits) : -1;
  }

  private int label(int index, Label label) {
    ended = label != Label.HEADER;
    return add(
        ended ? Section.Kind.TRAILER : Section.Kind.LABEL,
        ended ? "Trailer labels" : "Header label",
        index);
  }

  private void checkLabels() {
    List<Label> labels = records.stream().flatMap(record -> Label.of(record).stream()).toList();
    int end = records.size();
    if (onTape && (end == 0 || !Label.of(records.get(0)).equals(Optional.of(Label.HEADER)))) {
      labelFaults.add(new Fault(0, 0, "the header label (1HDR) is missing"));
    }
    if (!labels.contains(Label.END_OF_FILE)) {
      labelFaults.add(new Fault(end, 0, "the trailer label (1EOF) is missing"));
    } else if (onTape && Collections.frequency(labels, Label.END_OF_RESERVED_INFORMATION) < 2) {
      labelFaults.add(new Fault(end, 0, "the trailer label must be followed by two 1ERI records"));
    }
  }

  /** Adds a record, to the last section if that is of the same kind. Returns the next index. */
  private int add(Section.Kind kind, String title, int index) {
    int last = sections.size() - 1;
    boolean joins =
        last >= 0 && sections.get(last).kind() == kind && sections.get(last).title().equals(title);
    int first = joins ? sections.remove(last).first() : index;
    sections.add(new Section(kind, title, first, index, null));
    return index + 1;
  }

  private int banner(int index) {
    return records.get(index).length == 0 ? -1 : records.get(index)[0];
  }

  private static String badBanner(int banner) {
    return banner < 0
        ? "the record is empty"
        : "%02o is not a banner that can stand here".formatted(banner);
  }
}
