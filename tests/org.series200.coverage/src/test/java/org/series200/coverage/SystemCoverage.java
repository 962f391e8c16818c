package org.series200.coverage;

import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.platform.engine.discovery.ClassNameFilter;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.series200.debugger.coverage.CardCoverage;
import org.series200.debugger.coverage.Coverage;
import org.series200.debugger.coverage.Figure;
import org.series200.debugger.coverage.Lcov;
import org.series200.debugger.coverage.SourceCoverage;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.parsing.ParsedSource;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.machine.instructions.OpCode;
import org.series200.mod1.programs.SelfLoadingDeck;
import org.series200.mod1.programs.SystemSources;

/**
 * Runs the tests of {@code mod1} and {@code cli}, and says how much of the system programs they
 * reach.
 */
public final class SystemCoverage {
  private static final Path SOURCES =
      Path.of(System.getProperty("checkout"), "plugins/org.series200.mod1/src/main/easycoder");

  /** A part of the system, and a pattern for the names of its sources. */
  private record Part(String title, String files) {
    boolean has(String file) {
      return file.matches(SystemSources.PREFIX + "(" + files + ")\\.ezc");
    }
  }

  /** The editions that are kept for what version 1 stored are left out. */
  private static final List<Part> PARTS =
      List.of(
          new Part("Tape Loader-Monitor C", "TAPEBOOT|library/(TAPMON|READS)"),
          new Part("Card Loader-Monitor B", "CARDMON|library/SELFLD"),
          new Part("Routines of both monitors", "library/(ACCEPT|COMMON|DISTRB|LOADS|STARTS)"),
          new Part("BRT Punch C", "PUNCH"),
          new Part("SCOPE", "scope/SC\\w+"));

  private SystemCoverage() {}

  /**
   * The arguments are the LCOV file to write and, if not all are to run, a pattern for the test
   * classes' names.
   */
  public static void main(String[] arguments) throws IOException, IllegalAccessException {
    Hooks.install();
    assembleSystem();
    TestExecutionSummary tests = runTests(arguments.length > 1 ? arguments[1] : ".*");
    var measured = new Coverage(Hooks.CODE.coverage());
    List<SourceCoverage> sources =
        SystemSources.files().stream()
            .filter(file -> PARTS.stream().anyMatch(part -> part.has(file)))
            .map(file -> instructionsOf(file, measured))
            .filter(source -> !source.cards().isEmpty())
            .toList();
    Files.writeString(Path.of(arguments[0]), Lcov.text(sources, SystemCoverage::path));
    var out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    sources.forEach(source -> printMissed(source, out));
    out.println("\n| Program | Lines | Branches |\n|---|---|---|");
    for (Part part : PARTS) {
      printRow(part.title, sources.stream().filter(source -> part.has(source.file())), out);
    }
    printRow("All", sources.stream(), out);
    tests.printFailuresTo(out, 1);
    out.printf(
        "%n%d tests passed and %d failed. The LCOV file is %s%n",
        tests.getTestsSucceededCount(), tests.getTotalFailureCount(), arguments[0]);
    System.exit(tests.getTotalFailureCount() == 0 ? 0 : 1);
  }

  /**
   * The build has assembled these in another process. Version 1's are wanted too, lest they pass
   * for the present ones.
   */
  private static void assembleSystem() {
    var assembler = new Assembler(SystemSources.monitorLibrary(), null);
    SystemSources.files().stream()
        .filter(file -> !file.contains("/"))
        .forEach(file -> assembler.assemble(file, SystemSources.text(file)));
    assembler.assemble(
        "",
        "              PROG  LOADER\n     L        SELFLD"
            + SelfLoadingDeck.USUAL_ORIGIN
            + "\n              END\n");
  }

  private static TestExecutionSummary runTests(String names) {
    var listener = new SummaryGeneratingListener();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(
                    DiscoverySelectors.selectPackage("org.series200.mod1"),
                    DiscoverySelectors.selectPackage("org.series200.cli"))
                .filters(
                    ClassNameFilter.includeClassNamePatterns(
                        ".*\\.(" + names + ")(Test|Properties)"))
                .configurationParameter("jqwik.database", "")
                .configurationParameter("jqwik.reporting.onlyFailures", "true")
                .build(),
            listener);
    return listener.getSummary();
  }

  /**
   * A source's instructions, without its macro calls. One that no test has had assembled is missed.
   */
  private static SourceCoverage instructionsOf(String file, Coverage measured) {
    Map<Integer, CardCoverage> cards = new TreeMap<>();
    Set<String> mnemonics =
        Stream.of(OpCode.values()).map(OpCode::name).collect(Collectors.toSet());
    for (SourceCard card : SourceCard.of(file, ParsedSource.of(SystemSources.text(file)))) {
      if (!card.isRemarks() && mnemonics.contains(card.opCodeText())) {
        cards.put(
            card.line(), new CardCoverage(card.line(), CardCoverage.Kind.INSTRUCTION, 0, 0, null));
      }
    }
    measured.source(file).stream()
        .flatMap(source -> source.cards().stream())
        .filter(card -> card.kind() != CardCoverage.Kind.MACRO_CALL)
        .forEach(card -> cards.put(card.line(), card));
    return new SourceCoverage(file, List.copyOf(cards.values()));
  }

  private static void printMissed(SourceCoverage source, PrintWriter out) {
    List<String> lines = SystemSources.text(source.file()).lines().toList();
    source.cards().stream()
        .filter(card -> card.extent() != CardCoverage.Extent.COVERED)
        .forEach(
            card ->
                out.printf(
                    "%s:%d: %s%n    %s%n",
                    SOURCES.relativize(path(source.file())),
                    card.line(),
                    card.explanation(),
                    lines.get(card.line() - 1)));
  }

  private static void printRow(String title, Stream<SourceCoverage> sources, PrintWriter out) {
    List<CardCoverage> cards = sources.flatMap(source -> source.cards().stream()).toList();
    out.printf(
        "| %s | %s | %s |%n", title, Figure.lines(cards).text(), Figure.branches(cards).text());
  }

  private static Path path(String file) {
    return SOURCES.resolve(file.substring(SystemSources.PREFIX.length()));
  }
}
