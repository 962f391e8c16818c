package org.series200.mod1.recovery;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.series200.media.brt.Load;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.UnitName;
import org.series200.mod1.loader.CommunicationField;
import org.series200.mod1.loader.Loader;

/** The segments of one program, and what each can expect to find of the others in memory. */
final class Overlays {
  private final List<Segment> segments;
  private final int lowest;
  private final int highest;
  private final boolean monitored;

  private Overlays(List<ProgramUnit> units) {
    segments =
        IntStream.range(0, units.size()).mapToObj(i -> new Segment(units.get(i), i)).toList();
    List<Load> loads = units.stream().flatMap(unit -> unit.loads().stream()).toList();
    lowest =
        loads.stream()
            .filter(load -> load.last() > CommunicationField.LAST)
            .mapToInt(Load::first)
            .min()
            .orElse(0);
    highest = loads.stream().mapToInt(Load::last).max().orElse(0);
    monitored = lowest > Loader.CARD.lastLocation();
  }

  /**
   * For each unit, its program. That is the units of its name, wherever they are on the tape, until
   * a segment's name comes again and so begins another copy.
   */
  static List<Member> of(List<ProgramUnit> units) {
    Map<String, Map<String, Integer>> open = new HashMap<>();
    List<Map<String, Integer>> programs = new ArrayList<>();
    for (int i = 0; i < units.size(); i++) {
      UnitName name = units.get(i).name();
      Map<String, Integer> program = open.get(name.program());
      if (program == null || program.containsKey(name.segment())) {
        program = new LinkedHashMap<>();
        programs.add(program);
        open.put(name.program(), program);
      }
      program.put(name.segment(), i);
    }
    Map<Integer, Member> members = new TreeMap<>();
    for (Map<String, Integer> program : programs) {
      List<Integer> places = List.copyOf(program.values());
      var overlays = new Overlays(places.stream().map(units::get).toList());
      overlays.segments.forEach(
          segment -> members.put(places.get(segment.index()), new Member(overlays, segment)));
    }
    return List.copyOf(members.values());
  }

  /** A unit, and the program that it is a segment of. */
  record Member(Overlays program, Segment segment) {}

  List<Segment> segments() {
    return segments;
  }

  Segment segmentOf(Block block) {
    return segments.get(block.segment());
  }

  /** The lowest location loaded, the index registers and the communication area aside. */
  int lowest() {
    return lowest;
  }

  int highest() {
    return highest;
  }

  /** Whether it leaves room for a loader-monitor. */
  boolean isMonitored() {
    return monitored;
  }

  /** What is meant by an address that stands at a spot. Empty if nothing is, or several are. */
  Optional<Spot> find(Spot from, int address) {
    List<Spot> found = candidates(from, address);
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  /**
   * The segment's own; or else an earlier one's; or else those of the overlays that it may call.
   */
  List<Spot> candidates(Spot from, int address) {
    Segment own = segmentOf(from.block());
    // What is loaded over can only have been meant for what was there at the time.
    Optional<Spot> then =
        own.survives(from)
            ? Optional.empty()
            : from.block().has(address)
                ? Optional.of(new Spot(from.block(), address))
                : own.before(from.block(), address);
    return then.or(() -> loadedWith(own, address))
        .map(List::of)
        .orElseGet(
            () ->
                segments.stream()
                    .skip(own.index() + 1L)
                    .filter(later -> later.at(from.address()).isEmpty() && !overlays(later, from))
                    .flatMap(later -> later.at(address).stream())
                    .toList());
  }

  /** The data that is in a location just after a segment has been loaded. */
  Optional<Spot> loadedWith(Segment own, int address) {
    for (int i = own.index(); i >= 0; i--) {
      Segment segment = segments.get(i);
      Optional<Spot> found =
          segment.at(address).filter(spot -> segment.equals(own) || !overlays(own, spot));
      if (found.isPresent() || segment.clears(address)) {
        return found;
      }
    }
    return Optional.empty();
  }

  /**
   * What is left of a block beyond the end of an overlay is of no more use than what is under it.
   */
  private static boolean overlays(Segment segment, Spot spot) {
    return segment
        .main()
        .filter(main -> spot.address() >= main.first() && spot.block().first() <= main.last())
        .isPresent();
  }
}
