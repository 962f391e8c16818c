package org.series200.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code last}, in operator scripts. */
class LastChangeScriptTest {
  private static final Path EXAMPLE = Invocation.EXAMPLES.resolveSibling("lost-word-mark");

  @Test
  void countsBackToTheInstructionOrTheOperator() {
    assertEquals(
        """
        000050: not changed in the last 0 instructions
        000050: changed at 004000, 3 instructions ago
        000050: changed at 004004, 2 instructions ago
        000047: changed at 004004, 2 instructions ago
        000051: not changed in the last 3 instructions
        000051: changed by the operator, 0 instructions ago
        SR: 004004
        """,
        operate(
                """
        enter 4000 136 000 050 000 120 000 050 140 140 140
        enter 50 101
        enter sr 4000
        last 50
        step 3
        last 50 data
        last 50
        last 47 2 marks
        last 51
        enter 51 07
        last 51
        back 2
        display sr
        """)
            .output());
  }

  @Test
  void refusesWhatIsNoAddressOrCount() {
    operate("last").ends(1, "up to 777777 is missing");
    operate("last 50 lots").ends(1, "'lots' is not a count within memory");
    operate("machine 2K\nlast 3777 2").ends(1, "from 1 to 1");
  }

  @Test
  void findsTheLostWordMarkOfTheExample(@TempDir Path folder) throws IOException {
    Path tape = folder.resolve("saving.brt");
    Invocation.h200(
            "asm", EXAMPLE.resolve("saving.ezc"), "-o", tape, "--map", folder.resolve("saving.map"))
        .output();
    Invocation run =
        operate(
            Files.readString(EXAMPLE.resolve("saving.ops"))
                .replace("mount 0 saving.brt", "mount 0 " + tape)
                .replace("hopper ", "hopper " + EXAMPLE + "/"));
    run.ends(
        0, "saving.ezc:35: this instruction last changed location 1521 (octal 002761) in DATE,");
    run.ends(0, "saving.ezc:19: this instruction last changed the punctuation");
    run.ends(0, "the word mark at GAIN-6 was cleared");
  }

  private static Invocation operate(String script) {
    return Invocation.withInput(script, false, "operate");
  }
}
