package org.series200.easycoder.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.editing.RenameRefused;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.parsing.Place;
import org.series200.easycoder.program.Symbol;
import org.series200.media.brt.RunTape;
import org.series200.media.tape.TapeRecord;

/** Renames throughout our own sources, with their routines as the project's library. */
class RenameProperties {
  private static final Path SYSTEM = Path.of("../org.series200.mod1/src/main/easycoder");
  private static final Map<String, String> OURS = read();

  private static final Map<String, List<TapeRecord>> TAPES = new HashMap<>();

  private static Map<String, String> read() {
    Map<String, String> texts = new TreeMap<>();
    for (Path root :
        List.of(SYSTEM, Path.of("../../examples"), Path.of("src/test/resources/conformance"))) {
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.filter(path -> path.toString().endsWith(".ezc")).toList()) {
          boolean routine = file.startsWith(SYSTEM) && !file.getParent().equals(SYSTEM);
          texts.put((routine ? "library/" : "") + file.getFileName(), Files.readString(file));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return texts;
  }

  /** The tape that a program makes, by an assembler that shares nothing with the rename. */
  private static List<TapeRecord> tape(Folder folder, String program) {
    Library library =
        Library.of(
            folder.routines().stream().collect(Collectors.toMap(file -> file, folder::get)),
            refusal -> {});
    Assembly assembly = new Assembler(library, null).assemble(program, folder.get(program));
    assertFalse(assembly.hasErrors(), () -> assembly.diagnostics().toString());
    return RunTape.write(List.of(), assembly.units());
  }

  @Property(tries = 80, seed = "1301", shrinking = ShrinkingMode.OFF)
  void acceptedRenameLeavesEveryProgramsObjectCode(@ForAll long seed) {
    var random = new Random(seed);
    // Every routine, a caller of each kind, and one more program.
    List<String> programs = OURS.keySet().stream().filter(file -> !file.contains("/")).toList();
    Set<String> chosen =
        new TreeSet<>(
            List.of(
                "number.ezc",
                "print1.ezc",
                "TAPE3C.ezc",
                programs.get(random.nextInt(programs.size()))));
    var folder = new Folder();
    OURS.forEach(
        (file, text) -> {
          if (file.contains("/") || chosen.contains(file)) {
            folder.put(file, text);
          }
        });
    String program = List.copyOf(chosen).get(random.nextInt(chosen.size()));
    List<Symbol> symbols = folder.open(program).assembly().orElseThrow().program().symbols();
    Assume.that(!symbols.isEmpty());
    Symbol symbol = symbols.get(random.nextInt(symbols.size()));
    List<Place> mentions =
        symbol.occurrences().get(random.nextInt(symbol.occurrences().size())).mentions();
    Place place = mentions.get(random.nextInt(mentions.size()));
    String old = place.text();
    String name =
        switch (random.nextInt(5)) {
          case 0 -> symbols.get(random.nextInt(symbols.size())).name();
          case 1 -> "QQQQQQ".substring(random.nextInt(6));
          case 2 -> "Q" + old;
          default -> "Q" + old.substring(1);
        };

    List<List<TapeRecord>> before =
        chosen.stream()
            .map(file -> TAPES.computeIfAbsent(file, absent -> tape(folder, file)))
            .toList();
    String outcome = "accepted";
    try {
      WorkspaceEdit edit =
          folder.open(place.file()).rename(new Position(place.line(), place.startIndex()), name);
      folder.apply(edit);
      assertEquals(name.equals(old), edit.getChanges().isEmpty());
      assertTrue(folder.get(place.file()).lines().toList().get(place.line()).contains(name));
      assertEquals(before, chosen.stream().map(file -> tape(folder, file)).toList());
    } catch (RenameRefused refused) {
      outcome = "refused";
    }
    Statistics.collect(outcome);
    Statistics.coverage(
        coverage -> {
          coverage.check("accepted").percentage(share -> share > 35);
          coverage.check("refused").percentage(share -> share > 10);
        });
  }
}
