package org.series200.debugger.profile;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;

/** How a profile's numbers are written, wherever it is shown. */
final class Figures {
  private static final List<String> TIMES = List.of("ns", "µs", "ms", "s");
  private static final List<String> THOUSANDS = List.of("", "k", "M", "G", "T", "P", "E");

  private Figures() {}

  static String whole(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** A part that is not nothing never shows as nothing. */
  static String share(long part, long whole) {
    double percent = whole == 0 ? 0 : 100.0 * part / whole;
    return part > 0 && percent < 0.05 ? "<0.1%" : String.format(Locale.ROOT, "%.1f%%", percent);
  }

  /** In at most four characters, such as "870", "4.2k" or "310M". */
  static String brief(long number) {
    int digits = String.valueOf(number).length();
    int thousands = (digits - 1) / 3;
    return scaled(number, thousands, digits % 3 == 0 ? 3 : 2) + THOUSANDS.get(thousands);
  }

  static String time(long nanoseconds) {
    return time(nanoseconds, 3);
  }

  /** With 0 significant digits it is exact. */
  static String time(long nanoseconds, int significant) {
    int thousands = Math.min(TIMES.size() - 1, (String.valueOf(nanoseconds).length() - 1) / 3);
    return nanoseconds == 0
        ? "0 s"
        : scaled(nanoseconds, thousands, significant) + " " + TIMES.get(thousands);
  }

  /** Cut and not rounded, so that it never passes into the next thousand. */
  private static String scaled(long number, int thousands, int significant) {
    return BigDecimal.valueOf(number, 3 * thousands)
        .round(new MathContext(significant, RoundingMode.DOWN))
        .stripTrailingZeros()
        .toPlainString();
  }
}
