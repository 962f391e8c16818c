package org.series200.easycoder.editing;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.library.Library;
import org.series200.media.brt.RunTape;
import org.series200.media.tape.TapeRecord;

/** Every Easycoder source of the project, by its path in the checkout. */
final class OwnSources {
  private static final Path CHECKOUT = Path.of(System.getProperty("checkout"));
  private static final String SYSTEM = "plugins/org.series200.mod1/src/main/easycoder";

  static final Map<String, String> ROUTINES = read(SYSTEM + "/library", SYSTEM + "/scope");

  static final Map<String, String> PROGRAMS =
      read(SYSTEM, "examples", "plugins/org.series200.easycoder/src/test/resources");

  static {
    PROGRAMS.keySet().removeAll(ROUTINES.keySet());
  }

  static final Assembler ASSEMBLER = assembler(UnaryOperator.identity());

  private static final Map<String, List<TapeRecord>> CODE = new ConcurrentHashMap<>();

  private OwnSources() {}

  /** The code of one of the programs as it stands. */
  static List<TapeRecord> codeOf(String program) {
    return CODE.computeIfAbsent(program, text -> code(ASSEMBLER, text));
  }

  /** With every routine changed in some way. */
  static Assembler assembler(UnaryOperator<String> change) {
    Map<String, String> texts = new TreeMap<>(ROUTINES);
    texts.replaceAll((file, text) -> change.apply(text));
    return new Assembler(
        Library.of(
            texts,
            refusal -> {
              throw new AssertionError(refusal + "\n" + texts.get(refusal.file()));
            }),
        null);
  }

  static List<TapeRecord> code(Assembler assembler, String text) {
    Assembly assembly = assembler.assemble("test.ezc", text);
    assertFalse(assembly.hasErrors(), () -> assembly.diagnostics() + "\n" + text);
    return RunTape.write(List.of(), assembly.units());
  }

  static String format(String text) {
    return Formatting.format(ASSEMBLER, "test.ezc", text);
  }

  private static Map<String, String> read(String... folders) {
    Map<String, String> texts = new TreeMap<>();
    for (String folder : folders) {
      try (Stream<Path> files = Files.walk(CHECKOUT.resolve(folder))) {
        for (Path file : files.filter(path -> path.toString().endsWith(".ezc")).toList()) {
          texts.put(CHECKOUT.relativize(file).toString(), Files.readString(file));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return texts;
  }
}
