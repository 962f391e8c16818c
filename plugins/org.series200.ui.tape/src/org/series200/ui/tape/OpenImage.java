package org.series200.ui.tape;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.media.BadInputException;
import org.series200.media.brt.Fault;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.RecordPart;
import org.series200.media.brt.Section;
import org.series200.media.contents.Contents;
import org.series200.media.contents.DataFile;
import org.series200.media.contents.Interruption;
import org.series200.media.host.HostFiles;
import org.series200.media.tape.AmbiguousFormat;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.MapFiles;

/**
 * An image that has been read, and the one selection that all the inspector's panes share. Whatever
 * needs a pass over the whole image is worked out as it is read, off the UI thread.
 */
final class OpenImage {
  private final ImageFile file;
  private final Inspection inspection;
  private final Contents contents;
  private final SourceMap map;
  private final List<DataFile> files;
  private final List<Interruption> interruptions;
  private final Map<Integer, List<Fault>> faults;
  private final Overview overview;
  private final List<Consumer<Spot>> listeners = new ArrayList<>();
  private @Nullable Spot selected;

  OpenImage(ImageFile file, Inspection inspection, SourceMap map) {
    this.file = file;
    this.inspection = inspection;
    this.map = map;
    contents = new Contents(inspection);
    files = inspection.onTape() ? contents.files() : List.of();
    interruptions = contents.interruptions();
    overview = Overview.of(contents);
    // A tape's damage has a place of its own, and is not the fault of the record after it.
    Set<Fault> between = inspection.onTape() ? new HashSet<>(inspection.fileFaults()) : Set.of();
    faults =
        inspection.faults().stream()
            .filter(fault -> !between.contains(fault))
            .collect(Collectors.groupingBy(Fault::record));
  }

  /** Reads an image, with the source map beside it if there is a usable one. */
  static OpenImage read(ImageFile file) throws BadInputException {
    try {
      return read(file, HostFiles.read(file.path()));
    } catch (OutOfMemoryError e) {
      throw file.tooLarge();
    }
  }

  static OpenImage read(ImageFile file, byte[] content) throws BadInputException {
    try {
      return new OpenImage(
          file,
          Inspection.ofFile(file.name(), content, Optional.ofNullable(file.format())),
          mapBeside(file));
    } catch (AmbiguousFormat e) {
      throw new BadInputException(
          e.place(), e.cause() + "; " + FrontEnd.WORKBENCH.tapeFormat() + " says which");
    }
  }

  private static SourceMap mapBeside(ImageFile file) {
    Path map = MapFiles.fileBeside(file.path());
    try {
      return MapFiles.located(
          SourceMap.read(map.toString(), HostFiles.readText(map)), map, file.folder());
    } catch (BadInputException e) {
      // Most tapes come without one, and the unit pane says that the source is not known.
      return SourceMap.EMPTY;
    }
  }

  ImageFile file() {
    return file;
  }

  Inspection inspection() {
    return inspection;
  }

  Contents contents() {
    return contents;
  }

  Overview overview() {
    return overview;
  }

  SourceMap map() {
    return map;
  }

  List<DataFile> files() {
    return files;
  }

  Optional<DataFile> fileOf(int record) {
    int found = Search.first(files.size(), i -> files.get(i).last() >= record);
    return found < files.size() && files.get(found).first() <= record
        ? Optional.of(files.get(found))
        : Optional.empty();
  }

  List<Interruption> interruptions() {
    return interruptions;
  }

  List<Fault> faults(int record) {
    return faults.getOrDefault(record, List.of());
  }

  IntStream faultyRecords() {
    return faults.keySet().stream().mapToInt(Integer::intValue);
  }

  boolean isTapeMark(int record) {
    return inspection.onTape() && inspection.tape().get(record).isMark();
  }

  /** A unit's fields and control strings, or a label's fields. Data has no parts. */
  List<RecordPart> parts(int record) {
    Section section = inspection.sectionOf(record);
    if (!section.isLabel()) {
      return section.header() == null ? List.of() : inspection.parts(record);
    }
    return contents.record(record).fields().stream()
        .map(
            field ->
                new RecordPart(
                    RecordPart.Role.NAME,
                    field.start(),
                    field.end(),
                    field.name() + ": " + field.value()))
        .toList();
  }

  /** "Record" or "Card". */
  String noun() {
    return inspection.onTape() ? "Record" : "Card";
  }

  /** The records that a spot covers, from the first to just past the last. */
  Extent extent(Spot spot) {
    if (spot.isInterruption()) {
      return new Extent(spot.record(), spot.record());
    }
    Section section = inspection.sectionOf(spot.record());
    return switch (spot.offset()) {
      case Spot.FILE ->
          fileOf(spot.record()).map(own -> new Extent(own.first(), own.last() + 1)).orElseThrow();
      case Spot.SECTION -> new Extent(section.first(), section.last() + 1);
      default -> new Extent(spot.record(), spot.record() + 1);
    };
  }

  /** Some records in a row. {@code end} is just past the last. */
  record Extent(int start, int end) {}

  Spot spotOfInterruption(int index) {
    return new Spot(interruptions.get(index).position(), Spot.RECORD, index);
  }

  Spot spotOf(Fault fault) {
    // A tape's file has one fault for each stretch of damage, in the same order.
    int damage = inspection.onTape() ? inspection.fileFaults().indexOf(fault) : -1;
    return damage < 0
        ? new Spot(fault.record(), fault.offset())
        : spotOfInterruption(
            IntStream.range(0, interruptions.size())
                .filter(i -> interruptions.get(i).damage())
                .skip(damage)
                .findFirst()
                .orElseThrow());
  }

  /** What to show first: a program's unit, or else a data file, or else whatever there is. */
  Spot firstSpot() {
    if (inspection.size() == 0 && !interruptions.isEmpty()) {
      return spotOfInterruption(0);
    }
    return inspection.sections().stream()
        .filter(section -> section.kind() == Section.Kind.UNIT)
        .findFirst()
        .map(unit -> new Spot(unit.first(), Spot.SECTION))
        .orElse(new Spot(files.isEmpty() ? 0 : files.get(0).first(), Spot.FILE));
  }

  Optional<Spot> selected() {
    return Optional.ofNullable(selected);
  }

  void onSelection(Consumer<Spot> listener) {
    listeners.add(listener);
  }

  void select(Spot wanted) {
    Spot spot = nearest(wanted);
    if (spot.record() >= 0 && !spot.equals(selected)) {
      selected = spot;
      listeners.forEach(listener -> listener.accept(spot));
    }
  }

  /** A spot may be from an earlier reading, or past the end, where something is missing. */
  private Spot nearest(Spot wanted) {
    if (wanted.isInterruption() && wanted.interruption() < interruptions.size()) {
      return spotOfInterruption(wanted.interruption());
    }
    if (wanted.record() >= inspection.size()) {
      return inspection.size() == 0 && !interruptions.isEmpty()
          ? spotOfInterruption(0)
          : new Spot(inspection.size() - 1, Spot.RECORD);
    }
    boolean noFile = wanted.offset() == Spot.FILE && fileOf(wanted.record()).isEmpty();
    return new Spot(wanted.record(), noFile ? Spot.SECTION : wanted.offset());
  }
}
