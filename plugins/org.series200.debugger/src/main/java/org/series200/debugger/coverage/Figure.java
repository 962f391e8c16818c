package org.series200.debugger.coverage;

import java.util.List;
import java.util.Locale;

/** So many reached, out of so many. */
public record Figure(int reached, int total) {
  public static Figure lines(List<CardCoverage> cards) {
    return new Figure(
        (int) cards.stream().filter(card -> card.executions() > 0).count(), cards.size());
  }

  /** Each conditional branch has two. */
  public static Figure branches(List<CardCoverage> cards) {
    return new Figure(
        cards.stream().mapToInt(CardCoverage::waysGone).sum(),
        2 * (int) cards.stream().filter(CardCoverage::isConditional).count());
  }

  public static Figure subroutines(List<CardCoverage> cards) {
    return lines(cards.stream().filter(card -> card.subroutine() != null).toList());
  }

  /** From 0 to 1. Where there is nothing to reach, nothing is missed. */
  public double fraction() {
    return total == 0 ? 1 : (double) reached / total;
  }

  /** Such as "7 of 8 (87.5%)". It is rounded down, so that only all is 100%. */
  public String text() {
    if (total == 0) {
      return "none";
    }
    long tenths = 1000L * reached / total;
    return String.format(
        Locale.ROOT, "%,d of %,d (%d.%d%%)", reached, total, tenths / 10, tenths % 10);
  }
}
