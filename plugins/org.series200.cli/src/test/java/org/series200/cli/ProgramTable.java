package org.series200.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** A table of small programs among the resources, in the form that mistakes.txt explains. */
final class ProgramTable {
  /** One program. {@code lines} begins with its name. */
  record Row(Path folder, List<String> lines) {
    Path source() throws IOException {
      return Files.write(
          folder.resolve("try.ezc"), lines.stream().filter(line -> line.startsWith("0")).toList());
    }

    /** Runs it as try.ezc, with a limit unless it has its own. */
    Invocation run(long limit, String... more) throws IOException {
      return run(source(), limit, more);
    }

    /** Runs an image with its options. */
    Invocation run(Path source, long limit, String... more) throws IOException {
      Files.deleteIfExists(folder.resolve("t.tap"));
      List<String> options =
          marked("+ ")
              .flatMap(line -> Stream.of(line.split(" ")))
              .map(
                  word ->
                      word.matches("cards.txt|library") ? folder.resolve(word).toString() : word)
              .map(word -> word.replace("t.tap", folder.resolve("t.tap").toString()))
              .toList();
      Stream<String> limited =
          options.contains("--limit") ? Stream.empty() : Stream.of("--limit", "" + limit);
      return Invocation.h200(
          Stream.of(Stream.of("run", source.toString()), options.stream(), limited, Stream.of(more))
              .flatMap(words -> words)
              .toArray());
    }

    /** The lines that are expected, as patterns. */
    List<String> expected() {
      return marked("> ").map(line -> Pattern.quote(line).replace("...", "\\E.*\\Q")).toList();
    }

    private Stream<String> marked(String mark) {
      return lines.stream()
          .filter(line -> line.startsWith(mark))
          .map(line -> line.substring(mark.length()));
    }
  }

  private ProgramTable() {}

  static Stream<DynamicTest> tests(String name, Path folder, ThrowingConsumer<Row> test)
      throws IOException {
    try (InputStream in = Objects.requireNonNull(ProgramTable.class.getResourceAsStream(name))) {
      return Stream.of(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n= "))
          .skip(1)
          .map(text -> text.lines().toList())
          .map(
              lines ->
                  DynamicTest.dynamicTest(lines.get(0), () -> test.accept(new Row(folder, lines))));
    }
  }
}
