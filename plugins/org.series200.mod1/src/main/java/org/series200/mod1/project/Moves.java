package org.series200.mod1.project;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.series200.mod1.loader.Monitor;

/**
 * Gives the file names that a launch or a project stores their new spelling, after files and
 * folders have been renamed or moved. A name that still leads to its file is left as it is.
 *
 * <p>A file that is written follows only its folder. Renaming an output is how a user keeps it, and
 * the next run must not replace it.
 *
 * @param moved the new place of each file or folder, by its old one
 * @param before the folder that relative names were found from
 * @param after the one that they are to be found from now
 */
public record Moves(Map<Path, Path> moved, Path before, Path after) {
  private static final Pattern REEL = Pattern.compile("(?m)^( *\\S+ +(permit|protect) +)(.+)$");

  public String input(String name) {
    return follow(name, this::placeOf);
  }

  public String output(String name) {
    return follow(
        name,
        file -> {
          Path folder = file.getParent();
          return folder == null ? file : placeOf(folder).resolve(folder.relativize(file));
        });
  }

  public String setting(Setting setting, String value) {
    if (value.strip().equals(RunSettings.NONE)) {
      return value;
    }
    return switch (setting) {
      case MONITOR -> Monitor.withId(value.strip()).isPresent() ? value : input(value);
      case CARDS -> input(value);
      case PUNCH -> output(value);
      case REELS -> REEL.matcher(value).replaceAll(line -> Matcher.quoteReplacement(reel(line)));
      case CALLS, VISIBILITY, SENSE, MODEL, MEMORY -> value;
    };
  }

  private String reel(MatchResult line) {
    String file = line.group(3);
    return line.group(1) + (line.group(2).equals("permit") ? output(file) : input(file));
  }

  private String follow(String name, UnaryOperator<Path> move) {
    try {
      Path written = Path.of(name.strip());
      Path file = move.apply(before.resolve(written).normalize());
      if (name.isBlank() || after.resolve(written).normalize().equals(file)) {
        return name;
      }
      return written.isAbsolute() || !Objects.equals(file.getRoot(), after.getRoot())
          ? file.toString()
          : after.relativize(file).toString().replace(File.separatorChar, '/');
    } catch (InvalidPathException e) {
      // It named nothing, and a launch says so.
      return name;
    }
  }

  /** By the move of the file itself, or else of the nearest folder that holds it. */
  private Path placeOf(Path file) {
    for (Path holder = file; holder != null; holder = holder.getParent()) {
      Path target = moved.get(holder);
      if (target != null) {
        return target.resolve(holder.relativize(file));
      }
    }
    return file;
  }
}
