package org.series200.ui.debug.scope;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.series200.machine.devices.TapeControl;
import org.series200.media.BadInputException;
import org.series200.media.cards.CardCode;
import org.series200.mod1.scope.Conversion;
import org.series200.mod1.scope.ScopeOperator;
import org.series200.ui.debug.launching.Attribute;

/**
 * What a SCOPE launch configuration stores. The keys and the values' spellings must stay readable.
 */
public final class ScopeAttributes {
  public static final String TYPE = "org.series200.scope";

  /** The source of a user's version; blank for one that is made up for the conversions. */
  static final Attribute VERSION =
      Attribute.typed(TYPE + ".version", "Launch", "Version", Attribute.Use.READ);

  /** The fields of one conversion. */
  enum Field {
    KIND,
    INPUT,
    OUTPUT,
    WIDTH,
    CODE,
    SPACING,
    FORMAT,
    ALL_FILES,
    SALVAGE;

    /** Conversions count from 1. */
    Attribute of(int conversion) {
      String key = TYPE + "." + conversion + "." + name().toLowerCase(Locale.ROOT);
      String place = "Conversion " + conversion;
      return switch (this) {
        case KIND ->
            Attribute.chosen(
                key,
                place,
                "Conversion",
                Stream.concat(
                    Stream.of("none"),
                    Stream.of(Conversion.Kind.values()).map(Conversion.Kind::id)));
        case INPUT -> Attribute.typed(key, place, "Input", Attribute.Use.READ);
        case OUTPUT -> Attribute.typed(key, place, "Output", Attribute.Use.WRITTEN);
        case WIDTH ->
            Attribute.chosen(
                key,
                place,
                "Tape width",
                Stream.of(TapeControl.Width.values()).map(Conversion::id));
        case CODE ->
            Attribute.chosen(
                key, place, "Card code", Stream.of(CardCode.values()).map(Conversion::id));
        case SPACING ->
            Attribute.chosen(
                key,
                place,
                "Line spacing",
                Stream.concat(
                    Stream.of("from tape"),
                    IntStream.rangeClosed(0, Conversion.MAX_SPACING).mapToObj(String::valueOf)));
        case FORMAT -> Attribute.tapeFormat(key, place);
        case ALL_FILES -> Attribute.yesOrNo(key, place, "All files");
        case SALVAGE -> Attribute.yesOrNo(key, place, "Salvage");
      };
    }
  }

  private ScopeAttributes() {}

  public static List<Attribute> all() {
    return Stream.concat(
            Stream.of(VERSION),
            IntStream.rangeClosed(1, ScopeOperator.DEVICES)
                .boxed()
                .flatMap(number -> Stream.of(Field.values()).map(field -> field.of(number))))
        .toList();
  }

  static List<Conversion> conversions(ILaunchConfiguration configuration) throws BadInputException {
    List<Conversion> conversions = new ArrayList<>();
    for (int number = 1; number <= ScopeOperator.DEVICES; number++) {
      int kind = Field.KIND.of(number).choice(configuration) - 1;
      int spacing = Field.SPACING.of(number).choice(configuration) - 1;
      if (kind >= 0) {
        conversions.add(
            new Conversion(
                Conversion.Kind.values()[kind],
                Field.INPUT.of(number).file(configuration),
                Field.OUTPUT.of(number).file(configuration),
                TapeControl.Width.values()[Field.WIDTH.of(number).choice(configuration)],
                CardCode.values()[Field.CODE.of(number).choice(configuration)],
                spacing < 0 ? OptionalInt.empty() : OptionalInt.of(spacing),
                Field.ALL_FILES.of(number).choice(configuration) > 0,
                Attribute.reading(
                    configuration, Field.FORMAT.of(number), Field.SALVAGE.of(number))));
      }
    }
    if (conversions.isEmpty()) {
      throw new BadInputException(configuration.getName(), "choose at least one conversion");
    }
    return conversions;
  }
}
