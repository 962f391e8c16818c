package org.series200.easycoder.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.xtext.ide.server.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.editing.RenameRefused;
import org.series200.easycoder.listing.Listing;

class EditorServicesTest {
  private static final String PROG = "00010         PROG  T\n";
  private static final String TAGS = PROG + "00020  START  NOP\n00030  STOP   MCW   SAVE#3\n";

  private static List<String> proposed(String card) {
    return Folder.lone(TAGS + card).completions(new Position(3, card.length())).stream()
        .map(CompletionItem::getLabel)
        .toList();
  }

  private static String accepted(String text, CompletionItem item) {
    List<TextEdit> edits =
        new ArrayList<>(Objects.requireNonNullElse(item.getAdditionalTextEdits(), List.of()));
    edits.add(item.getTextEdit().getLeft());
    return Folder.edited(text, edits).replace("$0", "");
  }

  private static String hover(String text, int line, int column) {
    return Folder.lone(text)
        .hover(new Position(line, column))
        .orElseThrow()
        .getContents()
        .getRight()
        .getValue();
  }

  private static String fixed(String text) {
    var folder = new Folder("t.ezc", text);
    folder.fix("t.ezc");
    return folder.get("t.ezc");
  }

  @Test
  void opCodesAreProposedInTheirFieldAndKeepTheOperandsInPlace() {
    assertEquals(List.of("MC", "MCE", "MCW"), proposed("00040         mc"));
    String card = "00030         LI    5";
    assertEquals(
        "00030         LITORG5",
        accepted(card, Folder.lone(card).completions(new Position(0, 16)).get(1)));
  }

  @Test
  void tagsAreProposedForAddressesAndMeaningsForVariants() {
    assertEquals(List.of("START", "STOP"), proposed("00040         B     ST"));
    assertEquals(List.of("SAVE", "START", "STOP"), proposed("00040         MCW   5,"));
    assertEquals("42", proposed("00040         BCT   5,").get(0));
    assertEquals(List.of("45"), proposed("00040         BCT   5,unequ"));
    assertEquals("05", proposed("00040         BMS   ").get(0));
    assertEquals(List.of("42", "24", "22"), proposed("00040         PCB   5,11,41,ILLEG"));
  }

  @Test
  void acceptedTagLeavesTheRemarksInTheirColumn() {
    String text = TAGS + "00040         B     STA,1     GO";
    assertEquals(
        TAGS + "00040         B     START,1   GO",
        accepted(text, Folder.lone(text).completions(new Position(3, 23)).get(0)));
  }

  @Test
  void tagsAreProposedAsTheSuffixLetsThemBeWritten() {
    String text = TAGS + "00040         SFX   T\n00050  LONGER B     ";
    assertEquals(
        List.of("LONGER", "STAR"),
        Folder.lone(text).completions(new Position(4, 20)).stream()
            .map(CompletionItem::getLabel)
            .toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "00030  ST",
        "00030*        B     ST",
        "00030         DCW   @ST",
        "00030         B     5 ST"
      })
  void nothingIsProposedElsewhere(String card) {
    assertEquals(List.of(), proposed(card));
  }

  @Test
  void everyTemplateAssembles() {
    String areas =
        Stream.of("CARD", "LINE", "RECORD", "TEXT", "REPLY", "ERROR")
            .map(tag -> "       %-7sDCW   1\n".formatted(tag))
            .collect(Collectors.joining());
    String blank = " ".repeat(14);
    List<CompletionItem> templates =
        Folder.lone(blank).completions(new Position(0, 14)).stream()
            .filter(item -> item.getKind() == CompletionItemKind.Snippet)
            .toList();
    assertEquals(15, templates.size());
    templates.forEach(
        template ->
            assertEquals(
                List.of(),
                Folder.lone(
                        PROG + accepted(blank, template) + "\n" + areas + "              END   0")
                    .issues()));
  }

  @Test
  void hoversExplainInstructionsVariantsTagsAndCode() {
    String text =
        PROG
            + "00020         ORG   2000\n00030  START  BCT   START,42\n00040 RNAME   DCW   @ABC@\n";
    assertTrue(
        hover(text, 2, 14)
            .matches(
                "(?s)BCT A,V: Branch on condition test \\(op code 65\\).*Memory cycles: Ni \\+ 2.*At 2000 \\(octal 003720\\): 165 000 037 020 042"));
    assertEquals("42: branch if equal", hover(text, 2, 26));
    assertEquals(
        "NAME = 2007 (octal 3727)\nThe right end of a field of 3 characters, at 2005-2007 in segment 01\nLeft: word mark. Right: item mark.",
        hover(text, 3, 8));
    assertEquals("At 2005 (octal 003725): 121 022 223", hover(text, 3, 0));
  }

  @Test
  void characterThatTakesNoColumnDoesNotShiftAPosition() {
    var folder =
        new Folder("t.ezc", TAGS + "\f00040         B     STRAT\n00050         END   START\n");
    assertEquals(List.of("t.ezc:4 STRAT: undefined tag STRAT"), folder.issues("t.ezc"));
    folder.put("t.ezc", folder.get("t.ezc").replace("STRAT", "START"));
    assertEquals(
        List.of("t.ezc:2 START"),
        folder.describe(folder.open("t.ezc").definitions(new Position(3, 26))));
  }

  @Test
  void remarksToggleBothWaysEvenOnMacroCalls() {
    String text = "00010 LTAG    DCW   1\n00020L        MACRO A\n";
    String remarked = Folder.edited(text, Folder.lone(text).toggleRemarks(0, 1));
    assertTrue(remarked.lines().allMatch(CardFormat::isRemarks));
    assertEquals(text, Folder.edited(remarked, Folder.lone(remarked).toggleRemarks(0, 1)));
  }

  @Test
  void renumberingKeepsCondOnItsCard() {
    String text = "00001         COND  00007,$01,,2\n              NOP\n00007         H\n";
    assertEquals(
        "00010         COND  00030,$01,,2\n00020         NOP\n00030         H\n",
        Folder.edited(text, Folder.lone(text).renumbering()));
  }

  @Test
  void formattingMendsColumnsAndAlignsRemarks() {
    String text =
        PROG
            + "loop\tmcw\t@a b@,x1 move it\n* note\n00040   A     DCW   #3Ab    keep   \n00050         END\n";
    assertEquals(
        PROG
            + "       LOOP   MCW   @A B@,X1            move it\n     * note\n00040   A     DCW   #3AB                keep\n00050         END\n",
        Folder.edited(text, Folder.lone(text).formatting()));
  }

  @Property(tries = 300, seed = "1302")
  void editsLeadFromAnyTextToAnyOther(@ForAll long seed) {
    var random = new Random(seed);
    Supplier<String> text =
        () ->
            random
                .ints(random.nextInt(9), 0, 3)
                .mapToObj(i -> "AB\n".substring(i, i + 1))
                .collect(Collectors.joining());
    String from = text.get();
    String to = text.get();
    assertEquals(to, Folder.edited(from, TextEdits.between(from, to)));
  }

  @Property(tries = 60, seed = "1303", shrinking = ShrinkingMode.OFF)
  void noServiceFailsAnywhereInADamagedProject(@ForAll long seed) {
    var random = new Random(seed);
    Folder folder = Samples.project();
    List<String> files = List.of(Samples.MAIN, Samples.TALLY, Samples.STEP);
    for (int slips = random.nextInt(12); slips > 0; slips--) {
      String file = files.get(random.nextInt(3));
      var text = new StringBuilder(folder.get(file));
      int at = random.nextInt(text.length());
      String signs = " ,$01AL*C@#+(\t\n\u200b";
      folder.put(
          file,
          text.replace(
                  at,
                  at + random.nextInt(3),
                  String.valueOf(signs.charAt(random.nextInt(signs.length()))))
              .toString());
    }
    for (String file : files) {
      SourceServices source = folder.open(file);
      source.outline();
      source.folds();
      for (Diagnostic issue : source.issues()) {
        source
            .fixes(issue)
            .forEach(
                fix ->
                    assertNotEquals(
                        source.text(),
                        Folder.edited(
                            source.text(), fix.getEdit().getChanges().get(folder.uri(file)))));
      }
      for (int i = 0; i < 25; i++) {
        ask(
            folder,
            source,
            new Document(0, source.text()).getPosition(random.nextInt(source.text().length() + 1)));
      }
    }
    folder
        .services()
        .symbols("")
        .forEach(symbol -> folder.describe(symbol.getLocation().getLeft()));
  }

  private static void ask(Folder folder, SourceServices source, Position position) {
    source.hover(position);
    source.completions(position).forEach(item -> accepted(source.text(), item));
    source.occurrences(position);
    source.nameAt(position);
    folder.describe(source.definitions(position));
    folder.describe(source.references(position));
    source.callees(position).ifPresent(CallNode::children);
    try {
      source.rename(position, "QA");
    } catch (RenameRefused refused) {
      assertTrue(refused.getMessage().endsWith("."));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "00040         B     STRAT     GO|00040         B     START     GO",
        "00040         MWC   1,2|00040         MCW   1,2",
        "`00040\tHERE\tB\tSTART`|00040  HERE   B     START",
        "00040 OUTER   B     START|00040  OUTER  B     START",
        "00040           B   START|00040         B     START",
        "00040         B       START|00040         B     START"
      })
  void firstQuickFixMendsTheCard(String card, String mended) {
    String end = "\n00050         END   START\n";
    assertEquals(TAGS + mended + end, fixed(TAGS + card + end));
  }

  @Test
  void missingEndIsAddedWithTheStartingTag() {
    assertEquals(TAGS + "00040         END   START\n", fixed(TAGS));
  }

  @Test
  void segmentsAreOutlinedFoldedAndListed() throws IOException {
    SourceServices source =
        Folder.lone(Files.readString(Path.of("src/test/resources/conformance/OVERLY.ezc")));
    assertEquals(
        List.of("OVERLY:RT 6", "OVERLY:P1 2", "OVERLY:P2 2"),
        source.outline().stream()
            .map(unit -> unit.getName() + " " + unit.getChildren().size())
            .toList());
    assertEquals(
        List.of("2-13", "14-20", "21-27"),
        source.folds().stream()
            .map(fold -> fold.getStartLine() + "-" + fold.getEndLine())
            .toList());
    Listing listing = source.assembly().orElseThrow().listing();
    assertTrue(listing.text().lines().toList().get(listing.textLineOf(17)).contains("00170  ONE"));
  }

  @Test
  void projectsTagsUnitsAndRoutinesAreFoundByName() {
    Folder folder = Samples.project();
    Function<String, List<String>> found =
        query ->
            folder.services().symbols(query).stream()
                .map(
                    symbol ->
                        symbol.getName()
                            + " "
                            + symbol.getKind()
                            + " "
                            + folder.describe(symbol.getLocation().getLeft()))
                .toList();
    assertEquals(
        List.of(
            "ADDA Function library/TALLY.ezc:7 ADD$01", "ADDB Function library/TALLY.ezc:7 ADD$01"),
        found.apply("add"));
    assertEquals(List.of("MAIN:01 Module main.ezc:1 MAIN"), found.apply("MAIN"));
    assertEquals(
        List.of("START Method main.ezc:3 START", "STEP Constructor library/STEP.ezc:1 STEP"),
        found.apply("ST"));
  }
}
