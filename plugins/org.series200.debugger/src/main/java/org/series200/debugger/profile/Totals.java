package org.series200.debugger.profile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.media.Octal;

/** Adds up the counts of sites by card, procedure and unit. */
final class Totals {
  final List<Profile.Card> cards = new ArrayList<>();
  final List<Profile.Procedure> procedures = new ArrayList<>();
  final List<Profile.Unit> units = new ArrayList<>();

  private final Sites sites;
  private final IntFunction<Counts> counts;
  private final Map<Integer, Calls.Tally> subroutines = new HashMap<>();

  /** {@code counts} is by the number of a site. */
  Totals(Sites sites, IntFunction<Counts> counts, List<Calls.Tally> tallies) {
    this.sites = sites;
    this.counts = counts;
    tallies.forEach(tally -> subroutines.put(tally.site, tally));
    Map<Origin, NavigableMap<Integer, Integer>> byOrigin = new LinkedHashMap<>();
    for (int number = 0; number < sites.size(); number++) {
      if (counts.apply(number).executions() > 0) {
        Sites.Site site = sites.get(number);
        byOrigin
            .computeIfAbsent(site.origin(), first -> new TreeMap<>())
            .put(site.address(), number);
      }
    }
    byOrigin.values().forEach(numbers -> add(List.copyOf(numbers.values())));
  }

  /** The sites of one origin, by address. */
  private void add(List<Integer> numbers) {
    // A card of data, when it is executed, may be several instructions.
    Map<Object, List<Integer>> byCard = new LinkedHashMap<>();
    for (int number : numbers) {
      Object card = Objects.requireNonNullElse(sites.get(number).place(), number);
      byCard.computeIfAbsent(card, first -> new ArrayList<>()).add(number);
    }
    byCard.values().forEach(own -> cards.add(card(own.get(0), sum(own))));
    units.add(new Profile.Unit(card(numbers.get(0)), sum(numbers)));

    List<Calls.Tally> entries =
        numbers.stream().filter(subroutines::containsKey).map(subroutines::get).toList();
    Map<Optional<Calls.Tally>, List<Integer>> byOwner = new LinkedHashMap<>();
    for (int number : numbers) {
      byOwner
          .computeIfAbsent(owner(entries, sites.get(number).address()), first -> new ArrayList<>())
          .add(number);
    }
    byOwner.forEach(
        (owner, own) ->
            procedures.add(owner.map(tally -> subroutine(tally, own)).orElseGet(() -> rest(own))));
  }

  /** The subroutine whose exit is at an address; or else the nearest that reaches over it. */
  private Optional<Calls.Tally> owner(List<Calls.Tally> entries, int address) {
    Calls.Tally found = null;
    for (Calls.Tally tally : entries) {
      int offset = address - sites.get(tally.site).address();
      if (offset == tally.exit || (offset >= 0 && offset <= tally.last)) {
        found = tally;
      }
    }
    return Optional.ofNullable(found);
  }

  private Profile.Procedure subroutine(Calls.Tally tally, List<Integer> own) {
    Profile.Card entry = card(tally.site);
    String name =
        entry.origin().map().stream()
            .flatMap(map -> map.tags().stream())
            .filter(tag -> tag.value() == entry.address())
            .min(Comparator.comparing(tag -> !tag.instruction()))
            .map(SourceMap.Tag::name)
            .orElseGet(() -> "at " + Octal.address(entry.address()));
    return new Profile.Procedure(name, entry, sum(own), tally.calls, tally.returns, tally.cycles);
  }

  private Profile.Procedure rest(List<Integer> own) {
    return new Profile.Procedure("(no subroutine)", card(own.get(0)), sum(own), 0, 0, 0);
  }

  private Profile.Card card(int number) {
    return card(number, counts.apply(number));
  }

  private Profile.Card card(int number, Counts total) {
    Sites.Site site = sites.get(number);
    return new Profile.Card(site.origin(), site.address(), site.place(), site.statement(), total);
  }

  private Counts sum(List<Integer> numbers) {
    return numbers.stream().map(counts::apply).reduce(Counts.NONE, Counts::plus);
  }
}
