package org.series200.mod1.workshop;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.media.BadInputException;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.Section;
import org.series200.media.brt.Visibility;
import org.series200.media.cards.CardCode;
import org.series200.media.host.HostFiles;
import org.series200.media.tape.TapeFormat;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.MapFiles;
import org.series200.mod1.job.Output;
import org.series200.mod1.job.Role;
import org.series200.mod1.loader.Loader;
import org.series200.mod1.loader.MonitorChoice;
import org.series200.mod1.loader.MonitorMaps;

/**
 * An image whose units are being changed by hand, with every step kept for undoing. No file changes
 * until a job saves it. A unit's <em>place</em> is its index among the units that can be changed,
 * which a tape's monitor is not. A change that cannot be made leaves the working copy as it was.
 */
public final class WorkingCopy {
  /** The units after a change, with the places of those that it touched, before and after. */
  private record Step(List<CarriedUnit> units, List<Integer> before, List<Integer> after) {}

  private final Layout original;
  private final byte[] originalContent;
  private final SourceMap originalMap;
  private final List<Step> steps = new ArrayList<>();
  private int present;
  private Inspection inspection;
  private List<Integer> touched = List.of();

  /** The units that the file has, and its bytes, as far as the working copy knows. */
  private List<CarriedUnit> savedUnits;

  private byte[] savedContent;
  private boolean overtaken;

  private WorkingCopy(Layout original, byte[] content, SourceMap map) {
    this.original = original;
    originalContent = content;
    originalMap = map;
    inspection = original.image;
    savedUnits = original.carried(map);
    savedContent = content;
    steps.add(new Step(savedUnits, List.of(), List.of()));
  }

  /**
   * Begins with the sound units of a file that has been read, and the source map beside it. Empty
   * if it is no run tape or deck, if damage has left no unit, or if it is a tape under a name that
   * it could not be saved by.
   *
   * @param content is not copied, for it may be very large
   */
  public static Optional<WorkingCopy> of(Path file, byte[] content, Inspection inspection) {
    String name = String.valueOf(file.getFileName());
    if (!inspection.holdsPrograms() || (inspection.onTape() && TapeFormat.find(name).isEmpty())) {
      return Optional.empty();
    }
    try {
      var layout = new Layout(RunFile.of(quietJob(), name, inspection, true));
      return Optional.of(
          new WorkingCopy(layout, content, MapFiles.beside(quietJob(), file, Path.of(""))));
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  /** The image as it would be saved. */
  public Inspection inspection() {
    return inspection;
  }

  /** Where the unit of each place lies in the {@link #inspection}. */
  public List<Section> sections() {
    if (isOriginal(units())) {
      return List.copyOf(original.units.keySet());
    }
    List<Section> all = inspection.unitSections();
    return all.subList(all.size() - units().size(), all.size());
  }

  /** The sources of its units and its monitor, named from a folder. */
  public SourceMap map(Path folder) {
    SourceMap monitor = MonitorMaps.monitor(originalMap, Loader.TAPE);
    return MapFiles.from(folder, SourceMap.join(List.of(monitor, CarriedUnit.mapOf(units()))));
  }

  public List<CarriedUnit> units() {
    return steps.get(present).units;
  }

  /** The places at which the latest change, undoing or redoing is best seen. */
  public List<Integer> touched() {
    return touched;
  }

  /** The first damage in the file that it began with, which it must then never replace. */
  public Optional<String> damage() {
    return original.file.soundness().damage().stream()
        .findFirst()
        .map(fault -> fault.in(original.file.name()).explanation());
  }

  /** Every fault of the file that it began with, and each unit that is left out for one. */
  public List<String> losses() {
    List<String> remarks = new ArrayList<>();
    original.file.remarkOnFaults(new Job(FrontEnd.WORKBENCH, remarks::add));
    return remarks;
  }

  public boolean isDirty() {
    return overtaken || !units().equals(savedUnits);
  }

  /**
   * Hears what its file holds now, and returns whether it is still worth keeping: for its unsaved
   * changes, or else for its history, if the file is as it was saved.
   *
   * @param content null if the file is gone, or cannot be read
   */
  public boolean outlasts(byte @Nullable [] content) {
    boolean same = Arrays.equals(content, savedContent);
    overtaken = !same && isDirty();
    return isDirty() || (same && steps.size() > 1);
  }

  /**
   * Whether its file was changed or removed while it had unsaved changes. No step is saved then.
   */
  public boolean isOvertaken() {
    return overtaken;
  }

  /** Whether saving would replace what someone else has written since. */
  public boolean isChangedOnDisk(Path file) {
    return Files.exists(file) && !HostFiles.holds(file, savedContent);
  }

  /** Those of some units that have the names and visibility of one that is here. */
  public List<CarriedUnit> twins(List<CarriedUnit> newcomers) {
    return newcomers.stream().filter(unit -> units().stream().anyMatch(unit::isTwinOf)).toList();
  }

  /**
   * Puts units in before a place, or at the end.
   *
   * @param replace whether one that has a {@linkplain #twins twin} takes its place instead
   */
  public void insert(List<CarriedUnit> newcomers, int place, boolean replace)
      throws BadInputException {
    List<CarriedUnit> units = new ArrayList<>(units());
    List<Integer> replaced = new ArrayList<>();
    List<CarriedUnit> added =
        replace ? CarriedUnit.replaceTwins(units, newcomers, replaced::add) : newcomers;
    units.addAll(place, added);
    List<Integer> after =
        Stream.concat(
                replaced.stream().map(i -> i < place ? i : i + added.size()),
                range(place, added.size()).stream())
            .sorted()
            .toList();
    change(units, replaced.isEmpty() ? near(place - 1, units()) : replaced, after);
  }

  /** The places are in ascending order, here and below. */
  public void delete(List<Integer> places) throws BadInputException {
    List<CarriedUnit> units = without(places);
    change(units, places, near(places.get(0), units));
  }

  /** Gathers units before the one that is now at a place, or at the end. */
  public void move(List<Integer> places, int place) throws BadInputException {
    List<CarriedUnit> units = without(places);
    int first = place - (int) places.stream().filter(i -> i < place).count();
    units.addAll(first, places.stream().map(units()::get).toList());
    change(units, places, range(first, places.size()));
  }

  public void setVisibility(List<Integer> places, Visibility key) throws BadInputException {
    List<CarriedUnit> units = new ArrayList<>(units());
    places.forEach(place -> units.set(place, units.get(place).withVisibility(key)));
    change(units, places, places);
  }

  public boolean canUndo() {
    return present > 0;
  }

  public boolean canRedo() {
    return present < steps.size() - 1;
  }

  public void undo() throws BadInputException {
    inspection = inspect(steps.get(present - 1).units);
    touched = steps.get(present--).before;
  }

  public void redo() throws BadInputException {
    inspection = inspect(steps.get(present + 1).units);
    touched = steps.get(++present).after;
  }

  /**
   * Gives a job the image as its output, and the source map beside it if that lacks any unit. With
   * no change at all, the bytes are the original's.
   *
   * @param own the working copy's own file, which may have moved since it was read
   * @param monitor null to keep the image's
   * @return what to run once the job has written, so that the working copy counts as saved
   */
  public Runnable prepare(Job job, Path own, Path target, @Nullable MonitorChoice monitor)
      throws BadInputException {
    if (damage().isPresent()) {
      job.files().keep(Role.IMAGE, own);
    }
    Output output = job.files().output(Role.OUTPUT, target);
    List<CarriedUnit> units = units();
    NewImage image = image(job, target, monitor);
    boolean unchanged =
        isOriginal(units) && monitor == null && damage().isEmpty() && isNamedAlike(target);
    if (!unchanged) {
      original.file.remarkOnFaults(job);
      original.warnOfLostData(job, units);
    }
    byte[] content = unchanged ? originalContent : image.content(units);
    output.set(content);
    prepareMap(job, target, image.map(units, originalMap));
    return () -> {
      savedUnits = units;
      savedContent = content;
      overtaken = false;
    };
  }

  /** A tape and a deck of one name share their map, so what it has of other units stays. */
  private static void prepareMap(Job job, Path image, SourceMap wanted) throws BadInputException {
    Path file = MapFiles.fileBeside(image);
    SourceMap there = MapFiles.beside(quietJob(), image, Path.of(""));
    if (there.units().containsAll(wanted.units())) {
      return;
    }
    if (Files.exists(file) && there.units().isEmpty()) {
      job.warn(
          file, "it is no source map and is left alone, so the units' sources will not be found");
      return;
    }
    var others =
        new SourceMap(
            there.units().stream().filter(unit -> wanted.unit(unit.header()).isEmpty()).toList());
    job.files()
        .output(Role.MAP, file)
        .set(MapFiles.text(SourceMap.join(List.of(wanted, others)), file));
  }

  private void change(List<CarriedUnit> units, List<Integer> before, List<Integer> after)
      throws BadInputException {
    if (!units.equals(units())) {
      inspection = inspect(units);
      steps.subList(++present, steps.size()).clear();
      steps.add(new Step(List.copyOf(units), before, after));
    }
    touched = after;
  }

  private Inspection inspect(List<CarriedUnit> units) throws BadInputException {
    if (isOriginal(units)) {
      return original.image;
    }
    String name = original.file.name();
    NewImage image = image(quietJob(), Path.of(name), null);
    return Inspection.ofFile(name, image.content(units), image.format());
  }

  /** A deck that is only being changed keeps its punch code. */
  private NewImage image(Job job, Path file, @Nullable MonitorChoice monitor)
      throws BadInputException {
    boolean standard = original.isInStandardCode() && monitor == null && isNamedAlike(file);
    return new NewImage(job, file, original, monitor, standard ? CardCode.STANDARD : null);
  }

  private boolean isOriginal(List<CarriedUnit> units) {
    return units.equals(steps.get(0).units);
  }

  private boolean isNamedAlike(Path file) {
    return HostFiles.extension(file.toString()).equals(HostFiles.extension(original.file.name()));
  }

  private List<CarriedUnit> without(List<Integer> places) {
    List<CarriedUnit> units = units();
    return IntStream.range(0, units.size())
        .filter(i -> !places.contains(i))
        .mapToObj(units::get)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static List<Integer> near(int place, List<CarriedUnit> units) {
    return units.isEmpty() ? List.of() : List.of(Math.max(0, Math.min(place, units.size() - 1)));
  }

  private static List<Integer> range(int first, int count) {
    return IntStream.range(first, first + count).boxed().toList();
  }

  /** What there is to say is said when the working copy is saved. */
  private static Job quietJob() {
    return new Job(FrontEnd.WORKBENCH, remark -> {});
  }
}
