package org.series200.mod1.recovery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.series200.easycoder.assembler.Assembly;
import org.series200.machine.instructions.AddressMode;
import org.series200.media.BadInputException;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.UnitName;
import org.series200.media.brt.Visibility;

/** What a recovered source says. Each of these also goes there and back unchanged. */
class RecoveredSourceTest {
  private static final Pattern STATEMENT = Pattern.compile("(?:(\\w+)(?:/(.))?: )?(\\w+) ?(.*)");

  @Test
  void flowIsFollowedThroughEachChangeOfMode() throws Exception {
    assertEquals(
        """
        PROG TEST
        SEG 01
        ORG 1340 OCTAL 002474
        ADMODE3
        START1 CAM 20 2-CHARACTER MODE
        ADMODE2
        A CON1,TAB1 = +1
        CAM 60 4-CHARACTER MODE
        ADMODE4
        B L1
        CON1 DCW +1
        TAB1 DCW 000
        ORG 100000 OCTAL 303240
        L1 BM *,TAB1+X9
        H *
        END START1""",
        String.join(
            "\n",
            recover(
                """
            GO: CAM 20; ADMODE 2; A ONE,N; CAM 60; ADMODE 4; B FAR; ONE: DCW +1; N: DCW 000
            ORG 100000; FAR: BCC FAR,N+X9,06; H *""")));
  }

  @Test
  void aSubroutineReturnsBeyondItsParameters() throws Exception {
    assertHolds(
        """
        GO: B SAY; DSA TEXT; DCW #1C14; B SAY; DSA TEXT; DCW #1C40; B PLAIN; B (139)
        SAY: SCR X3,70; MCW 2+X3,OUT+3; OUT: PDT 0,12,02,01; B 4+X3
        PLAIN: SCR BACK+3,70; BACK: B 0; TEXT: DCW @HELLO@""",
        "START1 B SUB1\nDSA TEXT1 A PARAMETER OF THE CALL\nDCW #1C14 A PARAMETER OF THE CALL\nB SUB1",
        "DCW @-@ A PARAMETER OF THE CALL\nB SUB2\nB (GENRET) BACK TO THE MONITOR: CONSOLE CALL",
        "MOD1 PDT 0,12,02,01 PRINT, THEN SPACE 1; A ADDRESS MODIFIED",
        "SUB2 SCR EXIT1+3,70 KEEP THE WAY BACK\nEXIT1 B 0 BACK TO THE CALLER");
  }

  @Test
  void theReturnFromAPlainSubroutineIsCodeWhereverItsAddressesLead() throws Exception {
    assertHolds(
        "GO: B SUB; MCW 20000,30000; H; SUB: SCR BACK+3,70; BACK: B 0",
        "START1 B SUB1\nMCW AREA1,AREA2\nH");
  }

  @Test
  void branchTablesAndModifiedBranchesLeadToCode() throws Exception {
    assertHolds(
        """
        GO: B JUMP+X1; JUMP: B ONE; B TWO; ONE: MCW LIST+X2,SWITCH+3; SWITCH: B 0
        TWO: B (LAST-2); THREE: H *; FOUR: H *; LIST: DSA THREE; LAST: DSA FOUR""",
        "START1 B TAB1+X1\nTAB1 B L1\nB L2\nL1 MCW ADDR1+X2,MOD1+3",
        "L2 B (ADDR2)\nL3 H *\nL4 H *\nADDR1 DSA L3\nADDR2 DSA L4");
  }

  @Test
  void coroutinesAndInterruptsAreEnteredThroughTheirRegisters() throws Exception {
    assertHolds(
        """
        GO: LCR COADR,64; LCR INTADR,66; CSM; H GO; COADR: DSA CO; INTADR: DSA INT
        CO: CSM; B CO; INT: SVI 47; DCW #4; RVI INT+2,07; RNM; B INT""",
        "ADDR1 DSA L1\nADDR2 DSA INT1\nL1 CSM CHANGE SEQUENCING MODE\nB L1",
        "INT1 SVI 47 STORE VARIANT AND INDICATORS\nBUF1 DCW #4\nRVI BUF1,07",
        "RNM RESUME NORMAL MODE\nB INT1");
  }

  @Test
  void codeThatSetsItsOwnWordMarksIsStillCode() throws Exception {
    assertHolds(
        "ORG 0; ADMODE 2; GO: SW ONE,TWO; ONE/N: SW END; TWO/N: PCB *,11,41,10; END/N: B GO; DCW #1",
        "ADMODE2\nSTART1 SW MOD1,MOD2\nNMOD1 SW MOD3",
        "NMOD3 B START1");
  }

  @Test
  void textThatSpellsInstructionsStaysTextAndWhatIsUnexplainedIsInDoubt() throws Exception {
    String source = "GO: H; DCW #7; DCW @VOID@; DCW @ERROR 1@; DCW #5C1477773707";
    assertHolds(source, "START1 H\nDCW #7\nDCW @VOID@\nDCW @ERROR 1@\nDCW #5C1477773707 IN DOUBT");
    assertEquals(
        new Tally(1, 1, 23, 5), Recovery.of("test", units(source)).sources().get(0).tally());
  }

  @Test
  void constantsAreWrittenAsTheyAreUsed() throws Exception {
    assertHolds(
        """
        GO: A -25,SUM; BA #2B500,X1; EXT #2C0707,SUM; TMA PI,01; MCW #3AA@B,SUM; MAT SUM,SUM,TABLE
        BCE GO,SUM,Z; H GO; SUM: DCW 000; PI: DCW F3.14159; REP 9; DCW +00; LITORG; MORG 64; TABLE: DC @A@""",
        "CON1 DCW F3.14159\nREP 9\nDCW +00",
        "= -25",
        "= #2B500",
        "= #2C0707",
        "= #3AA@B",
        "BCE START1,WORK1,Z",
        "MORG 64\nTAB1 DC @A@");
  }

  @Test
  void overlaysHaveTagsOfTheirOwnAndShareThoseOfTheResidentSegment() throws Exception {
    assertHolds(
        """
        GO: MCW @R@,112; MCW @02@,75; B 130; B OVER; B (139); N: DCW 000; LITORG; OVER: EQU *; EX GO
        ONE: SCR OUT1+3,70; A +1,N; OUT1: B 0; EX ONE; ORG OVER; TWO: SCR OUT2+3,70; S +1,N; OUT2: B 0; EX TWO; ORG 3000; H *""",
        "MCW CON2,SEGMNT ASK FOR SEGMENT 02\nB LOADER LOAD SEGMENT 02\nB OVLAY1\nB (GENRET)",
        "ORG OVLAY1 AN OVERLAY AT 1372 (OCTAL 002534)\nADMODE3\nSTART2 SCR EXIT1+3,70 KEEP THE WAY BACK\nA CON3,WORK1 = +1",
        "START3 SCR EXIT2+3,70 KEEP THE WAY BACK\nS CON4,WORK1 = +1");
  }

  @Test
  void theCodeAfterABranchThatIsSwitchedOffFollowsOn() throws Exception {
    String source = "GO: MCW OFF,SW; SW: B OUT; MCW 20000,30000; OUT: H GO; OFF: DCW #1C40";
    assertHolds(source, "MOD1 B L1 OP CODE MODIFIED\nMCW AREA1,AREA2\nL1 H START1");
    assertFalse(text(source).contains("NOTHING IS SEEN TO LEAD"));
    assertFalse(
        text("GO: MCW ON,SW+4; SW: BCT GO,00; A ON,ON; H GO; ON: DCW #1C42")
            .contains("NOTHING IS SEEN TO LEAD"));
  }

  @Test
  void aTransferWithADummyAddressNeedsNoTag() throws Exception {
    assertHolds("GO: SW N; PDT *,11,40,00; H GO; N: DCW 0", "\nPDT *,11,40,00");
  }

  @Test
  void aSubroutineInOneOfSeveralOverlaysIsKnownToBeCalled() throws Exception {
    String text =
        text(
            "GO: B ONE; H GO; EX GO; ONE: SCR OUT1+3,70; OUT1: B 0; EX GO; ORG ONE; SCR OUT2+3,70; OUT2: B 0");
    assertTrue(text.contains("CALLED FROM ANOTHER SEGMENT"), text);
  }

  @Test
  void aTwoCharacterParameterThatLeadsToAFieldIsAnAddress() throws Exception {
    assertHolds(
        "GO: CAM 20; ADMODE 2; B SUB; DSA OUT; MCW OUT,OUT; H GO; SUB: SCR BACK+2,70; BA #1B2,BACK+2; BACK: B 0; ORG 1480; OUT: DCW #2",
        "DSA WORK1 A PARAMETER OF THE CALL");
  }

  @Test
  void theLoadersParametersAreWrittenAsTheManualGivesThem() throws Exception {
    assertHolds(
        "GO: MCW #3B1000,109; MCW #1C23,106; MCW #1C60,111; B 130",
        "DCW #3B1000",
        "DCW #1C23",
        "DCW #1C60");
  }

  @Test
  void aLongRowOfOneInstructionIsGenerated() throws Exception {
    assertHolds("GO: GEN 40; BA N; H GO; N: DCW #1B1", "GEN 40\nSTART1 BA WORK1\nH START1");
  }

  @Test
  void aPatchStaysAPatch() throws Exception {
    assertHolds(
        "GO: A N; OLD: B GO; N: DCW 0; ORG OLD; H GO",
        "PATCH1 EQU * FOR A LATER ORG\nB START1",
        "ORG PATCH1 A PATCH AT 1344 (OCTAL 002500)\nH START1");
  }

  @Test
  void segmentsThatAreApartOnTheTapeStillReferToEachOther() throws Exception {
    List<ProgramUnit> own = units("GO: H GO; N: DCW 000; EX GO; TWO: A N; H TWO; EX TWO; H *");
    var other =
        new ProgramUnit(
            new UnitHeader(new UnitName("A, B", ""), "   ", new Visibility(0)), List.of(), 0);
    List<ProgramUnit> tape = List.of(own.get(0), other, own.get(1), own.get(2), own.get(0));
    List<Assembly> sources = RoundTrip.of(tape);
    assertEquals(
        List.of("01-test.ezc", "02-a__b.ezc", "03-test.ezc", "04-test.ezc"),
        sources.stream().map(source -> source.program().file()).toList());
    assertEquals(
        List.of("PROG #6C217315221515,#3C151515,*", "SEG #2C1515", "END 0"),
        RoundTrip.statements(sources.get(1)));
    assertTrue(
        RoundTrip.statements(sources.get(2))
            .containsAll(List.of("WORK1 EQU 1346 IN SEGMENT 01", "START2 A WORK1")));
  }

  @Test
  void theCodeMapGivesEachInstructionWithItsMode() {
    CodeMap map = CodeMap.of(units("GO: CAM 20; ADMODE 2; B GO; DCW @VOID@")).get(0);
    assertEquals(
        List.of(
            new CodeMap.Code(1340, 2, AddressMode.THREE),
            new CodeMap.Code(1342, 3, AddressMode.TWO)),
        IntStream.range(1330, 1360).mapToObj(map::at).flatMap(Optional::stream).toList());
  }

  private static void assertHolds(String source, String... passages) throws BadInputException {
    String recovered = String.join("\n", recover(source));
    for (String passage : passages) {
      assertTrue(recovered.contains(passage), () -> passage + "\nis not in\n" + recovered);
    }
  }

  private static String text(String source) throws BadInputException {
    return Recovery.of("test", units(source)).sources().get(0).text();
  }

  private static List<String> recover(String source) throws BadInputException {
    return RoundTrip.statements(RoundTrip.of(units(source)).get(0));
  }

  /** Statements from location 1340 and the tag GO, each written {@code TAG/MARK: OP OPERANDS;}. */
  private static List<ProgramUnit> units(String statements) {
    var text = new StringBuilder();
    for (String statement :
        ("PROG TEST; ORG 1340; " + statements + "; END GO").split("; |\n", -1)) {
      Matcher parts = STATEMENT.matcher(statement);
      assertTrue(parts.matches(), statement);
      text.append(
          String.format(
              Locale.ROOT,
              "      %1s%-7s%-6s%s%n",
              Objects.requireNonNullElse(parts.group(2), ""),
              Objects.requireNonNullElse(parts.group(1), ""),
              parts.group(3),
              parts.group(4)));
    }
    return RoundTrip.assemble("test.ezc", text.toString()).units();
  }
}
