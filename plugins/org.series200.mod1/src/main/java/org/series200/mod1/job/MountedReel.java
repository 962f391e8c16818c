package org.series200.mod1.job;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.series200.machine.Machine;
import org.series200.machine.devices.TapeDrive;
import org.series200.media.BadInputException;
import org.series200.media.Count;
import org.series200.media.host.FileIdentity;
import org.series200.media.tape.Marker;
import org.series200.media.tape.Reel;
import org.series200.media.tape.TapeFormat;
import org.series200.media.tape.TapeImage;
import org.series200.media.tape.TapeRecord;

/** A reel that came from a file, and goes back to it if it is permitted and written on. */
final class MountedReel {
  private final Job job;
  private final Machine machine;
  private final Mount mount;
  private final TapeDrive drive;
  private final long mountedAt;
  private final Reel reel;
  private final TapeImage image;

  /** Whether what it holds is this job's own writing, and so nobody's input. */
  private final boolean ownWork;

  private final boolean runTape;

  /**
   * Claims and reads the file.
   *
   * @param makingWay whether a drive is about to have its reel taken off, or is no longer in use
   */
  MountedReel(
      Job job, Machine machine, Mount mount, TapeDrive drive, Predicate<TapeDrive> makingWay)
      throws BadInputException {
    this.job = job;
    this.machine = machine;
    this.mount = mount;
    this.drive = drive;
    mountedAt = machine.instructions();
    Path file = mount.file();
    Reading reading = mount.reading();
    TapeFormat named = reading.formatOf(file);
    JobFiles files = job.files();
    ownWork = files.pending(file).isPresent();
    runTape = files.hasRole(Role.IMAGE, file);
    boolean blank = !files.exists(file);
    Output output =
        files.claim(
            mount.permit() ? Role.PERMITTED_REEL : Role.REEL,
            file,
            later -> yieldsTo(later, makingWay));
    if (blank && !mount.permit()) {
      throw new BadInputException(
          file.toString(),
          "cannot read the file: no such file or folder; %s starts a blank reel"
              .formatted(job.frontEnd().permit(mount.drive())));
    }
    byte[] content = blank ? new byte[0] : files.content(file);
    image =
        content.length == 0
            ? TapeImage.as(named, content)
            : job.images().tape(file, content, reading);
    if (mount.permit()
        && reading.salvage()
        && !(image.damage().isEmpty() && image.errorRecords().isEmpty())) {
      throw new BadInputException(
          file.toString(),
          "a damaged image cannot be salvaged and written on at once; write on a salvaged copy");
    }
    List<TapeRecord> records = job.images().records(file, image, reading);
    reel = mount.permit() ? Reel.permit(image) : Reel.protect(records);
    if (mount.permit()) {
      output.from(reel::content, () -> blank || reel.written());
    }
  }

  Reel reel() {
    return reel;
  }

  Mount mount() {
    return mount;
  }

  /** Whether its file is the one that the job runs, which has come off and been put on again. */
  boolean isRunTape() {
    return runTape;
  }

  /** An earlier mounting that could also be written on has to come off its drive. */
  void displace(List<MountedReel> earlier) {
    var identity = new FileIdentity(mount.file());
    for (MountedReel other : earlier) {
      if (mount.permit()
          && other.mount.permit()
          && other.drive != drive
          && other.isOn()
          && new FileIdentity(other.mount.file()).isSameFile(identity)) {
        other.drive.dismount();
        job.note(
            mount.file(),
            "the reel has been moved from " + other.drive.name() + " to " + drive.name());
      }
    }
  }

  /** Says what was not written, and what writing has cost. */
  void account(List<MountedReel> all) {
    Path file = mount.file();
    // A program that was refused has probably tried again, so no record need be lost.
    boolean permittedLater =
        all.stream()
            .skip(all.indexOf(this) + 1L)
            .anyMatch(later -> later.mount.permit() && later.mount.file().equals(file));
    if (reel.refusedWrites() > 0 && permittedLater) {
      job.note(
          file,
          Count.of(reel.refusedWrites(), "write", "was", "were")
              + " refused before the reel was permitted");
    } else if (reel.refusedWrites() > 0) {
      job.tally(
          this,
          "%s: warning: %s not written, because the reel on %s is protected; %s lets the program write"
              .formatted(
                  file,
                  Count.of(reel.refusedWrites(), "record", "was", "were"),
                  drive.name(),
                  job.frontEnd().permit(mount.drive())));
    }
    long overwritten = reel.overwritten().stream().filter(record -> !record.isMark()).count();
    if (overwritten > 0) {
      int kept = image.records().size() - reel.overwritten().size();
      job.note(
          file,
          "writing %s replaced the %s that followed"
              .formatted(
                  kept == 0 ? "from the beginning" : "after record " + kept,
                  Count.of(overwritten, "record")));
    }
    List<Marker> lost = reel.overwrittenMarkers();
    if (!lost.isEmpty()) {
      job.note(file, "writing replaced " + Marker.summary(lost));
    }
    long bad =
        image.format().hasMarkers() ? 0 : reel.added().stream().filter(TapeRecord::damaged).count();
    if (bad > 0) {
      job.warn(
          file,
          "%s written with an error, which %s cannot mark"
              .formatted(Count.of(bad, "record", "was", "were"), image.format()));
    }
  }

  /**
   * One reel cannot be written on one drive while it is read on another. But an operator may mount
   * it again, and once a program has had its turn at writing, may move it to another drive.
   */
  private boolean yieldsTo(Role later, Predicate<TapeDrive> makingWay) {
    return (later == Role.REEL || later == Role.PERMITTED_REEL)
        && (!isOn()
            || (ownWork && !mount.permit())
            || makingWay.test(drive)
            || (mount.permit() && machine.instructions() > mountedAt));
  }

  private boolean isOn() {
    return drive.reel().filter(on -> on == reel).isPresent();
  }
}
