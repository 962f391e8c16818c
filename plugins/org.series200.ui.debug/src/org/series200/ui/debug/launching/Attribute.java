package org.series200.ui.debug.launching;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.series200.media.BadInputException;
import org.series200.media.tape.TapeFormat;
import org.series200.mod1.job.Reading;
import org.series200.ui.workbench.WorkspaceFiles;

/**
 * One field of a launch configuration, stored as text.
 *
 * @param place what a message says that it is a field of
 * @param choices the first is the default; none for a field that is typed
 */
public record Attribute(String key, String place, String label, Use use, List<String> choices) {
  /** The project whose breakpoints count. File names are not found from it. */
  public static final Attribute PROJECT =
      typed(LaunchAttributes.PROJECT, "Launch", "Project", Use.TEXT);

  /** Whether a field names a file, and what the job does with that. */
  public enum Use {
    TEXT,
    READ,
    WRITTEN
  }

  public static Attribute typed(String key, String place, String label, Use use) {
    return new Attribute(key, place, label, use, List.of());
  }

  public static Attribute chosen(String key, String place, String label, Stream<String> choices) {
    return new Attribute(key, place, label, Use.TEXT, choices.toList());
  }

  public static Attribute yesOrNo(String key, String place, String label) {
    return chosen(key, place, label, Stream.of("no", "yes"));
  }

  public static Attribute tapeFormat(String key, String place) {
    return chosen(
        key,
        place,
        "Tape format",
        Stream.concat(Stream.of("by content"), Stream.of(TapeFormat.values()).map(TapeFormat::id)));
  }

  /** Relative file names are found from the workspace's folder. */
  public static Path folder() {
    return LaunchAttributes.folder(Optional.empty());
  }

  public static Reading reading(
      ILaunchConfiguration configuration, Attribute tapeFormat, Attribute salvage)
      throws BadInputException {
    int format = tapeFormat.choice(configuration) - 1;
    return new Reading(
        format < 0 ? null : TapeFormat.values()[format], salvage.choice(configuration) > 0);
  }

  /** The project that is named; if none is, the first that has a file of these fields. */
  public static Optional<IProject> project(
      ILaunchConfiguration configuration, List<Attribute> fields) {
    return LaunchAttributes.project(PROJECT.of(configuration))
        .or(
            () ->
                fields.stream().flatMap(field -> field.owner(configuration).stream()).findFirst());
  }

  public String of(ILaunchConfiguration configuration) {
    String standard = choices.isEmpty() ? "" : choices.get(0);
    try {
      return configuration.getAttribute(key, standard);
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
      return standard;
    }
  }

  /** The value's index among the choices. */
  public int choice(ILaunchConfiguration configuration) throws BadInputException {
    int index = choices.indexOf(of(configuration));
    if (index < 0) {
      throw refusal("cannot be '" + of(configuration) + "'");
    }
    return index;
  }

  public Path file(ILaunchConfiguration configuration) throws BadInputException {
    return optionalFile(configuration).orElseThrow(() -> refusal("needs a file"));
  }

  public Optional<Path> optionalFile(ILaunchConfiguration configuration) throws BadInputException {
    try {
      return Optional.of(of(configuration).strip())
          .filter(name -> !name.isEmpty())
          .map(folder()::resolve);
    } catch (InvalidPathException e) {
      throw refusal("is no file name: " + e.getReason());
    }
  }

  /** The project that has this field's file. */
  public Optional<IProject> owner(ILaunchConfiguration configuration) {
    try {
      return optionalFile(configuration).filter(file -> use != Use.TEXT).stream()
          .flatMap(file -> WorkspaceFiles.resources(file).stream())
          .map(IFile::getProject)
          .findFirst();
    } catch (BadInputException e) {
      // The launch will say so.
      return Optional.empty();
    }
  }

  public BadInputException refusal(String cause) {
    return new BadInputException(place, label + " " + cause);
  }
}
