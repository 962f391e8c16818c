package org.series200.mod1.workshop;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.series200.media.BadInputException;
import org.series200.media.Count;
import org.series200.media.brt.Fault;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.Label;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RunTape;
import org.series200.media.brt.Section;
import org.series200.media.brt.Soundness;
import org.series200.media.brt.StoredUnit;
import org.series200.media.brt.Visibility;
import org.series200.media.cards.CardCode;
import org.series200.media.cards.DeckFormat;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Reading;
import org.series200.mod1.job.Role;
import org.series200.mod1.operating.RunImage;
import org.series200.mod1.programs.SystemProgram;

/**
 * Anyone's run tape or deck, read as its sound units and what stands around them. Labels, bootstrap
 * and monitor may all be missing. Immutable.
 */
public final class RunFile {
  /** The rest are counted. */
  private static final int MAX_LISTED = 20;

  private final String name;
  private final Inspection inspection;
  private final Soundness soundness;
  private final List<StoredUnit> monitor;
  private final List<StoredUnit> units;

  private RunFile(String name, Inspection inspection) {
    this.name = name;
    this.inspection = inspection;
    soundness = new Soundness(inspection);
    monitor = stored(Section.Kind.MONITOR);
    units = stored(Section.Kind.UNIT);
  }

  /** Reads one of a job's inputs, as {@link #of} does. */
  public static RunFile read(Job job, Path file, Reading reading) throws BadInputException {
    return of(job, file.toString(), job.inspect(Role.IMAGE, file, reading), reading.salvage());
  }

  /**
   * Takes an image that has been read already. One that holds no programs is refused.
   *
   * @param salvage whether to pass over damage and the units that it touches, with a warning for
   *     each, instead of refusing the image
   */
  public static RunFile of(Job job, String name, Inspection inspection, boolean salvage)
      throws BadInputException {
    var file = new RunFile(name, inspection);
    List<Fault> damage = file.soundness.damage();
    if (!damage.isEmpty() && (!salvage || file.units.isEmpty())) {
      throw file.refusal(job, damage);
    }
    if (!inspection.holdsPrograms()) {
      throw new BadInputException(name, file.withoutUnits());
    }
    file.remarkOnFaults(job);
    return file;
  }

  /** The file's name, for messages. */
  public String name() {
    return name;
  }

  public Inspection inspection() {
    return inspection;
  }

  Soundness soundness() {
    return soundness;
  }

  /** The records of the tape bootstrap routine, or the cards of a deck's self-loading monitor. */
  public List<byte[]> bootstrap() {
    return sound(Section.Kind.BOOTSTRAP)
        .limit(1)
        .flatMapToInt(Layout::indexes)
        .mapToObj(inspection::record)
        .toList();
  }

  /** The units that are tape loader-monitors, of which there may be one for each visibility. */
  public List<StoredUnit> monitor() {
    return monitor;
  }

  /** Which of our own loader-monitors it carries, if any. */
  public Optional<SystemProgram> systemProgram() {
    return (inspection.onTape()
            ? new RunImage.Tape(inspection.tape())
            : new RunImage.Deck(inspection.deck()))
        .systemProgram();
  }

  /** The other units, in order. Names may be repeated. */
  public List<StoredUnit> units() {
    return units;
  }

  /** What each of the {@link #units} loads. */
  public List<ProgramUnit> programUnits() {
    return units.stream().map(StoredUnit::unit).toList();
  }

  /** Where each of the {@link #units} lies in the inspection. */
  public List<Section> sections() {
    return sound(Section.Kind.UNIT).toList();
  }

  private List<StoredUnit> stored(Section.Kind kind) {
    return sound(kind).map(section -> StoredUnit.of(inspection, section)).toList();
  }

  private Stream<Section> sound(Section.Kind kind) {
    return inspection.sections().stream()
        .filter(section -> section.kind() == kind && soundness.damageIn(section).isEmpty());
  }

  private BadInputException refusal(Job job, List<Fault> damage) {
    // A unit that breaks off where the file does is only the effect.
    BadInputException first =
        inspection.fileFaults().stream()
            .filter(fault -> fault.record() <= damage.get(0).record() + 1)
            .findFirst()
            .orElse(damage.get(0))
            .in(name);
    String more =
        damage.size() == 1
            ? ""
            : "; %s lists all %s faults"
                .formatted(job.frontEnd().wholeRecords(), inspection.faults().size());
    String remedy =
        units.isEmpty()
            ? "; no unit is sound"
            : "; %s keeps the %s"
                .formatted(job.frontEnd().salvageUnits(), Count.of(units.size(), "sound unit"));
    return new BadInputException(first.place(), first.cause() + more + remedy);
  }

  private String withoutUnits() {
    if (inspection.size() == 0) {
      return "the image is empty, so it has no units";
    }
    return bootstrap().isEmpty()
        ? "this is no run tape or run deck: it holds data, and no units"
        : "this is a self-loading deck, which is not made of units as a run deck is";
  }

  void remarkOnFaults(Job job) {
    boolean labelled =
        inspection.sections().stream()
            .anyMatch(section -> section.isLabel() || section.kind() == Section.Kind.BOOTSTRAP);
    if (labelled) {
      soundness.oddities().stream()
          .limit(MAX_LISTED)
          .forEach(fault -> job.warn(fault.in(name).place(), fault.cause()));
    }
    inspection
        .tapeImage()
        .ifPresent(tape -> tape.unseen().forEach(remark -> job.note(name, remark)));
    if (isCodeInDoubt()) {
      boolean standard =
          inspection.code(inspection.unitSections().get(0).first()) == CardCode.STANDARD;
      job.note(
          name,
          (standard
                  ? "only the visibility A suggests its punch code, so it is taken to be the standard one; in the special one"
                  : "nothing shows its punch code, so it is taken to be the special one; in the standard one")
              + ", + is exchanged with ?, and - with !");
    }
    List<Fault> damage = soundness.damage();
    damage.stream()
        .limit(MAX_LISTED)
        .forEach(fault -> job.warn(fault.in(name).place(), fault.cause()));
    if (damage.size() > MAX_LISTED) {
      job.warn(
          name,
          "%s lists %s"
              .formatted(
                  job.frontEnd().wholeRecords(),
                  Count.of(damage.size() - MAX_LISTED, "more fault")));
    }
    for (Section section : inspection.sections()) {
      if (soundness.damageIn(section).isPresent()) {
        job.warn(
            name,
            "passed over "
                + describe(section)
                + (section.kind() == Section.Kind.OTHER ? "" : ", because of the damage"));
      }
    }
  }

  /**
   * Whether a deck's units would load otherwise in the other code, with no label to say which is
   * meant, or with a key that belies the label.
   */
  private boolean isCodeInDoubt() {
    boolean ours =
        inspection.sections().stream()
            .anyMatch(
                section ->
                    section.isLabel()
                        && Label.fileName(inspection.record(section.first()))
                            .equals(RunTape.FILE_NAME));
    boolean oddKey =
        inspection.headers().stream()
            .anyMatch(header -> header.visibility().inOtherCode().equals(Visibility.A));
    return inspection.deckImage().filter(deck -> deck.format() == DeckFormat.PCD).isPresent()
        && !inspection.isCodeCertain()
        && (!ours || oddKey)
        && inspection.unitSections().stream()
            .flatMapToInt(Layout::indexes)
            .mapToObj(inspection::record)
            .anyMatch(card -> !Arrays.equals(card, CardCode.asStandard(card)));
  }

  /** Such as "unit PAY:01 (records 23-25)". */
  String describe(Section section) {
    String noun = inspection.onTape() ? "record" : "card";
    return "%s (%s)"
        .formatted(
            section.header() != null
                ? "unit " + section.title()
                : "the " + section.title().toLowerCase(Locale.ROOT),
            section.records() == 1
                ? noun + " " + (section.first() + 1)
                : noun + "s " + (section.first() + 1) + "-" + (section.last() + 1));
  }
}
