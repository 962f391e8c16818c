package org.series200.mod1.workshop;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.media.BadInputException;
import org.series200.media.brt.Visibility;
import org.series200.media.cards.CardCode;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.MapFiles;
import org.series200.mod1.job.Output;
import org.series200.mod1.job.Reading;
import org.series200.mod1.job.Role;
import org.series200.mod1.loader.MonitorChoice;

/**
 * Making one run tape or deck from the units of several. They are merged, then chosen, and then
 * given their keys; every name means the units as they were read.
 *
 * @param monitor null for the first image's
 * @param code of a deck's units; null for the one that its loader reads
 * @param map where to write the source map; null for none
 */
public record Update(
    List<Path> inputs,
    Reading reading,
    Changes changes,
    Path output,
    @Nullable MonitorChoice monitor,
    @Nullable CardCode code,
    @Nullable Path map) {
  /** A new visibility key for some units. */
  public record Key(UnitPattern units, Visibility visibility) {}

  /**
   * What is to become of the merged units.
   *
   * @param selected empty for all
   */
  public record Changes(List<UnitPattern> selected, List<UnitPattern> deleted, List<Key> keys) {}

  /** So many names are offered in place of one that fits no unit. */
  private static final int MAX_LISTED = 30;

  /** Gives the job its outputs, and says what is not carried over. */
  public void prepare(Job job) throws BadInputException {
    // Claimed before the outputs, so that a clash is named as one.
    for (Path input : inputs) {
      job.files().keep(Role.IMAGE, input);
    }
    Output imageFile = job.files().output(Role.OUTPUT, output);
    List<Layout> layouts = new ArrayList<>();
    List<SourceMap> maps = new ArrayList<>();
    List<CarriedUnit> merged = new ArrayList<>();
    for (Path input : inputs) {
      var layout = new Layout(RunFile.read(job, input, reading));
      SourceMap beside = MapFiles.beside(job, input, Path.of(""));
      layouts.add(layout);
      maps.add(beside);
      merged.addAll(CarriedUnit.replaceTwins(merged, layout.carried(beside), place -> {}));
    }
    Output mapFile = map == null ? null : job.files().output(Role.MAP, map);
    Layout first = layouts.get(0);
    List<CarriedUnit> units = changed(merged, first);
    var image = new NewImage(job, output, first, monitor, code);
    imageFile.set(image.content(units));
    layouts.stream().skip(1).forEach(later -> remarkOn(job, later, first));
    remarkOn(job, units, layouts);
    SourceMap sources = image.map(units, maps.get(0));
    if (mapFile != null) {
      mapFile.set(MapFiles.text(sources, mapFile.file()));
    } else if (!CarriedUnit.mapOf(units).units().isEmpty()
        && !job.files().exists(MapFiles.fileBeside(output))) {
      job.note(
          output,
          "--map "
              + MapFiles.fileBeside(output)
              + " carries over the source map too, for the debugger");
    }
  }

  private List<CarriedUnit> changed(List<CarriedUnit> merged, Layout first)
      throws BadInputException {
    Set<Integer> places = new LinkedHashSet<>();
    if (changes.selected.isEmpty()) {
      IntStream.range(0, merged.size()).forEach(places::add);
    }
    for (UnitPattern pattern : changes.selected) {
      // The monitor stays whether it is selected or not.
      if (!isMonitor(pattern, first) || monitor != null) {
        places.addAll(find("--select", pattern, merged, first));
      }
    }
    for (UnitPattern pattern : changes.deleted) {
      find("--delete", pattern, merged, first).forEach(places::remove);
    }
    List<CarriedUnit> keyed = new ArrayList<>(merged);
    for (Key key : changes.keys) {
      find("--visibility", key.units, merged, first)
          .forEach(place -> keyed.set(place, merged.get(place).withVisibility(key.visibility)));
    }
    return places.stream().map(keyed::get).toList();
  }

  private List<Integer> find(
      String option, UnitPattern pattern, List<CarriedUnit> units, Layout first)
      throws BadInputException {
    List<Integer> places =
        IntStream.range(0, units.size())
            .filter(i -> pattern.matches(units.get(i).header()))
            .boxed()
            .toList();
    if (!places.isEmpty()) {
      return places;
    }
    List<String> names =
        units.stream()
            .map(
                unit ->
                    unit.header().name()
                        + (pattern.text().contains("/") ? "/" + unit.header().visibility() : ""))
            .distinct()
            .toList();
    String cause =
        isMonitor(pattern, first)
            ? " names the loader-monitor, which only --monitor changes"
            : " names no unit; "
                + (names.isEmpty()
                    ? "there are none"
                    : "the units are "
                        + String.join(", ", names.subList(0, Math.min(names.size(), MAX_LISTED)))
                        + (names.size() > MAX_LISTED ? ", ..." : ""));
    throw new BadInputException(
        inputs.stream().map(Path::toString).collect(Collectors.joining(", ")),
        option + " " + pattern + cause);
  }

  private static boolean isMonitor(UnitPattern pattern, Layout first) {
    return first.monitor.stream()
        .anyMatch(unit -> pattern.matches(Objects.requireNonNull(unit.header())));
  }

  private void remarkOn(Job job, Layout later, Layout first) {
    later.warnOfLosses(job, false);
    if (monitor == null && later.hasLoader() && !later.loader().equals(first.loader())) {
      job.note(
          later.file.name(),
          "its bootstrap and monitor are left out, since only the first image's are used");
    }
  }

  private void remarkOn(Job job, List<CarriedUnit> units, List<Layout> layouts) {
    layouts.forEach(layout -> layout.warnOfLostData(job, units));
    for (int i = 0; i < units.size(); i++) {
      CarriedUnit unit = units.get(i);
      if (units.subList(0, i).stream().anyMatch(unit::isTwinOf)) {
        job.note(
            output,
            "more than one unit is %s with visibility %s; a search finds whichever it meets first"
                .formatted(unit.header().name(), unit.header().visibility()));
      }
    }
    if (units.isEmpty()) {
      job.warn(output, "it has no programs");
    }
    if (monitor == null && !layouts.get(0).hasLoader()) {
      job.note(
          output,
          "like " + inputs.get(0) + " it has no bootstrap or monitor; --monitor puts them there");
    }
  }
}
