package org.series200.mod1.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.series200.machine.Machine;
import org.series200.machine.devices.Peripherals;
import org.series200.media.BadInputException;
import org.series200.media.brt.Inspection;
import org.series200.media.cards.Card;
import org.series200.media.cards.DeckFormat;
import org.series200.media.host.Replacement;
import org.series200.media.tape.TapeRecord;

/**
 * One piece of work for a user: what is read, what is written, and on which machine. Every command,
 * launch, build and export is one. Its files go through {@link JobFiles}, and whatever it passes
 * over, cuts or does not write is said in a remark. It is not thread-safe.
 */
public final class Job {
  private final FrontEnd frontEnd;
  private final Consumer<String> remarks;
  private final JobFiles files;
  private final Images images = new Images(this);

  /** One for each machine, of which a script may have several in turn. */
  private final List<Devices> machines = new ArrayList<>();

  private final Set<String> said = new HashSet<>();

  /** The latest remark on each subject whose count grows as the machine runs. */
  private final Map<Object, String> tallies = new LinkedHashMap<>();

  private final Set<Object> tallied = new HashSet<>();

  public Job(FrontEnd frontEnd, Consumer<String> remarks) {
    this(frontEnd, remarks, Replacement::write);
  }

  /** For files that must be written through something else, such as a workspace. */
  public Job(FrontEnd frontEnd, Consumer<String> remarks, JobFiles.Destination destination) {
    this.frontEnd = frontEnd;
    this.remarks = remarks;
    files = new JobFiles(this, destination);
  }

  public FrontEnd frontEnd() {
    return frontEnd;
  }

  public JobFiles files() {
    return files;
  }

  /** An input tape's records. */
  public List<TapeRecord> tape(Role role, Path file, Reading reading) throws BadInputException {
    reading.formatOf(file);
    return images.records(file, images.tape(file, files.read(role, file), reading), reading);
  }

  /** An input deck's cards. */
  public List<Card> deck(Role role, Path file, Reading reading) throws BadInputException {
    DeckFormat.of(file.toString());
    return images.deck(file, files.read(role, file), reading).cards();
  }

  /** An input tape or deck with its faults, for a caller that judges the damage itself. */
  public Inspection inspect(Role role, Path file, Reading reading) throws BadInputException {
    return images.inspection(file, files.read(role, file), reading);
  }

  /** The same, for content that is in no file, such as an earlier version of one. */
  public Inspection inspect(Path name, byte[] content, Reading reading) throws BadInputException {
    return images.inspection(name, content, reading);
  }

  /** Sets up a machine, in place of any earlier one. */
  public Devices install(Installation installation) throws BadInputException {
    machines.forEach(Devices::retire);
    var devices = new Devices(this, new Machine(installation.model(), installation.memory()));
    machines.add(devices);
    installation.sense().forEach(number -> devices.machine().registers().setSense(number, true));
    Path punch = installation.punch();
    if (punch != null) {
      devices.punchTo(Peripherals.CARD_PUNCH, punch);
    }
    for (Mount mount : installation.reels()) {
      devices.mount(mount);
    }
    return devices;
  }

  /**
   * Writes the outputs, says what the machine made that is not in them, and returns the files
   * changed. A job that waits for its user calls this each time, so that they can look at them.
   */
  public List<Path> write() throws BadInputException {
    List<Path> changed =
        write(
            file ->
                note(file, "nothing has been punched or printed into it, so it is left as it was"));
    tallies.clear();
    machines.forEach(Devices::account);
    return changed;
  }

  /** As {@link #write}, in the middle of work, when it is too soon to say what has been made. */
  public List<Path> writeSoFar() throws BadInputException {
    return write(file -> {});
  }

  private List<Path> write(Consumer<Path> spared) throws BadInputException {
    try {
      return files.write(spared);
    } catch (BadInputException e) {
      files.due().stream()
          .filter(file -> !e.place().startsWith(file.toString()))
          .forEach(file -> note(file, "not written, because another output cannot be"));
      throw e;
    }
  }

  /** Gives the final counts, after the last of several writings. */
  public void sumUp() {
    tallies.values().forEach(this::say);
  }

  /** Something that the user may want to know about a file. It is said only once. */
  public void note(Object file, String text) {
    say(file + ": note: " + text);
  }

  /** Something of a file that is lost, or that is not what the user will expect. */
  public void warn(Object file, String text) {
    say(file + ": warning: " + text);
  }

  /** A remark that is about no one file. */
  public void note(String text) {
    say("note: " + text);
  }

  /** A remark with a count that may grow. It is said at first, and again only in the summing up. */
  void tally(Object subject, String remark) {
    tallies.put(subject, remark);
    if (tallied.add(subject)) {
      say(remark);
    }
  }

  Images images() {
    return images;
  }

  private void say(String remark) {
    if (said.add(remark)) {
      remarks.accept(remark);
    }
  }
}
