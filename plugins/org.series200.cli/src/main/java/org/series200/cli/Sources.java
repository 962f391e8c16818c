package org.series200.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
import org.series200.easycoder.flow.UnitCall;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.media.BadInputException;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.UnitName;
import org.series200.media.host.HostFiles;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Role;
import org.series200.mod1.loader.Monitor;
import picocli.CommandLine.Option;

/** Assembles the source files named on a command line, against the library named there. */
final class Sources {
  @Option(
      names = "--library",
      paramLabel = "DIR",
      description = "A folder of .ezc routines for macro calls. May be repeated.")
  List<Path> libraries = new ArrayList<>();

  static boolean isSource(Path file) {
    return HostFiles.extension(file.toString()).equals("ezc");
  }

  /** Reports every diagnostic of every file. Empty if any is an error. */
  Optional<List<Assembly>> assemble(Job job, List<Path> files, Monitor monitor, Terminal terminal)
      throws BadInputException {
    Assembler assembler = monitor.assembler(library(job));
    List<Assembly> assemblies = new ArrayList<>();

    for (Path file : files) {
      Assembly assembly =
          assembler.assemble(file.toString(), job.files().readText(Role.SOURCE, file));
      assembly.diagnostics().forEach(diagnostic -> terminal.explain(diagnostic.toString()));
      assemblies.add(assembly);
    }
    if (assemblies.stream().anyMatch(Assembly::hasErrors)) {
      return Optional.empty();
    }
    Set<UnitName> onTape =
        units(assemblies).stream().map(ProgramUnit::name).collect(Collectors.toSet());
    assemblies.forEach(
        assembly ->
            UnitCall.unanswered(assembly.calls(), onTape)
                .forEach(warning -> terminal.explain(warning.toString())));
    return Optional.of(assemblies);
  }

  static List<ProgramUnit> units(List<Assembly> assemblies) {
    return assemblies.stream().flatMap(assembly -> assembly.units().stream()).toList();
  }

  static SourceMap map(List<Assembly> assemblies) {
    return SourceMap.join(assemblies.stream().map(Assembly::map).toList());
  }

  private Library library(Job job) throws BadInputException {
    Map<String, String> texts = new HashMap<>();
    for (Path folder : libraries) {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.filter(Sources::isSource).toList()) {
          texts.put(file.toString(), job.files().readText(Role.ROUTINE, file));
        }
      } catch (IOException e) {
        throw new BadInputException(
            folder.toString(), "the library must be a folder that can be read");
      }
    }
    return Library.of(texts);
  }
}
