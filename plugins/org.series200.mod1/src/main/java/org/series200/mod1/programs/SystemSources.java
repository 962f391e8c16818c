package org.series200.mod1.programs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.media.BadInputException;
import org.series200.media.host.HostText;

/** The Easycoder sources that are part of the product. */
public final class SystemSources {
  /** Marks a file name in a source map as one of these. */
  public static final String PREFIX = "mod1:";

  static final String BOOTSTRAP = "TAPEBOOT.ezc";

  private static final List<String> ROUTINES =
      List.of(
          "ACCEPT", "BUFFER", "COMMON", "DISTRB", "LOADS", "READS", "SELFLD", "STARTS", "TAPMON");

  private static final List<String> SCOPE_ROUTINES =
      List.of(
          "SCBACK", "SCHALF", "SCMAIN", "SCMOVE", "SCNONE", "SCOUT", "SCPNCH", "SCPRNT", "SCREAD",
          "SCSEAL", "SCSTAT", "SCSUBS", "SCTAPE", "SCWIDE");

  /** Those that version 1 had. Its editions of them are kept, with V1 for the SC in their names. */
  static final List<String> VERSION_1_ROUTINES =
      List.of(
          "SCBACK", "SCHALF", "SCMAIN", "SCMOVE", "SCNONE", "SCOUT", "SCPNCH", "SCPRNT", "SCREAD",
          "SCSTAT", "SCWIDE");

  static final String VERSION_1_FOLDER = PREFIX + "scope/version-1/";

  /** Read on first use, since running a finished tape needs no library. */
  private static final class ScopeLibrary {
    static final Library INSTANCE = library(scopeRoutines());
  }

  private static final class MonitorLibrary {
    static final Library INSTANCE = library(routines());
  }

  /** Assembled once, since a tape monitor is checked against it as it is being typed. */
  private static final class Bootstrap {
    static final Assembly INSTANCE = assemble(BOOTSTRAP);
  }

  private SystemSources() {}

  /** The routines that the loader-monitors are made of. */
  public static Library monitorLibrary() {
    return MonitorLibrary.INSTANCE;
  }

  /** SCOPE's routines, which every program may call. */
  public static Library scopeLibrary() {
    return ScopeLibrary.INSTANCE;
  }

  /** The locations of the bootstrap routine that it needs while it loads a tape monitor. */
  public static BitSet bootstrapLoader() {
    Assembly bootstrap = Bootstrap.INSTANCE;
    BitSet locations = bootstrap.units().get(1).locations();
    locations.clear(0, tag(bootstrap, 1, "LOADER").value());
    return locations;
  }

  /** Assembles a version of SCOPE that the product itself has made up. */
  public static Assembly assembleVersion(String text) {
    return assemble("SCOPE", text, scopeLibrary());
  }

  private static Stream<String> scopeRoutines() {
    return Stream.concat(
        SCOPE_ROUTINES.stream().map(name -> PREFIX + "scope/" + name + ".ezc"),
        VERSION_1_ROUTINES.stream().map(name -> VERSION_1_FOLDER + inVersion1(name) + ".ezc"));
  }

  /** Where a card of SCOPE's routines is now, that a source map of version 1 names. */
  public static SourceMap.Place sinceVersion1(SourceMap.Place place) {
    return VERSION_1_ROUTINES.stream()
        .filter(name -> place.file().equals(PREFIX + "scope/" + name + ".ezc"))
        .findFirst()
        // Each has gained three cards of remarks at its top, and SCMAIN three more.
        .map(
            name ->
                new SourceMap.Place(
                    place.address(),
                    place.length(),
                    place.mode(),
                    place.opCode(),
                    VERSION_1_FOLDER + inVersion1(name) + ".ezc",
                    place.line() + (name.equals("SCMAIN") ? 6 : 3),
                    null))
        .orElse(place);
  }

  static String inVersion1(String routine) {
    return "V1" + routine.substring(2);
  }

  /** Every file, named as source maps name them. */
  public static List<String> files() {
    Stream<String> programs =
        Stream.concat(
            Stream.of(BOOTSTRAP, "SCOPEA.ezc", "SCOPEC.ezc"),
            Stream.of(SystemProgram.values()).map(program -> program.file("ezc")));
    return Stream.concat(
            programs.map(name -> PREFIX + name), Stream.concat(routines(), scopeRoutines()))
        .toList();
  }

  private static Stream<String> routines() {
    return ROUTINES.stream().map(name -> PREFIX + "library/" + name + ".ezc");
  }

  /** The text of a file that a source map names with {@link #PREFIX}. */
  public static String text(String file) {
    return HostText.decode(resource(file.substring(PREFIX.length())));
  }

  static Assembly assemble(String name) {
    return assemble(PREFIX + name, text(PREFIX + name));
  }

  static Assembly assemble(String file, String text) {
    return assemble(file, text, monitorLibrary());
  }

  private static Assembly assemble(String file, String text, Library library) {
    Assembly assembly = new Assembler(library, null).assemble(file, text);
    if (!assembly.diagnostics().isEmpty()) {
      throw new IllegalStateException(assembly.diagnostics().toString());
    }
    return assembly;
  }

  private static Library library(Stream<String> files) {
    try {
      return Library.of(files.collect(Collectors.toMap(name -> name, SystemSources::text)));
    } catch (BadInputException e) {
      throw new IllegalStateException(e);
    }
  }

  static byte[] resource(String name) {
    try (InputStream in = SystemSources.class.getResourceAsStream(name)) {
      return Objects.requireNonNull(in, name).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A tag of one unit of a system program. */
  static SourceMap.Tag tag(Assembly assembly, int unit, String name) {
    return assembly
        .map()
        .units()
        .get(unit)
        .tag(name)
        .orElseThrow(() -> new IllegalStateException("no tag " + name));
  }
}
