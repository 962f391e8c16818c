package org.series200.easycoder.assembler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.problems.Diagnostic;
import org.series200.easycoder.problems.Problem;
import org.series200.media.Octal;
import org.series200.media.brt.ProgramUnit;

/** What the assembler's tests share. */
final class Assemblies {
  private Assemblies() {}

  static Assembly assemble(String source) {
    return new Assembler(Library.EMPTY, null).assemble("test.ezc", source);
  }

  /** Puts PROG and ORG 64 before the cards, so that they begin on line 3, and END after them. */
  static String program(String cards) {
    return "00010         PROG  TEST\n00020         ORG   64\n" + cards + "99999         END\n";
  }

  /** The memory that the cards load from location 64 on, three octal digits to a character. */
  static String code(String cards) {
    return code(assemble(program(cards)));
  }

  static String code(Assembly assembly) {
    assertEquals(List.of(), assembly.diagnostics());
    byte[] image = assembly.units().get(0).image();
    return Octal.punctuated(Arrays.copyOfRange(image, 64, image.length));
  }

  /** Each unbroken run of locations that a unit writes, by its octal address. */
  static Map<String, String> runs(ProgramUnit unit) {
    Map<String, String> runs = new HashMap<>();
    BitSet written = unit.locations();
    for (int from = written.nextSetBit(0);
        from >= 0;
        from = written.nextSetBit(written.nextClearBit(from))) {
      runs.put(
          Integer.toOctalString(from),
          Octal.punctuated(Arrays.copyOfRange(unit.image(), from, written.nextClearBit(from))));
    }
    return runs;
  }

  static Diagnostic assertOnlyProblem(
      Assembly assembly, Problem problem, int line, int firstColumn, int lastColumn) {
    assertEquals(1, assembly.diagnostics().size(), assembly.diagnostics()::toString);
    Diagnostic found = assembly.diagnostics().get(0);
    assertEquals(
        List.of(problem, line, firstColumn, lastColumn),
        List.of(found.problem(), found.line(), found.firstColumn(), found.lastColumn()),
        found::toString);
    assertEquals(found.isError(), assembly.units().isEmpty());
    return found;
  }
}
