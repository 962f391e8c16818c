package org.series200.media;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Addresses as users read and write them. Easycoder's are decimal and the control panel's octal, so
 * each place has a usual radix, and a prefix gives the other: {@code 0o2474} or {@code 0d1340}.
 */
public final class Addresses {
  public static final int OCTAL = 8;
  public static final int DECIMAL = 10;

  private static final Pattern FORM = Pattern.compile("(?i)(0[od])?0*([0-9]{1,9})");

  private Addresses() {}

  /** Empty unless it is a number in the radix of its prefix, or else in the usual one. */
  public static Optional<Integer> parse(String text, int usualRadix) {
    Matcher parts = FORM.matcher(text.strip());
    if (!parts.matches()) {
      return Optional.empty();
    }
    String prefix = parts.group(1);
    int radix = prefix == null ? usualRadix : prefix.equalsIgnoreCase("0o") ? OCTAL : DECIMAL;
    return Optional.of(parts.group(2))
        .filter(digits -> digits.chars().allMatch(digit -> digit - '0' < radix))
        .map(digits -> Integer.parseInt(digits, radix));
  }

  /** Such as "1340 (octal 002474)". */
  public static String both(int address) {
    return address + " (octal " + Octal.address(address) + ")";
  }

  /** Such as "74-75 (octal 000112-000113)". */
  public static String both(int first, int last) {
    return first == last
        ? both(first)
        : "%s-%s (octal %s-%s)".formatted(first, last, Octal.address(first), Octal.address(last));
  }
}
