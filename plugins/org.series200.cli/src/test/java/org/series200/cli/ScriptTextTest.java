package org.series200.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.series200.debugger.script.ScriptCommand;
import org.series200.debugger.script.ScriptText;
import org.series200.debugger.script.Word;

/** What an editor says of a script, held against what the command does with it. */
class ScriptTextTest {
  private static final Path CHECKOUT = Path.of(System.getProperty("checkout"));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "frobnicate",
        "run:41",
        "  initialize now",
        "machine",
        "machine 4k 300",
        "bootstrap 100 0",
        "bootstrap 40",
        "admode 5",
        "sense 9 on",
        "sense 1",
        "enter 8 1",
        "enter 100 400",
        "enter 777777 00 00",
        "enter sr",
        "enter register 100 0",
        "display 0 0",
        "display X1 0",
        "display A-B",
        "machine 2k\ndisplay 4000",
        "machine 2k\r\n# small\r\n\r\ndump 3777 2",
        "disassemble 0 1 5",
        "last 0 1 both",
        "trace 100001",
        "run -1",
        "step 1 2",
        "break",
        "expect  ",
        "mount 9 x.tap",
        "mount 0",
        "mount 0 x.tap simh e11",
        "rewind",
        "tape-control 5 1/2",
        "hopper \"\"",
        "hopper:01 x.txt",
        "refeed 0",
        "printer-type 207",
        "type a_b",
        "stop drum",
        "stop punch:43",
        "fault jam 0",
        "fault print reader",
        "fault read 0 after",
        "fault read 0 times 1 after 1"
      })
  void aFaultHasTheWordsAndTheColumnThatTheCommandGives(String script) {
    assertEquals(
        Invocation.withInput(script, false, "operate").ends(1, "error").err().lines().toList(),
        ScriptText.faults(script).stream().map(fault -> fault.in("<stdin>").getMessage()).toList());
  }

  @Test
  void whatOnlyARunCanTellIsNoFault() throws IOException {
    assertEquals(
        List.of(),
        ScriptText.faults(
            """
            \uFEFFmachine 2K
            machine 262K 1200
            ENTER 777777 145
            display TOTAL-4 262144
            last marks
            mount 0 missing file.tap SALVAGE 3/4
            printer:03 %s
            stop punch:05
            \u001A"""
                .formatted(folder.resolve("paper.txt"))));
    try (Stream<Path> made = Files.list(folder)) {
      assertEquals(0, made.count());
    }
  }

  @Test
  void theExamplesAndTheStoredScriptHaveNoFault() throws IOException {
    for (String place : List.of("examples", "tests/fixtures")) {
      try (Stream<Path> files = Files.walk(CHECKOUT.resolve(place))) {
        List<Path> scripts = files.filter(file -> file.toString().endsWith(".ops")).toList();
        assertFalse(scripts.isEmpty());
        for (Path script : scripts) {
          assertEquals(List.of(), ScriptText.faults(Files.readString(script)), script.toString());
        }
      }
    }
  }

  @Test
  void everyBadLineIsMarkedOnItsWord() {
    assertEquals(
        List.of("0:8-13", "2:6-6"),
        ScriptText.faults("sense 1 maybe\nrun\nrewind").stream()
            .map(fault -> fault.line() + ":" + fault.start() + "-" + fault.end())
            .toList());
  }

  @Test
  void everyCommandIsReadOfferedAndInTheHelpAndTheManual() throws IOException {
    String help = Invocation.withInput("", false, "operate", "--help").out();
    String manual = Files.readString(CHECKOUT.resolve("docs/command.md"));
    List<String> offered = offered("");
    for (ScriptCommand command : ScriptCommand.values()) {
      String word = command.usage().split(" ", -1)[0];
      assertTrue(offered.contains(word), word);
      assertTrue(ScriptText.explained(word, 0).orElseThrow().help().startsWith(command.usage()));
      assertTrue(help.contains("  " + command.usage()), word);
      assertTrue(manual.contains("`" + word), word);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "mount 41:0 my reel.tap permit;COMMAND DEVICE FILE KEYWORD",
        "last GAIN-6 7 marks;COMMAND TAG NUMBER KEYWORD",
        "fault print printer:03 after 10;COMMAND KEYWORD DEVICE KEYWORD NUMBER",
        "expect B=017002 # all of it;COMMAND TEXT",
        "sense 1 maybe;COMMAND NUMBER",
        "' # run';COMMENT"
      })
  void wordsAreToldByTheirPlace(String line, String styles) {
    assertEquals(
        styles,
        ScriptText.words(line).stream()
            .map(word -> word.style().name())
            .collect(Collectors.joining(" ")));
  }

  @Test
  void aWordIsExplained() {
    assertEquals(
        Optional.of("An address: octal 2474, decimal 1340"),
        ScriptText.explained("break 0d1340", 7).map(Word::help));
    assertEquals(
        Optional.of("The card reader"), ScriptText.explained("stop READER", 10).map(Word::help));
    assertEquals(Optional.empty(), ScriptText.explained("# stop", 3));
    assertEquals(
        "sense N on|off\nSets a SENSE switch", ScriptText.proposals("sen", null).get(0).detail());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "'  RE';rewind refeed restart",
        "run;run runout",
        "'run ';''",
        "# re;''",
        "'sense 1 ';on off",
        "'display ';sr aar bar register",
        "stop p;punch printer",
        "'fault hole-count ';reader punch",
        "'fault read 0 ';after times",
        "'fault read 0 after 1 ';times",
        "'last 100 ';data marks",
        "'mount 0 ';old.tap job.brt data/",
        "'mount 0 old.tap simh permit ';3/4 salvage",
        "mount 0 old.tap s;salvage simh",
        "'hopper:44 ';cards.txt data/",
        "hopper data/;data/more cards.pcd",
        "hopper data/more c;data/more cards.pcd",
        "hopper \"c;\"cards.txt\"",
        "hopper none/;''",
        "'hopper cards.txt ';front salvage"
      })
  void completionOffersWhatCanStandThere(String before, String expected) throws IOException {
    Files.createDirectory(folder.resolve("data"));
    for (String name :
        List.of("old.tap", "job.ezc", "cards.txt", ".hidden.txt", "data/more cards.pcd")) {
      Files.createFile(folder.resolve(name));
    }
    assertEquals(expected, String.join(" ", offered(before)));
  }

  private List<String> offered(String before) {
    return ScriptText.proposals(before, folder).stream().map(ScriptText.Proposal::text).toList();
  }
}
