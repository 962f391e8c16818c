package org.series200.mod1.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.media.BadInputException;
import org.series200.media.host.HostFiles;
import org.series200.media.host.HostText;
import org.series200.mod1.programs.SystemSources;

/**
 * Source maps as files. One names its sources from its own folder, so that they can move together.
 */
public final class MapFiles {
  private MapFiles() {}

  /** The content for a file, of a map whose sources are named from the current folder. */
  public static String text(SourceMap map, Path file) {
    return from(folderOf(file), map).write();
  }

  /** A map whose sources are named from the current folder, with them named from another. */
  public static SourceMap from(Path folder, SourceMap map) {
    return map.withFiles(name -> isBuiltIn(name) ? name : named(folder, Path.of(name)));
  }

  /**
   * The map that has an image's name, with its sources named from a folder. It is empty if there is
   * none; one that cannot be read is passed over with a warning.
   */
  public static SourceMap beside(Job job, Path image, Path folder) {
    Path file = fileBeside(image);
    try {
      return file.equals(image) || !Files.isRegularFile(file)
          ? SourceMap.EMPTY
          : located(
              SourceMap.read(file.toString(), job.files().readText(Role.SOURCE_MAP, file)),
              file,
              folder);
    } catch (BadInputException e) {
      job.warn(file, "not used: " + e.explanation().replace(file + ":", "").strip());
      return SourceMap.EMPTY;
    }
  }

  /**
   * The text of a source that a map names from a folder. Empty for a deck, which is no text, or if
   * it cannot be read.
   */
  public static Optional<String> sourceText(Path folder, String name) {
    try {
      Path file = folder.resolve(name);
      return Files.isRegularFile(file) && !HostFiles.extension(name).equals("pcd")
          ? Optional.of(HostText.decode(Files.readAllBytes(file)))
          : Optional.empty();
    } catch (IOException | InvalidPathException e) {
      return Optional.empty();
    }
  }

  public static Path fileBeside(Path image) {
    return image.resolveSibling(
        String.valueOf(image.getFileName()).replaceFirst("\\.[^.]*$", "") + ".map");
  }

  /**
   * A map that was read from a file, with those of its sources that can be found named from a
   * folder.
   */
  public static SourceMap located(SourceMap map, Path file, Path folder) {
    Path own = folderOf(file);
    // The builder names sources from the project, and version 1 from wherever the command was run.
    List<Path> starts = Stream.of(own, own.getParent(), folder).filter(Objects::nonNull).toList();
    return (map.sources().isEmpty() ? sinceVersion1(map) : map)
        .withFiles(
            name ->
                isBuiltIn(name)
                    ? name
                    : find(name, starts).map(found -> named(folder, found)).orElse(name));
  }

  private static SourceMap sinceVersion1(SourceMap map) {
    return new SourceMap(
        map.units().stream()
            .map(
                unit ->
                    new SourceMap.Unit(
                        unit.header(),
                        unit.places().stream().map(SystemSources::sinceVersion1).toList(),
                        unit.tags(),
                        unit.sources()))
            .toList());
  }

  /** Tries the whole name, and then less and less of its beginning. */
  private static Optional<Path> find(String name, List<Path> starts) {
    try {
      Path path = Path.of(name.replace('\\', '/'));
      int count = path.getNameCount();
      return Stream.concat(
              Stream.of(path), IntStream.range(0, count).mapToObj(i -> path.subpath(i, count)))
          .flatMap(tail -> starts.stream().map(start -> start.resolve(tail).normalize()))
          .filter(Files::isRegularFile)
          .findFirst();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** The name that a map has for a file, from a folder. */
  public static String named(Path folder, Path file) {
    Path from = folder.toAbsolutePath().normalize();
    Path to = file.toAbsolutePath().normalize();
    return (Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to)
        .toString()
        .replace(to.getFileSystem().getSeparator(), "/");
  }

  private static Path folderOf(Path file) {
    return file.toAbsolutePath().resolveSibling(".").normalize();
  }

  private static boolean isBuiltIn(String name) {
    return name.startsWith(SystemSources.PREFIX);
  }
}
