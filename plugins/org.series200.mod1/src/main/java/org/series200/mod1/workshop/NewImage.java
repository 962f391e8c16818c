package org.series200.mod1.workshop;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.Count;
import org.series200.media.brt.Fault;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.Label;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RunTape;
import org.series200.media.brt.Section;
import org.series200.media.brt.Soundness;
import org.series200.media.brt.UnitHeader;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;
import org.series200.media.cards.DeckFormat;
import org.series200.media.host.HostFiles;
import org.series200.media.tape.TapeCopy;
import org.series200.media.tape.TapeFormat;
import org.series200.media.tape.TapeImage;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.job.Job;
import org.series200.mod1.loader.Loader;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.loader.MonitorChoice;
import org.series200.mod1.loader.MonitorMaps;
import org.series200.mod1.loader.OwnMonitor;
import org.series200.mod1.operating.RunImage;
import org.series200.mod1.programs.SelfLoadingDeck;

/**
 * A run tape or deck that is to be written in the likeness of an old one, with other units. It has
 * the old one's bootstrap, monitor, labels and other files wherever it can, and says where it
 * cannot.
 */
final class NewImage {
  private final Job job;
  private final String name;
  private final boolean onTape;
  private final Layout old;
  private final @Nullable MonitorChoice wanted;
  private final @Nullable CardCode code;

  /**
   * Plans an image, whose name chooses its format.
   *
   * @param wanted null for the old image's monitor
   * @param code of a deck's units; null for the one that its loader reads
   */
  NewImage(Job job, Path file, Layout old, @Nullable MonitorChoice wanted, @Nullable CardCode code)
      throws BadInputException {
    this.job = job;
    name = file.toString();
    onTape = TapeFormat.find(name).isPresent();
    this.old = old;
    this.wanted = wanted;
    this.code = code;
    if (!onTape && DeckFormat.find(name).isEmpty()) {
      throw new BadInputException(
          name,
          "an image's name must end in "
              + TapeFormat.EXTENSIONS
              + " for a tape, or .pcd or .txt for a deck");
    }
    if (wanted != null && !(onTape ? wanted.goesOnTape() : wanted.goesOnCards())) {
      throw new BadInputException(
          name, "the monitor " + wanted.id() + " cannot go on a " + medium(onTape));
    }
  }

  /** Whether the old image's bootstrap and monitor are carried over, or its lack of them. */
  private boolean keepsLoader() {
    return wanted == null && onTape == old.image.onTape() && !old.isLoaderDamaged();
  }

  /** The file's content. */
  byte[] content(List<CarriedUnit> units) throws BadInputException {
    MonitorChoice monitor = keepsLoader() ? null : wanted != null ? wanted : substitute(units);
    boolean selfLoading = monitor == Monitor.SELF_LOADING;
    Layout ends = onTape == old.image.onTape() && !selfLoading ? old : null;
    old.warnOfLosses(job, ends != null);
    warnOfLosses(units, monitor != null, ends != null, onTape || selfLoading);
    if (selfLoading) {
      List<Card> cards =
          SelfLoadingDeck.of(
              name,
              units.stream().map(unit -> unit.stored().unit()).toList(),
              CarriedUnit.mapOf(units));
      SelfLoadingDeck.advice(cards).ifPresent(advice -> job.note(name, advice));
      return DeckFormat.of(name).write(name, cards);
    }
    RunImage image =
        onTape
            ? new RunImage.Tape(new NewTape(name, ends).records(monitor, units))
            : new RunImage.Deck(new NewDeck(ends, codeUnder(monitor)).cards(monitor, units));
    // What the old image had under the same monitor is no news.
    Set<BitSet> known =
        monitor != null
            ? Set.of()
            : old.file.programUnits().stream()
                .map(ProgramUnit::locations)
                .collect(Collectors.toSet());
    units.stream()
        .filter(unit -> !known.contains(unit.stored().unit().locations()))
        .forEach(new Room(job, name, image)::check);
    byte[] content =
        image instanceof RunImage.Tape tape ? framed(tape.records()) : image.write(name);
    check(content, units);
    return content;
  }

  /** The source map that goes with these units, given the old image's. */
  SourceMap map(List<CarriedUnit> units, SourceMap ofOld) {
    SourceMap programs = CarriedUnit.mapOf(units);
    if (keepsLoader()) {
      return SourceMap.join(
          List.of(MonitorMaps.monitor(ofOld, onTape ? Loader.TAPE : Loader.CARD), programs));
    }
    return wanted == null ? programs : wanted.map(programs);
  }

  /** The form of a tape: a name such as .tap says nothing, so the same extension keeps the old. */
  Optional<TapeFormat> format() {
    boolean same = HostFiles.extension(name).equals(HostFiles.extension(old.file.name()));
    return old.image
        .tapeImage()
        .filter(image -> same)
        .map(TapeImage::format)
        .or(() -> TapeFormat.find(name));
  }

  private Monitor substitute(List<CarriedUnit> units) {
    if (!old.hasLoader()) {
      return Monitor.NONE;
    }
    boolean high = units.stream().anyMatch(unit -> Room.isAbove32k(unit.stored().unit()));
    Monitor monitor = !onTape ? Monitor.CARD : high ? Monitor.TAPE_4C : Monitor.TAPE_3C;
    if (onTape == old.image.onTape()) {
      job.warn(
          name,
          "the bootstrap or monitor of %s is damaged, so %s takes their place"
              .formatted(old.file.name(), monitor.id()));
    } else {
      job.note(
          name,
          "a %s's monitor cannot go on a %s, so %s takes its place"
              .formatted(medium(!onTape), medium(onTape), monitor.id()));
    }
    return monitor;
  }

  /** Honeywell's monitors and ours read the special code; another may be made for the standard. */
  private CardCode codeUnder(@Nullable MonitorChoice monitor) {
    boolean standard = old.isInStandardCode();
    boolean foreign =
        monitor == null
            && old.hasLoader()
            && new RunImage.Deck(old.image.deck()).systemProgram().isEmpty();
    CardCode chosen =
        code != null ? code : standard && foreign ? CardCode.STANDARD : CardCode.SPECIAL;
    boolean text = DeckFormat.find(name).equals(Optional.of(DeckFormat.TEXT));
    if (text && chosen == CardCode.STANDARD) {
      job.warn(
          name,
          "text does not keep the standard code; copied back to holes, the units are in the special code");
    } else if (!text && standard && code == null && chosen == CardCode.SPECIAL) {
      job.note(
          name,
          "the units are now in the special code, which the loader-monitors read; those of "
              + old.file.name()
              + " were in the standard one");
    }
    return chosen;
  }

  private void warnOfLosses(
      List<CarriedUnit> units, boolean newLoader, boolean endsKept, boolean noData) {
    for (CarriedUnit unit : units) {
      if (noData && !unit.data().isEmpty()) {
        job.warn(
            name,
            "left out the %s after unit %s; give them as card input"
                .formatted(Count.of(unit.data().size(), "data card"), unit.header().name()));
      }
    }
    int lost = newLoader ? 0 : old.recordsLostFromLoader();
    if (lost > 0) {
      job.warn(
          name,
          "the loader of %s is one of ours with %s missing, and may not bootstrap; choose a monitor to replace it"
              .formatted(old.file.name(), Count.of(lost, onTape ? "record" : "card")));
    }
    for (Section section : old.monitor) {
      if (newLoader
          && !Objects.requireNonNull(section.header()).name().equals(OwnMonitor.ON_TAPE)) {
        job.warn(old.file.name(), "left out " + old.file.describe(section) + " with the monitor");
      }
    }
    for (Section section : old.front) {
      if (!endsKept
          && section.kind() == Section.Kind.LABEL
          && !Arrays.equals(
              old.image.record(section.last()), Label.HEADER.record(RunTape.FILE_NAME))) {
        job.note(
            old.file.name(),
            "left out "
                + old.file.describe(section)
                + ": "
                + Characters.text(old.image.record(section.last())).strip());
      }
    }
  }

  /** As a copy from a form that holds every bit, so that what the new form cannot hold is said. */
  private byte[] framed(List<TapeRecord> records) throws BadInputException {
    TapeFormat format = format().orElseThrow();
    boolean same = old.image.tapeImage().filter(image -> image.format() == format).isPresent();
    // Written directly, P7B would give every record odd parity.
    TapeFormat whole = same && format != TapeFormat.P7B ? format : TapeFormat.SIMH;
    var copy = new TapeCopy(name, TapeImage.as(whole, whole.write(records)), format, false);
    copy.losses().forEach(loss -> job.warn(name, loss));
    return copy.content();
  }

  /**
   * Reads the result as anyone will, since a deck does not say which cards are units, or in what
   * code.
   */
  private void check(byte[] content, List<CarriedUnit> units) throws BadInputException {
    Inspection written = Inspection.ofFile(name, content, format());
    List<UnitHeader> found = written.headers();
    List<UnitHeader> meant = units.stream().map(CarriedUnit::header).toList();
    Optional<Fault> damage = new Soundness(written).damage().stream().findFirst();
    if (damage.isPresent()) {
      throw new BadInputException(
          name,
          "it would be damaged at %s %s: %s"
              .formatted(
                  onTape ? "record" : "card", damage.get().record() + 1, damage.get().cause()));
    }
    if (found.size() < meant.size() || (!onTape && found.size() > meant.size())) {
      throw new BadInputException(
          name,
          "it would be read as %s, not %s".formatted(Count.of(found.size(), "unit"), meant.size()));
    }
    for (int i = 0; !onTape && i < units.size(); i++) {
      ProgramUnit read = written.unit(written.unitSections().get(i));
      ProgramUnit unit = units.get(i).stored().unit();
      if (!Arrays.equals(read.image(), unit.image())
          || read.start() != unit.start()
          || !read.header().equals(unit.header())) {
        job.warn(
            name,
            "nothing shows that unit %s is in the standard code, so it will be taken to be in the special one, with + for ? and - for !"
                .formatted(unit.name()));
      }
    }
  }

  private static String medium(boolean tape) {
    return tape ? "tape" : "deck";
  }
}
