package org.series200.ui.editor.project;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jface.text.Document;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.flow.UnitCall;
import org.series200.easycoder.ide.ProjectServices;
import org.series200.easycoder.ide.SourceServices;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.problems.Diagnostic;
import org.series200.easycoder.problems.Problem;
import org.series200.media.BadInputException;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.UnitName;
import org.series200.mod1.job.Role;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.loader.MonitorChoice;
import org.series200.mod1.loader.MonitorName;
import org.series200.mod1.loader.MonitorSources;
import org.series200.mod1.loader.OwnMonitor;
import org.series200.mod1.operating.RunImage;
import org.series200.mod1.programs.ScopeEditions;
import org.series200.mod1.programs.SystemSources;
import org.series200.mod1.project.ProjectLayout;
import org.series200.mod1.project.ProjectMonitor;
import org.series200.ui.workbench.ProjectSettings;
import org.series200.ui.workbench.ProjectSources;
import org.series200.ui.workbench.sources.EditedProjects;
import org.series200.ui.workbench.sources.OpenSource;
import org.series200.ui.workbench.sources.ProjectTexts;
import org.series200.ui.workbench.sources.SourceFile;

/**
 * Assembles the programs that have changed, and writes one run tape with every program that has no
 * errors, its source map, and a listing for each source.
 */
public final class RunTapeBuilder extends IncrementalProjectBuilder {
  private final Map<IFile, Assembly> assemblies = new HashMap<>();

  /** The sources that could be read, as this build found them. */
  private final Map<IFile, String> texts = new LinkedHashMap<>();

  /** They remember what is unchanged, so a build that gave way goes on from where it was. */
  private @Nullable ProjectServices services;

  /** The Monitor setting, as the last build found it. */
  private String chosenMonitor = "";

  /** A build that is cancelled writes nothing, and Eclipse makes the next one a full build. */
  @Override
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
    if (delta != null) {
      PastedSources.makeWritable(delta);
    }
    if (!forgetChanged(delta)) {
      return new IProject[0];
    }
    SubMonitor progress = SubMonitor.convert(monitor, "Building " + getProject().getName(), 10);
    getProject().deleteMarkers(ProblemMarkers.ON_TAPE, false, IResource.DEPTH_INFINITE);
    var output = new OutputFolder(getProject());
    try {
      MonitorName loader = new ProjectSettings(getProject()).read().monitor();
      chosenMonitor = loader.text();
      var sources = new ProjectSources(getProject());
      texts.clear();
      for (String source : SystemSources.files()) {
        output.add(Role.SYSTEM_SOURCE, ProjectLayout.pathOf(source), SystemSources.text(source));
      }
      List<IFile> routines = readable(sources.routines());
      List<IFile> programs = readable(sources.programs());
      markDanglingLinks();
      Map<IFile, Assembly> sound = assemble(programs, output, progress.split(8));
      check(routines, progress.split(1));
      sound
          .entrySet()
          .removeIf(program -> isOnlyAMonitor(program.getKey(), program.getValue(), loader));
      warnOfTwins(sound);
      warnOfUnansweredCalls(sound);
      step(progress, "Writing the run tape");
      writeImages(monitor(loader), sound, output);
    } catch (BadInputException e) {
      ProblemMarkers.onTape(getProject(), IMarker.SEVERITY_ERROR, e.explanation());
    }
    output.write();
    return new IProject[0];
  }

  @Override
  protected void clean(IProgressMonitor progress) throws CoreException {
    assemblies.clear();
    services = null;
    getProject().deleteMarkers(ProblemMarkers.IN_SOURCE, false, IResource.DEPTH_INFINITE);
    getProject().deleteMarkers(ProblemMarkers.ON_TAPE, false, IResource.DEPTH_INFINITE);
    new OutputFolder(getProject()).write();
  }

  /** Forgets the assemblies that a change outdates, and returns whether there is anything to do. */
  private boolean forgetChanged(@Nullable IResourceDelta delta) throws CoreException {
    if (delta == null) {
      assemblies.clear();
      return true;
    }
    var affected = new AtomicBoolean();
    delta.accept(
        change -> {
          String path = ProjectSources.path(change.getResource());
          // The extent of a project's own monitor decides its programs' warnings.
          boolean shared = EasycoderProject.isShared(path) || path.equals(chosenMonitor);
          if (shared) {
            assemblies.clear();
          } else if (change.getResource() instanceof IFile file) {
            assemblies.remove(file);
          }
          // A builder's own changes are never in its delta, so this is someone else's.
          boolean output = path.startsWith(ProjectLayout.OUTPUT);
          affected.compareAndSet(false, shared || output || ProjectLayout.isProgram(path));
          return true;
        });
    return affected.get();
  }

  /** Unchanged files are read too, since a link's target can go without Eclipse noticing. */
  private List<IFile> readable(List<IFile> files) throws CoreException {
    for (IFile file : files) {
      try {
        texts.put(file, ProjectSources.text(file));
      } catch (CoreException e) {
        assemblies.remove(file);
        ProblemMarkers.leftOut(file, 1, EasycoderProject.whyUnreadable(file, e));
      }
    }
    return files.stream().filter(texts::containsKey).toList();
  }

  /** The workspace has no file for a symbolic link to nothing, so the project gets the marker. */
  private void markDanglingLinks() throws CoreException {
    for (Path link : new ProjectSources(getProject()).danglingLinks()) {
      ProblemMarkers.onTape(
          getProject(), IMarker.SEVERITY_ERROR, link + " is a link to a source that is not there");
    }
  }

  /** Lists every program, and returns those that have no errors. */
  private Map<IFile, Assembly> assemble(
      List<IFile> programs, OutputFolder output, SubMonitor progress) throws CoreException {
    progress.setWorkRemaining(programs.size());
    for (IFile file : programs) {
      step(progress, "Assembling " + ProjectSources.path(file));
      if (!assemblies.containsKey(file)) {
        assemblies.put(file, mark(file).assembly().orElseThrow());
      }
    }
    List<Assembly> apart = programs.stream().map(assemblies::get).toList();
    List<Assembly> together = ScopeEditions.together(apart);
    Map<IFile, Assembly> sound = new LinkedHashMap<>();
    for (int i = 0; i < programs.size(); i++) {
      IFile file = programs.get(i);
      Assembly assembly = together.get(i);
      for (Diagnostic found : assembly.diagnostics()) {
        if (found.problem() == Problem.EARLIER_ROUTINES
            && !apart.get(i).diagnostics().contains(found)) {
          ProblemMarkers.onTape(file, new Document(texts.get(file)), found);
        }
      }
      output.add(Role.LISTING, beside(file, "lst"), assembly.listing().text());
      if (!assembly.hasErrors()) {
        sound.put(file, assembly);
      }
    }
    return sound;
  }

  /** A routine's faults are those that its callers meet, so any change can alter them. */
  private void check(List<IFile> routines, SubMonitor progress) throws CoreException {
    progress.setWorkRemaining(routines.size());
    for (IFile file : routines) {
      step(progress, "Checking " + ProjectSources.path(file));
      mark(file);
    }
  }

  /** An automatic build gives way to a Save that is waiting, and Eclipse starts it again. */
  private void step(SubMonitor progress, String name) {
    if (isInterrupted()) {
      throw new OperationCanceledException();
    }
    progress.subTask(name);
    progress.checkCanceled().worked(1);
  }

  /** Analyses a source as it is saved. An editor that knows of later changes keeps its markers. */
  private SourceServices mark(IFile file) throws CoreException {
    if (services == null) {
      services = new ProjectServices(new ProjectTexts(getProject(), this::saved));
    }
    SourceServices analysis = services.analyse(ProjectSources.path(file), texts.get(file));
    ProblemMarkers.replace(
        file,
        analysis,
        () ->
            SourceFile.of(file).document().map(OpenSource::new).filter(OpenSource::isLive).isEmpty()
                || !EditedProjects.hasUnsavedSource(getProject()));
    return analysis;
  }

  private Optional<String> saved(SourceFile source) {
    return source.isBuiltIn() ? source.savedText() : source.resource().map(texts::get);
  }

  private static void warnOfTwins(Map<IFile, Assembly> programs) throws CoreException {
    Map<UnitHeader, IFile> seen = new LinkedHashMap<>();
    for (var program : programs.entrySet()) {
      UnitHeader header = program.getValue().units().get(0).header();
      for (var earlier : seen.entrySet()) {
        if (earlier.getKey().name().equals(header.name())
            && (earlier.getKey().equals(header)
                || earlier.getKey().visibility().matches(header.visibility()))) {
          ProblemMarkers.onTape(
              program.getKey(),
              IMarker.SEVERITY_WARNING,
              header.name()
                  + " is also in "
                  + earlier.getValue().getName()
                  + ", which comes first on the tape and is the one that a call finds");
        }
      }
      seen.putIfAbsent(header, program.getKey());
    }
  }

  private void warnOfUnansweredCalls(Map<IFile, Assembly> programs) throws CoreException {
    Set<UnitName> onTape =
        programs.values().stream()
            .flatMap(assembly -> assembly.units().stream())
            .map(ProgramUnit::name)
            .collect(Collectors.toSet());
    for (var program : programs.entrySet()) {
      List<Diagnostic> warnings = UnitCall.unanswered(program.getValue().calls(), onTape);
      if (warnings.isEmpty()) {
        continue;
      }
      var text = new Document(texts.get(program.getKey()));
      for (Diagnostic warning : warnings) {
        ProblemMarkers.onTape(program.getKey(), text, warning);
      }
    }
  }

  /** A monitor made wholly by the user may be meant for the tape, as one of several. */
  private static boolean isOnlyAMonitor(IFile file, Assembly assembly, MonitorName chosen) {
    return ProjectSources.path(file).equals(chosen.text())
        || MonitorSources.isCopyOfOurs(assembly.program());
  }

  /** None if it cannot be used: a launch that names another still needs the programs' units. */
  private MonitorChoice monitor(MonitorName name) throws CoreException {
    if (name.builtIn().isPresent()) {
      return name.builtIn().orElseThrow();
    }
    try {
      Assembly source =
          texts.keySet().stream()
              .filter(file -> ProjectSources.path(file).equals(name.text()))
              .flatMap(file -> Stream.ofNullable(assemblies.get(file)))
              .findFirst()
              .orElseThrow(() -> ProjectMonitor.missing(name));
      // Its errors are marked where they are.
      return source.hasErrors() ? Monitor.NONE : OwnMonitor.of(source);
    } catch (BadInputException e) {
      ProblemMarkers.onTape(getProject(), IMarker.SEVERITY_ERROR, e.explanation());
      return Monitor.NONE;
    }
  }

  private void writeImages(
      MonitorChoice monitor, Map<IFile, Assembly> programs, OutputFolder output)
      throws CoreException, BadInputException {
    List<ProgramUnit> units =
        programs.values().stream().flatMap(assembly -> assembly.units().stream()).toList();
    SourceMap map = SourceMap.join(programs.values().stream().map(Assembly::map).toList());
    String name = getProject().getName();
    String tape = ProjectLayout.tape(name);
    // Launches read the units from the tape, so there is one even if the project is for cards.
    output.add(
        Role.OUTPUT,
        tape,
        RunImage.tape(monitor.goesOnTape() ? monitor : Monitor.TAPE_3C, units).write(tape));
    output.add(Role.MAP, ProjectLayout.sourceMap(name), monitor.map(map).write());
    if (!monitor.goesOnTape() && monitor != Monitor.SELF_LOADING) {
      String deck = ProjectLayout.deck(name);
      output.add(Role.OUTPUT, deck, RunImage.deck(deck, monitor, units, map).write(deck));
    } else if (monitor == Monitor.SELF_LOADING) {
      for (var program : programs.entrySet()) {
        String deck = beside(program.getKey(), "pcd");
        output.add(
            Role.OUTPUT,
            deck,
            RunImage.deck(program.getKey().getName(), monitor, program.getValue().units(), map)
                .write(deck));
      }
    }
  }

  private static String beside(IFile source, String extension) {
    return ProjectLayout.beside(ProjectSources.path(source), extension);
  }
}
