package org.series200.debugger.execution;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.Punctuation;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.UnitName;
import org.series200.mod1.operating.RunSheet;

/** Tells which units are in memory by what is there, when their loading could not be followed. */
public final class Recognition {
  /** A program changes some of its own op codes and fields, and may have been damaged. */
  private static final double ENOUGH = 0.6;

  /** {@code agreement} is the share of its instructions and fields that begin as they should. */
  private record Candidate(
      UnitName name, SourceMap.@Nullable Unit map, BitSet locations, double agreement) {}

  private Recognition() {}

  /** Where two units overlap, the one that agrees better with memory is taken to be the later. */
  public static Residency of(RunSheet sheet, byte[] memory) {
    Residency residency = Residency.EMPTY;
    for (Candidate unit :
        candidates(sheet, memory).stream()
            .filter(candidate -> candidate.agreement >= ENOUGH)
            .sorted(Comparator.comparingDouble(Candidate::agreement))
            .toList()) {
      residency = residency.with(unit.name, unit.map, 0, unit.locations);
    }
    return residency;
  }

  private static List<Candidate> candidates(RunSheet sheet, byte[] memory) {
    if (sheet.image().headers().isEmpty()) {
      // A self-loading deck has no units to be read, so only its map can say.
      return sheet.map().units().stream().map(map -> candidate(map, memory)).toList();
    }
    try {
      return sheet.image().units(sheet.file()).stream()
          .map(unit -> candidate(unit, sheet.map().unit(unit).orElse(null), memory))
          .toList();
    } catch (BadInputException e) {
      return List.of();
    }
  }

  private static Candidate candidate(SourceMap.Unit map, byte[] memory) {
    var locations = new BitSet();
    map.places().forEach(place -> locations.set(place.address(), place.address() + place.length()));
    double agreement =
        map.places().stream()
            .mapToInt(place -> agrees(memory, place.address(), place.opCode()))
            .average()
            .orElse(0);
    return new Candidate(map.header().name(), map, locations, agreement);
  }

  private static Candidate candidate(
      ProgramUnit unit, SourceMap.@Nullable Unit map, byte[] memory) {
    byte[] image = unit.image();
    double agreement =
        IntStream.range(0, image.length)
            .filter(address -> Punctuation.hasWordMark(image[address]))
            .map(address -> agrees(memory, address, image[address]))
            .average()
            .orElse(0);
    return new Candidate(unit.name(), map, unit.locations(), agreement);
  }

  private static int agrees(byte[] memory, int address, int character) {
    return address < memory.length && ((memory[address] ^ character) & Characters.DATA) == 0
        ? 1
        : 0;
  }
}
