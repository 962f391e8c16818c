package org.series200.debugger.panel;

import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.series200.debugger.Snapshot;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.media.brt.UnitName;
import org.series200.mod1.loader.CommunicationField;
import org.series200.mod1.loader.Loader;

/** A console call by "Manual Entry": a unit's name is keyed into the communication area. */
record KeyedCall(UnitName unit) implements Guide {
  private static final int BY_PROGRAM_AND_SEGMENT = 020;

  /** A character that a location must hold, with the punctuation that belongs there. */
  private record Entry(int location, int character, String meaning) {
    static Entry of(CommunicationField field, int offset, int data, String meaning) {
      int location = field.first() + offset;
      return new Entry(location, data | field.punctuationAt(location), meaning);
    }
  }

  @Override
  public String title() {
    return "Key In a Call for " + unit;
  }

  @Override
  public Advice step(Panel panel) {
    if (!Bootstrapping.isAtConsoleCall(panel)) {
      return Guide.bootstrap().step(panel);
    }
    Snapshot now = panel.snapshots().now();
    return entries(now.loader())
        .filter(entry -> now.character(entry.location) != entry.character)
        .findFirst()
        .map(entry -> entering(panel, entry))
        .orElse(
            Advice.press(
                PanelButton.RUN,
                "The loader-monitor searches for "
                    + unit
                    + ", loads it, and starts it. Its data should be in the reader."));
  }

  private Stream<Entry> entries(Loader loader) {
    Entry method =
        loader == Loader.TAPE
            ? Entry.of(
                CommunicationField.ENTRY_METHOD,
                0,
                1,
                "01 there means that the call is keyed in, and is on no card")
            : Entry.of(
                CommunicationField.SEARCH_MODE,
                0,
                BY_PROGRAM_AND_SEGMENT,
                "20 there means a search by program and segment");
    return Stream.of(
            Stream.of(method),
            name(CommunicationField.PROGRAM_NAME),
            name(CommunicationField.SEGMENT_NAME))
        .flatMap(entries -> entries);
  }

  private Stream<Entry> name(CommunicationField field) {
    String padded =
        unit.padded().substring(field.first() - CommunicationField.PROGRAM_NAME.first());
    byte[] data = Characters.encode(padded);
    return IntStream.range(0, field.length())
        .mapToObj(
            i ->
                Entry.of(
                    field,
                    i,
                    data[i],
                    "character %s of the %s is '%s'"
                        .formatted(
                            i + 1, field.title().toLowerCase(Locale.ROOT), padded.charAt(i))));
  }

  private static Advice entering(Panel panel, Entry entry) {
    String reason =
        "Location %o takes %s: %s.%s"
            .formatted(
                entry.location,
                Octal.digits(entry.character & Characters.DATA, 2),
                entry.meaning,
                entry.character > Characters.DATA ? " Its word mark must be kept." : "");
    if (panel.value(Band.CONTROL) == 0 && panel.value(Band.ADDRESS) == entry.location - 1) {
      return Advice.press(PanelButton.DISPLAY_NEXT, reason);
    }
    return Advice.keying(panel, Band.ADDRESS, entry.location, reason)
        .or(() -> Advice.keying(panel, Band.CONTENTS, entry.character, reason))
        .orElse(Advice.press(PanelButton.ENTER, reason));
  }
}
