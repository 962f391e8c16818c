package org.series200.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.cli.Invocation.h200;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a run says when a tape's last unit calls for the next one. */
class SpecialCallTest {
  private static final String SOURCE =
      """
      00010         PROG  CHAIN
      00020         ORG   1340
      00030  ONE    SCR   EXIT1,70
      00040   EXIT1 B     0
      00050         NOP
      00060         EX    ONE
      00070  TWO    SCR   EXIT2,70
      00080         NOP
      00090   EXIT2 B     TWO
      00100         DCW   #%d
      00110         END   TWO
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"tape-3c,1,true", "tape-4c,600,true", "tape-3c,1,false"})
  void lastUnitIsBlamedOnlyIfItIsBeingLoadedAgain(String monitor, int size, boolean calls)
      throws IOException {
    // Without its SCR, the unit goes round a loop of its own.
    String text =
        SOURCE.formatted(size).replace("SCR   EXIT2,70", calls ? "SCR   EXIT2,70" : "NOP");
    Path source = Files.writeString(folder.resolve("chain.ezc"), text);
    Invocation run = h200("run", source, "--monitor", monitor, "--limit", 20_000);
    assertTrue(run.err().contains("instruction limit"), run.err());
    assertEquals(calls, run.err().contains("note: CHAIN:02 calls for the next unit"), run.err());
  }
}
