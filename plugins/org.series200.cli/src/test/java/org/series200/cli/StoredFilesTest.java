package org.series200.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.cli.Invocation.h200;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What version 1 stored opens whole. Only the command is used, since its words are stable. */
class StoredFilesTest {
  private static final Path STORED =
      Path.of(System.getProperty("checkout"), "tests/fixtures/version-1");
  private static final List<String> CARDS =
      List.of(
          "FIRST CARD",
          "0123456789'=: >&+ABCDEFGHI;.)%]?-JKLMNOPQR#$*\"\\!</STUVWXYZ@,(~[^",
          "LAST CARD, PUNCHED AS FAR AS COLUMN 80 " + ".".repeat(41));
  private static final String LABEL =
      "1HDR 0000100001-001 CARDIMAGES01001-000 1+01" + " ".repeat(33) + "0";
  private static final List<String> COPIER_PRINTS = cardsAnd(LABEL);

  @TempDir Path folder;

  /** Tests work on copies, so that a faulty release cannot change the originals. */
  @BeforeEach
  void copyMedia() throws IOException {
    try (Stream<Path> media = Files.list(STORED.resolve("media"))) {
      for (Path file : media.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    Files.copy(STORED.resolve("ledger/bin/ledger.brt"), file("ledger.brt"));
  }

  @ParameterizedTest
  @CsvSource({
    "run.brt, 27 records",
    "run.tap, 27 records",
    "run.mti, 27 records",
    "run.pcd, 52 cards",
    "run.txt, 52 cards"
  })
  void runImageListsEveryUnitAndRecord(String image, String size) {
    String listing = h200("inspect", file(image)).output();
    Stream.of(
            "COPIER:01  revision 000, visibility B, loads 1340-1521, starts at 1340",
            "REPORT:01  revision 000, visibility B, loads 1340-1372, starts at 1340",
            "REPORT:02  revision 000, visibility B, loads 1340-1370, starts at 1340",
            size,
            " 0 faults")
        .forEach(text -> assertTrue(listing.contains(text), listing));
  }

  @ParameterizedTest
  @ValueSource(strings = {"run.brt", "run.tap", "run.mti", "run.pcd", "run.txt", "ledger.brt"})
  void everyUnitOfARunImageRuns(String image) throws IOException {
    assertEquals(COPIER_PRINTS, runCopier(image, "data.txt", "data.tap"));
    assertEquals(
        List.of("REPORT BEGINS", "REPORT ENDS"),
        lines(h200("run", file(image), "--call", "REPORT:01", "--call", "REPORT:02").output()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"self-loading.pcd", "self-loading.txt"})
  void selfLoadingDeckRuns(String deck) throws IOException {
    assertEquals(COPIER_PRINTS, runCopier(deck, "data.txt", "data.tap"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"data.pcd", "data.txt"})
  void dataDeckGivesEveryCharacterAndColumn(String deck) throws IOException {
    assertEquals(COPIER_PRINTS, runCopier("run.brt", deck, "data.tap"));
    h200("convert", "card-to-tape", file(deck), "-o", file("again.tap")).output();
    assertArrayEquals(Files.readAllBytes(file("data.tap")), Files.readAllBytes(file("again.tap")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"data.brt", "data.tap", "data.mti"})
  void dataTapeGivesItsLabelAndEveryRecord(String tape) throws IOException {
    assertTrue(h200("inspect", file(tape)).out().contains("7 records"));
    assertEquals(COPIER_PRINTS, runCopier("run.brt", "data.txt", tape));
    h200("convert", "tape-to-punch", file(tape), "-o", file("cards.txt")).output();
    assertEquals(cardsAnd("1ERI"), lines(Files.readString(file("cards.txt"))));
  }

  @Test
  void sourcesStillAssembleToProgramsThatDoTheSame() throws IOException {
    Path project = STORED.resolve("ledger");
    h200(
            "asm",
            project.resolve("copier.ezc"),
            project.resolve("report.ezc"),
            "--library",
            project.resolve("library"),
            "-o",
            file("new.brt"))
        .output();
    everyUnitOfARunImageRuns("new.brt");
  }

  @Test
  void operatorScriptMeetsItsExpectationsAndWritesItsFiles() throws IOException {
    // A script finds its files from the current folder, which a test cannot change.
    String script =
        Pattern.compile("\\w+\\.(brt|tap|mti|pcd|txt)")
            .matcher(Files.readString(file("run.ops")))
            .replaceAll(name -> Matcher.quoteReplacement(file(name.group()).toString()));
    String output = h200("operate", Files.writeString(file("run.ops"), script)).output();
    assertTrue(output.contains("010000: 121 022"), output);
    assertEquals(COPIER_PRINTS, lines(Files.readString(file("printed.txt"))));
    assertEquals(CARDS, lines(Files.readString(file("punched.txt"))));
    assertTrue(h200("inspect", file("copy.tap")).out().contains("3 records"));
  }

  /** Returns what COPIER prints, having checked what it punches. */
  private List<String> runCopier(String image, String cards, String tape) throws IOException {
    String printed =
        h200(
                "run",
                file(image),
                "--cards",
                file(cards),
                "--sense",
                2,
                "--tape",
                "1=" + file("copy.tap"),
                "--permit",
                1,
                "--tape",
                "2=" + file(tape),
                "--punch",
                file("punched.txt"))
            .output();
    assertEquals(CARDS, lines(Files.readString(file("punched.txt"))));
    return lines(printed);
  }

  private Path file(String name) {
    return folder.resolve(name);
  }

  private static List<String> cardsAnd(String last) {
    return Stream.concat(CARDS.stream(), Stream.of(last)).toList();
  }

  private static List<String> lines(String text) {
    return text.lines().map(String::stripTrailing).toList();
  }
}
