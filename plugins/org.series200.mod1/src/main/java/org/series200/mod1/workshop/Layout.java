package org.series200.mod1.workshop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.media.Characters;
import org.series200.media.Count;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.Label;
import org.series200.media.brt.Section;
import org.series200.media.brt.StoredUnit;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;
import org.series200.media.tape.Marker;
import org.series200.media.tape.TapeImage;
import org.series200.mod1.job.Job;
import org.series200.mod1.programs.SystemProgram;

/** The part that each sound section of an image plays when its units are changed. */
final class Layout {
  /** All that comes before the first unit: other files, a header label, a bootstrap, data cards. */
  final List<Section> front = new ArrayList<>();

  /** On a tape, the loader-monitors that come before every program. */
  final List<Section> monitor = new ArrayList<>();

  /** The units that can be changed, each with the data cards that follow it at once. */
  final Map<Section, List<Card>> units = new LinkedHashMap<>();

  /** What else lies among the units, and has no place once they can be moved. */
  final List<Section> strays = new ArrayList<>();

  /** All that comes after the last unit: trailer labels, and other files. */
  final List<Section> back = new ArrayList<>();

  final RunFile file;
  final Inspection image;

  Layout(RunFile file) {
    this.file = file;
    image = file.inspection();
    List<Section> all = image.sections();
    List<Section> unitSections = image.unitSections();
    int start =
        unitSections.isEmpty()
            ? all.stream()
                .filter(section -> section.kind() == Section.Kind.TRAILER)
                .mapToInt(Section::first)
                .findFirst()
                .orElse(image.size())
            : unitSections.get(0).first();
    int end = unitSections.isEmpty() ? start : unitSections.get(unitSections.size() - 1).last() + 1;
    // Where the next loader-monitor would belong.
    List<Section> leading = image.onTape() ? monitor : null;
    for (int i = 0; i < all.size(); i++) {
      Section section = all.get(i);
      if (file.soundness().damageIn(section).isPresent()) {
        continue;
      }
      if (section.first() < start) {
        boolean inRoutine =
            image.onTape()
                && section.kind() != Section.Kind.BOOTSTRAP
                && !front.isEmpty()
                && front.get(front.size() - 1).kind() == Section.Kind.BOOTSTRAP;
        (inRoutine ? strays : front).add(section);
      } else if (section.kind() == Section.Kind.MONITOR && leading != null) {
        leading.add(section);
      } else if (section.header() != null) {
        leading = null;
        units.put(section, List.of());
      } else if (!image.onTape() && section.isData() && units.containsKey(all.get(i - 1))) {
        units.put(all.get(i - 1), image.deck().subList(section.first(), section.last() + 1));
      } else if (section.first() < end) {
        leading = section.kind() == Section.Kind.BOOTSTRAP ? strays : leading;
        strays.add(section);
      } else {
        back.add(section);
      }
    }
  }

  /** The 1EOF label that closes its units, if it has one. */
  OptionalInt endOfFile() {
    return back.stream()
        .limit(1)
        .mapToInt(Section::first)
        .filter(i -> isLabel(i, Label.END_OF_FILE))
        .findFirst();
  }

  /** The records of {@link #back}, but for that label. */
  IntStream afterEndOfFile() {
    return back.stream().flatMapToInt(Layout::indexes).skip(endOfFile().isPresent() ? 1 : 0);
  }

  /** The 1ERI labels that must be added to an old image's, or to none. There are to be two. */
  static List<byte[]> missingLabels(@Nullable Layout old) {
    long present =
        old == null
            ? 0
            : old.afterEndOfFile()
                .filter(i -> old.isLabel(i, Label.END_OF_RESERVED_INFORMATION))
                .count();
    return Collections.nCopies(
        (int) Math.max(0, 2 - present), Label.END_OF_RESERVED_INFORMATION.record(""));
  }

  boolean hasLoader() {
    return image.sections().stream().anyMatch(section -> section.kind() == Section.Kind.BOOTSTRAP)
        || !monitor.isEmpty()
        || isLoaderDamaged();
  }

  /** Whether salvage has cost it any part of its bootstrap or monitor. */
  boolean isLoaderDamaged() {
    List<Section> parts =
        image.sections().stream()
            .takeWhile(section -> section.kind() != Section.Kind.UNIT)
            .filter(
                section ->
                    section.kind() == Section.Kind.BOOTSTRAP
                        || (image.onTape() && section.kind() == Section.Kind.MONITOR))
            .toList();
    if (parts.isEmpty() || file.soundness().damage().isEmpty()) {
      return false;
    }
    int last = parts.get(parts.size() - 1).last();
    // A card that cannot be read at all is a fault of the card after it.
    return (image.onTape() && monitor.isEmpty())
        || file.soundness().damage().stream()
            .anyMatch(
                fault ->
                    fault.record() <= last
                        || (!image.onTape()
                            && fault.record() == last + 1
                            && image.fileFaults().contains(fault)));
  }

  boolean isInStandardCode() {
    return !image.onTape()
        && !units.isEmpty()
        && units.keySet().stream().allMatch(unit -> image.code(unit.first()) == CardCode.STANDARD);
  }

  /** Its units, with what a source map says of each. */
  List<CarriedUnit> carried(SourceMap map) {
    List<CarriedUnit> carried = new ArrayList<>();
    units.forEach(
        (section, data) -> {
          StoredUnit stored = StoredUnit.of(image, section);
          carried.add(new CarriedUnit(stored, data, map.unit(stored.unit()).orElse(null)));
        });
    return List.copyOf(carried);
  }

  /** Says what of the image, besides its units, does not reach the output. */
  void warnOfLosses(Job job, boolean endsKept) {
    List<Section> lost = new ArrayList<>(strays);
    if (!endsKept) {
      Stream.concat(front.stream(), back.stream()).filter(Section::isData).forEach(lost::add);
    }
    lost.sort(Comparator.comparingInt(Section::first));
    if (!lost.isEmpty()) {
      int named = 5;
      job.warn(
          file.name(),
          "left out "
              + lost.stream().limit(named).map(file::describe).collect(Collectors.joining(", "))
              + (lost.size() > named
                  ? ", and " + Count.of(lost.size() - named, "more such part")
                  : "")
              + (endsKept ? ", from among the units" : "; only its units are carried over"));
    }
    List<Marker> markers = image.tapeImage().map(TapeImage::markers).orElse(List.of());
    if (endsKept && !markers.isEmpty()) {
      job.warn(file.name(), "left out its markers: " + Marker.summary(markers));
    }
    image.deckImage().ifPresent(deck -> deck.unseen().forEach(loss -> job.warn(file.name(), loss)));
  }

  /** Says which of its data cards have gone, with a unit that is not among these. */
  void warnOfLostData(Job job, List<CarriedUnit> kept) {
    units.forEach(
        (section, data) -> {
          if (!data.isEmpty() && kept.stream().noneMatch(unit -> unit.data().equals(data))) {
            job.warn(
                file.name(),
                "left out the %s after %s"
                    .formatted(Count.of(data.size(), "data card"), file.describe(section)));
          }
        });
  }

  /** The characters of its bootstrap and monitor, by which to tell whether another has the same. */
  List<String> loader() {
    return records(
        image,
        Stream.concat(
            front.stream().filter(section -> section.kind() == Section.Kind.BOOTSTRAP),
            monitor.stream()));
  }

  /**
   * How many records its loader lacks, if it is otherwise one of ours. They have no numbers to show
   * it.
   */
  int recordsLostFromLoader() {
    List<String> found = loader();
    return (image.onTape() ? SystemProgram.TAPE_MONITORS : SystemProgram.CARD_MONITORS)
        .stream()
            .map(
                program ->
                    image.onTape()
                        ? Inspection.ofTape(program.tape(List.of()))
                        : Inspection.ofDeck(program.deck()))
            .map(own -> records(own, own.sections().stream().filter(section -> !section.isLabel())))
            .filter(
                own ->
                    own.size() >= found.size()
                        && own.size() < 2 * found.size()
                        && own.containsAll(found))
            .mapToInt(own -> own.size() - found.size())
            .min()
            .orElse(0);
  }

  private static List<String> records(Inspection image, Stream<Section> sections) {
    return sections
        .flatMapToInt(Layout::indexes)
        .mapToObj(i -> Characters.text(image.record(i)))
        .toList();
  }

  static IntStream indexes(Section section) {
    return IntStream.rangeClosed(section.first(), section.last());
  }

  private boolean isLabel(int index, Label label) {
    return Label.of(image.record(index)).equals(Optional.of(label));
  }
}
