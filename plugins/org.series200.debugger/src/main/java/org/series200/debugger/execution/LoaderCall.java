package org.series200.debugger.execution;

import java.util.List;
import java.util.Optional;
import org.series200.media.brt.UnitName;

/**
 * One call to the loader-monitor, as far as it has got.
 *
 * @param caller the address after the branch to 130, or -1 for any other kind of call
 * @param from where the tape stood at the call, in records; -1 for cards. {@code to} is where it is
 *     now
 * @param examined the segment headers looked at, the last one being the unit found if there is one
 * @param range the lowest and highest locations loaded, once the unit is in
 */
public record LoaderCall(
    int number,
    String request,
    int caller,
    int from,
    int to,
    LoaderPhase phase,
    List<UnitName> examined,
    int records,
    List<Integer> range) {

  public Optional<UnitName> found() {
    return phase.compareTo(LoaderPhase.FOUND) < 0 || examined.isEmpty()
        ? Optional.empty()
        : Optional.of(examined.get(examined.size() - 1));
  }

  /** What has just happened, in words. */
  public String progress() {
    String unit = examined.isEmpty() ? "" : examined.get(examined.size() - 1).toString();
    return switch (phase) {
      case CALL -> "call for " + request;
      case HEADER -> "examining the header of " + unit;
      case FOUND -> "found " + unit;
      case RECORD -> "record " + records + " of " + unit + " distributed";
      case LOADED -> unit + " loaded";
      case START -> "starting after " + unit;
    };
  }

  /** The unit whose records are being distributed, if any is. */
  public Optional<UnitName> arriving() {
    return found().filter(unit -> phase.compareTo(LoaderPhase.LOADED) < 0);
  }
}
