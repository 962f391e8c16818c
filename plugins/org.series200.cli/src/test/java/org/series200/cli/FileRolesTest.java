package org.series200.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.cli.Invocation.HELLO;
import static org.series200.cli.Invocation.h200;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.series200.media.BadInputException;
import org.series200.media.tape.TapeFormat;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.mod1.programs.SystemProgram;
import org.series200.mod1.project.Launch;
import org.series200.mod1.project.RunSettings;

/** No output may be an input or another output, by any spelling or link, however a job is given. */
class FileRolesTest {
  private static final String TAPES = "tap";
  private static final String DECKS = "txt";

  /** A way to name a file. {@code %s} in the text stands for it. */
  private record Use(String name, boolean writes, String extension, String text) {
    @Override
    public String toString() {
      return name;
    }
  }

  /** A command's first words, {@code operate} or {@code launch}, and the uses that it has. */
  private record Form(String verb, List<Use> uses) {}

  /** The second use reaches the file in one of these ways. */
  private enum Spelling {
    SAME,
    DOTTED,
    LINKED_FOLDER,
    SYMBOLIC_LINK,
    HARD_LINK
  }

  private static final List<Form> FORMS =
      List.of(
          form(
              "asm",
              reads("source", "ezc", "%s"),
              reads("routine", "ezc", "--library %s"),
              writes("image", DECKS, "-o %s"),
              writes("listing", DECKS, "--listing %s"),
              writes("map", DECKS, "--map %s")),
          form(
              "run",
              reads("source", "ezc", "%s"),
              reads("routine", "ezc", "--library %s"),
              reads("cards", DECKS, "--cards %s"),
              writes("punch", DECKS, "--punch %s"),
              writes("permitted", TAPES, "--tape 2=%s --permit 2")),
          form(
              "run",
              reads("run tape", TAPES, "%s"),
              reads("reel", TAPES, "--tape 1=%s"),
              writes("permitted", TAPES, "--tape 2=%s --permit 2"),
              writes("second permitted", TAPES, "--tape 3=%s --permit 3"),
              writes("punch", DECKS, "--punch %s")),
          form("run", reads("run deck", DECKS, "%s"), writes("punch", DECKS, "--punch %s")),
          form(
              "punch",
              reads("tape", TAPES, "%s"),
              reads("directors", DECKS, "--directors %s"),
              writes("deck", DECKS, "-o %s")),
          form("convert card-to-tape", reads("deck", DECKS, "%s"), writes("tape", TAPES, "-o %s")),
          form("convert tape-to-punch", reads("tape", TAPES, "%s"), writes("deck", DECKS, "-o %s")),
          form(
              "convert tape-to-printer",
              reads("tape", TAPES, "%s"),
              writes("printing", DECKS, "-o %s")),
          form("copy", reads("tape", TAPES, "%s"), writes("copy", TAPES, "-o %s")),
          form("copy", reads("deck", DECKS, "%s"), writes("copy", DECKS, "-o %s")),
          form(
              "operate",
              reads("script", DECKS, ""),
              reads("hopper", DECKS, "hopper %s"),
              reads("reel", TAPES, "mount 1 %s"),
              writes("permitted", TAPES, "mount 2 %s permit"),
              writes("second permitted", TAPES, "mount 3 %s permit"),
              writes("stacker", DECKS, "stacker %s"),
              writes("printer", DECKS, "printer %s")),
          form(
              "launch",
              reads("run tape", TAPES, "image=%s"),
              reads("cards", DECKS, "cards=%s"),
              reads("reel", TAPES, "reels=1 protect %s"),
              writes("permitted", TAPES, "reels=2 permit %s"),
              writes("second permitted", TAPES, "reels=3 permit %s"),
              writes("punch", DECKS, "punch=%s")));

  @TempDir Path folder;

  static Stream<Arguments> pairs() {
    List<Arguments> pairs = new ArrayList<>();
    for (Form form : FORMS) {
      for (Use first : form.uses) {
        for (Use second : form.uses) {
          // A file can be named twice as it is only if its extension suits both uses.
          for (Spelling spelling : Spelling.values()) {
            boolean nameFits =
                first.extension.equals(second.extension)
                    || spelling.compareTo(Spelling.SYMBOLIC_LINK) >= 0;
            if (first != second && second.writes && nameFits) {
              pairs.add(Arguments.of(form.verb, first, second, spelling, form));
            }
          }
        }
      }
    }
    return pairs.stream();
  }

  @ParameterizedTest(name = "{0}: {1} and {2}, {3}")
  @MethodSource("pairs")
  void oneFileInTwoRolesIsRefusedAndLeftWhole(
      String verb, Use first, Use second, Spelling spelling, Form form) throws Exception {
    Map<Use, Path> files = new LinkedHashMap<>();
    for (Use use : form.uses) {
      files.put(use, sample(use));
    }
    Path file = files.get(first);
    files.put(second, spelt(file, second.extension, spelling));
    for (boolean reversed : verb.equals("operate") ? List.of(false, true) : List.of(false)) {
      List<Use> order = new ArrayList<>(form.uses);
      if (reversed) {
        Collections.reverse(order);
      }
      List<String> lines = order.stream().map(use -> text(use, files.get(use))).toList();
      if (verb.equals("operate")) {
        Files.write(files.get(form.uses.get(0)), lines);
      }
      Map<Path, String> before = contents();
      String said = refusal(verb, lines, files.get(form.uses.get(0)));
      assertTrue(
          said.contains("is named twice")
              || said.contains("must not replace")
              || unreadable(said, first, second),
          said);
      assertEquals(before, contents());
    }
  }

  @Test
  void listingNeverReplacesASourceOrAnImageThatIsNamedOnlyOnce() throws Exception {
    for (String name : List.of("a.ezc", "only.tap", "only.pcd")) {
      Path file = Files.writeString(folder.resolve(name), "the only copy");
      h200("asm", "--listing", file, HELLO, "-o", folder.resolve("x.brt"))
          .ends(2, "must not replace");
      assertEquals("the only copy", Files.readString(file));
    }
  }

  @Test
  void runThatPunchesNothingLeavesAnExistingDeckAlone() throws Exception {
    Path deck = Files.writeString(folder.resolve("only.txt"), "THE ONLY COPY\n");
    h200("run", HELLO, "--punch", deck).ends(0, "left as it was");
    assertEquals("THE ONLY COPY\n", Files.readString(deck));
    h200("run", HELLO, "--punch", folder.resolve("new.txt")).output();
    assertEquals(0, Files.size(folder.resolve("new.txt")));
  }

  @Test
  void twoOutputsThatDoNotExistYetAreStillToldToBeOne() throws Exception {
    Path link = Files.createSymbolicLink(folder.resolve("link.lst"), Path.of("new.lst"));
    h200(
            "asm",
            HELLO,
            "-o",
            folder.resolve("x.brt"),
            "--listing",
            link,
            "--map",
            folder.resolve("new.lst"))
        .ends(2, "named twice");
  }

  @Test
  void filesThatASittingHasWrittenStayWholeWhenTheyAreReadBack() throws Exception {
    // It punches the character at octal 20, and writes it on drive 1.
    String sitting =
        """
        stacker @d.txt
        mount 1 @t.tap permit
        enter 0 166 000 020 011 001 166 000 020 012 000 061 145 100
        enter 20 021 300
        run 9
        hopper @d.txt
        mount 2 @t.tap
        """;
    Invocation run = Invocation.withInput(sitting.replace("@", folder + "/"), true, "operate");
    assertFalse(run.ends(0, "").err().contains("error"), run::toString);
    assertEquals(List.of("A"), Samples.lines(folder.resolve("d.txt")));
    assertEquals(List.of("A"), Samples.records(folder.resolve("t.tap")));
  }

  @Test
  void deviceThatIsGivenItsFileAgainAddsToIt() throws Exception {
    // Each machine punches and prints the one character at octal 20.
    String step =
        "machine 4K\nstacker @d.txt\nprinter @p.txt\nenter 0 166 000 020 011 001 166 000 020 012 002 001 145 100\nenter 20 %s 300\nrun 9\n";
    Invocation.withInput(
            (step.formatted("021") + step.formatted("022")).replace("@", folder + "/"),
            false,
            "operate")
        .output();
    assertEquals(List.of("A", "B"), Samples.lines(folder.resolve("d.txt")));
    assertEquals(List.of("A", "B"), Samples.lines(folder.resolve("p.txt")));
  }

  @Test
  void scriptMayFeedWhatItHasPunchedAndMoveAReelThatItHasWritten() throws Exception {
    Path program =
        Files.writeString(
            folder.resolve("p.ezc"),
            Samples.program("PDT   REC,11,01", "PDT   REC,11,00,61", "PCB   *,11,00,01"));
    h200("asm", program, "-o", folder.resolve("p.brt")).output();
    String script =
        """
        mount 0 @p.brt
        mount 1 @t.tap permit
        stacker @d.txt
        initialize
        bootstrap 40 0
        bootstrap 40 0
        run 1000000
        run 1000000
        hopper @call.txt
        run 1000000
        hopper @d.txt
        mount 2 @t.tap
        mount 3 @t.tap permit
        """;
    Files.writeString(folder.resolve("call.txt"), "TEST  010        *\n");
    Invocation.withInput(script.replace("@", folder + "/"), false, "operate")
        .ends(0, "moved from tape drive 1 to tape drive 3");
    assertEquals(List.of("NEW"), Samples.records(folder.resolve("t.tap")));
    assertEquals(List.of("NEW"), Samples.lines(folder.resolve("d.txt")));
  }

  /**
   * A file of one kind that is first read as another is refused for that, before the second use.
   */
  private static boolean unreadable(String said, Use first, Use second) {
    return !first.extension.equals(second.extension)
        && second.extension.equals(TAPES)
        && said.contains("no whole tape image");
  }

  private String refusal(String verb, List<String> lines, Path script) {
    if (verb.equals("launch")) {
      return assertThrows(BadInputException.class, () -> launch(lines)).explanation();
    }
    Stream<String> arguments =
        verb.equals("operate")
            ? Stream.of(script.toString())
            : lines.stream().flatMap(line -> Stream.of(line.split(" ")));
    Invocation run = h200(Stream.concat(Stream.of(verb.split(" ")), arguments).toArray());
    assertEquals(
        verb.equals("operate") || verb.startsWith("convert") ? 1 : 2, run.status(), run::toString);
    return run.err();
  }

  /** All that a launch does before it hands the machine to the debugger. */
  private void launch(List<String> lines) throws BadInputException {
    Function<String, String> value =
        key ->
            lines.stream()
                .filter(line -> line.startsWith(key + "="))
                .map(line -> line.substring(key.length() + 1))
                .collect(Collectors.joining("\n"));
    new Launch(RunSettings.STANDARD.with(setting -> value.apply(setting.key())), folder)
        .ofImage(new Job(FrontEnd.WORKBENCH, remark -> {}), value.apply("image"));
  }

  private static String text(Use use, Path file) {
    return use.text.formatted(use.name.equals("routine") ? file.getParent() : file);
  }

  private Path sample(Use use) throws IOException {
    Path file =
        Files.createDirectory(folder.resolve(use.name.replace(' ', '-')))
            .resolve("file." + use.extension);
    return switch (use.extension) {
      case "ezc" -> Files.copy(HELLO, file);
      case TAPES ->
          Files.write(
              file,
              SystemProgram.TAPE_MONITOR_3C.tape(List.of()).stream()
                  .collect(
                      Collectors.collectingAndThen(Collectors.toList(), TapeFormat.SIMH::write)));
      default -> Files.writeString(file, "A CARD\n");
    };
  }

  private Path spelt(Path file, String extension, Spelling spelling) throws IOException {
    Path link = folder.resolve("link." + extension);
    return switch (spelling) {
      case SAME -> file;
      case DOTTED ->
          file.getParent()
              .resolve("../" + file.getParent().getFileName() + "/./" + file.getFileName());
      case LINKED_FOLDER ->
          Files.createSymbolicLink(folder.resolve("elsewhere"), file.getParent())
              .resolve(file.getFileName());
      case SYMBOLIC_LINK -> Files.createSymbolicLink(link, file);
      case HARD_LINK -> Files.createLink(link, file);
    };
  }

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new HashMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(file, Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return contents;
  }

  private static Form form(String verb, Use... uses) {
    return new Form(verb, List.of(uses));
  }

  private static Use reads(String name, String extension, String text) {
    return new Use(name, false, extension, text);
  }

  private static Use writes(String name, String extension, String text) {
    return new Use(name, true, extension, text);
  }
}
