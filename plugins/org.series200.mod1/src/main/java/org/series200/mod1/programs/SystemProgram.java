package org.series200.mod1.programs;

import java.util.ArrayList;
import java.util.List;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.media.BadInputException;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RunTape;
import org.series200.media.cards.Card;
import org.series200.media.cards.DeckFormat;
import org.series200.media.host.HostText;
import org.series200.media.tape.TapeFormat;
import org.series200.media.tape.TapeRecord;

/** The system programs, as the build has assembled them. */
public enum SystemProgram {
  TAPE_MONITOR_3C("TAPE3C"),
  TAPE_MONITOR_4C("TAPE4C"),
  CARD_MONITOR("CARDMON"),
  BRT_PUNCH("PUNCH"),

  // Users' stored tapes and decks carry these, and the debugger still follows them.
  TAPE_MONITOR_3C_OF_VERSION_1("TAPE3C-V1"),
  TAPE_MONITOR_4C_OF_VERSION_1("TAPE4C-V1"),
  CARD_MONITOR_OF_VERSION_1("CARDMON-V1");

  /** Every tape loader-monitor that the product has ever written, the present ones first. */
  public static final List<SystemProgram> TAPE_MONITORS =
      List.of(
          TAPE_MONITOR_3C,
          TAPE_MONITOR_4C,
          TAPE_MONITOR_3C_OF_VERSION_1,
          TAPE_MONITOR_4C_OF_VERSION_1);

  public static final List<SystemProgram> CARD_MONITORS =
      List.of(CARD_MONITOR, CARD_MONITOR_OF_VERSION_1);

  private final String source;

  SystemProgram(String source) {
    this.source = source;
  }

  /** A tape loader-monitor's run tape, with these units after it. */
  public List<TapeRecord> tape(List<ProgramUnit> units) {
    List<ProgramUnit> all = new ArrayList<>(units());
    all.addAll(units);
    return RunTape.write(bootstrap(), all);
  }

  /** The records of the bootstrap routine on its tape. */
  public List<TapeRecord> bootstrap() {
    try {
      return TapeFormat.SIMH
          .read(source, SystemSources.resource(file("brt")))
          .subList(1, 1 + TapeBootstrap.RECORDS);
    } catch (BadInputException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Whether this tape loader-monitor follows a tape's bootstrap routine, whichever that is. */
  public boolean leads(List<TapeRecord> tape) {
    List<TapeRecord> own = tape(List.of());
    int first = 1 + TapeBootstrap.RECORDS;
    // The last three are trailer labels.
    int end = own.size() - 3;
    return tape.size() >= end && tape.subList(first, end).equals(own.subList(first, end));
  }

  /** Whether a deck begins with this card loader-monitor. */
  public boolean leadsDeck(List<Card> cards) {
    List<String> own = deck().stream().map(Card::text).toList();
    return cards.stream().limit(own.size()).map(Card::text).toList().equals(own);
  }

  /** The units of a program that a loader-monitor loads. */
  public List<ProgramUnit> units() {
    try {
      return RunTape.read(
          source, TapeFormat.SIMH.read(source, SystemSources.resource(file("brt"))));
    } catch (BadInputException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The card loader-monitor's self-loading deck. */
  public List<Card> deck() {
    try {
      return DeckFormat.PCD.read(source, SystemSources.resource(file("pcd")));
    } catch (BadInputException e) {
      throw new IllegalStateException(e);
    }
  }

  public SourceMap map() {
    try {
      return SourceMap.read(source, HostText.decode(SystemSources.resource(file("map"))));
    } catch (BadInputException e) {
      throw new IllegalStateException(e);
    }
  }

  String file(String extension) {
    return source + "." + extension;
  }
}
