package org.series200.mod1.project;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.series200.machine.devices.DriveAddress;
import org.series200.machine.memory.Memory;
import org.series200.machine.processor.Model;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.brt.Visibility;
import org.series200.mod1.job.Installation;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Mount;
import org.series200.mod1.job.Reading;
import org.series200.mod1.loader.MonitorChoice;
import org.series200.mod1.loader.MonitorName;
import org.series200.mod1.operating.Call;
import org.series200.mod1.operating.RunRequest;

/** The stored choices about a run, and what they mean. Immutable. */
public final class RunSettings {
  public static final RunSettings STANDARD = new RunSettings(Setting::standard);

  /** Stands for an empty value where a blank would mean "as before". */
  public static final String NONE = "none";

  private final Map<Setting, String> values = new EnumMap<>(Setting.class);

  private RunSettings(Function<Setting, String> values) {
    for (Setting setting : Setting.values()) {
      this.values.put(setting, values.apply(setting).strip());
    }
  }

  /** These settings, but with each value that the function does not leave blank. */
  public RunSettings with(Function<Setting, String> overrides) {
    return new RunSettings(
        setting -> overrides.apply(setting).isBlank() ? stored(setting) : overrides.apply(setting));
  }

  public String stored(Setting setting) {
    return values.getOrDefault(setting, "");
  }

  public MonitorName monitor() throws BadInputException {
    return one(Setting.MONITOR, stored(Setting.MONITOR), MonitorName::parse, MonitorName.FORM);
  }

  public List<Call> calls() throws BadInputException {
    return calls(Setting.CALLS.title(), value(Setting.CALLS));
  }

  /** Reads the units that a field lists. */
  public static List<Call> calls(String field, String text) throws BadInputException {
    return many(field, text, Call::parse, "PROGRAM or PROGRAM:SEGMENT");
  }

  public Installation installation(Path folder) throws BadInputException {
    List<Mount> reels = new ArrayList<>();
    for (String line : value(Setting.REELS).lines().toList()) {
      String[] words = line.strip().split(" +", 3);
      if (words.length < 3 || !words[1].matches("permit|protect")) {
        throw wrong(Setting.REELS.title(), line, "a drive, permit or protect, and a file");
      }
      reels.add(
          new Mount(
              one(Setting.REELS, words[0], DriveAddress::parse, DriveAddress.FORM),
              file(Setting.REELS.title(), folder, words[2]),
              words[1].equals("permit")));
    }
    return new Installation(
        one(Setting.MODEL, stored(Setting.MODEL), Model::ofNumber, "200, 1200 or 2200"),
        one(Setting.MEMORY, stored(Setting.MEMORY), Memory::parseSize, Memory.SIZES),
        many(
            Setting.SENSE.title(),
            value(Setting.SENSE),
            word -> Optional.of(word).filter(digit -> digit.matches("[1-8]")).map(Integer::valueOf),
            "a switch from 1 to 8"),
        reels,
        optionalFile(Setting.PUNCH, folder));
  }

  /** What the settings ask for. Files are found from {@code folder}. */
  public RunRequest request(Job job, Path folder) throws BadInputException {
    return request(folder, ProjectMonitor.read(job, folder, monitor()));
  }

  private RunRequest request(Path folder, @Nullable MonitorChoice monitor)
      throws BadInputException {
    return new RunRequest(
        monitor,
        calls(),
        visibility(),
        optionalFile(Setting.CARDS, folder),
        installation(folder),
        Reading.USUAL);
  }

  /** What is wrong with the settings, if anything that can be told without reading files. */
  public Optional<String> objection() {
    try {
      request(Path.of(""), monitor().builtIn().orElse(null));
      return Optional.empty();
    } catch (BadInputException e) {
      return Optional.of(e.explanation());
    }
  }

  public static String reelLine(DriveAddress drive, boolean permit, String file) {
    return drive + (permit ? " permit " : " protect ") + file;
  }

  private @Nullable Visibility visibility() throws BadInputException {
    String codes = Characters.fold(value(Setting.VISIBILITY));
    return codes.isEmpty()
        ? null
        : one(Setting.VISIBILITY, codes, Visibility::parse, "letters and digits written together");
  }

  private String value(Setting setting) {
    return stored(setting).equals(NONE) ? "" : stored(setting);
  }

  private static <T> List<T> many(
      String field, String text, Function<String, Optional<T>> parser, String expected)
      throws BadInputException {
    List<T> items = new ArrayList<>();
    for (String word : text.split("[\\s,]+", -1)) {
      if (!word.isEmpty()) {
        items.add(parser.apply(word).orElseThrow(() -> wrong(field, word, expected)));
      }
    }
    return items;
  }

  private static <T> T one(
      Setting setting, String text, Function<String, Optional<T>> parser, String expected)
      throws BadInputException {
    return parser.apply(text).orElseThrow(() -> wrong(setting.title(), text, expected));
  }

  private @Nullable Path optionalFile(Setting setting, Path folder) throws BadInputException {
    return value(setting).isEmpty() ? null : file(setting.title(), folder, value(setting));
  }

  static Path file(String field, Path folder, String name) throws BadInputException {
    try {
      return folder.resolve(name);
    } catch (InvalidPathException e) {
      throw new BadInputException(field, "'" + name + "' is not a file's name");
    }
  }

  private static BadInputException wrong(String field, String text, String expected) {
    return new BadInputException(field, "'" + text + "' is not " + expected);
  }
}
