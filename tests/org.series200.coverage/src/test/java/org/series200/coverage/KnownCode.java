package org.series200.coverage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.series200.debugger.coverage.CoverageSheet;
import org.series200.debugger.coverage.SourceCoverage;
import org.series200.debugger.profile.Counts;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.objectcode.Item;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.objectcode.SourceMap.Place;
import org.series200.machine.memory.Memory;
import org.series200.machine.processor.Probe;
import org.series200.media.Characters;
import org.series200.media.brt.Load;
import org.series200.mod1.programs.SystemSources;

/**
 * Counts the instructions of the system programs, wherever they run. The tests load them in ways
 * that the debugger does not follow: by hand, cut into bootstrap records, and over themselves. So
 * an instruction is known by what is in memory: it has the op code, and the neighbours, that an
 * assembly put at that address.
 */
final class KnownCode {
  /** How many instructions on each side are compared. */
  private static final int NEIGHBOURS = 4;

  /**
   * The part of a row of them that must be as assembled. The programs fill in addresses as they
   * run.
   */
  private static final double LIKENESS = 0.7;

  /** An instruction is looked up again when any of so many of its locations has changed. */
  private static final int KEY_LENGTH = 5;

  /** One instruction of one assembly, among those that stand before and after it in the source. */
  private static final class Instruction {
    final Load.Data code;
    final List<Load.Data> surroundings;
    long executions;
    long branches;

    Instruction(List<Load.Data> all, int index) {
      code = all.get(index);
      surroundings =
          all.subList(
              Math.max(0, index - NEIGHBOURS), Math.min(all.size(), index + 1 + NEIGHBOURS));
    }

    /** Those on one side may have been loaded over, so any row of them that includes it will do. */
    boolean isIn(byte[] memory) {
      return ((memory[code.first()] ^ code.characters()[0]) & Characters.DATA) == 0
          && IntStream.range(0, Math.max(1, surroundings.size() - NEIGHBOURS))
              .mapToObj(
                  from ->
                      surroundings.subList(
                          from, Math.min(surroundings.size(), from + 1 + NEIGHBOURS)))
              .anyMatch(row -> likeness(row, memory) >= LIKENESS);
    }
  }

  /** A card and where it loads, which its item and its place in the map both give. */
  private record Spot(String file, int line, int address) {}

  /** GEN makes several instructions of one card. */
  private record Unit(SourceMap.Unit map, Map<Spot, List<Instruction>> instructions) {
    Counts counts(Place place) {
      return instructions
          .getOrDefault(new Spot(place.file(), place.line(), place.address()), List.of())
          .stream()
          .map(instruction -> new Counts(instruction.executions, 0, 0, instruction.branches))
          .reduce(Counts.NONE, Counts::plus);
    }
  }

  private final List<Unit> units = new ArrayList<>();
  private final Set<List<Place>> seen = new HashSet<>();
  private final Map<Integer, List<Instruction>> byAddress = new HashMap<>();

  synchronized void add(Assembly assembly) {
    if (assembly.hasErrors()
        || assembly.program().cards().stream()
            .noneMatch(card -> card.file().startsWith(SystemSources.PREFIX))) {
      return;
    }
    for (int i = 0; i < assembly.code().units().size(); i++) {
      SourceMap.Unit map = assembly.map().units().get(i);
      if (seen.add(map.places())) {
        add(
            map,
            assembly.code().units().get(i).items().stream().filter(Item::isInstruction).toList());
      }
    }
  }

  private void add(SourceMap.Unit map, List<Item> items) {
    List<Load.Data> all = items.stream().flatMap(KnownCode::copies).toList();
    Map<Spot, List<Instruction>> instructions = new HashMap<>();
    int index = 0;
    for (Item item : items) {
      var spot = new Spot(item.card().file(), item.card().line(), item.address());
      for (Load.Data copy : copies(item).toList()) {
        var instruction = new Instruction(all, index++);
        instructions.computeIfAbsent(spot, first -> new ArrayList<>()).add(instruction);
        byAddress.computeIfAbsent(copy.first(), first -> new ArrayList<>()).add(instruction);
      }
    }
    units.add(new Unit(map, instructions));
  }

  private static Stream<Load.Data> copies(Item item) {
    return item.loads().stream().filter(Load.Data.class::isInstance).map(Load.Data.class::cast);
  }

  /** Counts what one machine executes. */
  Probe probe(Memory memory) {
    byte[] cells = memory.cells();
    Map<Long, Optional<Instruction>> found = new HashMap<>();
    return new Probe() {
      private Optional<Instruction> latest = Optional.empty();

      @Override
      public void executed(int location, int next, long cycles) {
        long key = location;
        for (int at = location; at < location + KEY_LENGTH; at++) {
          key = (key << Byte.SIZE) | (at < cells.length ? Byte.toUnsignedInt(cells[at]) : 0);
        }
        latest = found.computeIfAbsent(key, unused -> find(location, cells));
        latest.ifPresent(instruction -> instruction.executions++);
      }

      @Override
      public void branched(int location, int following, int target) {
        latest.ifPresent(instruction -> instruction.branches++);
      }
    };
  }

  synchronized List<SourceCoverage> coverage() {
    var sheet = new CoverageSheet();
    units.forEach(unit -> sheet.add(unit.map, unit::counts));
    return sheet.sources();
  }

  private synchronized Optional<Instruction> find(int location, byte[] memory) {
    return byAddress.getOrDefault(location, List.of()).stream()
        .filter(instruction -> instruction.isIn(memory))
        .max(Comparator.comparingDouble(instruction -> likeness(instruction.surroundings, memory)));
  }

  private static double likeness(List<Load.Data> instructions, byte[] memory) {
    int same = 0;
    int all = 0;
    for (Load.Data code : instructions) {
      byte[] characters = code.characters();
      all += characters.length;
      for (int i = 0; i < characters.length && code.first() + i < memory.length; i++) {
        same += ((memory[code.first() + i] ^ characters[i]) & Characters.DATA) == 0 ? 1 : 0;
      }
    }
    return (double) same / all;
  }
}
