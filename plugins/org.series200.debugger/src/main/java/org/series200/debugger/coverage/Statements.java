package org.series200.debugger.coverage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.objectcode.SourceMap.Place;
import org.series200.easycoder.objectcode.SourceMap.Tag;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;

/**
 * Tells a unit's conditional branches and subroutines from its other instructions. It goes by the
 * cards and not by memory, so that the totals are the same for a unit that is never loaded, or that
 * changes itself.
 */
final class Statements {
  /** It is a B, or asks for no SENSE switch, or for all three results of a comparison. */
  private static final Pattern BCT_ALWAYS = Pattern.compile("(^| )B [^ ,]+$|,(0?0|20|[4-7]7)$");

  private static final Pattern BCC_ALWAYS = Pattern.compile(",(0?0|70)$");
  private static final Pattern SAVES_RETURN = Pattern.compile(",70$");

  private final Function<Place, String> texts;
  private final Set<String> names;
  private final Map<Integer, List<Tag>> tags;

  Statements(SourceMap.Unit unit) {
    texts = unit.statements();
    names = unit.tags().stream().map(Tag::name).collect(Collectors.toSet());
    tags =
        unit.tags().stream().filter(Tag::instruction).collect(Collectors.groupingBy(Tag::leftmost));
  }

  /** Whether an instruction chooses between two ways. */
  boolean isConditionalBranch(Place place) {
    OpCode op = OpCode.ofCode(place.opCode());
    AddressMode mode = place.mode();
    if (op == null || mode == null) {
      return false;
    }
    boolean tests =
        switch (op) {
          case BCT -> place.length() != 1 + mode.length() && !has(place, BCT_ALWAYS);
          case BCC -> !has(place, BCC_ALWAYS);
          case BCE, BBE, PCB -> true;
          default -> false;
        };
    return tests && !leadsToNext(place);
  }

  /** The tag of an instruction that saves the way back, as {@code SCR EXIT,70} does. */
  Optional<String> subroutineAt(Place place) {
    return OpCode.ofCode(place.opCode()) == OpCode.SCR && has(place, SAVES_RETURN)
        ? namesAt(place.address()).findFirst()
        : Optional.empty();
  }

  /** That is how a PCB gives a command without waiting, and a BCT turns overflow off. */
  private boolean leadsToNext(Place place) {
    String target =
        Stream.concat(
                namesAt(place.address() + place.length()).map(this::written),
                Stream.of("\\*\\+" + place.length()))
            .collect(Collectors.joining("|", " (", ")(,|$)"));
    return has(place, Pattern.compile(target));
  }

  /** A pattern for a tag, which may be written without the suffix that SFX gives it. */
  private String written(String name) {
    String stem = name.substring(0, name.length() - 1);
    return Pattern.quote(name)
        + (stem.isEmpty() || names.contains(stem) ? "" : "|" + Pattern.quote(stem));
  }

  private Stream<String> namesAt(int address) {
    return tags.getOrDefault(address, List.of()).stream().map(Tag::name);
  }

  private boolean has(Place place, Pattern pattern) {
    return pattern.matcher(texts.apply(place)).find();
  }
}
