package org.series200.mod1.operating;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.devices.Peripherals;
import org.series200.media.BadInputException;
import org.series200.media.Count;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RunDeck;
import org.series200.media.brt.Section;
import org.series200.media.brt.Visibility;
import org.series200.media.cards.Card;
import org.series200.mod1.job.Devices;
import org.series200.mod1.job.Installation;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.MapFiles;
import org.series200.mod1.job.Reading;
import org.series200.mod1.job.Role;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.loader.MonitorChoice;
import org.series200.mod1.loader.OwnMonitor;

/**
 * A user's choices about running a program, from a command line or a launch configuration. This is
 * the one place where they become a machine that is ready to bootstrap.
 *
 * @param monitor null if none was chosen: units then get the usual one, and an image needs its own
 * @param cards the file of data cards, if there is one
 */
public record RunRequest(
    @Nullable MonitorChoice monitor,
    List<Call> calls,
    @Nullable Visibility visibility,
    @Nullable Path cards,
    Installation installation,
    Reading reading) {

  /** The monitor that goes in front of units. */
  public MonitorChoice monitorOrUsual() {
    return Objects.requireNonNullElse(monitor, Monitor.TAPE_3C);
  }

  /** For units that have just been assembled. The name is for messages. */
  public ReadyJob ofUnits(Job job, String name, List<ProgramUnit> units, SourceMap map)
      throws BadInputException {
    MonitorChoice chosen = monitorOrUsual();
    return setUp(job, name, RunImage.of(name, chosen, units, map), chosen.map(map));
  }

  /** For a tape or deck. One that cannot be bootstrapped gets the chosen monitor in front. */
  public ReadyJob ofImage(Job job, Path file, SourceMap map) throws BadInputException {
    String name = file.toString();
    RunImage image = RunImage.read(job, file, reading);
    warnOfStaleMap(job, file, image, map);
    if (monitor == Monitor.NONE && image instanceof RunImage.Deck) {
      warnOfData(job, name, image);
    }
    if (monitor instanceof OwnMonitor own && image.isBootable()) {
      job.note(name, "it has a monitor of its own, so " + own.id() + " is not used");
    }
    if (image.isBootable()
        || monitor == Monitor.NONE
        || (monitor == null && image.headers().isEmpty())) {
      return setUp(job, name, image, map);
    }
    if (monitor == null) {
      throw new BadInputException(
          name, MonitorOperator.NOT_BOOTABLE + "; --monitor puts one there");
    }
    List<ProgramUnit> units = image.units(name);
    if (units.isEmpty()) {
      throw new BadInputException(
          name, "there is no program here to run: the image has no units and no bootstrap");
    }
    warnOfData(job, name, image);
    return ofUnits(job, name, units, map);
  }

  private static void warnOfStaleMap(Job job, Path file, RunImage image, SourceMap map) {
    try {
      for (ProgramUnit unit :
          map.units().isEmpty() ? List.<ProgramUnit>of() : image.units(file.toString())) {
        if (map.unit(unit.header()).isPresent() && map.unit(unit).isEmpty()) {
          job.warn(
              MapFiles.fileBeside(file),
              "it is of another assembly of "
                  + unit.name()
                  + ", so that unit's source is not shown");
        }
      }
    } catch (BadInputException ignored) {
      // A malformed unit is the loader-monitor's to find, and the rest can still run.
    }
  }

  /** For an image of which only the units are going to be used. */
  private static void warnOfData(Job job, String name, RunImage image) {
    Inspection contents = image.inspection();
    long data =
        contents.sections().stream().filter(Section::isData).mapToLong(Section::records).sum();
    if (data > 0) {
      job.warn(
          name,
          "only its units are used, so the program will not find its %s; give %s"
              .formatted(
                  Count.of(data, contents.onTape() ? "data record" : "data card"),
                  contents.onTape() ? "it the tape on another drive" : "them as card input"));
    }
  }

  private ReadyJob setUp(Job job, String name, RunImage image, SourceMap map)
      throws BadInputException {
    if (cards != null) {
      // Claimed before the outputs, so that a clash is found even if the file is missing.
      job.files().keep(Role.CARDS, cards);
    }
    Devices devices = job.install(installation);
    List<Card> data =
        cards == null ? List.of() : RunDeck.interpreted(job.deck(Role.CARDS, cards, reading));
    Peripherals peripherals = devices.machine().peripherals();
    devices.label(
        image instanceof RunImage.Tape ? peripherals.tape(0) : peripherals.reader(), Path.of(name));
    if (cards != null) {
      devices.label(peripherals.reader(), cards);
    }
    var sheet = new RunSheet(name, image, calls, visibility, data, map, monitor == Monitor.NONE);
    return new ReadyJob(job, devices, new MonitorOperator(devices.machine(), sheet));
  }
}
