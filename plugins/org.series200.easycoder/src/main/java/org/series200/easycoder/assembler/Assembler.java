package org.series200.easycoder.assembler;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.syntax.ParsedSource;
import org.series200.media.host.HostText;

/** The Easycoder assembler. The editor and the command both get their diagnostics from here. */
public final class Assembler {
  /** The most cards in a source, and again the most that its macro calls may copy. */
  public static final int MAX_CARDS = 50_000;

  public static final int MAX_CALL_DEPTH = 32;

  /**
   * The most characters that all the units of a program may load: four times the largest memory.
   */
  public static final int MAX_OBJECT_LENGTH = 1 << 20;

  private static final int MAX_SOURCE_LENGTH = MAX_CARDS * 2 * CardFormat.COLUMNS;

  private final Library library;
  private final @Nullable MonitorArea monitor;

  /**
   * Sets the assembler up.
   *
   * @param monitor the loader-monitor whose coding rules to warn about, if any
   */
  public Assembler(Library library, @Nullable MonitorArea monitor) {
    this.library = library;
    this.monitor = monitor;
  }

  public Optional<MonitorArea> monitor() {
    return Optional.ofNullable(monitor);
  }

  /** Parses a source. One that the assembler will refuse outright counts as empty. */
  public static ParsedSource parse(String text) {
    return new ParsedSource(isTooLarge(text) || isBinary(text) ? "" : HostText.trim(text));
  }

  /** Assembles one program. The file's name goes into diagnostics and the source map. */
  public Assembly assemble(String file, String text) {
    return assemble(file, text, parse(text));
  }

  /** The same, for a text that has been through {@link #parse}. */
  public Assembly assemble(String file, String text, ParsedSource source) {
    var diagnostics = new Diagnostics();
    int count = source.lines().size();
    List<SourceCard> cards =
        IntStream.range(0, count > 1 && source.lines().get(count - 1).isEmpty() ? count - 1 : count)
            .mapToObj(index -> new SourceCard(source, index, file, index + 1, null))
            .toList();
    var first = new FirstPass(diagnostics);
    if (isTooLarge(text)) {
      diagnostics.report(
          Problem.TOO_LARGE,
          cards.get(0),
          "the source is larger than the limit of " + MAX_CARDS + " cards");
    } else if (isBinary(text)) {
      diagnostics.report(
          Problem.MISSING_PROG, cards.get(0), "this is not a text file: it has NUL characters");
    } else {
      cards = LibraryProcessor.expand(cards, library, diagnostics);
      first.run(cards);
    }
    return new SecondPass(first, diagnostics).run(cards, monitor);
  }

  private static boolean isTooLarge(String text) {
    return text.length() > MAX_SOURCE_LENGTH || text.lines().count() > MAX_CARDS;
  }

  private static boolean isBinary(String text) {
    return text.indexOf('\0') >= 0;
  }
}
