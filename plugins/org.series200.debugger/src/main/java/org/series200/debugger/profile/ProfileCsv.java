package org.series200.debugger.profile;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.series200.easycoder.objectcode.SourceMap;

/**
 * A profile as CSV. File, line and unit are a row's key, so the copies of a card in one unit are
 * added up. What has no source is one row for each origin, with no file and line 0, so that the
 * cycles still add up to the clock.
 */
final class ProfileCsv {
  private static final String HEADER = "file,line,unit,executions,cycles\n";

  /** What a spreadsheet would take for a formula. */
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|\\s*[=+\\-@]");

  /** Some spreadsheets split at a semicolon or a tab. */
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\"\\t\\r\\n]|^ | $");

  private record Key(String file, int line, String unit) {}

  private ProfileCsv() {}

  static String text(Profile profile) {
    Map<Key, Counts> rows = new LinkedHashMap<>();
    profile.cardsByKind().forEach(card -> rows.merge(key(card), card.counts(), Counts::plus));
    if (profile.between() > 0) {
      rows.put(new Key("", 0, Profile.BETWEEN), profile.betweenCounts());
    }
    var text = new StringBuilder(HEADER);
    rows.forEach(
        (key, counts) ->
            text.append(
                    String.join(
                        ",",
                        field(key.file, "./"),
                        String.valueOf(key.line),
                        field(key.unit, "'"),
                        String.valueOf(counts.executions()),
                        String.valueOf(counts.cycles())))
                .append('\n'));
    return text.toString();
  }

  private static Key key(Profile.Card card) {
    SourceMap.Place place = card.place();
    String unit = card.origin().name();
    return place == null ? new Key("", 0, unit) : new Key(place.file(), place.line(), unit);
  }

  /** {@code guard} goes before a formula. For a file it leaves a name of the same file. */
  private static String field(String text, String guard) {
    String safe = FORMULA.matcher(text).lookingAt() ? guard + text : text;
    return NEEDS_QUOTES.matcher(safe).find() ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }
}
