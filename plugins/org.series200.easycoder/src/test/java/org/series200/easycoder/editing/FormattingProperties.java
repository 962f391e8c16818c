package org.series200.easycoder.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.easycoder.editing.OwnSources.ASSEMBLER;
import static org.series200.easycoder.editing.OwnSources.PROGRAMS;
import static org.series200.easycoder.editing.OwnSources.ROUTINES;
import static org.series200.easycoder.editing.OwnSources.code;
import static org.series200.easycoder.editing.OwnSources.codeOf;
import static org.series200.easycoder.editing.OwnSources.format;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.problems.Diagnostic;
import org.series200.easycoder.problems.Problem;

class FormattingProperties {
  private static final List<String> PIECES =
      List.of(
          " ",
          "   ",
          "\t",
          "\n",
          "*",
          ",",
          "@",
          "#2A",
          "L",
          "C",
          "T",
          "A",
          "$01",
          "> ",
          "\f",
          "\u200b",
          "\u2013",
          "=20",
          "PROG ",
          "END",
          "\uD83D\uDE00",
          " ".repeat(50));

  @Provide
  Arbitrary<String> programs() {
    return Arbitraries.of(PROGRAMS.keySet());
  }

  /** SCOPE's versions take long to assemble, and have few cards of their own. */
  @Provide
  Arbitrary<String> quickPrograms() {
    return programs()
        .filter(file -> !PROGRAMS.get(file).contains("SCMAIN") && !file.contains("PUNCH"));
  }

  @Property(seed = "13")
  void ownProgramKeepsItsCodeAndItsFreedomFromWarnings(@ForAll("programs") String file) {
    String text = PROGRAMS.get(file);
    String formatted = format(text);
    assertEquals(code(ASSEMBLER, text), code(ASSEMBLER, formatted));
    assertEquals(problems(text), problems(formatted));
    assertEquals(formatted, format(formatted));
  }

  @Example
  void ownRoutinesGiveTheSameCodeOnceFormatted() {
    assertRoutinesSurvive(UnaryOperator.identity());
    assertRoutinesSurvive(text -> Mangling.harmless(text, new Random(text.hashCode())));
  }

  @Property(seed = "13", shrinking = ShrinkingMode.OFF)
  void mangledRoutinesAreMended(@ForAll Mangling mangling) {
    // A routine has no listing, and COND needs its card numbers.
    Assume.that(mangling != Mangling.LISTING && mangling != Mangling.NUMBERS_CUT);
    assertRoutinesSurvive(text -> mangling.apply(text, new Random(text.hashCode())));
  }

  @Property(seed = "13", tries = 50, shrinking = ShrinkingMode.OFF)
  void strayCharactersChangeNothingBeforeFormattingOrAfter(
      @ForAll("programs") String file, @ForAll long seed) {
    String text = Mangling.harmless(PROGRAMS.get(file), new Random(seed));
    String formatted = format(text);
    assertEquals(codeOf(PROGRAMS.get(file)), code(ASSEMBLER, text));
    assertEquals(code(ASSEMBLER, text), code(ASSEMBLER, formatted));
    assertEquals(formatted, format(formatted));
  }

  @Property(seed = "13", tries = 200, shrinking = ShrinkingMode.OFF)
  void mangledProgramGetsOneMessageAndIsMended(
      @ForAll("programs") String file, @ForAll Mangling mangling, @ForAll long seed) {
    String text = mangling.apply(PROGRAMS.get(file), new Random(seed * 0x9E3779B97F4A7C15L));
    List<Diagnostic> errors =
        ASSEMBLER.assemble(file, text).diagnostics().stream().filter(Diagnostic::isError).toList();
    assertTrue(
        errors.isEmpty()
            || (errors.size() == 1 && Formatting.MENDS.contains(errors.get(0).problem())),
        () -> errors + "\n" + text);
    String formatted = format(text);
    // What assembles as it stands means what it says, even if that is something else now.
    assertEquals(
        errors.isEmpty() ? code(ASSEMBLER, text) : codeOf(PROGRAMS.get(file)),
        code(ASSEMBLER, formatted),
        formatted);
    assertEquals(formatted, format(formatted));
  }

  @Property(seed = "13", tries = 300, shrinking = ShrinkingMode.OFF)
  void anyDamageIsFormattedOnceAndForAll(
      @ForAll("quickPrograms") String file, @ForAll Mangling mangling, @ForAll long seed) {
    var random = new Random(seed * 0x9E3779B97F4A7C15L);
    String clean = PROGRAMS.get(file);
    var text = new StringBuilder(random.nextBoolean() ? clean : mangling.apply(clean, random));
    for (int i = random.nextInt(6); i >= 0; i--) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(3), PIECES.get(random.nextInt(PIECES.size())));
    }
    String formatted = format(text.toString());
    assertEquals(formatted, format(formatted), text::toString);
    Assembly before = ASSEMBLER.assemble(file, text.toString());
    if (!before.hasErrors()) {
      assertEquals(code(ASSEMBLER, text.toString()), code(ASSEMBLER, formatted), text::toString);
    }
  }

  private static void assertRoutinesSurvive(UnaryOperator<String> change) {
    Assembler changed =
        OwnSources.assembler(
            text -> {
              String formatted = format(change.apply(text));
              assertEquals(formatted, format(formatted));
              return formatted;
            });
    List<String> callers =
        PROGRAMS.values().stream().filter(text -> text.matches("(?s).*\n.{5}L.*")).toList();
    assertTrue(callers.size() > 5 && ROUTINES.size() > 15);
    callers.forEach(text -> assertEquals(codeOf(text), code(changed, text)));
  }

  private static List<Problem> problems(String text) {
    return ASSEMBLER.assemble("test.ezc", text).diagnostics().stream()
        .map(Diagnostic::problem)
        .toList();
  }
}
