package org.series200.mod1.recovery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.objectcode.Item;
import org.series200.easycoder.objectcode.ObjectUnit;
import org.series200.easycoder.problems.Diagnostic;
import org.series200.easycoder.problems.Problem;
import org.series200.media.Octal;
import org.series200.media.brt.Load;
import org.series200.mod1.programs.SystemSources;

/** The examples and the system programs, of which the assembler knows the truth. */
class OwnProgramsTest {
  private static final Path CHECKOUT = Path.of(System.getProperty("checkout"));
  private static final List<String> SYSTEM =
      List.of("TAPE3C", "TAPE4C", "CARDMON", "PUNCH", "SCOPEA", "SCOPEC");

  private record Pair(Assembly original, Assembly recovered) {}

  private static final List<Pair> PROGRAMS = new ArrayList<>();

  @BeforeAll
  static void takeEachThereAndBack() throws Exception {
    Map<String, String> texts = new TreeMap<>();
    try (Stream<Path> files = Files.walk(CHECKOUT.resolve("examples"))) {
      for (Path file : files.filter(file -> file.toString().endsWith(".ezc")).toList()) {
        texts.put(file.toString(), Files.readString(file));
      }
    }
    SYSTEM.stream()
        .map(name -> SystemSources.PREFIX + name + ".ezc")
        .forEach(file -> texts.put(file, SystemSources.text(file)));
    for (Map.Entry<String, String> source : texts.entrySet()) {
      Assembly original = RoundTrip.assemble(source.getKey(), source.getValue());
      List<Assembly> recovered = RoundTrip.of(original.units());
      assertEquals(1, recovered.size(), source.getKey());
      PROGRAMS.add(new Pair(original, recovered.get(0)));
    }
  }

  @Test
  void instructionsComeBackAsInstructionsAndDataAsData() throws Exception {
    int all = 0;
    int back = 0;
    int mistaken = 0;
    for (Pair program : PROGRAMS) {
      Set<List<Object>> truth = instructions(program.original);
      Set<List<Object>> found = instructions(program.recovered);
      int same = (int) found.stream().filter(truth::contains).count();
      all += truth.size();
      back += same;
      mistaken += found.size() - same;
    }
    assertTrue(100 * back >= 95 * all, back + " of " + all);
    assertTrue(50 * mistaken <= all, mistaken + " mistaken");
  }

  @Test
  void recoveredSourcesHaveNoWarningThatTheirOriginalsLack() {
    for (Pair program : PROGRAMS) {
      Set<Problem> known =
          program.original.diagnostics().stream()
              .map(Diagnostic::problem)
              .collect(Collectors.toSet());
      assertEquals(
          List.of(),
          program.recovered.diagnostics().stream()
              .filter(warning -> !known.contains(warning.problem()))
              .toList());
    }
  }

  /** Each with its unit, place, characters and mode. An op code alone is the same in any mode. */
  private static Set<List<Object>> instructions(Assembly assembly) {
    Set<List<Object>> instructions = new LinkedHashSet<>();
    for (ObjectUnit unit : assembly.code().units()) {
      for (Item item : unit.items()) {
        for (Load copy : item.isInstruction() ? item.loads() : List.<Load>of()) {
          byte[] characters = ((Load.Data) copy).characters();
          instructions.add(
              List.of(
                  unit.name(),
                  copy.first(),
                  Octal.data(characters),
                  characters.length > 2 ? Objects.requireNonNull(item.mode()) : ""));
        }
      }
    }
    return instructions;
  }
}
