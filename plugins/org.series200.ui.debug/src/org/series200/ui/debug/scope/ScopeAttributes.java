package org.series200.ui.debug.scope;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.series200.machine.devices.TapeControl;
import org.series200.media.BadInputException;
import org.series200.media.cards.CardCode;
import org.series200.media.tape.TapeFormat;
import org.series200.mod1.job.Reading;
import org.series200.mod1.scope.Conversion;
import org.series200.mod1.scope.ScopeOperator;

/**
 * What a SCOPE launch configuration stores. The keys and the values' spellings must stay readable.
 */
final class ScopeAttributes {
  /** The fields of one conversion. The first of a field's choices is its default. */
  enum Field {
    KIND(
        "Conversion",
        Stream.concat(
            Stream.of("none"), Stream.of(Conversion.Kind.values()).map(Conversion.Kind::id))),
    INPUT("Input", Stream.empty()),
    OUTPUT("Output", Stream.empty()),
    WIDTH("Tape width", Stream.of(TapeControl.Width.values()).map(Conversion::id)),
    CODE("Card code", Stream.of(CardCode.values()).map(Conversion::id)),
    SPACING(
        "Line spacing",
        Stream.concat(
            Stream.of("from tape"),
            IntStream.rangeClosed(0, Conversion.MAX_SPACING).mapToObj(String::valueOf))),
    FORMAT(
        "Tape format",
        Stream.concat(Stream.of("by content"), Stream.of(TapeFormat.values()).map(TapeFormat::id))),
    ALL_FILES("All files", Stream.of("no", "yes")),
    SALVAGE("Salvage", Stream.of("no", "yes"));

    private final String label;
    private final List<String> choices;

    Field(String label, Stream<String> choices) {
      this.label = label;
      this.choices = choices.toList();
    }

    String label() {
      return label;
    }

    /** Empty for a file name. */
    List<String> choices() {
      return choices;
    }

    /** Conversions count from 1. */
    String key(int conversion) {
      return "org.series200.scope." + conversion + "." + name().toLowerCase(Locale.ROOT);
    }

    String of(ILaunchConfiguration configuration, int conversion) {
      String standard = choices.isEmpty() ? "" : choices.get(0);
      try {
        return configuration.getAttribute(key(conversion), standard);
      } catch (CoreException e) {
        ILog.get().log(e.getStatus());
        return standard;
      }
    }
  }

  private ScopeAttributes() {}

  /** Relative file names are found from the workspace's folder. */
  static Path folder() {
    return Objects.requireNonNull(ResourcesPlugin.getWorkspace().getRoot().getLocation()).toPath();
  }

  static List<Conversion> conversions(ILaunchConfiguration configuration) throws BadInputException {
    List<Conversion> conversions = new ArrayList<>();
    for (int number = 1; number <= ScopeOperator.DEVICES; number++) {
      int kind = choice(configuration, number, Field.KIND) - 1;
      int spacing = choice(configuration, number, Field.SPACING) - 1;
      int format = choice(configuration, number, Field.FORMAT) - 1;
      if (kind >= 0) {
        conversions.add(
            new Conversion(
                Conversion.Kind.values()[kind],
                file(configuration, number, Field.INPUT),
                file(configuration, number, Field.OUTPUT),
                TapeControl.Width.values()[choice(configuration, number, Field.WIDTH)],
                CardCode.values()[choice(configuration, number, Field.CODE)],
                spacing < 0 ? OptionalInt.empty() : OptionalInt.of(spacing),
                choice(configuration, number, Field.ALL_FILES) > 0,
                new Reading(
                    format < 0 ? null : TapeFormat.values()[format],
                    choice(configuration, number, Field.SALVAGE) > 0)));
      }
    }
    if (conversions.isEmpty()) {
      throw new BadInputException(configuration.getName(), "choose at least one conversion");
    }
    return conversions;
  }

  private static int choice(ILaunchConfiguration configuration, int number, Field field)
      throws BadInputException {
    int index = field.choices.indexOf(field.of(configuration, number));
    if (index < 0) {
      throw new BadInputException(
          "Conversion " + number,
          field.label + " cannot be '" + field.of(configuration, number) + "'");
    }
    return index;
  }

  private static Path file(ILaunchConfiguration configuration, int number, Field field)
      throws BadInputException {
    String name = field.of(configuration, number).strip();
    try {
      if (!name.isEmpty()) {
        return folder().resolve(name);
      }
    } catch (InvalidPathException e) {
      throw new BadInputException(
          "Conversion " + number, field.label + " is no file name: " + e.getReason());
    }
    throw new BadInputException("Conversion " + number, field.label + " needs a file");
  }
}
