package org.series200.mod1.recovery;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.series200.machine.instructions.AddressMode;
import org.series200.media.brt.ProgramUnit;

/** Which locations of a unit hold instructions, as far as following its program's flow can tell. */
public final class CodeMap {
  /** An instruction's leftmost location, its length, and the mode in which it is to be read. */
  public record Code(int address, int length, AddressMode mode) {}

  private final Map<Integer, Code> instructions = new HashMap<>();

  private CodeMap(Segment segment, Findings findings) {
    for (Block block : segment.blocks()) {
      for (Instruction found : findings.instructions(block).values()) {
        if (segment.survives(found.spot())) {
          int address = found.spot().address();
          instructions.put(address, new Code(address, found.length(), found.mode()));
        }
      }
    }
  }

  /** One for each unit, in order. Give all of an image's, since segments lead into each other. */
  public static List<CodeMap> of(List<ProgramUnit> units) {
    Map<Overlays, Findings> programs = new HashMap<>();
    return Overlays.of(units).stream()
        .map(
            member ->
                new CodeMap(member.segment(), programs.computeIfAbsent(member.program(), Flow::of)))
        .toList();
  }

  /** The instruction that begins at a location once the unit is loaded. All else is fields. */
  public Optional<Code> at(int address) {
    return Optional.ofNullable(instructions.get(address));
  }
}
