package org.series200.debugger.sources;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.cards.CardText;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.parsing.ParsedSource;
import org.series200.media.host.HostText;
import org.series200.mod1.job.MapFiles;

/**
 * The sources of what a machine runs, as they were assembled and as they are now. The debugger
 * counts lines in the first, and its user in the second. Any thread may use it.
 */
public final class Sources {
  /** How a source stands to what was assembled from it. */
  public enum State {
    SAME(""),
    /** The card itself is as it was. */
    EDITED("the source has changed"),
    CARD_CHANGED("this card has changed"),
    /** Only the assembled text has the card. */
    GONE("as loaded");

    private final String remark;

    State(String remark) {
      this.remark = remark;
    }

    public String remark() {
      return remark;
    }
  }

  /**
   * Where to show a card: in the present text, or if it is gone from there, in the assembled one.
   */
  public record Position(String file, int line, State state) {}

  /** {@code alignment} is null if the two have the same lines. */
  private record Compared(String assembled, String present, @Nullable Alignment alignment) {
    static Compared of(String assembled, String present) {
      return new Compared(
          assembled,
          present,
          lines(assembled).equals(lines(present)) ? null : new Alignment(assembled, present));
    }
  }

  private final Function<String, Optional<String>> presentText;
  private final Map<String, String> assembled = new ConcurrentHashMap<>();
  private final Map<String, Compared> compared = new ConcurrentHashMap<>();

  /** The function gives a file's text as it is being edited; nothing if there is no such file. */
  public Sources(Function<String, Optional<String>> presentText) {
    this.presentText = presentText;
  }

  /** Where no editor is open, they are the files that are named from a folder. */
  public static Sources in(Path folder) {
    return new Sources(name -> MapFiles.sourceText(folder, name));
  }

  /** A map of version 1 has no texts, so its files are taken to be as they were assembled. */
  public void add(SourceMap map) {
    assembled.putAll(map.sources());
    map.units().stream()
        .flatMap(unit -> unit.places().stream())
        .map(SourceMap.Place::file)
        .distinct()
        .filter(file -> !assembled.containsKey(file))
        .forEach(file -> presentText.apply(file).ifPresent(text -> assembled.put(file, text)));
  }

  /** For a text that is carried out as it stands: an operator script. */
  public void add(String file, String text) {
    assembled.put(file, text);
  }

  public Optional<String> assembledText(String file) {
    return Optional.ofNullable(assembled.get(file));
  }

  public Optional<String> presentText(String file) {
    return presentText.apply(file);
  }

  public Position position(String file, int assembledLine) {
    String present = presentText.apply(file).orElse(null);
    return present == null
        ? new Position(file, assembledLine, State.GONE)
        : position(file, present, assembledLine);
  }

  /** The same in a text that is at hand, as when many cards are to be found. */
  public Position position(String file, String present, int assembledLine) {
    return alignment(file, present)
        .map(
            lines ->
                lines
                    .present(assembledLine)
                    .map(
                        line ->
                            new Position(
                                file,
                                line,
                                lines.isChanged(assembledLine) ? State.CARD_CHANGED : State.EDITED))
                    .orElse(new Position(file, assembledLine, State.GONE)))
        .orElse(new Position(file, assembledLine, State.SAME));
  }

  /** The line that a card of a file's present text was assembled from; empty for a new card. */
  public Optional<Integer> assembledLine(String file, String present, int line) {
    return alignment(file, present).map(lines -> lines.assembled(line)).orElse(Optional.of(line));
  }

  public boolean isEdited(String file, String present) {
    return alignment(file, present).isPresent();
  }

  /** Empty if the texts are the same. */
  private Optional<Alignment> alignment(String file, String present) {
    String old = assembled.get(file);
    if (old == null) {
      return Optional.empty();
    }
    return Optional.ofNullable(
        compared.compute(
                file,
                (key, last) ->
                    last != null && last.assembled.equals(old) && last.present.equals(present)
                        ? last
                        : Compared.of(old, present))
            .alignment);
  }

  private static List<String> lines(String text) {
    return HostText.trim(ParsedSource.unpadded(text))
        .stripTrailing()
        .lines()
        .map(CardText::clean)
        .toList();
  }
}
