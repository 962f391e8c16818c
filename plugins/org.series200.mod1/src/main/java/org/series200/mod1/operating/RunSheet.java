package org.series200.mod1.operating;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.Visibility;
import org.series200.media.cards.Card;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.loader.MonitorMaps;
import org.series200.mod1.programs.SystemProgram;

/**
 * What the operator of a loader-monitor is handed.
 *
 * @param file the image's name, for messages
 * @param calls the units to call in turn; if there are none, the first of the user's is called
 * @param visibility if not null, the mask to enter; calls then search by visibility as well
 * @param cards the program's data
 * @param map the source map of the image's units, as far as it is known
 * @param direct whether to put the unit straight into memory instead of bootstrapping
 */
public record RunSheet(
    String file,
    RunImage image,
    List<Call> calls,
    @Nullable Visibility visibility,
    List<Card> cards,
    SourceMap map,
    boolean direct) {
  /** The first of some units, called from a tape of their own under the three-character monitor. */
  public static RunSheet ofSystemProgram(
      String name, List<ProgramUnit> units, SourceMap map, List<Card> cards) {
    return new RunSheet(
        name, RunImage.tape(Monitor.TAPE_3C, units), List.of(), null, cards, map, false);
  }

  /** The source map of the monitor that is bootstrapped, be it ours or the user's; else empty. */
  public SourceMap monitorMap() {
    if (direct) {
      return SourceMap.EMPTY;
    }
    SourceMap own =
        image.headers().isEmpty() ? SourceMap.EMPTY : MonitorMaps.monitor(map, image.loader());
    // A copy in which only the remarks differ has the code of ours, and is still the user's.
    return image
        .systemProgram()
        .map(SystemProgram::map)
        .filter(
            ours ->
                own.units().isEmpty()
                    || !own.units().get(0).tags().equals(ours.units().get(0).tags()))
        .orElse(own);
  }
}
