package org.series200.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.series200.debugger.checks.RunTimeChecks;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.script.Script;
import org.series200.debugger.sources.Sources;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.devices.TapeControl;
import org.series200.media.BadInputException;
import org.series200.media.cards.CardCode;
import org.series200.media.tape.TapeFormat;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Reading;
import org.series200.mod1.job.Role;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.operating.Call;
import org.series200.mod1.operating.ReadyJob;
import org.series200.mod1.punch.Directors;
import org.series200.mod1.punch.PunchOperator;
import org.series200.mod1.scope.Conversion;
import org.series200.mod1.scope.ScopeOperator;

/** SCOPE and BRT Punch C at work, under the run-time checks. */
class QuietSystemProgramsTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("checkout"), "examples/scope");

  @TempDir Path folder;

  private final List<String> findings = new ArrayList<>();

  @ParameterizedTest
  @EnumSource(TapeControl.Width.class)
  void scopeConvertsInEveryDirection(TapeControl.Width width) throws Exception {
    Path cards = Files.writeString(folder.resolve("in.txt"), "1FIRST\n1SECOND\n1THIRD\n");
    Path tape = folder.resolve("cards.tap");
    convert(width, Conversion.Kind.CARD_TO_TAPE, cards, tape);
    convert(width, Conversion.Kind.TAPE_TO_PRINTER, tape, folder.resolve("printed.txt"));
    convert(width, Conversion.Kind.TAPE_TO_PUNCH, tape, folder.resolve("punched.txt"));
    assertTrue(Files.readString(folder.resolve("punched.txt")).contains("THIRD"));
  }

  @Test
  void punchPassesOverUnitsAndPunchesAnother() throws Exception {
    List<List<TapeRecord>> tapes =
        List.of(
            Monitor.TAPE_3C.tape(Programs.assembled(Programs.OVERLAYS, Monitor.TAPE_3C).units()));
    var directors = new Directors(tapes);
    directors.select(Call.parse("DEMO:P2").orElseThrow());
    var job = new Job(FrontEnd.COMMAND, remark -> {});
    carryOut(
        PunchOperator.setUp(
            job,
            tapes,
            directors.cards(),
            job.files().output(Role.OUTPUT, folder.resolve("deck.pcd"))));
  }

  @ParameterizedTest
  @CsvSource({"number.ops, number, number", "dynamic.ops, basic, basic print1"})
  void ownCodingAndACoroutineRunFromTheirScripts(String name, String tape, String programs)
      throws Exception {
    List<Assembly> assemblies = new ArrayList<>();
    for (String program : programs.split(" ", -1)) {
      String source = Files.readString(EXAMPLES.resolve(program + ".ezc"));
      assemblies.add(Monitor.TAPE_3C.assembler(Library.EMPTY).assemble(program + ".ezc", source));
    }
    Files.write(
        folder.resolve(tape + ".brt"),
        TapeFormat.SIMH.write(
            Monitor.TAPE_3C.tape(
                assemblies.stream().flatMap(each -> each.units().stream()).toList())));
    Files.writeString(
        folder.resolve(tape + ".map"),
        SourceMap.join(assemblies.stream().map(Assembly::map).toList()).write());
    Files.copy(EXAMPLES.resolve("cards.txt"), folder.resolve("cards.txt"));
    var script =
        new Script(
            Files.copy(EXAMPLES.resolve(name), folder.resolve(name)),
            null,
            remark -> {},
            job -> {});
    script.equip(this::check);
    while (script.outcome().isEmpty()) {
      if (script.hasTurn()) {
        script.obeyNext();
      } else {
        script.execution().run(Programs.LIMIT, event -> true);
      }
    }
    assertEquals(Optional.of(Script.Outcome.DONE), script.outcome());
    assertTrue(
        script.execution().residency().residents().stream()
            .allMatch(unit -> unit.map().isPresent()));
    assertEquals(List.of(), findings);
  }

  private void convert(TapeControl.Width width, Conversion.Kind kind, Path from, Path to)
      throws BadInputException {
    var conversion =
        new Conversion(
            kind, from, to, width, CardCode.STANDARD, OptionalInt.empty(), false, Reading.USUAL);
    carryOut(
        ScopeOperator.setUp(
            new Job(FrontEnd.COMMAND, remark -> {}), List.of(conversion), remark -> {}));
  }

  private void carryOut(ReadyJob ready) throws BadInputException {
    Execution execution = Execution.of(ready);
    check(execution);
    assertTrue(execution.carryOut(ready.job(), Programs.LIMIT).finished());
    assertEquals(List.of(), findings);
  }

  private void check(Execution execution) {
    var checks = new RunTimeChecks(execution);
    checks.reportTo(findings::add, Sources.in(folder));
    execution.attach(checks);
  }
}
