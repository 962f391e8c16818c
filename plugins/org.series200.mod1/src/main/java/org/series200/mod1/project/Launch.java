package org.series200.mod1.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.media.BadInputException;
import org.series200.media.brt.ProgramUnit;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.MapFiles;
import org.series200.mod1.job.Reading;
import org.series200.mod1.job.Role;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.loader.MonitorMaps;
import org.series200.mod1.operating.Call;
import org.series200.mod1.operating.ReadyJob;
import org.series200.mod1.operating.RunImage;
import org.series200.mod1.operating.RunRequest;

/**
 * Makes ready what a launch configuration asks for.
 *
 * @param folder where its files are found from
 */
public record Launch(RunSettings settings, Path folder) {
  /** A tape or deck. A source map beside it is used if there is one. */
  public ReadyJob ofImage(Job job, String name) throws BadInputException {
    Path image = RunSettings.file("Tape or deck", folder, name);

    return settings.request(job, folder).ofImage(job, image, MapFiles.beside(job, image, folder));
  }

  /**
   * The run tape that the builder has made.
   *
   * @param programs the paths of the project's programs, in the tape's order
   */
  public ReadyJob ofProject(Job job, String project, List<String> programs)
      throws BadInputException {
    RunRequest request = settings.request(job, folder);
    String tape = ProjectLayout.tape(project);
    if (!Files.exists(folder.resolve(tape))) {
      throw new BadInputException(
          project,
          "there is no run tape; this must be an open Easycoder project that has been built");
    }
    if (new BuiltFiles(folder).disowns(tape)) {
      throw new BadInputException(
          tape,
          "this tape is not the builder's, so it does not hold the project's programs; move it out of the way, or select it to run it");
    }
    List<ProgramUnit> units = RunImage.read(job, folder.resolve(tape), Reading.USUAL).units(tape);
    // The launch may have another monitor than the project.
    SourceMap map =
        MonitorMaps.programs(map(job, folder.resolve(ProjectLayout.sourceMap(project))));
    requireOnTape(project, request.calls(), programs, units, map);
    if (request.monitor() != Monitor.SELF_LOADING) {
      return request.ofUnits(job, tape, units, map);
    }
    // With no monitor to search the deck, it must hold only the program wanted.
    String program =
        request.calls().isEmpty()
            ? units.get(0).name().program()
            : request.calls().get(0).program();
    return request.ofUnits(
        job,
        tape,
        units.stream().filter(unit -> unit.name().program().equals(program)).toList(),
        new SourceMap(
            map.units().stream()
                .filter(unit -> unit.header().name().program().equals(program))
                .toList()));
  }

  /** The builder leaves a program with errors off the tape, where the next would take its place. */
  private static void requireOnTape(
      String project,
      List<Call> calls,
      List<String> programs,
      List<ProgramUnit> units,
      SourceMap map)
      throws BadInputException {
    for (Call call : calls) {
      if (units.stream().noneMatch(unit -> call.matches(unit.name()))) {
        throw new BadInputException(
            call.toString(),
            "this is not on the project's run tape; if its source has errors, the Problems view lists them");
      }
    }
    if (units.isEmpty()) {
      throw new BadInputException(project, "the project has no program without errors");
    }
    if (calls.isEmpty()
        && !programs.isEmpty()
        && map.units().stream()
            .flatMap(unit -> unit.places().stream())
            .noneMatch(place -> place.file().equals(programs.get(0)))) {
      throw new BadInputException(
          programs.get(0),
          "this is the project's first program, and the run tape has no code from it; if it has"
              + " errors, the Problems view lists them. To run another, select its source");
    }
  }

  private static SourceMap map(Job job, Path file) throws BadInputException {
    return SourceMap.read(file.toString(), job.files().readText(Role.SOURCE_MAP, file));
  }
}
