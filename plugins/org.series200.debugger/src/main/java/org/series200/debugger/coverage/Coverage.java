package org.series200.debugger.coverage;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.series200.debugger.profile.Counts;
import org.series200.debugger.profile.Profile;
import org.series200.debugger.sources.Sources;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.objectcode.SourceMap.Place;
import org.series200.mod1.job.Job;
import org.series200.mod1.programs.SystemSources;

/**
 * How much of the user's sources a run has reached. Those of the built-in monitors and routines are
 * left out. Lines are counted as they were assembled. Immutable.
 *
 * @param sources in the order of their names
 */
public record Coverage(List<SourceCoverage> sources) {
  public Coverage {
    sources = List.copyOf(sources);
  }

  /** Of the units that were there to be called, and of any others that have run. */
  public static Coverage of(Profile profile) {
    Map<SourceMap.Unit, Map<Place, Counts>> units = new LinkedHashMap<>();
    profile.map().units().forEach(unit -> units.put(unit, new HashMap<>()));
    profile.cards().stream()
        .filter(card -> card.place() != null)
        .collect(
            Collectors.groupingBy(Profile.Card::origin, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (origin, cards) -> {
              Map<Place, Counts> counts =
                  units.computeIfAbsent(origin.map().orElseThrow(), unit -> new HashMap<>());
              cards.forEach(card -> counts.merge(card.place(), card.counts(), Counts::plus));
            });
    var sheet = new CoverageSheet();
    units.forEach(
        (unit, counts) -> sheet.add(unit, place -> counts.getOrDefault(place, Counts.NONE)));
    return new Coverage(
        sheet.sources().stream()
            .filter(source -> !source.file().startsWith(SystemSources.PREFIX))
            .toList());
  }

  /** Those of all the sources. */
  public List<CardCoverage> cards() {
    return sources.stream().flatMap(source -> source.cards().stream()).toList();
  }

  /** LCOV has only line numbers, so its readers need the very texts that were assembled. */
  public void warnOfMismatches(Job job, Sources texts) {
    sources.forEach(
        source ->
            source
                .mismatch(texts)
                .ifPresent(
                    why ->
                        job.warn(
                            source.file(),
                            why
                                + ", so a report from the coverage file cannot show its lines as they ran")));
  }

  public Optional<SourceCoverage> source(String file) {
    return sources.stream().filter(source -> source.file().equals(file)).findFirst();
  }
}
