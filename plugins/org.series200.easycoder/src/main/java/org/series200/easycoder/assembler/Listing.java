package org.series200.easycoder.assembler;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.Directive;
import org.series200.machine.processor.Registers;
import org.series200.media.Octal;
import org.series200.media.Punctuation;
import org.series200.media.brt.Load;
import org.series200.media.brt.UnitName;

/** The assembly listing: every card with its object code, then the tags and their references. */
public final class Listing {
  private static final int LINES_PER_PAGE = 56;
  private static final int CODE_SHOWN = 10;
  private static final int REFERENCES_PER_LINE = 14;
  private static final String HEADING = "  LINE ADDRESS LR OBJECT CODE            SOURCE";

  /** Where a line of the listing came from, and the flag that shows it. */
  enum Origin {
    WRITTEN(' '),
    COPIED('M'),
    LITERAL('L');

    private final char flag;

    Origin(char flag) {
      this.flag = flag;
    }
  }

  record Line(
      UnitName unit,
      int line,
      Origin origin,
      String source,
      @Nullable Integer address,
      @Nullable Load load,
      @Nullable Directive directive,
      String operand) {}

  record Tag(String name, int value, int line, List<Integer> references) {}

  private final List<Line> lines;
  private final List<Tag> tags;
  private final List<Diagnostic> diagnostics;
  private @Nullable String text;

  Listing(List<Line> lines, List<Tag> tags, List<Diagnostic> diagnostics) {
    this.lines = lines;
    this.tags = tags;
    this.diagnostics = diagnostics;
  }

  /** The first characters that a line of the source loads. Lines count from 1. */
  public Optional<Load.Data> code(int sourceLine) {
    return lines.stream()
        .filter(line -> line.line == sourceLine && line.origin != Origin.LITERAL)
        .flatMap(line -> line.load instanceof Load.Data data ? Stream.of(data) : Stream.empty())
        .findFirst();
  }

  /** A location as a unit's listed items leave it; 0 if none of them is there. */
  public int characterAt(UnitName unit, int address) {
    int character = 0;
    for (Line line : lines) {
      if (line.unit.equals(unit)
          && line.load != null
          && line.load.first() <= address
          && address <= line.load.last()) {
        character =
            line.load instanceof Load.Data data
                ? data.characters()[address - data.first()]
                : line.load instanceof Load.Mark mark ? mark.punctuation() : 0;
      }
    }
    return character;
  }

  public List<String> tagsDefinedOn(int sourceLine) {
    return tags.stream().filter(tag -> tag.line == sourceLine).map(Tag::name).toList();
  }

  /** The source's lines, by the unit that was being assembled. */
  public Map<UnitName, List<Integer>> linesByUnit() {
    return lines.stream()
        .filter(line -> line.origin == Origin.WRITTEN)
        .collect(
            Collectors.groupingBy(
                Line::unit,
                LinkedHashMap::new,
                Collectors.mapping(Line::line, Collectors.toList())));
  }

  /** The line of {@link #text}, from 0, that shows a line of the source, from 1. */
  public int textLineOf(int sourceLine) {
    Matcher row = Pattern.compile("(?m)^%6s  [0-7 ]{6} ".formatted(sourceLine)).matcher(text());
    return row.find()
        ? (int) text().substring(0, row.start()).chars().filter(c -> c == '\n').count()
        : 0;
  }

  /** The text, with a form feed between pages. */
  public synchronized String text() {
    if (text == null) {
      text = layOut();
    }
    return text;
  }

  private String layOut() {
    var pages = new Pages();
    Map<Integer, List<Diagnostic>> byLine =
        diagnostics.stream().collect(Collectors.groupingBy(Diagnostic::line));
    int nextNumber = -1;
    for (Line line : lines) {
      pages.head(
          "PROGRAM %-6s  SEGMENT %-2s".formatted(line.unit.program(), line.unit.segment()),
          HEADING);
      boolean numeric = line.operand.matches("[0-9]{1,5}");
      boolean renumbered = nextNumber >= 0 && line.origin != Origin.LITERAL;
      pages.add(format(line, renumbered ? nextNumber : -1));
      nextNumber =
          line.directive == Directive.SETLIN && numeric
              ? Integer.parseInt(line.operand)
              : renumbered ? -1 : nextNumber;
      for (Diagnostic diagnostic :
          line.origin == Origin.WRITTEN
              ? byLine.getOrDefault(line.line, List.of())
              : List.<Diagnostic>of()) {
        pages.add(
            "****** "
                + diagnostic.problem().severity()
                + ", COLUMN "
                + diagnostic.firstColumn()
                + ": "
                + diagnostic.message());
      }
      if (line.directive == Directive.SKIP) {
        pages.skip(numeric ? Integer.parseInt(line.operand) : LINES_PER_PAGE);
      }
    }
    symbolTable(pages);
    return pages.text.toString();
  }

  private void symbolTable(Pages pages) {
    pages.head(
        "PROGRAM %-6s  SYMBOL TABLE".formatted(lines.get(0).unit.program()),
        "TAG         OCTAL DECIMAL   LINE  USED ON LINES");
    for (Tag tag : tags) {
      String start =
          String.format(
              Locale.ROOT,
              "%-10s %s %7d %6d ",
              tag.name,
              Octal.address(tag.value & Registers.MAX_VALUE),
              tag.value,
              tag.line);
      int from = 0;
      do {
        List<Integer> part =
            tag.references.subList(
                from, Math.min(tag.references.size(), from + REFERENCES_PER_LINE));
        pages.add(
            (from == 0 ? start : " ".repeat(start.length()))
                + part.stream().map(line -> " " + line).collect(Collectors.joining()));
        from += REFERENCES_PER_LINE;
      } while (from < tag.references.size());
    }
    long errors = diagnostics.stream().filter(Diagnostic::isError).count();
    pages.add("");
    pages.add(count(errors, "ERROR") + ", " + count(diagnostics.size() - errors, "WARNING"));
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "S");
  }

  private static String format(Line line, int cardNumber) {
    String marks = "";
    String code = "";
    if (line.load instanceof Load.Data data) {
      byte[] characters = data.characters();
      marks =
          Punctuation.letter(characters[0])
              + (characters.length == 1
                  ? ""
                  : "" + Punctuation.letter(characters[characters.length - 1]));
      code =
          Octal.data(Arrays.copyOf(characters, Math.min(characters.length, CODE_SHOWN)))
                  .replace(" ", "")
              + (characters.length > CODE_SHOWN ? "+" : "");
    } else if (line.load instanceof Load.Mark mark) {
      marks = "" + Punctuation.letter(mark.punctuation());
    }
    String source =
        cardNumber < 0
            ? line.source
            : String.format(Locale.ROOT, "%05d", cardNumber)
                + CardFormat.columns(line.source, CardFormat.TYPE, line.source.length());
    return "%6s  %6s %-2s %-21s%c %s"
        .formatted(
            line.origin == Origin.WRITTEN ? Integer.toString(line.line) : "",
            line.address == null ? "" : Octal.address(line.address & Registers.MAX_VALUE),
            marks,
            code,
            line.origin.flag,
            source);
  }

  /** Text that starts a new page when the old one is full or its title changes. */
  private static final class Pages {
    private final StringBuilder text = new StringBuilder();
    private String title = "";
    private String heading = "";
    private int page;
    private int used = LINES_PER_PAGE;

    void head(String newTitle, String newHeading) {
      skip(newTitle.equals(title) ? 0 : LINES_PER_PAGE);
      title = newTitle;
      heading = newHeading;
    }

    void skip(int count) {
      text.append("\n".repeat(used + count < LINES_PER_PAGE ? count : 0));
      used += count;
    }

    void add(String line) {
      if (used >= LINES_PER_PAGE) {
        page++;
        text.append(page > 1 ? "\f" : "")
            .append("%-100sPAGE %s".formatted(title, page))
            .append("\n\n")
            .append(heading)
            .append("\n\n");
        used = 0;
      }
      text.append(line.stripTrailing()).append('\n');
      used++;
    }
  }
}
