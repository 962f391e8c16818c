package org.series200.mod1.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.series200.media.BadInputException;
import org.series200.media.host.FileIdentity;
import org.series200.media.host.HostFiles;
import org.series200.media.host.HostText;
import org.series200.media.host.Replacement;
import org.series200.media.tape.TapeFormat;

/**
 * The one check, and the one writing. Each file is claimed for a role before it is used, and no
 * output may be an input or another output, by any spelling or link. Nothing is written until all
 * can be, so a job that is refused half-way changes no file.
 */
public final class JobFiles {
  /** Puts finished contents in place. */
  public interface Destination {
    void write(Map<Path, byte[]> files) throws BadInputException;
  }

  /**
   * A use of a file.
   *
   * @param yields the later roles that may now have the file too, as when an operator takes a deck
   *     from the stacker to the hopper
   */
  private record Claim(
      Role role, Path file, FileIdentity identity, Predicate<Role> yields, Output output) {}

  private final Destination destination;
  private final Consumer<Path> spared;

  /** Replaced and never changed, so that saving it costs nothing. */
  private List<Claim> claims = List.of();

  /** What this job has already put in each file. */
  private final Map<String, byte[]> written = new HashMap<>();

  /** What each reel's file held before this job wrote it. */
  private final Map<String, Optional<byte[]>> reels = new HashMap<>();

  /**
   * {@code spared} hears of each file that is left alone because a device has put nothing in it.
   */
  JobFiles(Destination destination, Consumer<Path> spared) {
    this.destination = destination;
    this.spared = spared;
  }

  /** Claims an input that something else reads. */
  public void keep(Role role, Path file) throws BadInputException {
    claim(role, file, later -> false);
  }

  public byte[] read(Role role, Path file) throws BadInputException {
    keep(role, file);
    return content(file);
  }

  public String readText(Role role, Path file) throws BadInputException {
    return HostText.decode(read(role, file));
  }

  public Output output(Role role, Path file) throws BadInputException {
    return claim(role, file, later -> false);
  }

  /**
   * Claims the file for a source's formatted text, after the source has been read. Alone among
   * outputs it may be that input, which is then replaced whole or not at all.
   */
  public Output formatted(Path source, Path file) throws BadInputException {
    var identity = new FileIdentity(file);
    if (identity.isSameFile(new FileIdentity(source))) {
      claims =
          claims.stream()
              .filter(claim -> claim.role.isOutput() || !claim.identity.isSameFile(identity))
              .toList();
    }
    return output(Role.FORMATTED, file);
  }

  /**
   * The outputs whose files have a content, not this job's, which writing would replace. Reels are
   * not.
   */
  public List<Path> replaceable() {
    return claims.stream()
        .filter(claim -> claim.role.isOutput() && claim.role != Role.PERMITTED_REEL)
        .filter(claim -> !written.containsKey(claim.identity.name()))
        .map(Claim::file)
        .filter(JobFiles::hasContent)
        .toList();
  }

  /** Whether there is such a file, or will be once this job's outputs have been written. */
  public boolean exists(Path file) {
    return Files.exists(file) || pending(file).isPresent();
  }

  /** The files that would be written now. */
  public List<Path> due() {
    return outputs().stream().map(Claim::file).toList();
  }

  /** Writes what is due and has changed, and returns those files. */
  public List<Path> write() throws BadInputException {
    Map<Path, byte[]> contents = new LinkedHashMap<>();
    Map<String, byte[]> byIdentity = new HashMap<>();
    for (Claim claim : outputs()) {
      byte[] bytes = claim.output.bytes();
      if (bytes.length == 0
          && claim.role.isDevice()
          && !written.containsKey(claim.identity.name())
          && hasContent(claim.file)) {
        spared.accept(claim.file);
      } else if (!Arrays.equals(bytes, written.get(claim.identity.name()))) {
        contents.put(claim.file, bytes);
        byIdentity.put(claim.identity.name(), bytes);
      }
    }
    destination.write(contents);
    written.putAll(byIdentity);
    return List.copyOf(contents.keySet());
  }

  Output claim(Role role, Path file, Predicate<Role> yields) throws BadInputException {
    var claim = new Claim(role, file, new FileIdentity(file), yields, new Output(file));
    if (!FileIdentity.isStream(file)) {
      for (Claim earlier : claims) {
        if ((role.isOutput() || earlier.role.isOutput())
            && earlier.identity.isSameFile(claim.identity)
            && !earlier.yields.test(role)) {
          throw clash(earlier, claim);
        }
      }
    }
    if (role.isOutput()) {
      checkKind(role, file);
      Replacement.check(file);
    }
    claims = Stream.concat(claims.stream(), Stream.of(claim)).toList();
    return claim.output;
  }

  /** A file's content, as it will be once this job's outputs have been written. */
  byte[] content(Path file) throws BadInputException {
    Optional<Output> pending = pending(file);
    return pending.isPresent() ? pending.get().bytes() : HostFiles.read(file);
  }

  /**
   * The file of a reel that no claim has written on; empty if it may be blank and there is none. A
   * job that has gone back to before a mounting finds the reel as it did the first time.
   */
  Optional<byte[]> reel(Path file, boolean mayBeBlank) throws BadInputException {
    String name = new FileIdentity(file).name();
    Optional<byte[]> found = written.containsKey(name) ? reels.get(name) : null;
    if (found == null || (found.isEmpty() && !mayBeBlank)) {
      found =
          mayBeBlank && !Files.exists(file) ? Optional.empty() : Optional.of(HostFiles.read(file));
      reels.put(name, found);
    }
    return found;
  }

  Optional<Output> pending(Path file) {
    var identity = new FileIdentity(file);
    return outputs().stream()
        .filter(claim -> claim.identity.isSameFile(identity))
        .map(Claim::output)
        .findFirst();
  }

  /** Captures the claims. Running the result takes back those made since. */
  Runnable save() {
    List<Claim> saved = claims;
    return () -> claims = saved;
  }

  /** For each file to be written, its last claim. One written before is kept up to date. */
  private List<Claim> outputs() {
    List<Claim> outputs = new ArrayList<>();
    for (Claim claim : claims) {
      boolean rewrites = claim.role.isOutput() && written.containsKey(claim.identity.name());
      if (claim.output.isDue() || rewrites) {
        outputs.removeIf(earlier -> earlier.identity.isSameFile(claim.identity));
        outputs.add(claim);
      }
    }
    return outputs;
  }

  /** A forgotten argument makes the next word an output, and then that file is named only once. */
  private static void checkKind(Role role, Path file) throws FileClash {
    for (Path name : List.of(file, FileIdentity.target(file))) {
      String extension = HostFiles.extension(name.toString());
      boolean image = TapeFormat.find(name.toString()).isPresent() || extension.equals("pcd");
      if ((extension.equals("ezc") && !role.isSource())
          || (image && role.takesAnyName() && Files.exists(file))) {
        throw new FileClash(
            file,
            "%s must not replace %s (.%s); give it another name"
                .formatted(role.title(), image ? "a tape or deck" : "a source", extension));
      }
    }
  }

  private static boolean hasContent(Path file) {
    return Files.isRegularFile(file) && file.toFile().length() > 0;
  }

  private static FileClash clash(Claim earlier, Claim later) {
    return new FileClash(
        later.file,
        "this file is named twice, as %s%s and as %s; an output must not be an input or another output as well"
            .formatted(
                earlier.role.title(),
                earlier.file.equals(later.file) ? "" : " (" + earlier.file + ")",
                later.role.title()));
  }
}
