package org.series200.mod1.scope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.series200.easycoder.library.Library;
import org.series200.machine.devices.TapeControl;
import org.series200.machine.stops.Stop;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.cards.CardCode;
import org.series200.media.tape.TapeFormat;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Reading;
import org.series200.mod1.programs.SystemSources;
import org.series200.mod1.running.Ending;
import org.series200.mod1.running.Observer;

/** The operator of a launch takes a user's version in place of the one that is made up. */
class OwnVersionTest {
  private static final String PRINTER = "SCNONE1 SCHALF2,40,00,6 SCPRNT2,200,02,OWN SCNONE3";

  @TempDir Path folder;

  private final List<String> remarks = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(strings = {"", ",,,V1"})
  void exampleNumbersAndSelectsWhileItsReaderWorksToo(String edition) throws Exception {
    String source =
        Files.readString(Path.of("../../examples/scope/number.ezc"))
            .replace("SCMAIN3,192", "SCMAIN3,192" + edition);
    assertTrue(convert(source, print("ONE", "* OUT", "TWO"), cards("A", "B")).finished());
    assertEquals(List.of("ONE 0001", "TWO 0003"), printed().subList(0, 2));
    assertEquals(List.of("A", "B"), written().subList(1, 3));
  }

  @Test
  void versionAIsBootstrappedFromItsDeck() throws Exception {
    String source = SystemSources.text(SystemSources.PREFIX + "SCOPEA.ezc");
    assertTrue(convert(source, cards("A", "B"), print("ONE")).finished());
    assertEquals(List.of("A", "B"), written().subList(1, 3));
    assertEquals(List.of("ONE"), printed());
  }

  @Test
  void deviceCodesAndAddressesAreTheVersions() throws Exception {
    String source = version("SCHALF1,46,06,6 SCPRNT1,200,04 SCNONE2 SCNONE3");
    assertTrue(convert(source, print("ONE")).finished());
    assertEquals(List.of("ONE"), printed());
    assertEquals(List.of(), remarks);
  }

  @Test
  void haltOrErrorInOwnCodingIsTheLastStop() throws Exception {
    assertInstanceOf(Stop.Halt.class, convert(version(PRINTER, "H"), print("ONE")).stop());
    Ending ending = convert(version(PRINTER, "DCW   #1C00"), print("ONE"));
    assertInstanceOf(Stop.Fault.class, ending.stop());
    assertFalse(ending.finished() || Files.exists(folder.resolve("out.txt")));
  }

  @Test
  void whatOwnCodingLeavesUnconvertedIsSaid() throws Exception {
    convert(version(PRINTER, "MCW   KONE,DONE2"), print("ONE", "TWO", "THREE", "FOUR"));
    assertEquals(List.of("ONE"), printed());
    assertSaid("own-coding has ended the conversion with");

    String reader = "SCHALF1,40,00,6 SCREAD1,200,41,OWN SCNONE2 SCNONE3";
    convert(version(reader, "MCW   KONE,DONE1"), cards("A", "B", "C", "D"));
    assertFalse(written().contains("B"));
    assertSaid("the rest of the deck is not converted");
  }

  @Test
  void recordsThatOwnCodingUnblocksDoNotCountAsCut() throws Exception {
    convert(version(PRINTER, "MCW   K42,S2+2+4"), print("X".repeat(160)));
    assertEquals(List.of(), remarks);
    convert(version(PRINTER, "NOP"), print("X".repeat(160)));
    assertSaid("SCOPE cut record 1");
  }

  @Test
  void shortBufferIsExplained() throws Exception {
    String source =
        version("SCHALF1,40,00,6 SCREAD1,200,41 SCHALF2,40,00,6 SCPRNT2,200,02 SCNONE3")
            .replace("SCMAIN3,192", "SCMAIN3,60");
    List<String> failures = convert(source, cards("A"), print("ONE")).messages();
    assertTrue(failures.get(0).endsWith("is too short for the card code"), failures.toString());
    assertSaid("the buffer of tape 2 has 60 characters");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SCNONE1 SCNONE2 SCNONE3                        | needs a call of SCPRNT, and this version has none
          SCNONE1 SCNONE3 SCWIDE2,45,05 SCPRNT2,800,02   | a tape width of 1/2 needs a call of SCHALF
          SCNONE1 SCNONE3 SCHALF2,40,00,6 SCPRNT2,800,02 | goes with item format 200
          SCNONE1 SCNONE3 SCHALF2,40,00,6 SCPRNT2,200,01 | own.ezc:7:1: SCPRNT for device 2 cannot have address 01
          SCNONE1 SCNONE3 SCHALF2,40,00,6 SCPRNT2,200,13 | address as parameter 3, not 13
          SCNONE1 SCNONE3 SCHALF2,42,02,6 SCPRNT2,200,03 | SCHALF for device 2 cannot have address 02
          SCNONE1 SCNONE3 SCHALF2,45,00,6 SCPRNT2,200,02 | octal 40 above its output address
          SCNONE1 SCNONE3 SCHALF2,40,00,6 SCPRNT2,200,02,,MULTI | MULTI waits for restart messages
          SCNONE1 SCNONE3 SCHALF2,40,00,6 SCPRNT2,200,02,ABSENT | the version does not assemble
          """)
  void versionThatCannotDoTheConversionIsRefusedWithTheReason(String calls, String reason)
      throws Exception {
    assertRefused(reason, version(calls), print("ONE"));
  }

  @Test
  void otherProgramsAndTooFewCoroutinesAreRefused() throws Exception {
    Conversion first = print("ONE");
    assertRefused("does not call SCMAIN", version("").replace("L        SCMAIN", "* "), first);
    assertRefused(
        "dynamic loading", Files.readString(Path.of("../../examples/scope/print1.ezc")), first);
    Conversion second =
        conversion(first.kind(), first.input(), "second.txt", CardCode.TRANSCRIPTION);
    assertRefused("needs another call of SCPRNT", version(PRINTER, "NOP"), first, second);
    assertRefused(
        "cannot have address 02",
        version("SCHALF1,40,00,6 SCPRNT1,200,02 SCHALF2,40,00,6 SCPRNT2,200,02 SCNONE3"),
        first,
        second);
    assertRefused(
        "NORMAL leaves out transcription",
        version("SCNONE1 SCNONE2 SCHALF3,40,00,6 SCPNCH3,200,01,,NORMAL"),
        conversion(
            Conversion.Kind.TAPE_TO_PUNCH, first.input(), "out.pcd", CardCode.TRANSCRIPTION));
  }

  /** A version C with these calls, and a subroutine OWN of these statements. */
  private static String version(String calls, String... ownCoding) {
    return Stream.of(
            Stream.of("              PROG  OWN", "              ORG   1340"),
            Stream.of(("SCMAIN3,192 " + calls).split(" +")).map("     L        "::concat),
            Stream.of("       OWN    SCR   OWNX+3,70"),
            Stream.of(ownCoding).map("              "::concat),
            Stream.of("       OWNX   B     0", "              NOP", "              END   START"))
        .flatMap(cards -> cards)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private Conversion print(String... records) throws IOException {
    byte[] tape =
        TapeFormat.SIMH.write(
            Stream.of(records).map(text -> new TapeRecord(Characters.encode(text))).toList());
    Path input = Files.write(folder.resolve("in.tap"), tape);
    return conversion(Conversion.Kind.TAPE_TO_PRINTER, input, "out.txt", CardCode.STANDARD);
  }

  private Conversion cards(String... cards) throws IOException {
    Path input = Files.write(folder.resolve("in.txt"), List.of(cards));
    return conversion(Conversion.Kind.CARD_TO_TAPE, input, "out.tap", CardCode.STANDARD);
  }

  private Conversion conversion(Conversion.Kind kind, Path input, String output, CardCode code) {
    return new Conversion(
        kind,
        input,
        folder.resolve(output),
        TapeControl.Width.HALF_INCH,
        code,
        OptionalInt.of(1),
        true,
        Reading.USUAL);
  }

  private Ending convert(String source, Conversion... conversions) throws BadInputException {
    return ScopeOperator.setUp(
            new Job(FrontEnd.WORKBENCH, remarks::add),
            OwnVersion.assemble("own.ezc", source, Library.EMPTY),
            List.of(conversions),
            line -> {})
        .carryOut(Observer.NONE, 5_000_000);
  }

  private void assertRefused(String reason, String source, Conversion... conversions) {
    String refusal =
        assertThrows(BadInputException.class, () -> convert(source, conversions)).explanation();
    assertTrue(refusal.contains(reason), refusal);
  }

  private void assertSaid(String text) {
    assertTrue(remarks.stream().anyMatch(remark -> remark.contains(text)), remarks.toString());
  }

  private List<String> printed() throws IOException {
    return Files.readAllLines(folder.resolve("out.txt")).stream()
        .map(line -> line.strip().replaceAll(" +", " "))
        .toList();
  }

  private List<String> written() throws IOException, BadInputException {
    return TapeFormat.SIMH.read("", Files.readAllBytes(folder.resolve("out.tap"))).stream()
        .map(record -> record.toString().strip())
        .toList();
  }
}
