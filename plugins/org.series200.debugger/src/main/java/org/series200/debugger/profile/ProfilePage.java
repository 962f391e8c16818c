package org.series200.debugger.profile;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.series200.debugger.sources.Sources;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.mod1.programs.SystemSources;

/**
 * A profile as one page that needs no other file. Whatever comes from a user goes through {@link
 * #escaped}, and only into text or a quoted attribute; the script reads nothing but numbers.
 */
final class ProfilePage {
  /** A step of a lane is one character, from this one for idle to {@link #LEVELS} after it. */
  private static final char IDLE = '?';

  private static final int LEVELS = 63;

  /** More rows than this would make the page slow. */
  private static final int MOST_ROWS = 20_000;

  private final Profile profile;
  private final StringBuilder page = new StringBuilder();

  /** The sources of which something has run, the user's first. */
  private final Map<String, List<String>> texts = new LinkedHashMap<>();

  private final List<String> files;

  ProfilePage(Profile profile, Sources sources) {
    this.profile = profile;
    profile.cardsByKind().forEach(card -> addSources(card, sources));
    files = List.copyOf(texts.keySet());
  }

  String text(String title) {
    add(
        """
        <!DOCTYPE html>
        <html lang="en"><head><meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>Profile of %1$s</title>
        <style>
        %2$s</style></head><body>
        <h1>Profile of %1$s</h1>
        <p>%3$s.</p>
        <nav><a href="#time">Time line</a><a href="#Units">Units</a><a href="#Subroutines">Subroutines</a><a href="#Cards">Cards</a>%4$s
        <span class="key"><i class="working"></i>working <i class="waiting"></i>waiting for a device</span></nav>
        """,
        escaped(title),
        PageAssets.STYLE,
        escaped(profile.summary()),
        files.isEmpty() ? "" : "<a href=\"#Sources\">Sources</a>");
    timeLine();
    List.of(ProfileTable.UNITS, ProfileTable.SUBROUTINES, ProfileTable.CARDS).forEach(this::table);
    if (!files.isEmpty()) {
      add(
          "<h2 id=\"Sources\">Sources</h2>\n<p class=\"hint\">As they were assembled. A macro call has the counts of the cards that it copied.</p>\n");
      files.forEach(this::source);
    }
    add("<script>\n%s</script></body></html>\n", PageAssets.SCRIPT);
    return page.toString();
  }

  private void addSources(Profile.Card card, Sources sources) {
    SourceMap.Place place = card.place();
    if (place == null) {
      return;
    }
    Map<String, String> own = card.origin().map().orElseThrow().sources();
    Stream.concat(place.calls().stream().map(SourceMap.Call::file), Stream.of(place.file()))
        .filter(file -> !texts.containsKey(file))
        .forEach(
            file ->
                Optional.ofNullable(own.get(file))
                    .or(() -> sources.assembledText(file))
                    .or(() -> sources.presentText(file))
                    .ifPresent(text -> texts.put(file, text.lines().toList())));
  }

  private void timeLine() {
    TimeLine line = profile.timeLine();
    add(
        """
        <h2 id="time">Time line</h2>
        <p class="hint">When the processor was working and each device busy, in steps of %s. Drag across a part to see it closer.
        <button id="in">Zoom in</button><button id="out">Zoom out</button><button id="earlier">Earlier</button><button id="later">Later</button><button id="whole">Whole run</button></p>
        <table id="lanes" data-step="%d" data-clock="%d" data-cycle="%d">
        """,
        profile.time(line.step()), line.step(), profile.clock(), profile.cycleNanoseconds());
    for (TimeLine.Lane lane : line.lanes()) {
      var steps = new StringBuilder();
      for (int i = 0; i < lane.steps(); i++) {
        long length = Math.min(line.step(), profile.clock() - i * line.step());
        long busy = lane.busy(i, i + 1);
        steps.append((char) (IDLE + Math.max(Math.min(busy, 1), LEVELS * busy / length)));
      }
      add(
          "<tr><th>%s</th><td class=\"n\">%s</td><td><canvas data-steps=\"%s\"></canvas></td></tr>\n",
          escaped(lane.name()), escaped(Figures.share(lane.busy(), profile.clock())), steps);
    }
    add("<tr><th></th><td></td><td><canvas id=\"axis\"></canvas></td></tr></table>\n");
  }

  private void table(ProfileTable table) {
    List<ProfileTable.Row> all = table.rows(profile);
    List<ProfileTable.Row> rows = all.subList(0, Math.min(all.size(), MOST_ROWS));
    add("<h2 id=\"%1$s\">%1$s</h2>\n", table.title());
    if (rows.size() < all.size()) {
      add(
          "<p class=\"hint\">The %s of %s that have the most cycles.</p>\n",
          Figures.whole(rows.size()), Figures.whole(all.size()));
    }
    add("<div class=\"scroll\"><table class=\"sortable\"><thead><tr>");
    for (ProfileTable.Column column : table.columns()) {
      add(
          "<th%s%s title=\"%s\"><button>%s</button></th>",
          column.isNumeric() ? " class=\"n\"" : "",
          column == ProfileTable.Column.CYCLES ? " aria-sort=\"descending\"" : "",
          escaped(column.meaning()),
          column.title());
    }
    add("</tr></thead><tbody>\n");
    // Each row carries its rank in every column, so that the page sorts as the workbench does.
    List<IdentityHashMap<ProfileTable.Row, Integer>> ranks =
        table.columns().stream().map(column -> ranks(rows, column)).toList();
    for (ProfileTable.Row row : rows) {
      add(
          "<tr data-ranks=\"%s\">",
          ranks.stream()
              .map(rank -> String.valueOf(rank.get(row)))
              .collect(Collectors.joining(" ")));
      table.columns().forEach(column -> cell(row, column));
      add("</tr>\n");
    }
    add("</tbody></table></div>\n");
  }

  private static IdentityHashMap<ProfileTable.Row, Integer> ranks(
      List<ProfileTable.Row> rows, ProfileTable.Column column) {
    var ranks = new IdentityHashMap<ProfileTable.Row, Integer>();
    rows.stream().sorted(column.order()).forEachOrdered(row -> ranks.put(row, ranks.size()));
    return ranks;
  }

  private void cell(ProfileTable.Row row, ProfileTable.Column column) {
    String text = escaped(column.text(row));
    switch (column) {
      case SHARE ->
          add(
              "<td class=\"n\">%s<span class=\"bar\">%s%s</span></td>",
              text, bar("working", row.counts().working()), bar("waiting", row.counts().waiting()));
      case CARD ->
          add(
              "<td>%s</td>",
              row.place()
                  .filter(place -> texts.containsKey(place.file()))
                  .map(
                      place ->
                          "<a href=\"#"
                              + anchor(place.file(), place.line())
                              + "\">"
                              + text
                              + "</a>")
                  .orElse(text));
      case STATEMENT, SUBROUTINE -> add("<td class=\"code\">%s</td>", text);
      default -> add("<td%s>%s</td>", column.isNumeric() ? " class=\"n\"" : "", text);
    }
  }

  private String bar(String kind, long cycles) {
    long tenths = 1000 * cycles / Math.max(1, profile.clock());
    return tenths == 0
        ? ""
        : "<i class=\"" + kind + "\" style=\"width:" + tenths / 10.0 + "%\"></i>";
  }

  private void source(String file) {
    var heat = new Heat(profile, file);
    add(
        """
        <details%s><summary>%s</summary><div class="wide"><table class="source">
        <tr><th class="n">Executions</th><th class="n">Working</th><th class="n">Waiting</th><th class="n">Line</th><th></th></tr>
        """,
        file.startsWith(SystemSources.PREFIX) ? "" : " open", escaped(file));
    int number = 0;
    for (String card : Objects.requireNonNull(texts.get(file))) {
      number++;
      String counts =
          heat.line(number).map(ProfilePage::counts).orElse("<td></td><td></td><td></td>");
      add(
          "<tr id=\"%s\">%s<td class=\"n line\">%d</td><td class=\"code\">%s</td></tr>\n",
          anchor(file, number), counts, number, escaped(card.stripTrailing()));
    }
    add("</table></div></details>\n");
  }

  private static String counts(Heat.Line line) {
    Counts counts = line.counts();
    return String.format(
        Locale.ROOT,
        "<td class=\"n\" title=\"%s\">%s</td><td class=\"n\" style=\"background:rgba(240,110,20,%.2f)\">%s</td><td class=\"n%s\">%s</td>",
        escaped(line.description()),
        Figures.whole(counts.executions()),
        0.06 + 0.6 * line.warmth(),
        Figures.whole(counts.working()),
        line.waits() ? " waits" : "",
        counts.waiting() == 0 ? "" : Figures.whole(counts.waiting()));
  }

  private String anchor(String file, int line) {
    return "s" + files.indexOf(file) + "-" + line;
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not among the dependencies.
  private void add(String format, Object... arguments) {
    page.append(String.format(Locale.ROOT, format, arguments));
  }

  /** A control character, which a page may not hold, becomes its picture. */
  private static String escaped(String text) {
    var safe = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> safe.append("&amp;");
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '"' -> safe.append("&quot;");
        default -> safe.append(c < ' ' && c != '\t' ? (char) ('␀' + c) : c);
      }
    }
    return safe.toString();
  }
}
