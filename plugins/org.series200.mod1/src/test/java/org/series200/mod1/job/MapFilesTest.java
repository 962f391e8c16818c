package org.series200.mod1.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.programs.SystemSources;

class MapFilesTest {
  @TempDir Path root;
  private final List<String> said = new ArrayList<>();

  private static Assembly assembled(String file, String first) {
    return Monitor.TAPE_3C
        .assembler(Library.EMPTY)
        .assemble(
            file,
            "00010         PROG  P\n00020         ORG   1340\n00030  START  "
                + first
                + "\n00040         H\n00050         END   START\n");
  }

  private List<String> filesBeside(Path image, Path folder) {
    return MapFiles.beside(new Job(FrontEnd.COMMAND, said::add), image, folder).units().stream()
        .flatMap(unit -> unit.places().stream())
        .map(SourceMap.Place::file)
        .distinct()
        .toList();
  }

  @Test
  void sourcesAreFoundAfterTheFolderHasMoved() throws IOException {
    Files.createDirectories(root.resolve("old/out/deep"));
    Path source = Files.createFile(root.resolve("old/x.ezc"));
    Path map = root.resolve("old/out/deep/x.map");
    Files.writeString(map, MapFiles.text(assembled(source.toString(), "NOP").map(), map));
    Files.move(root.resolve("old"), root.resolve("new"));
    assertEquals(List.of("new/x.ezc"), filesBeside(root.resolve("new/out/deep/x.brt"), root));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"../src/x.ezc", "src/x.ezc", "/gone/away/src/x.ezc", "..\\..\\src\\x.ezc"})
  void version1NamesAreFoundFromWhereverTheCommandWasRun(String name) throws IOException {
    Files.createDirectories(root.resolve("p/out"));
    Files.createFile(Files.createDirectories(root.resolve("p/src")).resolve("x.ezc"));
    Files.writeString(
        root.resolve("p/out/x.map"),
        "Easycoder source map 1\nunit\tP\t01\t000\tA\nfile\t"
            + name
            + "\ncard\t1340\t1\t3\t32\t3\n");
    assertEquals(List.of("p/src/x.ezc"), filesBeside(root.resolve("p/out/x.brt"), root));
  }

  @Test
  void damagedMapIsPassedOverWithAWarning() throws IOException {
    Files.writeString(root.resolve("x.map"), "Easycoder source map 2\ncard\t1\n");
    assertEquals(List.of(), filesBeside(root.resolve("x.brt"), root));
    assertEquals(
        List.of(
            root.resolve("x.map")
                + ": warning: not used: 2:1: the source map is damaged; assemble the program again"),
        said);
  }

  @Test
  void mapOfAnotherAssemblyIsNotTakenForAUnits() {
    Assembly one = assembled("x.ezc", "NOP");
    assertTrue(one.map().unit(one.units().get(0)).isPresent());
    assertTrue(one.map().unit(assembled("x.ezc", "NOP   START").units().get(0)).isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mod1:scope/SCMAIN.ezc|19|00190  START  BCT   MESSAG,10",
        "mod1:scope/SCSTAT.ezc|8|00080         BCE   ONOF$01,1,",
        "mod1:scope/SCMOVE.ezc|10|00100  IO$01  SCR   IOX$01+CM,",
        "mod1:scope/SCHALF.ezc|14|00140  READ$01SCR   RDX$01+CM,",
        "mod1:scope/SCREAD.ezc|10|00100  D$01   B     REW$01",
        "mod1:scope/SCNONE.ezc|6|00060  D$01   B     QUIT$01"
      })
  void version1MapLeadsToTheScopeRoutinesThatItWasMadeWith(String file, int line, String card)
      throws IOException {
    Files.writeString(
        root.resolve("x.map"),
        "Easycoder source map 1\nunit\tP\t01\t000\tA\nfile\t%s\ncard\t1340\t1\t3\t32\t%s\n"
            .formatted(file, line));
    SourceMap.Place place =
        MapFiles.beside(new Job(FrontEnd.COMMAND, said::add), root.resolve("x.brt"), root)
            .units()
            .get(0)
            .places()
            .get(0);
    assertTrue(
        SystemSources.text(place.file()).lines().toList().get(place.line() - 1).startsWith(card),
        place.toString());
  }
}
