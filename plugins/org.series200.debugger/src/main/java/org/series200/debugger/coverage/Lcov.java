package org.series200.debugger.coverage;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The tracefile that LCOV's {@code genhtml} reads, as geninfo(1) describes it. */
public final class Lcov {
  private Lcov() {}

  /**
   * The function finds a source. Its whole path is written, so that the file serves in any folder.
   */
  public static String text(List<SourceCoverage> sources, Function<String, Path> location) {
    var out = new StringBuilder();
    for (SourceCoverage source : sources) {
      out.append("TN:\nSF:").append(path(source.file(), location)).append('\n');
      subroutines(source, out);
      for (CardCoverage card : source.cards()) {
        if (card.isConditional()) {
          branch(card, 0, card.branched(), out);
          branch(card, 1, card.wentOn(), out);
        }
      }
      totals("BR", source.branches(), out);
      source
          .cards()
          .forEach(card -> out.append("DA:" + card.line() + "," + card.executions() + "\n"));
      totals("L", source.lines(), out);
      out.append("end_of_record\n");
    }
    return out.toString();
  }

  private static String path(String file, Function<String, Path> location) {
    try {
      return location.apply(file).toAbsolutePath().normalize().toString();
    } catch (InvalidPathException e) {
      // A map may come from a system with other rules for names.
      return file;
    }
  }

  private static void subroutines(SourceCoverage source, StringBuilder out) {
    Map<String, CardCoverage> named = new LinkedHashMap<>();
    for (CardCoverage card : source.cards()) {
      String tag = card.subroutine();
      if (tag != null) {
        // Two programs may give one tag to different cards of a routine.
        named.put(named.containsKey(tag) ? tag + "@" + card.line() : tag, card);
      }
    }
    named.forEach((name, card) -> out.append("FN:" + card.line() + "," + name + "\n"));
    named.forEach((name, card) -> out.append("FNDA:" + card.executions() + "," + name + "\n"));
    totals("FN", source.subroutines(), out);
  }

  /** A dash says that the instruction itself was never reached. */
  private static void branch(CardCoverage card, int way, long count, StringBuilder out) {
    out.append(
        "BRDA:"
            + card.line()
            + ",0,"
            + way
            + ","
            + (card.executions() == 0 ? "-" : Long.toString(count))
            + "\n");
  }

  private static void totals(String key, Figure figure, StringBuilder out) {
    out.append(key + "F:" + figure.total() + "\n" + key + "H:" + figure.reached() + "\n");
  }
}
