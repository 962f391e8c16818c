package org.series200.easycoder.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.assembler.Library;
import org.series200.easycoder.assembler.Listing;
import org.series200.easycoder.cards.CardFormat;
import org.series200.media.brt.RunTape;

class EditorServicesTest {
  private static final String PROG = "00010         PROG  T\n";
  private static final String TAGS = PROG + "00020  START  NOP\n00030  STOP   MCW   SAVE#3\n";

  private static Analysis analyse(String text) {
    return new Analysis(new Assembler(Library.EMPTY, null), "t", text);
  }

  private static String edited(Analysis analysis, Map<Integer, String> edits) {
    return IntStream.range(0, (int) analysis.text().lines().count())
        .mapToObj(line -> edits.getOrDefault(line, analysis.card(line)) + "\n")
        .collect(Collectors.joining());
  }

  private static List<String> proposed(String card) {
    return Completion.at(analyse(TAGS + card), 3, card.length()).stream()
        .map(Completion.Proposal::name)
        .toList();
  }

  private static String hover(String text, int line, int column) {
    return Hovers.at(analyse(text), line, column).orElseThrow().text();
  }

  @Test
  void cardIsColouredByField() {
    String card = "00010 LSTART  MCW   @A B@,T+X1 MCW";
    assertEquals(
        List.of(
            "CARD_NUMBER 00010",
            "MARK L",
            "LOCATION START",
            "INSTRUCTION MCW",
            "TEXT @A B@",
            "REGISTER X1",
            "REMARKS MCW"),
        Colouring.of(card, CardFormat.STANDARD).stream()
            .map(run -> run.style() + " " + card.substring(run.start(), run.end()))
            .toList());
  }

  @Test
  void opCodesAreProposedInTheirFieldAndKeepTheOperandsInPlace() {
    assertEquals(List.of("MC", "MCE", "MCW"), proposed("00040         mc"));
    assertEquals(
        "00030         LITORG5",
        Completion.at(analyse("00030         LI    5"), 0, 16).get(1).card());
  }

  @Test
  void tagsAreProposedForAddressesAndMeaningsForVariants() {
    assertEquals(List.of("START", "STOP"), proposed("00040         B     ST"));
    assertEquals(List.of("SAVE", "START", "STOP"), proposed("00040         MCW   5,"));
    assertEquals("42", proposed("00040         BCT   5,").get(0));
    assertEquals(List.of("45"), proposed("00040         BCT   5,unequ"));
    assertEquals(List.of("42", "24", "22"), proposed("00040         PCB   5,11,41,ILLEG"));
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
    List<Completion.Proposal> templates =
        Completion.at(analyse(" ".repeat(14)), 0, 14).stream()
            .filter(proposal -> proposal.name().contains(" "))
            .toList();
    assertEquals(15, templates.size());
    templates.forEach(
        template ->
            assertEquals(
                List.of(),
                analyse(PROG + template.card() + "\n" + areas + "              END")
                    .assembly()
                    .diagnostics()));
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
  void tabStopsAtEachFieldAndTypingLeavesTheNextInPlace() {
    String card = "00010  AB     MCW   X,Y       REMARK";
    CardFormat format = CardFormat.STANDARD;
    assertEquals(
        List.of(7, 14, 20, 30, 30),
        Stream.of(0, 7, 16, 20, 33)
            .map(column -> Math.min(30, Columns.next(card, format, column)))
            .toList());
    assertEquals(
        List.of(20, 14, 7, 6, 5, 0),
        Stream.of(30, 20, 14, 7, 6, 5)
            .map(column -> Columns.previous(card, format, column))
            .toList());
    assertEquals(
        "00010  ABC    MCW   X,Y       REMARK",
        Columns.replace(card, format, 9, 9, "C").orElseThrow());
    assertEquals(
        "00010  AB     MW    X,Y       REMARK",
        Columns.replace(card, format, 15, 16, "").orElseThrow());
    assertEquals(
        "00010  AB     MCW   X,Y+1     REMARK",
        Columns.replace(card, format, 23, 23, "+1").orElseThrow());
    assertEquals(Optional.empty(), Columns.replace(card, format, 9, 9, "CDEFGH"));
    assertEquals(
        List.of("00015  ", "00020  ", "       "),
        Stream.of("00020", "", "00011").map(next -> Columns.startOfNextCard(card, next)).toList());
  }

  @Test
  void remarksToggleBothWaysEvenOnMacroCalls() {
    String text = "00010 LTAG    DCW   1\n00020L        MACRO A\n";
    String remarked = edited(analyse(text), CardEdits.toggleRemarks(analyse(text), 0, 1));
    assertTrue(remarked.lines().allMatch(CardFormat::isRemarks));
    assertEquals(text, edited(analyse(remarked), CardEdits.toggleRemarks(analyse(remarked), 0, 1)));
  }

  @Test
  void renumberingKeepsCondOnItsCard() {
    Analysis analysis =
        analyse("00001         COND  00007,$01,,2\n              NOP\n00007         H\n");
    assertEquals(
        "00010         COND  00030,$01,,2\n00020         NOP\n00030         H\n",
        edited(analysis, CardEdits.renumber(analysis)));
  }

  @Test
  void formattingMendsColumnsAndAlignsRemarks() {
    Analysis analysis =
        analyse(
            PROG
                + "loop\tmcw\t@a b@,x1 move it\n* note\n00040   A     DCW   #3Ab    keep   \n00050         END\n");
    assertEquals(
        PROG
            + "       LOOP   MCW   @A B@,X1            move it\n     * note\n00040   A     DCW   #3AB                keep\n00050         END\n",
        edited(analysis, CardEdits.format(analysis)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ADDR2", "ADDR3", "CONSTS", "LAYOUT", "MARKS", "OVERLY"})
  void formattingAndRenamingNeverChangeTheObjectCode(String name) throws IOException {
    Analysis analysis =
        analyse(Files.readString(Path.of("src/test/resources/conformance/" + name + ".ezc")));
    List<Map<Integer, String>> changes =
        new ArrayList<>(List.of(CardEdits.format(analysis), CardEdits.renumber(analysis)));
    analysis
        .occurrences()
        .all()
        .forEach(
            tag ->
                Stream.of("Q", "QQQQQQ")
                    .forEach(newName -> changes.add(CardEdits.rename(analysis, tag, newName))));
    for (Map<Integer, String> change : changes) {
      assertEquals(
          RunTape.write(List.of(), analysis.assembly().units()),
          RunTape.write(List.of(), analyse(edited(analysis, change)).assembly().units()),
          change::toString);
    }
  }

  @Test
  void renameKeepsColumnsAndIndentationAndRefusesBadNames() {
    Analysis analysis =
        analyse(PROG + "00020     T   MCW   T,T+1     REMARK\n00030  U      DCW   @T@\n");
    Occurrences.Tag tag = analysis.occurrences().at(1, 22).orElseThrow();
    assertEquals(
        List.of(new Range(1, 10, 11), new Range(1, 20, 21), new Range(1, 22, 23)), tag.all());
    assertEquals(
        Map.of(1, "00020   LONGERMCW   LONGER,LONGER+1 REMARK"),
        CardEdits.rename(analysis, tag, "longer"));
    assertTrue(
        Stream.of("U", "X1", "9A", "SEVENCH", "")
            .allMatch(name -> CardEdits.objection(analysis, tag, name).isPresent()));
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
  void firstQuickFixMendsTheCard(String card, String fixed) {
    Analysis analysis = analyse(TAGS + card + "\n00050         END\n");
    assertEquals(
        Map.of(3, fixed),
        QuickFixes.of(analysis, analysis.assembly().diagnostics().get(0)).get(0).edits());
  }

  @Test
  void missingEndIsAddedWithTheStartingTag() {
    Analysis analysis = analyse(TAGS);
    QuickFixes.Fix fix = QuickFixes.of(analysis, analysis.assembly().diagnostics().get(0)).get(0);
    assertEquals(TAGS + "00040         END   START\n", edited(analysis, fix.edits()));
  }

  @Test
  void segmentsAreFoundWithTheirTags() throws IOException {
    Analysis analysis =
        analyse(Files.readString(Path.of("src/test/resources/conformance/OVERLY.ezc")));
    assertEquals(
        List.of("OVERLY:RT 2-13 6", "OVERLY:P1 14-20 2", "OVERLY:P2 21-27 2"),
        analysis.segments().stream()
            .map(
                segment ->
                    segment.name()
                        + " "
                        + segment.firstLine()
                        + "-"
                        + segment.lastLine()
                        + " "
                        + segment.tags().size())
            .toList());
    Listing listing = analysis.assembly().listing();
    assertTrue(listing.text().lines().toList().get(listing.textLineOf(17)).contains("00170  ONE"));
  }
}
