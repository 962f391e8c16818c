package org.series200.mod1.loader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.problems.Diagnostic;
import org.series200.easycoder.problems.Problem;
import org.series200.machine.stops.Stop;
import org.series200.media.Punctuation;
import org.series200.mod1.halts.CodedHalt;

class ManualTablesTest {
  @Test
  void fieldsCoverTheCommunicationAreaExactly() {
    assertEquals(
        IntStream.rangeClosed(64, 155).boxed().toList(),
        Stream.of(CommunicationField.values())
            .flatMap(field -> IntStream.rangeClosed(field.first(), field.last()).boxed())
            .toList());
  }

  @Test
  void fieldsAreDecodedForTheMonitorInUse() {
    Console tape = new Console(Monitor.TAPE_3C).boot().enter(113, "50").text(142, "66115");
    assertEquals(
        "search by program and segment, forward",
        tape.area().meaning(CommunicationField.SEARCH_MODE));
    assertEquals("visibility A, C", tape.area().meaning(CommunicationField.VISIBILITY_MASK));
    assertEquals("year 66, day 115", tape.area().meaning(CommunicationField.CURRENT_DATE));
    assertEquals(
        "ECD from control 41, device 0, channel 52",
        tape.area().meaning(CommunicationField.ECD_FIELD));
    CommunicationArea cards = new Console(Monitor.CARD).boot().area();
    assertEquals("load the next unit", cards.meaning(CommunicationField.SEARCH_MODE));
    assertEquals(
        "not used by Card Loader-Monitor B", cards.meaning(CommunicationField.VISIBILITY_MASK));
  }

  @Test
  void damagedPunctuationIsNamed() {
    Console console = new Console(Monitor.TAPE_3C).boot();
    console.machine.memory().set(74, 0);
    console.machine.memory().set(155, Punctuation.WORD_MARK);
    assertEquals(
        Optional.of("location 74 has no mark in place of word mark"),
        console.area().damage(CommunicationField.SEGMENT_NAME));
    assertEquals(Optional.empty(), console.area().damage(CommunicationField.TYPEWRITER));
    assertEquals("available", console.area().meaning(CommunicationField.TYPEWRITER));
  }

  @ParameterizedTest
  @CsvSource({
    "TAPE, 17001, 1",
    "TAPE, 14002, 2",
    "TAPE, 17002, 3",
    "TAPE, 10513, 4",
    "TAPE, 10110, 5",
    "TAPE, 14000, 6",
    "TAPE, 14010, 7",
    "TAPE, 14012, 8",
    "CARD, 17002, 3",
    "CARD, 10110, 5",
    "CARD, 14000, 6",
    "CARD, 14011, 8",
    "CARD, 14012, 9"
  })
  void haltsHaveTheirManualsNumbers(Loader loader, String code, int number) {
    assertEquals(
        number,
        CodedHalt.of(loader, new Stop.Halt(0, 0, Integer.parseInt(code, 8)))
            .orElseThrow()
            .number());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "TAPE_3C|1339|NOP|LOADS_INTO_MONITOR",
        "TAPE_3C|1340|NOP|",
        "CARD|999|NOP|LOADS_INTO_MONITOR",
        "CARD|1000|NOP|",
        "NONE|100|NOP|",
        "TAPE_3C|24|DC    1|LOADS_INTO_X5_X6",
        "TAPE_3C|25|DC    1|",
        "TAPE_3C|2000|CLEAR 0,20|LOADS_INTO_X5_X6",
        "TAPE_3C|32768|DC    1|BEYOND_MONITOR_REACH",
        "TAPE_4C|32768|DC    1|",
        "TAPE_3C|2000|CW    74|CHANGES_PUNCTUATION",
        "TAPE_3C|2000|SW    3000,75|CHANGES_PUNCTUATION",
        "TAPE_3C|2000|SW    64|",
        "TAPE_3C|2000|SW    75+X1|",
        "TAPE_3C|2000|SI    111|CHANGES_PUNCTUATION",
        "TAPE_3C|2000|LCA   @PAYROL02@,75|CHANGES_PUNCTUATION",
        "TAPE_3C|2000|LCA   @02@,75|",
        "TAPE_3C|2000|MCW   @02@,75|"
      })
  void codingRulesAreWarnedAbout(Monitor monitor, int origin, String statement, Problem expected) {
    Assembly assembly =
        monitor
            .assembler(Library.EMPTY)
            .assemble(
                "t",
                "00010         PROG  T\n00020         ORG   "
                    + origin
                    + "\n00030         "
                    + statement
                    + "\n00035         ORG   5000\n00040         END   5000\n");
    assertEquals(
        Stream.ofNullable(expected).toList(),
        assembly.diagnostics().stream()
            .map(Diagnostic::problem)
            .filter(problem -> problem != Problem.NO_WORD_MARK_AFTER)
            .toList());
    assertFalse(assembly.hasErrors());
  }
}
