package org.series200.mod1.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.instructions.OpCode;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.Punctuation;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.Load;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.UnitName;
import org.series200.media.brt.Visibility;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.operating.RunImage;
import org.series200.mod1.programs.SystemProgram;
import org.series200.mod1.workshop.RunFile;

/** The monitor that a recovered project gets, and what its user is told. */
class RecoveredProjectTest {
  private final List<String> remarks = new ArrayList<>();
  private final Job job = new Job(FrontEnd.WORKBENCH, remarks::add);

  @ParameterizedTest
  @CsvSource({
    "a.brt, TAPE_4C, 2000, TAPE_4C, ''",
    "a.pcd, CARD, 1000, CARD, ''",
    "a.brt, NONE, 2000, TAPE_3C, it has no loader-monitor",
    "a.brt, NONE, 40000, TAPE_4C, it has no loader-monitor",
    "a.pcd, NONE, 1000, CARD, it has no loader-monitor",
    "a.brt, NONE, 1000, NONE, every unit loads where a loader-monitor would be"
  })
  void theMonitorIsTheImagesOwnOrOneThatCanLoadItsUnits(
      String name, Monitor carried, int origin, Monitor expected, String remark)
      throws BadInputException {
    RunImage image =
        name.endsWith("brt")
            ? RunImage.tape(carried, haltAt(origin))
            : RunImage.deck(name, carried, haltAt(origin), SourceMap.EMPTY);
    assertEquals(
        expected.id(),
        RecoveredProject.of(job, read(name, image), unit -> {}).setting(Setting.MONITOR));
    assertEquals(remark.isEmpty(), remarks.isEmpty(), remarks::toString);
    assertTrue(remarks.toString().contains(remark), remarks::toString);
  }

  @Test
  void whatTheProjectWillNotHaveIsSaid() throws BadInputException {
    List<TapeRecord> tape =
        new ArrayList<>(SystemProgram.TAPE_MONITOR_4C_OF_VERSION_1.tape(haltAt(2000)));
    tape.add(new TapeRecord(Characters.encode("ABBOTT, MARGARET")));
    RecoveredProject.of(job, read("a.brt", new RunImage.Tape(tape)), unit -> {});
    assertEquals(
        List.of(
            "a.brt: note: its loader-monitor is not recovered; in its place the project uses this release's tape-4c",
            "a.brt: note: 1 record holds data, which is not in the project"),
        remarks);
  }

  @Test
  void theCallerCanGiveUp() throws BadInputException {
    RunFile file = read("a.brt", RunImage.tape(Monitor.NONE, haltAt(2000)));
    assertThrows(
        CancellationException.class,
        () ->
            RecoveredProject.of(
                job,
                file,
                unit -> {
                  throw new CancellationException();
                }));
  }

  private RunFile read(String name, RunImage image) throws BadInputException {
    return RunFile.of(job, name, Inspection.ofFile(name, image.write(name)), false);
  }

  private static List<ProgramUnit> haltAt(int origin) {
    byte halt = (byte) (Punctuation.WORD_MARK | OpCode.H.code());
    return List.of(
        new ProgramUnit(
            new UnitHeader(new UnitName("STOP", "01"), "000", Visibility.A),
            List.of(new Load.Data(origin, new byte[] {halt, halt})),
            origin));
  }
}
