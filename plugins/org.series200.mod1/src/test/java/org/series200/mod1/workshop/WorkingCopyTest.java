package org.series200.mod1.workshop;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.library.Library;
import org.series200.media.BadInputException;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.Section;
import org.series200.media.brt.Visibility;
import org.series200.media.tape.TapeFormat;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.job.FileClash;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.MapFiles;
import org.series200.mod1.loader.Monitor;

/** Changing an image's units step by step, and saving them. */
class WorkingCopyTest {
  private static final List<TapeRecord> TAPE =
      Monitor.TAPE_3C.tape(
          List.of(
              RunFileTest.unit("A", 600), RunFileTest.unit("B", 10), RunFileTest.unit("C", 300)));

  @TempDir Path folder;

  @Test
  void everyChangeIsUndoneAndRedoneInOrder() throws Exception {
    WorkingCopy working = open(store("a.brt", TAPE));
    working.move(List.of(0, 1), 3);
    assertEquals("C/A A/A B/A at [1, 2]", state(working));
    working.setVisibility(List.of(1), Visibility.parse("BC").orElseThrow());
    working.delete(List.of(2));
    assertEquals("C/A A/BC at [1]", state(working));
    working.undo();
    assertEquals("C/A A/BC B/A at [2]", state(working));
    working.undo();
    working.undo();
    assertFalse(working.isDirty() || working.canUndo());
    working.redo();
    assertEquals("C/A A/A B/A at [1, 2]", state(working));
    working.delete(List.of(0, 1, 2));
    assertEquals(" at []", state(working));
    assertFalse(working.canRedo());
  }

  @Test
  void aChangeThatChangesNothingIsNoStep() throws Exception {
    WorkingCopy working = open(store("a.brt", TAPE));
    working.move(List.of(1), 2);
    working.setVisibility(List.of(0), Visibility.A);
    working.insert(working.units(), 0, true);
    assertFalse(working.isDirty() || working.canUndo());
  }

  @Test
  void aTwinReplacesInPlaceOrIsKeptBeside() throws Exception {
    WorkingCopy working = open(store("a.brt", TAPE));
    List<CarriedUnit> others =
        open(store(
                "b.mti",
                Monitor.NONE.tape(List.of(RunFileTest.unit("C", 5), RunFileTest.unit("D", 5)))))
            .units();
    assertEquals(others.subList(0, 1), working.twins(others));
    working.insert(others, 1, true);
    assertEquals("A/A D/A B/A C/A at [1, 3]", state(working));
    assertEquals(1, working.sections().get(3).records());
    working.undo();
    working.insert(others, 3, false);
    assertEquals("A/A B/A C/A C/A D/A at [3, 4]", state(working));
  }

  @Test
  void savingAfterUndoingEverythingPutsBackTheVeryBytes() throws Exception {
    // An end-of-medium marker, which a changed image does not keep.
    Path file =
        Files.write(store("a.brt", TAPE), new byte[] {-1, -1, -1, -1}, StandardOpenOption.APPEND);
    byte[] original = Files.readAllBytes(file);
    WorkingCopy working = open(file);
    working.delete(List.of(0));
    assertArrayEquals(original, Files.readAllBytes(file));
    assertEquals(
        List.of("a.brt: warning: left out its markers: 1 end-of-medium marker"),
        save(working, file, file));
    assertFalse(working.isDirty() || working.isChangedOnDisk(file));
    assertEquals("B/A C/A at []", state(open(file)));
    working.undo();
    assertTrue(working.isDirty());
    save(working, file, file);
    assertArrayEquals(original, Files.readAllBytes(file));
    store("a.brt", TAPE);
    assertTrue(working.isChangedOnDisk(file));
  }

  @Test
  void unsavedChangesOutlastTheirFileAndThenNoStepCountsAsSaved() throws Exception {
    Path file = store("a.brt", TAPE);
    WorkingCopy working = open(file);
    assertFalse(working.outlasts(null));
    working.delete(List.of(0));
    assertTrue(working.outlasts(null));
    working.undo();
    assertTrue(working.isDirty());
    assertTrue(working.outlasts(Files.readAllBytes(file)));
    assertFalse(working.isDirty());
  }

  @Test
  void aDamagedImageIsNeverReplaced() throws Exception {
    List<TapeRecord> worn = new ArrayList<>(TAPE);
    worn.remove(worn.size() - 4);
    Path file = store("a.brt", worn);
    WorkingCopy working = open(file);
    working.move(List.of(1), 0);
    assertThrows(FileClash.class, () -> save(working, file, file));
    assertTrue(
        save(working, file, folder.resolve("b.pcd")).toString().contains("passed over unit C:01"));
    assertEquals("B/A A/A at []", state(open(folder.resolve("b.pcd"))));
  }

  @Test
  void aUnitBringsItsSourceMapUnderItsNewKey() throws Exception {
    Path source =
        Files.writeString(
            Files.createDirectory(folder.resolve("src")).resolve("p.ezc"),
            "              PROG  P\n              ORG   2000\n       GO     H\n              END   GO\n");
    Assembly assembly =
        Monitor.NONE.assembler(Library.EMPTY).assemble(source.toString(), Files.readString(source));
    Path map = folder.resolve("src/p.map");
    Files.writeString(map, MapFiles.text(assembly.map(), map));
    Path file = store("a.brt", TAPE);
    WorkingCopy working = open(file);
    working.insert(open(store("src/p.brt", Monitor.NONE.tape(assembly.units()))).units(), 0, true);
    working.setVisibility(List.of(0), Visibility.parse("Z").orElseThrow());
    save(working, file, file);
    WorkingCopy saved = open(file);
    assertEquals(
        "src/p.ezc",
        saved
            .map(folder)
            .unit(saved.units().get(0).stored().unit())
            .orElseThrow()
            .places()
            .get(0)
            .file());
  }

  private Path store(String name, List<TapeRecord> tape) throws Exception {
    return Files.write(folder.resolve(name), TapeFormat.of(name).write(tape));
  }

  private static WorkingCopy open(Path file) throws Exception {
    byte[] content = Files.readAllBytes(file);
    return WorkingCopy.of(file, content, Inspection.ofFile(file.toString(), content)).orElseThrow();
  }

  private static List<String> save(WorkingCopy working, Path own, Path target)
      throws BadInputException {
    List<String> remarks = new ArrayList<>();
    var job = new Job(FrontEnd.WORKBENCH, remarks::add);
    Runnable saved = working.prepare(job, own, target, null);
    job.write();
    saved.run();
    return remarks;
  }

  /** As the working's image has them. */
  private static String state(WorkingCopy working) {
    return working.sections().stream()
            .map(Section::header)
            .map(header -> header.name().program() + "/" + header.visibility())
            .collect(Collectors.joining(" "))
        + " at "
        + working.touched();
  }
}
