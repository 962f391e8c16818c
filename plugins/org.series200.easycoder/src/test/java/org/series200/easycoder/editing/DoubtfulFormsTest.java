package org.series200.easycoder.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.easycoder.editing.OwnSources.ASSEMBLER;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.series200.easycoder.forms.Recovery;
import org.series200.easycoder.problems.Diagnostic;
import org.series200.media.host.HostText;

/** Forms in which a careless reading would change a constant, and forms that cannot be read. */
class DoubtfulFormsTest {
  private static final String HEAD =
      "00010         PROG  T\n00020         ORG   1340\n00030  GO     H     GO\n";
  private static final String END = "00090         END   GO\n";

  private static List<String> messages(String text) {
    return ASSEMBLER.assemble("t", text).diagnostics().stream().map(Diagnostic::message).toList();
  }

  @ParameterizedTest
  @CsvSource({"@THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG AND THE,CAT@", "@NO.    NAME,RATE@"})
  void constantWrappedByMailIsJoinedWithABlankAndADoubt(String first, String second) {
    String card = "00040         DCW   " + first;
    Formatting.Result result =
        Formatting.formatted(ASSEMBLER, "t", HEAD + card + "\n" + second + "\n" + END);
    assertEquals(HEAD + card + " " + second + "\n" + END, result.text());
    assertEquals(List.of(4), result.doubts().stream().map(Recovery.Doubt::line).toList());
  }

  @Test
  void remarkAfterATabStaysOutOfACountedText() {
    assertEquals(
        "       MSG    DCW   #20AHELLO                the greeting",
        OwnSources.format("\tPROG\tT\nGO:\tH\tGO\nMSG\tDCW\t#20AHELLO\tthe greeting\n\tEND\tGO\n")
            .lines()
            .toList()
            .get(2));
  }

  @Test
  void colonAfterATagIsDropped() {
    assertEquals(
        "       GO     H     GO",
        OwnSources.format("\tPROG\tT\nGO:\tH\tGO\n\tEND\tGO\n").lines().toList().get(1));
  }

  @Test
  void pageHeadsAmongTheCardsBecomeRemarks() {
    String text = HEAD + "\fPAYROLL LISTING     PAGE 2\n" + END;
    assertEquals(1, messages(text).size());
    assertEquals(HEAD + "     * PAYROLL LISTING     PAGE 2\n" + END, OwnSources.format(text));
  }

  @Test
  void scannedCardNumbersAreNamedOnceAndMended() {
    String text = (HEAD + END).replaceAll("(?m)^000(.)0", "OOO$1O");
    assertEquals(1, messages(text).size());
    assertEquals(HEAD + END, OwnSources.format(text));
  }

  @Test
  void operandsCutByABlankAreLeftWhereTheirWarningFindsThem() {
    String text = HEAD + "00040         MCW   GO GO\n00050         MCW   GO ,GO\n" + END;
    assertEquals(text, OwnSources.format(text));
    assertEquals(2, messages(text).size());
  }

  @Test
  void paddingOfALastBlockIsPassedOver() {
    String text = HEAD + END + "\0".repeat(300);
    assertEquals(List.of(), messages(text));
    assertEquals(HEAD + END, OwnSources.format(text));
  }

  @Test
  void richTextAndEbcdicAreNamed() {
    assertEquals(
        List.of("this is a word processor's RTF file; save it as plain text"),
        messages("{\\rtf1\\ansi\n" + HEAD + END + "}"));
    String ebcdic = HostText.decode((HEAD + END).getBytes(Charset.forName("IBM037")));
    assertEquals(messages(ebcdic), Formatting.objection(ebcdic).stream().toList());
    assertTrue(messages(ebcdic).get(0).contains("EBCDIC"));
  }
}
