package org.series200.debugger.script;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.execution.Execution;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.devices.CardReader;
import org.series200.machine.devices.Peripherals;
import org.series200.machine.devices.TapeControl;
import org.series200.machine.devices.TapeDrive;
import org.series200.machine.stops.Stop;
import org.series200.media.BadInputException;
import org.series200.media.brt.UnitHeader;
import org.series200.media.cards.Card;
import org.series200.mod1.job.Deed;
import org.series200.mod1.job.DeviceStatus;
import org.series200.mod1.job.Devices;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Mount;
import org.series200.mod1.job.Reading;
import org.series200.mod1.loader.Loader;
import org.series200.mod1.operating.RunImage;
import org.series200.mod1.operating.RunSheet;

/** The tapes and decks that a script gives one machine, with their source maps. */
final class Media {
  private record Deck(Path file, List<Card> cards) {}

  private final Job job;
  private final Devices devices;
  private final Peripherals peripherals;
  private final ScriptFiles files;
  private final Map<Path, SourceMap> maps = new LinkedHashMap<>();
  private final List<Deck> decks = new ArrayList<>();
  private final SourceMap projectMap;

  Media(Job job, Devices devices, ScriptFiles files) {
    this.job = job;
    this.devices = devices;
    this.files = files;
    peripherals = devices.machine().peripherals();
    projectMap = files.projectMap(job);
  }

  void mount(Mount mount) throws BadInputException {
    devices.mount(mount);
    readMap(mount.file());
  }

  void loadHopper(int control, Path file, Reading reading, boolean inFront)
      throws BadInputException {
    decks.add(new Deck(file, devices.loadHopper(control, file, reading, inFront)));
    readMap(file);
  }

  /** Of every unit that the machine may load, as far as they are known. */
  SourceMap map() {
    List<SourceMap> all = new ArrayList<>(maps.values());
    all.add(projectMap);
    return SourceMap.join(all);
  }

  /** Takes in a tape or deck that the user has put on a device. */
  void follow(Deed deed) {
    Path file = deed.file();
    if (file != null && deed.command().startsWith("hopper")) {
      // Cards that were there before belong to an earlier deck, which is found first.
      decks.add(
          new Deck(
              file,
              peripherals.devices().stream()
                  .filter(CardReader.class::isInstance)
                  .flatMap(reader -> ((CardReader) reader).hopper().stream())
                  .toList()));
      readMap(file);
    } else if (file != null && deed.command().startsWith("mount")) {
      readMap(file);
    }
  }

  /**
   * BOOTSTRAP, after which what it has read is followed. Returns why nothing could be read, if so.
   */
  Optional<Stop> bootstrap(Execution execution, ScriptOperator operator, int control, int address) {
    Optional<RunSheet> sheet = sheetAt(control);
    Optional<Stop> failure = devices.machine().panel().bootstrap(control, address);
    operator.bootstrapped(
        peripherals.control(control) instanceof CardReader ? Loader.CARD : Loader.TAPE);
    if (failure.isEmpty() && sheet.isPresent()) {
      // It is pressed twice for a tape, and once is enough to say what cannot be followed.
      boolean again = execution.sheet().map(RunSheet::file).equals(sheet.map(RunSheet::file));
      execution.bootstrapped(sheet.get(), this::map);
      if (!again) {
        execution.warnOfBlindSpots(job);
      }
    }
    return failure;
  }

  /** What BOOTSTRAP is about to read from a control, if that has a reel or cards. */
  private Optional<RunSheet> sheetAt(int control) {
    if (peripherals.control(control) instanceof TapeControl tapes) {
      TapeDrive drive = tapes.drives().get(0);
      Path file =
          devices.status().stream()
              .filter(status -> status.address().equals(drive.address()))
              .findFirst()
              .map(DeviceStatus::file)
              .orElse(null);
      return drive.reel().map(reel -> sheet(file, new RunImage.Tape(List.copyOf(reel.records()))));
    }
    if (peripherals.control(control) instanceof CardReader reader && !reader.hopper().isEmpty()) {
      List<Card> cards = List.copyOf(reader.hopper());
      return Optional.of(sheet(fileOf(cards.get(0)), new RunImage.Deck(cards)));
    }
    return Optional.empty();
  }

  /** Each deck's first card may be punched alike, so only the very card tells its deck. */
  @SuppressWarnings("ReferenceEquality")
  private @Nullable Path fileOf(Card first) {
    return decks.stream()
        .filter(deck -> deck.cards.stream().anyMatch(card -> card == first))
        .map(Deck::file)
        .findFirst()
        .orElse(null);
  }

  /** The file is null if the user, and not the script, has put the cards there. */
  private RunSheet sheet(@Nullable Path file, RunImage image) {
    SourceMap map = maps.getOrDefault(file, SourceMap.EMPTY);
    if (map.units().isEmpty() && !projectMap.units().isEmpty()) {
      List<UnitHeader> headers = image.headers();
      map =
          new SourceMap(
              projectMap.units().stream().filter(unit -> headers.contains(unit.header())).toList());
    }
    return new RunSheet(
        file == null ? "" : file.toString(), image, List.of(), null, List.of(), map, false);
  }

  private void readMap(Path image) {
    maps.put(image, files.mapOf(job, image));
  }
}
