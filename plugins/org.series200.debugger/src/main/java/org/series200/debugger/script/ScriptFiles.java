package org.series200.debugger.script;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.media.host.HostFiles;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.MapFiles;
import org.series200.mod1.project.ProjectLayout;

/**
 * Where a script's files are found.
 *
 * @param folder the one that its relative names start from
 * @param project the one that it is in, if it is run in the workbench
 */
public record ScriptFiles(Path folder, @Nullable Project project) {
  /** As at a terminal. */
  public static final ScriptFiles HERE = new ScriptFiles(Path.of(""), null);

  /** A project, whose builder may have made the images that a script asks for. */
  public record Project(String name, Path folder) {}

  /** The one that sources are named from. */
  Path sourceFolder() {
    return project == null ? folder : project.folder;
  }

  /**
   * A tape or deck that is only to be read. If there is none, but a source has its name, the image
   * on which the builder has put that source stands in for it.
   */
  Path input(Job job, Path file) {
    String extension = "." + HostFiles.extension(file.toString());
    if (project == null || job.files().exists(file) || !Files.exists(withExtension(file, ".ezc"))) {
      return file;
    }
    Path output = project.folder.resolve(ProjectLayout.OUTPUT);
    Optional<Path> built =
        Stream.of(
                output.resolve(project.folder.relativize(file.normalize())),
                output.resolve(project.name + extension))
            .filter(Files::isRegularFile)
            .findFirst();
    built.ifPresent(
        image ->
            job.note(
                file,
                "there is no such file, so the project's %s is used"
                    .formatted(project.folder.relativize(image))));
    return built.orElse(file);
  }

  /** The map that goes with an image. The builder's self-loading decks share the project's. */
  SourceMap mapOf(Job job, Path image) {
    SourceMap own = MapFiles.beside(job, image, sourceFolder());
    if (project == null || !own.units().isEmpty()) {
      return own;
    }
    Path source = withExtension(image, ".ezc").normalize();
    Path output = project.folder.resolve(ProjectLayout.OUTPUT);
    if (!source.startsWith(output)) {
      return own;
    }
    String name = output.relativize(source).toString().replace(File.separatorChar, '/');
    return new SourceMap(
        projectMap(job).units().stream().filter(unit -> unit.sources().containsKey(name)).toList());
  }

  /** The map of the project's run tape, which also fits the same units on any other image. */
  SourceMap projectMap(Job job) {
    return project == null
        ? SourceMap.EMPTY
        : MapFiles.beside(
            job, project.folder.resolve(ProjectLayout.tape(project.name)), project.folder);
  }

  private static Path withExtension(Path file, String extension) {
    return file.resolveSibling(
        String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "") + extension);
  }
}
