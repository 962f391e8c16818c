package org.series200.mod1.loader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.series200.easycoder.ide.SourceServices;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.problems.Diagnostic;
import org.series200.media.BadInputException;

/** One slip gives one message, and sound code gives none. */
class SlipsTest {
  private static final String START =
      "00010         PROG  T\n00020         ORG   1340\n00030  GO     NOP\n";
  private static final String END = "00900         NOP\n00910         END   GO\n";
  private static final Path EXAMPLES = Path.of("../../examples");

  private static List<String> messages(Monitor monitor, Library library, String text) {
    return monitor.assembler(library).assemble("t", text).diagnostics().stream()
        .map(Diagnostic::toString)
        .toList();
  }

  private static List<String> examples() throws IOException {
    List<String> texts = new ArrayList<>();
    try (Stream<Path> files = Files.walk(EXAMPLES)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".ezc")).sorted().toList()) {
        texts.add(Files.readString(file));
      }
    }
    return texts;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "00040         MCW                       CHAINED",
        "00040         H                         GO",
        "00040         A                         GO, AND ADD",
        "00040 LEND1   DCW   #1",
        "00040 LMARK   DCW   1\n00050         MCW   MARK,GO",
        "00040         DCW   /A@B/",
        "00040         A     GO GO ON ADDING",
        "00040         B     GO GO",
        "00040         MCW   GO,GO - SEE BELOW",
        "00040THIS CARD IS ONLY FOR THE TIME BEING",
        "00040T        B     GO",
        "00040         ORG   2000\n00050         DCW   #80\n00060  2020   DCW   @TITLE@",
        "00040         BCE   GO,GO,O",
        "00040   AREA  RESV  0\n00050         B     AREA",
        "00040  FIX    B     GO\n00050  NEXT   EQU   *\n00060         ORG   FIX\n00070         H     GO\n00080         ORG   NEXT",
        "00040         CLEAR 2000,2099\n00050  2010   DCW   @TEXT@",
        "00040         CAM   60\n00050         ADMODE4\n00060         B     GO"
      })
  void idiomIsNotTakenForASlip(String cards) {
    assertEquals(List.of(), messages(Monitor.TAPE_3C, Library.EMPTY, START + cards + "\n" + END));
  }

  @Test
  void examplesAreFreeOfWarnings() throws IOException {
    for (String text : examples()) {
      assertEquals(List.of(), messages(Monitor.TAPE_4C, Library.EMPTY, text));
    }
  }

  @Test
  void tagOnACallToNoRoutineIsNotAlsoUndefined() {
    assertEquals(
        List.of("t:5:15: error: the library has no routine 'NOSUCH'"),
        messages(
            Monitor.TAPE_3C,
            Library.EMPTY,
            START + "00040         B     DONE\n00050L DONE   NOSUCH\n" + END));
  }

  @Test
  void copiesAreCountedAsTheyAre() throws BadInputException {
    Library library =
        Library.of(
            Map.of("one.ezc", "00010         PROG  ONE\n00020         NOP\n00030         END\n"));
    assertEquals(
        List.of(),
        messages(Monitor.TAPE_4C, library, START + "     L        ONE\n".repeat(25_001) + END));
  }

  @Test
  void programForTheWrongLoaderIsToldWhichToUse() {
    String returning = START + "00040         B     (139)\n" + END;
    assertEquals(
        List.of(
            "t:4:21: warning: (139) is the loader-monitor's General Return Address, but with --monitor self-loading there is no monitor to return to; end with a halt (H), or choose a monitor"),
        messages(Monitor.withId("self-loading").orElseThrow(), Library.EMPTY, returning));
    String bare = START.replace("1340", "0") + "00040         DCW   #200\n" + END;
    List<String> low = messages(Monitor.TAPE_3C, Library.EMPTY, bare);
    assertEquals(1, low.size(), low.toString());
    assertTrue(low.get(0).endsWith("or use --monitor none"), low.get(0));
    assertEquals(List.of(), messages(Monitor.NONE, Library.EMPTY, bare));
  }

  @Property(seed = "1310", tries = 600)
  void oneSlipInAnExampleGivesAtMostOneError(@ForAll Slip slip, @ForAll long seed)
      throws IOException {
    String text = withSlip(slip, seed);
    List<String> errors =
        messages(Monitor.TAPE_4C, Library.EMPTY, text).stream()
            .filter(message -> message.contains(": error: "))
            .toList();
    assertTrue(errors.size() <= 1, () -> errors + "\n" + text);
  }

  @Property(seed = "1311", tries = 150)
  void everyFixOfASlipChangesTheSourceAndRemovesItsIssue(@ForAll Slip slip, @ForAll long seed)
      throws IOException {
    var project = new ProjectInMemory(Monitor.TAPE_4C, Map.of());
    SourceServices source = project.analyse("t.ezc", withSlip(slip, seed));
    for (var issue : source.issues().stream().limit(2).toList()) {
      for (var fix : source.fixes(issue)) {
        String fixed = ProjectInMemory.fixed(source, fix);
        assertNotEquals(source.text(), fixed, fix.getTitle());
        assertFalse(
            project.analyse("t.ezc", fixed).issues().contains(issue), fix.getTitle() + " " + issue);
      }
    }
  }

  private static String withSlip(Slip slip, long seed) throws IOException {
    var random = new Random(seed);
    List<String> examples = examples();
    List<String> cards = examples.get(random.nextInt(examples.size())).lines().toList();
    return slip.on(cards, random.nextInt(cards.size()), random);
  }

  @Test
  void warningOnACardNeverHidesAnUndefinedTag() {
    List<String> messages =
        messages(
            Monitor.TAPE_3C,
            Library.EMPTY,
            START + "ABCDE* DONE\nABCDE  DONF   B     DONE\n" + END);
    assertTrue(messages.contains("t:5:21: error: undefined tag DONE"), messages.toString());
  }

  @Test
  void tagLostToASuffixIsExplained() {
    assertEquals(
        List.of(
            "t:5:21: error: undefined tag GOQ, as SFX Q makes of GO here; line 3 defines GO with no SFX",
            "t:7:21: error: undefined tag LP; line 5 defines LP under SFX Q, which makes it LPQ"),
        messages(
            Monitor.TAPE_3C,
            Library.EMPTY,
            START
                + "00040         SFX   Q\n00050  LP     B     GO\n00060         SFX\n00070         B     LP\n"
                + END));
  }

  @Test
  void typosKeepTheirOwnMessagesBesideATagThatARoutineLacks() throws BadInputException {
    Library library =
        Library.of(
            Map.of(
                "add.ezc",
                "00010         PROG  ADD\n00020         A     ONE,GO\n00030         END\n"));
    assertEquals(
        List.of(
            "t:4:15: error: undefined tag ONE (in add.ezc, line 2)",
            "t:5:21: error: undefined tag NOPE",
            "t:6:21: error: undefined tag NIX"),
        messages(
            Monitor.TAPE_3C,
            library,
            START
                + "00040L        ADD\n00050         B     NOPE\n00060         B     NIX\n"
                + END));
  }
}
