package org.series200.mod1.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.media.BadInputException;
import org.series200.media.host.FileIdentity;
import org.series200.media.host.GrowingFile;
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
   * @param edition null for an input
   */
  private record Claim(
      Role role,
      Path file,
      FileIdentity identity,
      Predicate<Role> yields,
      Output output,
      @Nullable Edition edition) {}

  private final Editions editions;

  /** Replaced and never changed, so that saving it costs nothing. */
  private List<Claim> claims = List.of();

  private final List<GrowingFile> growing = new ArrayList<>();

  /** Another job's, which this one must not disturb. */
  private List<Claim> respected = List.of();

  JobFiles(Job job, Destination destination) {
    editions = new Editions(job, destination, Replacement::remove);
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
   * Claims an output that goes to the disk as it is made. It takes its place at the job's next
   * writing, and is then complete. Its maker must call {@link #discard} in the end.
   */
  public GrowingFile stream(Role role, Path file) throws BadInputException {
    output(role, file);
    var stream = new GrowingFile(file);
    growing.add(stream);
    return stream;
  }

  /** Whether a streamed output cannot be written, so that there is no point in going on. */
  public boolean hasFailed() {
    return growing.stream().anyMatch(GrowingFile::hasFailed);
  }

  /** Removes what has been streamed and has not taken its place. */
  public void discard() {
    growing.forEach(GrowingFile::discard);
    growing.clear();
  }

  /** From now on, the files of a job that is under way cannot be outputs of this one. */
  public void respect(JobFiles other) {
    respected = other.claims;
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
   * The outputs whose files have a content, not this job's, which writing would replace, and which
   * nobody has yet {@link #remembered}.
   */
  public List<Path> replaceable() {
    return claims.stream()
        .flatMap(claim -> Stream.ofNullable(claim.edition))
        .filter(edition -> edition.hadContent() && !edition.isWritten())
        .filter(edition -> !edition.isRemembered() && !edition.isSuperseded())
        .map(edition -> edition.file)
        .distinct()
        .toList();
  }

  /** Says that a front end has done what it can to keep what a file holds. */
  public void remembered(Path file) {
    editions.find(file).ifPresent(Edition::remember);
  }

  /** Whether a file is a permitted reel's, which is changed only if a program writes on it. */
  public boolean isReel(Path file) {
    return hasRole(Role.PERMITTED_REEL, file);
  }

  /** Whether there is such a file, or will be once this job's outputs have been written. */
  public boolean exists(Path file) {
    return pending(file).isPresent()
        || editions.find(file).map(Edition::existed).orElseGet(() -> Files.exists(file));
  }

  /** The files that would be written now. */
  public List<Path> due() {
    return Stream.concat(
            outputs().values().stream().map(Claim::file), growing.stream().map(GrowingFile::file))
        .toList();
  }

  /**
   * Writes what is due and has changed, puts back what was written and has been undone, and returns
   * those files. {@code spared} hears of each that a device has put nothing into.
   */
  List<Path> write(Consumer<Path> spared) throws BadInputException {
    Map<Edition, byte[]> contents = new LinkedHashMap<>();
    for (var output : outputs().entrySet()) {
      Claim claim = output.getValue();
      byte[] bytes = claim.output.bytes();
      if (bytes.length == 0 && claim.role.isDevice() && output.getKey().hadContent()) {
        spared.accept(claim.file);
      } else {
        contents.put(output.getKey(), bytes);
      }
    }
    for (GrowingFile stream : growing) {
      stream.finish();
    }
    List<Path> changed = new ArrayList<>(editions.write(contents));
    for (GrowingFile stream : growing) {
      stream.putInPlace();
      changed.add(stream.file());
    }
    growing.clear();
    return changed;
  }

  Output claim(Role role, Path file, Predicate<Role> yields) throws BadInputException {
    var identity = new FileIdentity(file);
    if (!FileIdentity.isStream(file)) {
      for (Claim earlier : Stream.concat(claims.stream(), respected.stream()).toList()) {
        if ((role.isOutput() || earlier.role.isOutput())
            && earlier.identity.isSameFile(identity)
            && !earlier.yields.test(role)) {
          throw clash(earlier, role, file);
        }
      }
    }
    Edition edition = null;
    if (role.isOutput()) {
      checkKind(role, file);
      Replacement.check(file);
      edition = editions.open(file);
      if (role.isDevice() || role == Role.PERMITTED_REEL) {
        edition.watch();
      }
    }
    var claim = new Claim(role, file, identity, yields, new Output(file), edition);
    claims = Stream.concat(claims.stream(), Stream.of(claim)).toList();
    return claim.output;
  }

  boolean hasRole(Role role, Path file) {
    var identity = new FileIdentity(file);
    return claims.stream()
        .anyMatch(claim -> claim.role == role && claim.identity.isSameFile(identity));
  }

  /** A file's content, as it will be once this job's outputs have been written. */
  byte[] content(Path file) throws BadInputException {
    Optional<Edition> edition = editions.find(file);
    Claim last = edition.map(outputs()::get).orElse(null);
    if (last != null) {
      byte[] bytes = last.output.bytes();
      if (bytes.length > 0 || !last.role.isDevice() || !edition.get().hadContent()) {
        return bytes;
      }
    }
    if (edition.filter(made -> !made.existed()).isPresent()) {
      throw new BadInputException(file.toString(), "cannot read the file: no such file or folder");
    }
    Optional<byte[]> first = edition.flatMap(Edition::first);
    return first.isPresent() ? first.get() : HostFiles.read(file);
  }

  /** Whether a file was missing or empty before this job wrote it. */
  boolean wasEmpty(Path file) {
    return editions
        .find(file)
        .map(found -> !found.hadContent())
        .orElseGet(() -> file.toFile().length() == 0);
  }

  /** The output that is due to be in a file, unless someone else has changed that since. */
  Optional<Output> pending(Path file) {
    return editions.find(file).map(outputs()::get).map(Claim::output);
  }

  /** Captures the claims. Running the result takes back those made since. */
  Runnable save() {
    List<Claim> saved = claims;
    return () -> claims = saved;
  }

  /** For each file to be written, its last claim. */
  private Map<Edition, Claim> outputs() {
    Map<Edition, Claim> outputs = new LinkedHashMap<>();
    for (Claim claim : claims) {
      Edition edition = claim.edition;
      if (edition != null && claim.output.isDue()) {
        outputs.remove(edition.home());
        outputs.put(edition.home(), claim);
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

  private static FileClash clash(Claim earlier, Role role, Path file) {
    return new FileClash(
        file,
        "this file is named twice, as %s%s and as %s; an output must not be an input or another output as well"
            .formatted(
                earlier.role.title(),
                earlier.file.equals(file) ? "" : " (" + earlier.file + ")",
                role.title()));
  }
}
