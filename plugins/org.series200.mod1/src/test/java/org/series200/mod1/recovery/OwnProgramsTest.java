package org.series200.mod1.recovery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.ide.SourceServices;
import org.series200.easycoder.objectcode.Item;
import org.series200.easycoder.objectcode.ObjectUnit;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.problems.Diagnostic;
import org.series200.easycoder.problems.Problem;
import org.series200.easycoder.program.Program;
import org.series200.media.Octal;
import org.series200.media.brt.Load;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RunTape;
import org.series200.media.tape.TapeFormat;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.loader.ProjectInMemory;
import org.series200.mod1.operating.ReadyJob;
import org.series200.mod1.programs.SystemProgram;
import org.series200.mod1.programs.SystemSources;
import org.series200.mod1.project.RunSettings;
import org.series200.mod1.running.Runner;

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
    assertTrue(100 * mistaken <= all, mistaken + " mistaken");
    String figure =
        String.format(
            Locale.ROOT, "| %.1f%% | %.1f%% |", 100.0 * back / all, 100.0 * mistaken / all);
    assertTrue(
        Files.readString(CHECKOUT.resolve("docs/workshop.md")).contains(figure),
        "docs/workshop.md must state " + figure + " of " + all);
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

  @ParameterizedTest
  @ValueSource(strings = {"PAYROL", "PI"})
  void aRecoveredSourceCanBeMovedAsItsOriginalCan(String name) {
    Pair program = named(name);
    assertEquals(moved(program.original), moved(program.recovered));
  }

  @Test
  void aRecoveredMonitorLoadsItselfOverItsOwnFirstPartAndThenAProgram(@TempDir Path folder)
      throws Exception {
    var job = new Job(FrontEnd.COMMAND, remark -> {});
    List<ProgramUnit> units =
        Stream.of(named("AAAMON").recovered, named("HELLO").recovered)
            .flatMap(each -> each.units().stream())
            .toList();
    Path tape = folder.resolve("run.brt");
    Files.write(
        tape,
        TapeFormat.SIMH.write(RunTape.write(SystemProgram.TAPE_MONITOR_3C.bootstrap(), units)));
    ReadyJob ready = RunSettings.STANDARD.request(job, folder).ofImage(job, tape, SourceMap.EMPTY);
    var printed = new StringBuilder();
    var runner = new Runner(ready.devices().machine(), ready.operator());
    ready.devices().machine().peripherals().printer().printTo(printed::append);
    runner.carryOut(ready.job(), 100_000);
    assertEquals("HELLO, WORLD, FROM THE HONEYWELL 200.", printed.toString().strip());
  }

  @Test
  void everyKindOfTagCanBeRenamed() throws Exception {
    Program program = named("PAYROL").recovered.program();
    SourceServices source =
        new ProjectInMemory(Monitor.TAPE_3C, Map.of())
            .analyse("payrol.ezc", String.join("\n", program.lines()));
    for (String tag :
        List.of("SEGMNT", "TAB1", "AREA6", "ADDR1", "OVLAY1", "CARD1", "SUB1", "EXIT1", "START3")) {
      List<Integer> lines =
          IntStream.range(0, program.lines().size())
              .filter(line -> program.lines().get(line).matches(".{6} .*\\b" + tag + "\\b.*"))
              .boxed()
              .toList();
      var place = new Position(lines.get(0), program.lines().get(lines.get(0)).indexOf(tag));
      // Rename itself refuses a change that would alter the object code.
      assertEquals(
          lines,
          source.rename(place, "BETTER").getChanges().values().stream()
              .flatMap(List::stream)
              .map(edit -> edit.getRange().getStart().getLine())
              .distinct()
              .sorted()
              .toList(),
          tag);
    }
  }

  private static Pair named(String name) {
    return PROGRAMS.stream()
        .filter(program -> program.original.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static List<List<Object>> moved(Assembly assembly) {
    String text = String.join("\n", assembly.program().lines());
    assertTrue(text.contains("ORG   1340"));
    return RoundTrip.assemble("moved.ezc", text.replace("ORG   1340", "ORG   2001"))
        .units()
        .stream()
        .map(RoundTrip::effect)
        .toList();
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
