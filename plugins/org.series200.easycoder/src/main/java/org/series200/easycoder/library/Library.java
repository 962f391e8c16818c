package org.series200.easycoder.library;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.CardText;
import org.series200.easycoder.cards.Limits;
import org.series200.easycoder.forms.SourceForms;
import org.series200.easycoder.parsing.Place;
import org.series200.easycoder.parsing.Span;
import org.series200.media.BadInputException;
import org.series200.media.Characters;

/** Routines that macro calls can copy, by the names on their PROG cards. */
public final class Library {
  public static final Library EMPTY = new Library(Map.of());

  /** Why a file is left out of a library. Lines count from 1. */
  public record Refusal(String file, int line, String cause) {}

  private final Map<String, Routine> routines;

  private Library(Map<String, Routine> routines) {
    this.routines = routines;
  }

  /**
   * Makes a library of source texts, keyed by the names that messages should give their files. Any
   * file that is no routine is an error.
   */
  public static Library of(Map<String, String> files) throws BadInputException {
    List<Refusal> refusals = new ArrayList<>();
    Library library = of(files, refusals::add);
    if (!refusals.isEmpty()) {
      Refusal first = refusals.get(0);
      throw BadInputException.atColumn(first.file, first.line, 1, first.cause);
    }
    return library;
  }

  /**
   * Makes a library of the files that are routines, and reports the others. Of two routines with
   * one name, that in the file whose name sorts first is kept.
   */
  public static Library of(Map<String, String> files, Consumer<Refusal> refused) {
    Map<String, Routine> routines = new HashMap<>();
    for (var file : new TreeMap<>(files).entrySet()) {
      Routine routine = routine(file.getKey(), file.getValue(), refused);
      if (routine == null) {
        continue;
      }
      Routine earlier = routines.putIfAbsent(routine.name(), routine);
      if (earlier != null) {
        refused.accept(
            new Refusal(
                routine.file(),
                routine.place().line() + 1,
                "routine " + routine.name() + " is also in " + earlier.file()));
      }
    }
    return new Library(routines);
  }

  /** These routines, and those of another library whose names this one does not have. */
  public Library over(Library other) {
    Map<String, Routine> all = new HashMap<>(other.routines);
    all.putAll(routines);
    return new Library(all);
  }

  /** This library, with calls of some names answered by other routines. */
  public Library answering(Map<String, Routine> calls) {
    return new Library(Map.copyOf(calls)).over(this);
  }

  /** A text as a routine, if it has the form of one. */
  public static Optional<Routine> routine(String file, String text) {
    return Optional.ofNullable(routine(file, text, refusal -> {}));
  }

  public Optional<Routine> routine(String name) {
    return Optional.ofNullable(routines.get(name));
  }

  /** In alphabetical order. */
  public List<Routine> routines() {
    return routines.values().stream().sorted(Comparator.comparing(Routine::name)).toList();
  }

  public Optional<Routine> inFile(String file) {
    return routines.values().stream().filter(routine -> routine.file().equals(file)).findFirst();
  }

  /** The form of the text, where that is what hides its PROG or END. */
  private static Refusal refusal(String file, String text, int line, String otherwise) {
    return Optional.of(text)
        .filter(source -> source.length() <= Limits.CARDS * CardFormat.COLUMNS)
        .filter(SourceForms::isSource)
        .flatMap(source -> SourceForms.recover(source).cause())
        .filter(cause -> !cause.form().sparesStatements())
        .map(cause -> new Refusal(file, cause.line() + 1, cause.message()))
        .orElse(new Refusal(file, line, otherwise));
  }

  private static @Nullable Routine routine(String file, String text, Consumer<Refusal> refused) {
    List<String> written = text.lines().toList();
    List<String> lines = written.stream().map(CardText::clean).toList();
    CardFormat format = CardFormat.of(String.join("\n", lines));
    int prog = 0;
    while (prog < lines.size()
        && (CardFormat.isRemarks(lines.get(prog))
            || CardFormat.ofProgCard(lines.get(prog)).isEmpty())) {
      prog++;
    }
    if (prog == lines.size()) {
      refused.accept(refusal(file, text, 1, "a library routine begins with PROG and its name"));
      return null;
    }
    int operands = CardFormat.ofProgCard(lines.get(prog)).orElseThrow().operands();
    String name =
        Characters.fold(CardFormat.columns(lines.get(prog), operands, CardFormat.COLUMNS))
            .split("[ ,]", -1)[0];
    for (int end = prog + 1; end < lines.size(); end++) {
      String line = lines.get(end);
      if (!CardFormat.isRemarks(line)
          && CardFormat.columns(line, format.opCode(), format.operands())
              .strip()
              .equalsIgnoreCase("END")) {
        return new Routine(
            name,
            new Place(file, prog, new Span(operands, operands + name.length()), written.get(prog)),
            format,
            written,
            lines.subList(prog + 1, end),
            CardFormat.columns(line, 0, CardFormat.TYPE));
      }
    }
    refused.accept(refusal(file, text, lines.size(), "a library routine closes with END"));
    return null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Library library && routines.equals(library.routines);
  }

  @Override
  public int hashCode() {
    return routines.keySet().hashCode();
  }
}
