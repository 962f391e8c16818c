package org.series200.mod1.project;

import org.series200.media.host.HostFiles;
import org.series200.mod1.programs.SystemSources;

/**
 * The names by which a project's builder and its launches find each other's work. They are stored.
 */
public final class ProjectLayout {
  public static final String NATURE = "org.series200.nature";

  /** The qualifier of the project's settings, and the prefix of a launch configuration's. */
  public static final String SETTINGS = "org.series200";

  /** The folder for everything that the builder writes. */
  public static final String OUTPUT = "bin";

  /** The folder whose sources are routines for macro calls, not programs. */
  public static final String LIBRARY = "library";

  private static final String SYSTEM_SOURCES = OUTPUT + "/mod1/";

  private ProjectLayout() {}

  public static String tape(String project) {
    return OUTPUT + "/" + project + ".brt";
  }

  /** What a project for the card loader-monitor has as well. */
  public static String deck(String project) {
    return OUTPUT + "/" + project + ".pcd";
  }

  /** The output file that corresponds to a source. */
  public static String beside(String source, String extension) {
    return OUTPUT + "/" + source.substring(0, source.lastIndexOf('.') + 1) + extension;
  }

  public static String sourceMap(String project) {
    return OUTPUT + "/" + project + ".map";
  }

  /** Where in a project to find a file that a source map names. */
  public static String pathOf(String mapped) {
    return mapped.startsWith(SystemSources.PREFIX)
        ? SYSTEM_SOURCES + mapped.substring(SystemSources.PREFIX.length())
        : mapped;
  }

  /** The name that source maps have for a file of the project. */
  public static String mappedName(String path) {
    return path.startsWith(SYSTEM_SOURCES)
        ? SystemSources.PREFIX + path.substring(SYSTEM_SOURCES.length())
        : path;
  }

  public static boolean isRoutine(String path) {
    return path.startsWith(LIBRARY + "/");
  }

  public static boolean isProgram(String path) {
    return HostFiles.extension(path).equals("ezc")
        && !isRoutine(path)
        && !path.startsWith(OUTPUT + "/");
  }
}
