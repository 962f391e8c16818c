package org.series200.mod1.recovery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.series200.media.BadInputException;
import org.series200.media.Count;
import org.series200.media.host.HostFiles;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Role;

/**
 * Puts recovered sources into a folder, which may hold earlier ones that a restorer has worked on.
 */
public final class SourceFolder {
  private SourceFolder() {}

  /**
   * Gives a job the sources to write, and makes the folder if there is none. No file is ever
   * replaced: if one has a source's name and another text, the whole is refused.
   */
  public static void prepare(Job job, Recovery recovery, Path folder) throws BadInputException {
    if (Files.isRegularFile(folder)) {
      // It is refused in any case, but the image itself is to be named as a clash.
      job.files().output(Role.RECOVERED, folder);
    }
    Set<String> others = sourcesIn(folder);
    List<Recovery.Source> missing = new ArrayList<>();
    for (Recovery.Source source : recovery.sources()) {
      Path file = folder.resolve(source.name());
      others.remove(source.name());
      if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        missing.add(source);
      } else if (!job.files().readText(Role.SOURCE, file).equals(source.text())) {
        throw new BadInputException(
            file.toString(),
            "this file is there already with another text, which may be someone's work; nothing is written, so choose another folder");
      }
    }
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw new BadInputException(
          folder.toString(), "cannot make the folder: " + HostFiles.reason(e));
    }
    for (Recovery.Source source : missing) {
      job.files().output(Role.RECOVERED, folder.resolve(source.name())).set(source.text());
    }
    if (!others.isEmpty()) {
      job.warn(
          folder,
          "the folder also holds %s from elsewhere, such as %s; leave those out to assemble this image again"
              .formatted(Count.of(others.size(), "source"), others.iterator().next()));
    }
  }

  private static Set<String> sourcesIn(Path folder) throws BadInputException {
    if (!Files.exists(folder)) {
      return new TreeSet<>();
    }
    if (!Files.isDirectory(folder)) {
      throw new BadInputException(
          folder.toString(), "this is a file, and the sources need a folder");
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .filter(name -> HostFiles.extension(name).equals("ezc"))
          .collect(Collectors.toCollection(TreeSet::new));
    } catch (IOException e) {
      throw new BadInputException(
          folder.toString(), "cannot read the folder: " + HostFiles.reason(e));
    }
  }
}
