package org.series200.mod1.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.series200.media.Characters;
import org.series200.media.brt.RunTape;
import org.series200.media.tape.TapeFormat;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.programs.SystemProgram;

class BuiltFilesTest {
  private static final Path VERSION_1 =
      Path.of(System.getProperty("checkout"), "tests/fixtures/version-1");

  @TempDir Path project;

  @BeforeEach
  void makeTheFolder() throws IOException {
    Files.createDirectory(project.resolve("bin"));
  }

  @Test
  void fileIsTheBuildersOnlyWhileItHasTheContentThatWasRecorded() throws IOException {
    var built = new BuiltFiles(project);
    for (String path : List.of("bin/p.brt", "bin/p.lst")) {
      built.add(path, Files.readAllBytes(Files.writeString(project.resolve(path), "ONE\n")));
      Files.writeString(project.resolve(path), "ONE\r\n");
    }
    Files.writeString(project.resolve(BuiltFiles.PATH), built.text());
    Files.writeString(project.resolve("bin/notes.lst"), "MINE");
    assertEquals(
        List.of("bin/p.brt", "bin/notes.lst"),
        Stream.of("bin/p.brt", "bin/p.lst", "bin/notes.lst", "bin/absent.lst")
            .filter(new BuiltFiles(project)::isForeign)
            .toList());
  }

  @Test
  void withNoRecordAnImageIsTheBuildersOnlyIfAMapBesideItDescribesIt() throws IOException {
    Files.copy(VERSION_1.resolve("ledger/bin/ledger.brt"), project.resolve("bin/ledger.brt"));
    assertTrue(new BuiltFiles(project).isForeign("bin/ledger.brt"));
    Files.copy(VERSION_1.resolve("ledger/bin/ledger.map"), project.resolve("bin/ledger.map"));
    assertTrue(new BuiltFiles(project).isOurs("bin/ledger.brt"));
    for (List<TapeRecord> mine :
        List.of(
            List.of(new TapeRecord(Characters.encode("DATA"))),
            RunTape.write(List.of(), SystemProgram.BRT_PUNCH.units()))) {
      Files.write(project.resolve("bin/ledger.brt"), TapeFormat.SIMH.write(mine));
      assertTrue(new BuiltFiles(project).isForeign("bin/ledger.brt"));
    }
  }
}
