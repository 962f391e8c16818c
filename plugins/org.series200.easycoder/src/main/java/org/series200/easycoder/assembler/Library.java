package org.series200.easycoder.assembler;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.series200.easycoder.cards.CardFormat;
import org.series200.media.BadInputException;
import org.series200.media.Characters;

/** Routines that macro calls can copy, by the names on their PROG cards. */
public final class Library {
  public static final Library EMPTY = new Library(Map.of());

  /**
   * The cards between a routine's PROG and END.
   *
   * @param firstLine the line of the file on which they begin
   * @param endNumber the card number of the END, which a COND may name
   */
  record Routine(
      String name,
      String file,
      CardFormat format,
      int firstLine,
      List<String> cards,
      String endNumber) {}

  private final Map<String, Routine> routines;

  private Library(Map<String, Routine> routines) {
    this.routines = routines;
  }

  /** Makes a library of source texts, keyed by the names that messages should give their files. */
  public static Library of(Map<String, String> files) throws BadInputException {
    Map<String, Routine> routines = new HashMap<>();
    for (var file : new TreeMap<>(files).entrySet()) {
      Routine routine = routine(file.getKey(), file.getValue());
      Routine earlier = routines.put(routine.name, routine);
      if (earlier != null) {
        throw BadInputException.atColumn(
            routine.file,
            routine.firstLine - 1,
            1,
            "routine " + routine.name + " is also in " + earlier.file);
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

  Optional<Routine> routine(String name) {
    return Optional.ofNullable(routines.get(name));
  }

  /** A routine is not Easycoder until its parameters are in, so it is kept as cards of text. */
  private static Routine routine(String file, String text) throws BadInputException {
    CardFormat format = CardFormat.of(text);
    List<String> lines = text.lines().toList();
    int prog = 0;
    while (prog < lines.size()
        && (CardFormat.isRemarks(lines.get(prog))
            || CardFormat.ofProgCard(lines.get(prog)).isEmpty())) {
      prog++;
    }
    if (prog == lines.size()) {
      throw BadInputException.atColumn(
          file, 1, 1, "a library routine begins with PROG and its name");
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
            file,
            format,
            prog + 2,
            lines.subList(prog + 1, end),
            CardFormat.columns(line, 0, CardFormat.TYPE));
      }
    }
    throw BadInputException.atColumn(file, lines.size(), 1, "a library routine closes with END");
  }
}
