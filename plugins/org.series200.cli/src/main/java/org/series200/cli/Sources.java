package org.series200.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.series200.cli.terminal.Terminal;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.editing.Formatting;
import org.series200.easycoder.flow.UnitCall;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.library.Routine;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.problems.Diagnostic;
import org.series200.easycoder.problems.Problem;
import org.series200.media.BadInputException;
import org.series200.media.Count;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.UnitName;
import org.series200.media.host.HostFiles;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Role;
import org.series200.mod1.job.SourceFiles;
import org.series200.mod1.loader.MonitorChoice;
import org.series200.mod1.loader.MonitorName;
import org.series200.mod1.loader.MonitorSources;
import org.series200.mod1.loader.OwnMonitor;
import org.series200.mod1.programs.ScopeEditions;
import org.series200.mod1.programs.SystemSources;
import org.series200.mod1.project.ProjectLayout;
import picocli.CommandLine.Option;

/** Assembles the source files named on a command line, against the library named there. */
final class Sources {
  private interface LibraryMaker {
    Library of(Map<String, String> texts) throws BadInputException;
  }

  @Option(
      names = "--library",
      paramLabel = "DIR",
      description = "A folder of .ezc routines for macro calls. May be repeated.")
  List<Path> libraries = new ArrayList<>();

  static boolean isSource(Path file) {
    return isNamedAsSource(file) || SourceFiles.isSourceDeck(file);
  }

  private static boolean isNamedAsSource(Path file) {
    return HostFiles.extension(file.toString()).equals("ezc");
  }

  /** Reports every diagnostic of every file. Empty if any is an error. */
  Optional<List<Assembly>> assemble(
      Job job, List<Path> files, MonitorChoice monitor, Terminal terminal)
      throws BadInputException {
    Assembler assembler = monitor.assembler(library(job, libraries, Library::of));
    List<String> texts = new ArrayList<>();
    List<Assembly> apart = new ArrayList<>();
    for (Path file : files) {
      String text = SourceFiles.read(job, Role.SOURCE, file).text();
      texts.add(text);
      apart.add(assembler.assemble(file.toString(), text));
    }
    List<Assembly> assemblies = ScopeEditions.together(apart);
    for (int i = 0; i < files.size(); i++) {
      Assembly assembly = assemblies.get(i);
      assembly.diagnostics().forEach(diagnostic -> Messages.print(terminal, diagnostic));
      suggestFormatting(job, assembler, files.get(i).toString(), texts.get(i), assembly);
    }
    if (assemblies.stream().anyMatch(Assembly::hasErrors)) {
      return Optional.empty();
    }
    Set<UnitName> onTape =
        units(assemblies).stream().map(ProgramUnit::name).collect(Collectors.toSet());
    assemblies.forEach(
        assembly ->
            UnitCall.unanswered(assembly.calls(), onTape)
                .forEach(warning -> Messages.print(terminal, warning)));
    return Optional.of(assemblies);
  }

  /**
   * The monitor that is named; empty if its source has errors, which are reported. The folder
   * library beside a source is searched too, so that a changed routine is not passed over.
   */
  Optional<MonitorChoice> monitor(Job job, MonitorName name, Terminal terminal)
      throws BadInputException {
    if (name.builtIn().isPresent()) {
      return Optional.of(name.builtIn().orElseThrow());
    }
    Path file = Path.of(name.text());
    String text = SourceFiles.read(job, Role.SOURCE, file).text();
    List<Path> beside =
        Stream.of(file.resolveSibling(ProjectLayout.LIBRARY)).filter(Files::isDirectory).toList();
    Library routines = library(job, beside, Library::of).over(library(job, libraries, Library::of));
    for (Routine ours : SystemSources.monitorLibrary().routines()) {
      Path stray = file.resolveSibling(ours.name() + ".ezc");
      if (!stray.equals(file) && Files.exists(stray) && routines.routine(ours.name()).isEmpty()) {
        job.warn(
            stray,
            "this is not used; a changed routine belongs in the folder library beside the monitor");
      }
    }
    Assembly assembly = MonitorSources.assemble(name.text(), text, routines);
    if (!OwnMonitor.isRoutine(assembly)) {
      assembly.diagnostics().forEach(diagnostic -> Messages.print(terminal, diagnostic));
      if (assembly.hasErrors()) {
        SystemSources.monitorLibrary().routines().stream()
            .flatMap(ours -> routines.routine(ours.name()).stream())
            .forEach(
                own ->
                    job.note(
                        own.file(),
                        "this takes the place of the monitors' own routine " + own.name()));
        return Optional.empty();
      }
    }
    return Optional.of(OwnMonitor.of(assembly));
  }

  static List<ProgramUnit> units(List<Assembly> assemblies) {
    return assemblies.stream().flatMap(assembly -> assembly.units().stream()).toList();
  }

  static SourceMap map(List<Assembly> assemblies) {
    return SourceMap.join(assemblies.stream().map(Assembly::map).toList());
  }

  static long errors(Assembly assembly) {
    return assembly.diagnostics().stream().filter(Diagnostic::isError).count();
  }

  /** The message about a whole source's form names the remedy itself. */
  private static void suggestFormatting(
      Job job, Assembler assembler, String file, String text, Assembly assembly) {
    List<Problem> problems = assembly.diagnostics().stream().map(Diagnostic::problem).toList();
    if (problems.contains(Problem.SOURCE_FORM)
        || Collections.disjoint(problems, Formatting.MENDS)) {
      return;
    }
    long mended =
        errors(assembly)
            - errors(assembler.assemble(file, Formatting.format(assembler, file, text)));
    if (mended > 0) {
      job.note(file, "h200 format mends " + Count.of(mended, "error"));
    }
  }

  /** The library without the files that are no routines, one of which may be about to be mended. */
  Library soundRoutines(Job job) throws BadInputException {
    return library(job, libraries, Sources::passingOverRefusals);
  }

  private static Library passingOverRefusals(Map<String, String> texts) {
    return Library.of(texts, refusal -> {});
  }

  /** Only a file named as a source has to be a routine: a deck may be there for another reason. */
  private static Library library(Job job, List<Path> libraries, LibraryMaker maker)
      throws BadInputException {
    Map<String, String> texts = new HashMap<>();
    Map<String, String> decks = new HashMap<>();
    for (Path folder : libraries) {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          if (isNamedAsSource(file)) {
            texts.put(file.toString(), job.files().readText(Role.ROUTINE, file));
          } else {
            SourceFiles.routineIn(job, file).ifPresent(text -> decks.put(file.toString(), text));
          }
        }
      } catch (IOException e) {
        throw new BadInputException(
            folder.toString(), "the library must be a folder that can be read");
      }
    }
    return maker.of(texts).over(SystemSources.scopeLibrary()).over(passingOverRefusals(decks));
  }
}
