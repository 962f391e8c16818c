package org.series200.mod1.operating;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.stops.Stop;
import org.series200.media.brt.ProgramUnit;
import org.series200.mod1.halts.SystemHalt;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.project.RunSettings;
import org.series200.mod1.project.Setting;
import org.series200.mod1.running.Runner;

class ExamplesTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("checkout"), "examples");

  @ParameterizedTest
  @EnumSource(names = {"TAPE_3C", "TAPE_4C", "CARD"})
  void payrollAgreesWithAnIndependentComputation(Monitor monitor) throws Exception {
    List<String> report = run("first-steps", monitor, "PAYROL", "", "payroll.txt").lines().toList();
    List<String> cards = Files.readAllLines(EXAMPLES.resolve("first-steps/payroll.txt"));
    long totalNet = 0;
    for (int i = 0; i < cards.size() - 1; i++) {
      String card = cards.get(i);
      long tenths = Long.parseLong(card.substring(27, 30));
      long gross =
          Math.round(
              (tenths + Math.max(0, tenths - 400) / 2.0)
                  * Long.parseLong(card.substring(31, 35))
                  / 10);
      long tax = Math.round(Math.max(0, gross - 1350L * (card.charAt(36) - '0')) * 14 / 100.0);
      totalNet += gross - tax;
      assertEquals(
          card.substring(0, 5) + "  " + card.substring(6, 26), report.get(4 + i).substring(0, 27));
      assertEquals(money(gross) + money(tax) + money(gross - tax), report.get(4 + i).substring(40));
    }
    assertTrue(report.get(report.size() - 1).endsWith(" $" + money(totalNet).strip()));
  }

  @Test
  void piAgreesWithAnotherFormula() throws Exception {
    // Euler's series, which shares nothing with Machin's: pi = 2 (1 + 1/3 + 1·2/(3·5) + ...).
    BigInteger sum = BigInteger.ZERO;
    BigInteger term = BigInteger.TWO.multiply(BigInteger.TEN.pow(520));
    for (int n = 1; term.signum() > 0; n++) {
      sum = sum.add(term);
      term = term.multiply(BigInteger.valueOf(n)).divide(BigInteger.valueOf(2L * n + 1));
    }
    assertEquals(
        sum.toString().substring(0, 501),
        run("first-steps", Monitor.TAPE_3C, "PI", "", "").replaceAll("\\D", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "EX1||PROCES AA",
        "EX2||SEENB 01",
        "EX3||SEENC C1",
        "EX4||INITPR NN, VISIBILITY D",
        "EX5||BACK IN EX5/PROCES AA",
        "EX6||AAAMEM, RELOCATED",
        "EX7||EX7, ABOVE 32K/PROCES AA",
        "SPECAL||SPECAL 01/SPECAL 02",
        "OWNCOD||RECORDS READ: 3",
        "PONE|A|P-ONE/P-TWO/P-THREE/P-FOUR-M",
        "PONE|B|P-ONE/P-TWO/P-THREE/P-FOUR/P-FIVE",
        "PONE|C|P-ONE/P-TWO/P-THREE/P-FOUR-M/P-FIVE"
      })
  void examplesOfTheManualLoadWhatItSays(String call, String visibility, String lines)
      throws Exception {
    for (Monitor monitor :
        call.equals("EX7") ? List.of(Monitor.TAPE_4C) : List.of(Monitor.TAPE_3C, Monitor.TAPE_4C)) {
      assertEquals(
          lines.replace('/', '\n') + "\n",
          run("loader-calls", monitor, call, visibility == null ? "" : visibility, ""));
    }
  }

  @Test
  void settingsThatMakeNoSenseAreNamed() {
    assertEquals(Optional.empty(), RunSettings.STANDARD.objection());
    assertEquals(
        Optional.of("SENSE switches on: '9' is not a switch from 1 to 8"),
        RunSettings.STANDARD.with(setting -> setting == Setting.SENSE ? "1, 9" : "").objection());
  }

  private static String money(long cents) {
    return "%12s"
        .formatted(String.format(Locale.US, "%,.2f", cents / 100.0).replaceFirst("^0", ""));
  }

  private static String run(
      String project, Monitor monitor, String call, String visibility, String cards)
      throws Exception {
    Path folder = EXAMPLES.resolve(project);
    List<ProgramUnit> units = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".ezc")).sorted().toList()) {
        Assembly assembly =
            Monitor.TAPE_4C
                .assembler(Library.EMPTY)
                .assemble(file.toString(), Files.readString(file));
        assertEquals(List.of(), assembly.diagnostics());
        units.addAll(assembly.units());
      }
    }
    Map<Setting, String> values =
        Map.of(
            Setting.MONITOR,
            monitor.id(),
            Setting.CALLS,
            call,
            Setting.VISIBILITY,
            visibility,
            Setting.CARDS,
            cards);
    RunSettings settings = RunSettings.STANDARD.with(setting -> values.getOrDefault(setting, ""));
    var printed = new StringBuilder();
    var job = new Job(FrontEnd.COMMAND, remark -> {});
    ReadyJob ready = settings.request(job, folder).ofUnits(job, project, units, SourceMap.EMPTY);
    // The examples' typewriter text is not compared.
    var runner = new Runner(ready.devices().machine(), ready.operator());
    ready.devices().machine().peripherals().printer().printTo(printed::append);
    Stop stop = runner.carryOut(ready.job(), 1_000_000).stop();
    assertTrue(
        ready.operator().decode(stop).filter(SystemHalt::isConsoleCall).isPresent(),
        stop.explanation());
    return printed.toString();
  }
}
