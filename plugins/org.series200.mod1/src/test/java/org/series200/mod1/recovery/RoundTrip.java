package org.series200.mod1.recovery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.library.Library;
import org.series200.media.BadInputException;
import org.series200.media.brt.Load;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RunTape;
import org.series200.mod1.loader.Monitor;

/** Takes units to source, and back by way of a tape, with a comparison that is the tests' own. */
final class RoundTrip {
  private static final int ONLY_MARKED = 0400;

  private RoundTrip() {}

  /** Asserts that the units come back unchanged, and returns the recovered sources' assemblies. */
  static List<Assembly> of(List<ProgramUnit> units) throws BadInputException {
    List<Recovery.Source> sources = Recovery.of("test", onTape(units)).sources();
    assertEquals(
        sources.stream().sorted(Comparator.comparing(Recovery.Source::name)).toList(), sources);
    List<Assembly> assemblies =
        sources.stream().map(source -> assemble(source.name(), source.text())).toList();
    List<ProgramUnit> again =
        onTape(assemblies.stream().flatMap(assembly -> assembly.units().stream()).toList());
    assertEquals(
        units.stream().map(RoundTrip::effect).toList(),
        again.stream().map(RoundTrip::effect).toList());
    return assemblies;
  }

  static Assembly assemble(String file, String text) {
    Assembly assembly = Monitor.TAPE_4C.assembler(Library.EMPTY).assemble(file, text);
    assertFalse(assembly.hasErrors(), () -> assembly.diagnostics().toString());
    return assembly;
  }

  /**
   * The statements of a source from column 7 on, with their blanks squeezed and no remarks cards.
   */
  static List<String> statements(Assembly assembly) {
    return assembly.program().lines().stream()
        .filter(line -> !line.isBlank() && !CardFormat.isRemarks(line))
        .map(line -> line.substring(CardFormat.MARK).strip().replaceAll(" +", " "))
        .toList();
  }

  private static List<ProgramUnit> onTape(List<ProgramUnit> units) throws BadInputException {
    return RunTape.read("test", RunTape.write(List.of(), units));
  }

  /** All that loading a unit does. */
  static List<Object> effect(ProgramUnit unit) {
    Map<Integer, Integer> memory = new HashMap<>();
    List<Load> clears = new ArrayList<>();
    for (Load load : unit.loads()) {
      if (load instanceof Load.Data data) {
        byte[] characters = data.characters();
        IntStream.range(0, characters.length)
            .forEach(i -> memory.put(data.first() + i, characters[i] & 0377));
      } else if (load instanceof Load.Mark mark) {
        memory.put(
            mark.first(), memory.getOrDefault(mark.first(), ONLY_MARKED) | mark.punctuation());
      } else if (load instanceof Load.Clear clear) {
        IntStream.rangeClosed(clear.first(), clear.last())
            .forEach(at -> memory.put(at, clear.character()));
        clears.add(clear);
      }
    }
    return List.of(unit.header(), unit.start(), clears, memory);
  }
}
