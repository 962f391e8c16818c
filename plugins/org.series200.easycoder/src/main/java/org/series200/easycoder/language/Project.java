package org.series200.easycoder.language;

import com.google.inject.Provider;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.library.Library;

/**
 * Programs that share a library. It loads their resources, and keeps each until its text or a
 * routine that it copies changes. A resource is never changed once it is loaded, so threads share
 * them freely and none waits for another's assembly.
 */
public final class Project {
  private record Routines(
      Map<String, String> texts,
      Assembler assembler,
      List<Library.Refusal> refusals,
      Library own) {}

  private final ProjectFiles files;
  private final Provider<SourceResource> resources;
  private final Map<String, SourceResource> loaded = new ConcurrentHashMap<>();
  private volatile @Nullable Routines latest;

  public Project(ProjectFiles files, Provider<SourceResource> resources) {
    this.files = files;
    this.resources = resources;
  }

  public String uri(String file) {
    return files.uri(file);
  }

  /** Whether a file is one of the project's own routines, which may be changed. */
  public boolean isRoutine(String file) {
    return files.routines().contains(file);
  }

  /** A text as the content of a file, which need not be one of the project's. */
  public SourceResource resource(String file, String text) {
    Routines routines = routines(Map.of(file, text));
    Assembler assembler = routines.assembler;
    if (routines.texts.containsKey(file) || assembler.library().inFile(file).isPresent()) {
      List<Assembly> callers =
          programs(assembler).stream()
              .flatMap(program -> program.analysis().assembly().stream())
              .filter(assembly -> assembly.program().uses(file))
              .toList();
      return load(Analysis.ofRoutine(this, file, text, assembler, callers, routines.refusals));
    }
    return program(
        file, text, assembler, known -> known.assembler().library().equals(assembler.library()));
  }

  /** Every program, as an assembler finds it. */
  public List<SourceResource> programs(Assembler assembler) {
    List<String> names = files.programs();
    loaded.keySet().retainAll(Set.copyOf(names));
    return names.stream()
        .flatMap(
            file ->
                files
                    .text(file)
                    .map(
                        text ->
                            program(file, text, assembler, known -> copiesAlike(known, assembler)))
                    .stream())
        .toList();
  }

  /** Every program, and every routine of the project's own. */
  public List<SourceResource> resources() {
    Routines routines = routines(Map.of());
    return Stream.concat(
            programs(routines.assembler).stream(),
            new TreeMap<>(routines.texts)
                .entrySet().stream().map(file -> resource(file.getKey(), file.getValue())))
        .toList();
  }

  /** The assembler that the project would have if some routines had other texts. */
  public Assembler assembler(Map<String, String> changed) {
    return routines(changed).assembler;
  }

  /** The text of one of the project's files. */
  public Optional<String> text(String file) {
    return files.text(file);
  }

  private Routines routines(Map<String, String> changed) {
    Map<String, String> texts = new HashMap<>();
    for (String file : files.routines()) {
      Optional.ofNullable(changed.get(file))
          .or(() -> files.text(file))
          .ifPresent(text -> texts.put(file, text));
    }
    Routines known = latest;
    boolean same = known != null && known.texts.equals(texts);
    List<Library.Refusal> refusals = known != null && same ? known.refusals : new ArrayList<>();
    Library own = known != null && same ? known.own : Library.of(texts, refusals::add);
    // Asked each time, since the project's settings choose the monitor.
    var routines = new Routines(texts, files.assembler(own), refusals, own);
    latest = routines;
    return routines;
  }

  private SourceResource program(
      String file, String text, Assembler assembler, Predicate<Analysis> stillHolds) {
    SourceResource known = loaded.get(file);
    if (known != null
        && known.analysis().text().equals(text)
        && known.analysis().assembler().hasTargetOf(assembler)
        && stillHolds.test(known.analysis())) {
      return known;
    }
    SourceResource resource = load(Analysis.ofProgram(this, file, text, assembler));
    loaded.put(file, resource);
    return resource;
  }

  /**
   * An error may name a routine that the program does not copy, so one with errors is not trusted.
   */
  private static boolean copiesAlike(Analysis known, Assembler assembler) {
    Library library = assembler.library();
    Assembly assembly = known.assembly().orElseThrow();
    return known.assembler().library().equals(library)
        || (!assembly.hasErrors()
            && assembly.program().calls().stream()
                .allMatch(
                    call ->
                        library.routine(call.name()).equals(Optional.ofNullable(call.routine()))));
  }

  private SourceResource load(Analysis analysis) {
    SourceResource resource = resources.get();
    resource.setURI(URI.createURI(files.uri(analysis.file())));
    resource.load(analysis);
    return resource;
  }
}
