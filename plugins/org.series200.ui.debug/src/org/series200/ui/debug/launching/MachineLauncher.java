package org.series200.ui.debug.launching;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.series200.debugger.Debugger;
import org.series200.debugger.execution.Execution;
import org.series200.easycoder.assembler.SourceMap;
import org.series200.media.BadInputException;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.host.HostFiles;
import org.series200.mod1.job.Job;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.operating.Call;
import org.series200.mod1.operating.OutputFiles;
import org.series200.mod1.operating.RunImage;
import org.series200.mod1.project.ProjectLayout;
import org.series200.mod1.project.RunSettings;
import org.series200.ui.debug.model.MachineTarget;

/** Starts a machine, bootstraps it by the manual's procedure, and calls the program. */
public final class MachineLauncher extends LaunchConfigurationDelegate {
  @Override
  protected IProject[] getBuildOrder(ILaunchConfiguration configuration, String mode) {
    return new LaunchAttributes(configuration).project().stream().toArray(IProject[]::new);
  }

  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor progress)
      throws CoreException {
    var attributes = new LaunchAttributes(configuration);
    Path folder = LaunchAttributes.folder(attributes.project());
    try {
      RunSettings settings = attributes.settings();
      Job job =
          attributes.get(LaunchAttributes.IMAGE).isBlank()
              ? ofProject(attributes, folder)
              : ofImage(attributes, folder);
      var files = new OutputFiles();
      Execution execution = Execution.of(settings.installation(folder).machine(files), job);
      MachineTarget.start(
          launch,
          attributes.project().orElse(null),
          new Debugger(execution, job.image().loader()),
          files,
          folder);
    } catch (BadInputException e) {
      throw new CoreException(Status.error(e.explanation()));
    }
  }

  private static Job ofProject(LaunchAttributes attributes, Path folder)
      throws BadInputException, CoreException {
    String name = attributes.get(LaunchAttributes.PROJECT);
    String tape = ProjectLayout.tape(name);
    if (attributes.project().isEmpty() || !Files.exists(folder.resolve(tape))) {
      throw new BadInputException(
          name, "there is no run tape; this must be an open Easycoder project that has been built");
    }
    RunSettings settings = attributes.settings();
    List<ProgramUnit> units = RunImage.read(tape, HostFiles.read(folder.resolve(tape))).units(tape);
    SourceMap map =
        SourceMap.read(
            ProjectLayout.sourceMap(name),
            HostFiles.readText(folder.resolve(ProjectLayout.sourceMap(name))));
    List<Call> calls = settings.calls();
    for (Call call : calls) {
      if (units.stream().noneMatch(unit -> call.matches(unit.name()))) {
        throw new BadInputException(
            call.toString(),
            "this is not on the project's run tape; if its source has errors, the Problems view lists them");
      }
    }
    if (units.isEmpty()) {
      throw new BadInputException(name, "the project has no program without errors");
    }
    if (calls.isEmpty()) {
      FirstProgram.requireOnTape(attributes.project().orElseThrow(), map);
    }
    if (settings.monitor() == Monitor.SELF_LOADING) {
      // With no monitor to search the deck, it must hold only the program wanted.
      String program = calls.isEmpty() ? units.get(0).name().program() : calls.get(0).program();
      units = units.stream().filter(unit -> unit.name().program().equals(program)).toList();
      map =
          new SourceMap(
              map.units().stream()
                  .filter(unit -> unit.header().name().program().equals(program))
                  .toList());
    }
    return settings.job(tape, RunImage.of(tape, settings.monitor(), units, map), map, folder);
  }

  /** A source map beside the image is used if there is one. */
  private static Job ofImage(LaunchAttributes attributes, Path folder) throws BadInputException {
    String name = attributes.get(LaunchAttributes.IMAGE).strip();
    RunSettings settings = attributes.settings();
    RunImage image = RunImage.read(name, HostFiles.read(folder.resolve(name)));
    Path mapFile = folder.resolve(name.substring(0, name.lastIndexOf('.')) + ".map");
    SourceMap map =
        Files.exists(mapFile)
            ? SourceMap.read(mapFile.toString(), HostFiles.readText(mapFile))
            : SourceMap.EMPTY;
    if (!image.isBootable() && settings.monitor() != Monitor.NONE) {
      image = RunImage.of(name, settings.monitor(), image.units(name), map);
    }
    return settings.job(name, image, map, folder);
  }
}
