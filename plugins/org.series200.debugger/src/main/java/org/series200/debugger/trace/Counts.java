package org.series200.debugger.trace;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The instructions from one count to another, both included. The machine's first has count 1. */
public record Counts(long first, long last) {
  public static final Counts ALL = new Counts(1, Long.MAX_VALUE);
  public static final String FORM = "FIRST..LAST, two counts of instructions with the lower first";

  private static final Pattern ENDS = Pattern.compile("([0-9]{1,18})?\\.\\.([0-9]{1,18})?");

  /** Either end may be left out. */
  public static Optional<Counts> parse(String text) {
    Matcher ends = ENDS.matcher(text);
    return Optional.of(ends)
        .filter(Matcher::matches)
        .map(found -> new Counts(count(found.group(1), ALL.first), count(found.group(2), ALL.last)))
        .filter(counts -> counts.first <= counts.last);
  }

  private static long count(@Nullable String digits, long otherwise) {
    return digits == null ? otherwise : Long.parseLong(digits);
  }

  boolean has(long count) {
    return count >= first && count <= last;
  }
}
