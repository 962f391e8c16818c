package org.series200.ui.editor.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.Document;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.flow.UnitCall;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.problems.Diagnostic;
import org.series200.media.BadInputException;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.UnitName;
import org.series200.mod1.job.Role;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.operating.RunImage;
import org.series200.mod1.programs.SystemSources;
import org.series200.mod1.project.ProjectLayout;
import org.series200.ui.workbench.ProjectSources;

/**
 * Assembles the programs that have changed, and writes one run tape with every program that has no
 * errors, its source map, and a listing for each source.
 */
public final class RunTapeBuilder extends IncrementalProjectBuilder {
  private final Map<IFile, Assembly> assemblies = new HashMap<>();

  @Override
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor progress)
      throws CoreException {
    var project = new EasycoderProject(getProject());
    if (!forgetChanged(kind == FULL_BUILD ? null : getDelta(getProject()))) {
      return new IProject[0];
    }
    getProject().deleteMarkers(ProblemMarkers.ON_TAPE, false, IResource.DEPTH_INFINITE);
    var output = new OutputFolder(getProject());
    try {
      Assembler assembler = assembler(project);
      Map<IFile, String> texts = readablePrograms();
      markDanglingLinks();
      Map<IFile, Assembly> sound = new LinkedHashMap<>();
      for (var source : texts.entrySet()) {
        IFile file = source.getKey();
        Assembly assembly =
            assemblies.containsKey(file)
                ? assemblies.get(file)
                : assemble(assembler, file, source.getValue());
        output.add(Role.LISTING, beside(file, "lst"), assembly.listing().text());
        if (!assembly.hasErrors()) {
          sound.put(file, assembly);
        }
      }
      warnOfTwins(sound);
      warnOfUnansweredCalls(sound, texts);
      writeImages(project.monitor(), sound, output);
    } catch (BadInputException e) {
      ProblemMarkers.onTape(getProject(), IMarker.SEVERITY_ERROR, e.explanation());
    }
    output.write();
    return new IProject[0];
  }

  @Override
  protected void clean(IProgressMonitor progress) throws CoreException {
    assemblies.clear();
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
          boolean shared = ProjectLayout.isRoutine(path) || path.startsWith(".settings/");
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

  private Assembler assembler(EasycoderProject project) throws CoreException, BadInputException {
    List<Library.Refusal> refusals = new ArrayList<>();
    Assembler assembler = project.assembler(refusals::add);
    for (Library.Refusal refusal : refusals) {
      ProblemMarkers.leftOut(getProject().getFile(refusal.file()), refusal.line(), refusal.cause());
    }
    return assembler;
  }

  /** Unchanged files are read too, since a link's target can go without Eclipse noticing. */
  private Map<IFile, String> readablePrograms() throws CoreException {
    Map<IFile, String> texts = new LinkedHashMap<>();
    for (IFile file : new ProjectSources(getProject()).programs()) {
      try {
        texts.put(file, EasycoderProject.text(file));
      } catch (CoreException e) {
        assemblies.remove(file);
        ProblemMarkers.leftOut(file, 1, EasycoderProject.whyUnreadable(file, e));
      }
    }
    return texts;
  }

  /** The workspace has no file for a symbolic link to nothing, so the project gets the marker. */
  private void markDanglingLinks() throws CoreException {
    for (Path link : new ProjectSources(getProject()).danglingLinks()) {
      ProblemMarkers.onTape(
          getProject(), IMarker.SEVERITY_ERROR, link + " is a link to a source that is not there");
    }
  }

  private Assembly assemble(Assembler assembler, IFile file, String text) throws CoreException {
    Assembly assembly = assembler.assemble(ProjectSources.path(file), text);
    ProblemMarkers.replace(file, text, assembly.diagnostics());
    assemblies.put(file, assembly);
    return assembly;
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

  private static void warnOfUnansweredCalls(Map<IFile, Assembly> programs, Map<IFile, String> texts)
      throws CoreException {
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
        ProblemMarkers.create(ProblemMarkers.ON_TAPE, program.getKey(), text, warning);
      }
    }
  }

  private void writeImages(Monitor monitor, Map<IFile, Assembly> programs, OutputFolder output)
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
    output.add(Role.MAP, ProjectLayout.sourceMap(name), map.write());
    for (String source : SystemSources.files()) {
      output.add(Role.SYSTEM_SOURCE, ProjectLayout.pathOf(source), SystemSources.text(source));
    }
    if (monitor == Monitor.CARD) {
      String deck = ProjectLayout.OUTPUT + "/" + name + ".pcd";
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

  /** The output file that corresponds to a source. */
  private static String beside(IFile source, String extension) {
    return ProjectLayout.OUTPUT
        + "/"
        + source.getProjectRelativePath().removeFileExtension()
        + "."
        + extension;
  }
}
