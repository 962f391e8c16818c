package org.series200.mod1.job;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.series200.media.BadInputException;
import org.series200.media.host.FileIdentity;

/**
 * Keeps the disk in step with a job that writes more than once. What the job has written and then
 * undone is taken off the disk again, and what someone else has written meanwhile is never lost.
 */
final class Editions {
  /** Takes a file off the disk. */
  interface Removal {
    void remove(Path file) throws BadInputException;
  }

  private final Job job;
  private final Removal removal;
  private final JobFiles.Destination destination;
  private final List<Edition> editions = new ArrayList<>();

  Editions(Job job, JobFiles.Destination destination, Removal removal) {
    this.removal = removal;
    this.job = job;
    this.destination = destination;
  }

  /** Empty if the file has never been an output, or if someone else has changed it since. */
  Optional<Edition> find(Path file) {
    Optional<Edition> found = latest(file);
    if (found.isEmpty() || !found.get().isChangedByAnother()) {
      return found;
    }
    found.get().supersede();
    if (found.get().isWritten()) {
      job.note(file, "it has been changed since this job wrote it, and is taken as it is now");
    }
    return Optional.empty();
  }

  Edition open(Path file) {
    return find(file).orElseGet(() -> add(file));
  }

  /**
   * Gives these their contents, and every other file that has been written its first content.
   * Returns the files that have changed.
   */
  List<Path> write(Map<Edition, byte[]> outputs) throws BadInputException {
    Map<Edition, byte[]> changes = new LinkedHashMap<>();
    outputs.forEach(
        (edition, content) -> {
          if (!edition.holds(content)) {
            placeFor(edition, content).ifPresent(place -> changes.put(place, content));
          }
        });
    List<Edition> undone = undone(outputs.keySet());
    Map<Path, byte[]> contents = new LinkedHashMap<>();
    changes.forEach((edition, content) -> contents.put(edition.file, content));
    undone.forEach(edition -> edition.first().ifPresent(old -> contents.put(edition.file, old)));
    destination.write(contents);
    changes.forEach(Edition::wrote);
    List<Path> changed = new ArrayList<>(contents.keySet());
    for (Edition edition : undone) {
      if (edition.existed()) {
        edition.wrote(null);
        job.note(
            edition.file, "what was written has been undone, so it has its first content again");
      }
    }
    for (Edition edition : undone) {
      if (!edition.existed()) {
        removal.remove(edition.file);
        edition.wrote(null);
        changed.add(edition.file);
        job.note(edition.file, "what made this file has been undone, so it is removed");
      }
    }
    return changed;
  }

  /** Empty if the file is someone else's now, and there is nothing to keep beside it. */
  private Optional<Edition> placeFor(Edition edition, byte[] content) {
    if (!edition.isSuperseded() && !(Files.exists(edition.file) && edition.isChangedByAnother())) {
      return Optional.of(edition);
    }
    if (content.length == 0) {
      return Optional.empty();
    }
    Edition aside = add(freeName(edition.file));
    aside.watch();
    edition.setAside(aside);
    job.warn(
        edition.file,
        "it has been changed outside this job, and is left so; the job's own version goes to "
            + aside.file);
    return Optional.of(aside);
  }

  /** The files that have been written, are outputs no longer, and can be put back. */
  private List<Edition> undone(Collection<Edition> outputs) {
    List<Edition> inUse = outputs.stream().map(Edition::home).toList();
    List<Edition> undone = new ArrayList<>();
    for (Edition edition : editions) {
      if (!edition.isWritten()
          || inUse.contains(edition.home())
          || FileIdentity.isStream(edition.file)) {
        continue;
      }
      if (edition.isChangedByAnother()) {
        job.warn(
            edition.file,
            "what was written has been undone, but the file has been changed outside this job, and is left so");
      } else if (edition.existed() && edition.first().isEmpty()) {
        job.warn(
            edition.file,
            "what was written has been undone, but stays in the file, whose first content could not be read");
      } else {
        undone.add(edition);
      }
    }
    return undone;
  }

  /** Such as out-2.tap for out.tap. The extension stays, since it tells the form. */
  private Path freeName(Path file) {
    String name = String.valueOf(file.getFileName());
    return IntStream.iterate(2, number -> number + 1)
        .mapToObj(
            number -> file.resolveSibling(name.replaceFirst("(\\.[^.]*)?$", "-" + number + "$0")))
        .filter(other -> !Files.exists(other, LinkOption.NOFOLLOW_LINKS) && latest(other).isEmpty())
        .findFirst()
        .orElseThrow();
  }

  private Optional<Edition> latest(Path file) {
    var identity = new FileIdentity(file);
    return editions.stream()
        .filter(edition -> !edition.isSuperseded() && edition.identity.isSameFile(identity))
        .findFirst();
  }

  private Edition add(Path file) {
    var edition = new Edition(file);
    editions.add(edition);
    return edition;
  }
}
