package org.series200.media.brt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.series200.media.Characters;
import org.series200.media.Octal;

/** Divides an image into sections, and checks how they follow each other. */
final class Survey {
  private final Records records;
  private final boolean onTape;
  final List<Section> sections = new ArrayList<>();
  final List<Fault> faults = new ArrayList<>();

  /** Faults in the labels, which do not keep the units from being used. */
  final List<Fault> labelFaults = new ArrayList<>();

  /** The labels, which few records are, and the place of each. */
  private final NavigableMap<Integer, Label> labels = new TreeMap<>();

  /** Where the tape marks that close the tape begin. */
  private final int closingMarks;

  /** Whether the first card has the op code with which a loader begins. */
  private final boolean mayBeginWithLoader;

  private boolean programs;
  private int previousHeader = -1;
  private boolean ended;

  Survey(Records records, boolean mustHoldPrograms) {
    this.records = records;
    onTape = records.onTape();
    for (int i = 0; i < records.size(); i++) {
      int index = i;
      Label.of(records.get(i)).ifPresent(label -> labels.put(index, label));
    }
    int end = records.size();
    while (end > 0 && records.isMark(end - 1)) {
      end--;
    }
    closingMarks = end;
    mayBeginWithLoader = !onTape && end > 0 && banner(0) == Banner.FIRST_BOOTSTRAP;
    programs = mustHoldPrograms;
    int next = 0;
    while (next < records.size()) {
      next = file(next, mustHoldPrograms && next == 0);
    }
    if (programs) {
      checkLabels();
    }
  }

  boolean holdsPrograms() {
    return programs;
  }

  /** Data has no format to be checked against, and may share a reel with programs. */
  private int file(int from, boolean mustHoldPrograms) {
    int to = onTape ? endOfFile(from) : records.size();
    boolean run =
        mustHoldPrograms || (onTape ? Evidence.isRunTape(records, from, to) : isRunDeck());
    boolean selfLoading = mayBeginWithLoader && Evidence.isBootstrapCard(records.get(0));
    programs |= run;
    // Each run tape on a reel has a bootstrap of its own, and numbers its records afresh.
    previousHeader = -1;
    int next = from;
    while (next < to) {
      Label label = labels.get(next);
      if (label != null) {
        next = label(next, label);
      } else if (run) {
        next = section(next, from);
      } else {
        next = selfLoading ? loader(next) : data(next);
      }
    }
    return to;
  }

  private boolean isRunDeck() {
    return Stream.concat(Stream.of(0), labels.keySet().stream())
            .anyMatch(i -> Label.fileName(records.get(i)).equals(RunTape.FILE_NAME))
        || IntStream.range(0, records.size())
            .anyMatch(i -> Evidence.isHeaderCard(records, i) && isHeader(i));
  }

  /** The first header label that comes after a trailer label, or else the end. */
  private int endOfFile(int from) {
    boolean trailer = false;
    for (Map.Entry<Integer, Label> label : labels.tailMap(from, true).entrySet()) {
      if (trailer && label.getValue() == Label.HEADER) {
        return label.getKey();
      }
      trailer = label.getValue() != Label.HEADER;
    }
    return records.size();
  }

  private boolean isHeader(int index) {
    byte[] record = records.get(index);
    if (onTape) {
      return UnitHeader.of(record).isPresent();
    }
    // Data may stand between a deck's units, and a loader's cards begin with any character.
    boolean likely =
        Evidence.isHeaderCard(records, index)
            || (!ended && Evidence.isFirstOfNumberedCards(record));
    boolean inLoader = mayBeginWithLoader && labels.lowerKey(index) == null;
    return likely && (!inLoader || Evidence.isSoundCard(record));
  }

  private int data(int index) {
    return add(Section.Kind.OTHER, records.isMark(index) ? Section.TAPE_MARK : Section.DATA, index);
  }

  private int loader(int index) {
    return add(Section.Kind.BOOTSTRAP, onTape ? "Bootstrap routine" : "Self-loading cards", index);
  }

  private int section(int index, int startOfFile) {
    if (!(ended && onTape) && isHeader(index)) {
      return unit(index);
    }
    int banner = banner(index);
    boolean beforeUnits = previousHeader < 0 && !ended;
    if (beforeUnits
        && (onTape
            ? banner == Banner.BOOTSTRAP
                || (banner == Banner.FIRST_BOOTSTRAP && index <= startOfFile + 1)
            : mayBeginWithLoader && sections.size() <= 1)) {
      return loader(index);
    }
    byte[] record = records.get(index);
    boolean continuation =
        onTape ? Banner.of(record).isPresent() : Evidence.isContinuationCard(record);
    if (ended || index >= closingMarks || !(onTape || continuation)) {
      return data(index);
    }
    if (records.isMark(index) && labels.isEmpty()) {
      // With no labels to do it, marks are what divides the tape.
      return data(index);
    }
    boolean afterDamage =
        !sections.isEmpty() && sections.get(sections.size() - 1).title().equals(Section.DAMAGED);
    if (!(continuation && afterDamage)) {
      faults.add(
          new Fault(
              index,
              0,
              continuation
                  ? "a segment header record is expected, not banner " + Octal.digits(banner, 2)
                  : badBanner(index)));
      // It may have been a header, which the next unit's sequence number then leads to.
      previousHeader = index;
    }
    return add(Section.Kind.OTHER, Section.DAMAGED, index);
  }

  private int unit(int first) {
    UnitHeader header = UnitHeader.of(records.get(first)).orElseThrow();
    var reader = new UnitReader(header, onTape);
    int index = first;
    while (true) {
      Banner banner = Inspection.bannerOf(records.get(index), index == first, endsUnit(index + 1));
      if (banner(index) != banner.code()) {
        faults.add(new Fault(index, 0, badBanner(index)));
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
    return index >= closingMarks || labels.containsKey(index) || isHeader(index);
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
      int before = Evidence.cardNumber(records.get(index - 1));
      int own = Evidence.cardNumber(record);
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

  private int label(int index, Label label) {
    ended = label != Label.HEADER;
    return add(
        ended ? Section.Kind.TRAILER : Section.Kind.LABEL,
        ended ? "Trailer labels" : "Header label",
        index);
  }

  private void checkLabels() {
    int end = records.size();
    boolean bareUnits =
        onTape
            && labels.isEmpty()
            && previousHeader >= 0
            && sections.stream().noneMatch(section -> section.kind() == Section.Kind.BOOTSTRAP);
    if (bareUnits) {
      return;
    }
    if (onTape && labels.get(0) != Label.HEADER) {
      labelFaults.add(new Fault(0, 0, "the header label (1HDR) is missing"));
    }
    if (!labels.containsValue(Label.END_OF_FILE)) {
      labelFaults.add(new Fault(end, 0, "the trailer label (1EOF) is missing"));
    } else if (onTape
        && Collections.frequency(labels.values(), Label.END_OF_RESERVED_INFORMATION) < 2) {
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
    byte[] record = records.get(index);
    return record.length == 0 ? -1 : record[0];
  }

  private String badBanner(int index) {
    int banner = banner(index);
    return banner < 0
        ? "the record is empty"
        : Octal.digits(banner, 2)
            + " is not a banner that can stand here"
            + (records.isMark(index) ? ": this is a tape mark" : "");
  }
}
