package org.series200.mod1.project;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.media.BadInputException;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.RunTape;
import org.series200.media.brt.UnitHeader;
import org.series200.media.cards.DeckFormat;
import org.series200.media.host.HostFiles;
import org.series200.media.host.HostText;
import org.series200.media.tape.TapeFormat;
import org.series200.mod1.programs.SelfLoadingDeck;

/**
 * Which files in a project's output folder are the builder's, and so may be replaced or deleted. It
 * goes by content, since a user can copy a tape over one of them. The digests are kept in the
 * folder, so that they travel with it.
 */
public final class BuiltFiles {
  public static final String PATH = ProjectLayout.OUTPUT + "/.built";

  private static final String FIRST_LINE = "Easycoder built files 1";

  private final Path project;
  private final Map<String, String> digests = new TreeMap<>();
  private final boolean recorded;

  /** The units of the source maps in a folder that has no record. */
  private final Set<UnitHeader> mapped = new HashSet<>();

  private boolean hasMap;

  public BuiltFiles(Path project) {
    this.project = project;
    List<String> lines = content(PATH).map(HostText::decode).orElse("").lines().toList();
    recorded = !lines.isEmpty() && lines.get(0).equals(FIRST_LINE);
    if (recorded) {
      lines.stream()
          .map(line -> line.split("\t", 2))
          .filter(row -> row.length == 2)
          .forEach(row -> digests.put(row[1], row[0]));
    } else {
      readMaps();
    }
  }

  /** Whether a file is there that the builder must leave alone. */
  public boolean isForeign(String path) {
    return Files.exists(project.resolve(path)) && !isOurs(path);
  }

  /** Whether the builder has been here, and has not made this file. */
  boolean disowns(String path) {
    return recorded && isForeign(path);
  }

  /** False for a folder that version 1 built, where the builder's files can only be guessed at. */
  public boolean isRecorded() {
    return recorded;
  }

  public boolean isOurs(String path) {
    Optional<byte[]> content = content(path);
    return content.isPresent()
        && (recorded
            ? digest(path, content.get()).equals(digests.get(path))
            : looksBuilt(path, content.get()));
  }

  /** Whether the record names a file, whatever has since become of it. */
  public boolean lists(String path) {
    return digests.containsKey(path);
  }

  public void add(String path, byte[] content) {
    digests.put(path, digest(path, content));
  }

  public void remove(String path) {
    digests.remove(path);
  }

  /** The content for {@link #PATH}. */
  public String text() {
    var text = new StringJoiner("\n", "", "\n").add(FIRST_LINE);
    digests.forEach((path, digest) -> text.add(digest + "\t" + path));
    return text.toString();
  }

  /** Version 1 left a source map, and images with nothing on them that the map lacks. */
  private boolean looksBuilt(String path, byte[] content) {
    if (!hasMap || !isImage(path)) {
      return hasMap;
    }
    try {
      Inspection image = Inspection.ofFile(path, content);
      List<UnitHeader> units =
          image.headers().stream()
              .filter(header -> !header.name().program().equals(RunTape.MONITOR_NAME))
              .toList();
      boolean selfLoading = !image.deck().isEmpty() && SelfLoadingDeck.isOurs(image.deck());
      return image.faults().isEmpty()
          && mapped.containsAll(units)
          && (selfLoading || !image.headers().isEmpty());
    } catch (BadInputException e) {
      return false;
    }
  }

  private void readMaps() {
    String[] names =
        project
            .resolve(ProjectLayout.OUTPUT)
            .toFile()
            .list((folder, name) -> name.endsWith(".map"));
    for (String name : Objects.requireNonNullElse(names, new String[0])) {
      try {
        SourceMap.read(
                name, HostFiles.readText(project.resolve(ProjectLayout.OUTPUT).resolve(name)))
            .units()
            .forEach(unit -> mapped.add(unit.header()));
        hasMap = true;
      } catch (BadInputException ignored) {
        // It is no source map, and so no sign of the builder.
      }
    }
  }

  private Optional<byte[]> content(String path) {
    try {
      return Optional.of(HostFiles.read(project.resolve(path)));
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  private static boolean isImage(String path) {
    return TapeFormat.find(path).isPresent() || DeckFormat.find(path).isPresent();
  }

  /** Version control may change a text's line ends, which makes it nobody else's. */
  private static String digest(String path, byte[] content) {
    byte[] bytes =
        isImage(path)
            ? content
            : new String(content, StandardCharsets.ISO_8859_1)
                .replace("\r", "")
                .getBytes(StandardCharsets.ISO_8859_1);
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
