package org.series200.ui.debug.punch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.series200.media.BadInputException;
import org.series200.mod1.operating.Call;
import org.series200.mod1.project.RunSettings;
import org.series200.mod1.punch.PunchOperator;
import org.series200.mod1.punch.PunchRequest;
import org.series200.ui.debug.launching.Attribute;

/** What a BRT Punch C launch configuration stores. The keys must stay readable. */
public final class PunchAttributes {
  public static final String TYPE = "org.series200.brtPunch";

  private static final String PLACE = "BRT Punch C";

  /** In the order of their positional numbers. */
  static final List<Attribute> TAPES =
      IntStream.rangeClosed(1, PunchOperator.MAX_INPUTS)
          .mapToObj(number -> typed("tape." + number, "Tape " + number, Attribute.Use.READ))
          .toList();

  static final Attribute UNITS = typed("units", "Units to punch", Attribute.Use.TEXT);
  static final Attribute DIRECTORS = typed("directors", "Director file", Attribute.Use.READ);
  static final Attribute DECK = typed("deck", "Output deck", Attribute.Use.WRITTEN);
  static final Attribute FORMAT = Attribute.tapeFormat(TYPE + ".format", PLACE);
  static final Attribute SALVAGE = Attribute.yesOrNo(TYPE + ".salvage", PLACE, "Salvage");

  private PunchAttributes() {}

  public static List<Attribute> all() {
    return Stream.concat(TAPES.stream(), Stream.of(UNITS, DIRECTORS, DECK, FORMAT, SALVAGE))
        .toList();
  }

  static PunchRequest request(ILaunchConfiguration configuration) throws BadInputException {
    // Directors name a tape by its number, so none can be left out before the last.
    int count = TAPES.size();
    while (count > 1 && TAPES.get(count - 1).of(configuration).isBlank()) {
      count--;
    }
    List<Path> tapes = new ArrayList<>();
    for (Attribute tape : TAPES.subList(0, count)) {
      tapes.add(tape.file(configuration));
    }
    List<Call> units = RunSettings.calls(UNITS.label(), UNITS.of(configuration));
    Path directors = DIRECTORS.optionalFile(configuration).orElse(null);
    if (units.isEmpty() == (directors == null)) {
      throw new BadInputException(PLACE, "give either the units to punch or a director file");
    }
    return new PunchRequest(
        tapes,
        units,
        directors,
        DECK.file(configuration),
        Attribute.reading(configuration, FORMAT, SALVAGE));
  }

  private static Attribute typed(String key, String label, Attribute.Use use) {
    return Attribute.typed(TYPE + "." + key, PLACE, label, use);
  }
}
