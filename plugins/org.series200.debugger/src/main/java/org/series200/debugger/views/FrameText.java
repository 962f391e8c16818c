package org.series200.debugger.views;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.series200.debugger.Frame;
import org.series200.debugger.Pause;
import org.series200.debugger.execution.Residency;
import org.series200.debugger.sources.Sources;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.CardScanner;
import org.series200.easycoder.cards.CardText;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.media.Octal;

/** What is shown of a frame, in the sources as they are now. */
public record FrameText(Frame frame, Sources sources) {
  /** Empty for code with no source. */
  public Optional<Sources.Position> position() {
    return Optional.ofNullable(frame.place())
        .map(place -> sources.position(place.file(), place.line()));
  }

  /** Such as "PAYROL:CP line 70: ZA HOURS,PAID-1 at octal 007473". */
  public String label() {
    String line =
        position()
            .map(
                at ->
                    frame.call().map(call -> "in " + call.routine() + " ").orElse("")
                        + "line "
                        + at.line()
                        + (at.state() == Sources.State.SAME
                            ? ""
                            : " (" + at.state().remark() + ")"))
            .orElse("");
    String place = ((frame.unit() == null ? "" : frame.unit() + " ") + line).strip();
    return (place.isEmpty() ? "" : place + ": ")
        + (frame.statement().isEmpty() ? brief(frame.instruction()) : frame.statement())
        + " at octal "
        + Octal.address(frame.address());
  }

  /** Memory that holds no instruction reads as a long constant, which would hide the address. */
  private static String brief(String instruction) {
    return instruction.replaceFirst("^(DCW? #\\d+C\\d{8})\\d{4,}", "$1...");
  }

  /** The reason for a pause that is at this frame. */
  public String reason(Pause pause) {
    return pause.reason()
        + position()
            .filter(at -> pause.reason().equals(Pause.AT_BREAKPOINT))
            .map(
                at ->
                    " at line "
                        + at.line()
                        + frame.call().map(call -> " of " + call.routine()).orElse(""))
            .orElse("");
  }

  /**
   * What to write beside the cards of the text that it is shown in, by line: each statement that
   * its macro call has filled in, and at its own card how the source has changed.
   */
  public Map<Integer, String> notes(Residency residency) {
    Sources.Position own = position().orElse(null);
    Map<Integer, String> notes = new TreeMap<>();
    SourceMap.Unit map =
        residency.owner(frame.address()).flatMap(Residency.Resident::map).orElse(null);
    if (own == null || map == null) {
      return notes;
    }
    String text = sources.assembledText(own.file()).orElse("");
    List<String> cards = text.lines().map(CardText::clean).toList();
    CardFormat format = CardFormat.of(text);
    for (SourceMap.Place place :
        frame.call().isEmpty() ? List.<SourceMap.Place>of() : map.places()) {
      if (place.calls().stream().findFirst().equals(frame.call()) && place.line() <= cards.size()) {
        String filled = map.statement(place);
        Sources.Position at =
            own.state() == Sources.State.GONE
                ? new Sources.Position(place.file(), place.line(), own.state())
                : sources.position(place.file(), place.line());
        if ((at.state() == Sources.State.GONE) == (own.state() == Sources.State.GONE)
            && !filled.equals(CardScanner.statement(cards.get(place.line() - 1), format))) {
          notes.put(at.line(), filled);
        }
      }
    }
    switch (own.state()) {
      case EDITED ->
          notes.merge(own.line(), own.state().remark(), (filled, remark) -> filled + "; " + remark);
      case CARD_CHANGED ->
          notes.put(
              own.line(),
              "changed; the machine has "
                  + (frame.statement().isEmpty() ? frame.instruction() : frame.statement()));
      case SAME, GONE -> {}
    }
    return notes;
  }
}
