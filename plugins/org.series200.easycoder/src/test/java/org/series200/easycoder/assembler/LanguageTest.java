package org.series200.easycoder.assembler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.series200.easycoder.assembler.Assemblies.assemble;
import static org.series200.easycoder.assembler.Assemblies.code;
import static org.series200.easycoder.assembler.Assemblies.program;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.Disassembler;
import org.series200.media.Octal;
import org.series200.media.Punctuation;
import org.series200.media.brt.Load;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.UnitName;
import org.series200.media.brt.Visibility;
import org.series200.media.tape.TapeRecord;

/**
 * The parts of the language that the conformance programs leave out. Code starts at 64, octal 100.
 */
class LanguageTest {
  @Test
  void literalsFollowTheCodeInOrderOfFirstUseAndShortOnesAreShared() {
    assertEquals(
        "114 001 017 001 020 133 001 021 001 017 114 001 023 001 025 121 145 107 115 015 101 005",
        code(
            """
            00030         ADMODE2
            00040         MCW   @A@,-5
            00050  AGAIN  C     #1C07,+1
            00060         MCW   WORK#2,+AGAIN
            """));
  }

  @Test
  void longLiteralsAreStoredForEveryUseAndLitorgForgetsThePool() {
    Assembly assembly =
        assemble(
            program(
                """
        00030         C     @ABCDEFG@,@ABCDEFG@
        00040         C     +1,+1
        00050         LITORG200
        00060         A     +1
        00070  LAST   EQU   *
        """));
    assertEquals(
        200 + 7 + 7 + 1 + 4, assembly.map().units().get(0).tag("LAST").orElseThrow().value());
    assertEquals(220, assembly.units().get(0).image().length);
  }

  @Test
  void exLaysThePoolDownAndXfrKeepsIt() {
    Assembly assembly =
        assemble(
            program(
                """
        00030         A     +1
        00040         XFR   64
        00050         EX    64
        """));
    assertEquals(
        List.of(Map.of("100", "136 000 001 004"), Map.of("104", "121"), Map.of()),
        assembly.units().stream().map(Assemblies::runs).toList());
    assertEquals(
        List.of("01", "02", "03"),
        assembly.units().stream().map(unit -> unit.name().segment()).toList());
  }

  @Test
  void variantsAreOctalCharactersOrCequTagsDefinedAnywhere() {
    assertEquals(
        "166 000 000 000 011 040 060 142 045 011 072 074",
        code(
            """
            00030         PDT   0,RWC,READ
            00040         CAM   N,9,@,(
            00050  RWC    CEQU  #1C11
            00060  READ   CEQU  #2C4060
            """));
  }

  @Test
  void daMarksEachAreaAndItsTagsCarryTheIndexRegister() {
    assertEquals(
        "000 100 000 000 100 000 300 110 001 000 110 001 002 120 001 002 100 001 000",
        code(
            """
            00030  AREA   DA    2X3,X1,R
            00040  FIELD        2,3
            00050  SUB          1
            00060         DSA   AREA
            00070         DSA   FIELD
            00080         DSA   FIELD+X2
            00090         DSA   SUB+X0
            """));
  }

  @Test
  void genStepsTheOperandsAndRepCopiesUnchanged() {
    assertEquals(
        "122 000 012 001 000 122 000 014 001 004 101 012 101 012 101 000",
        code(
            """
            00030         ADMODE2
            00040         GEN   2,+2,-1
            00050  FIRST  SW    10,*
            00060         REP   2
            00070         DSA   *
            00080         DSA   FIRST
            """));
  }

  @Test
  void sfxKeepsTagsApartExceptTheLongest() {
    assertEquals(
        "101 000 101 002 101 000 101 004",
        code(
            """
            00030         ADMODE2
            00040         SFX   A
            00050   T     DSA   T
            00060         SFX   B
            00070   T     DSA   T
            00080   SIXSIXDSA   T-2
            00090         SFX
            00100         DSA   SIXSIX
            """));
  }

  @Test
  void numberInTheLocationFieldPlacesAStatementOutOfSequence() {
    Assembly assembly =
        assemble(
            program(
                """
        00030  200    DCW   @AB@
        00040         XBASE 300
        00050   '10   DCW   @CD@
        00060         DSA   '+15
        """));
    assertEquals(
        Map.of("100", "100 004 073", "307", "121 022", "466", "123 024"),
        Assemblies.runs(assembly.units().get(0)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "DCW   F1.0|120 000 000 000 000 000 000 001",
        "DCW   F-1.0|140 000 000 000 000 000 000 000",
        "DCW   F-2.5E+3|154 036 000 000 000 000 000 014",
        "DCW   F.1|131 046 031 046 031 046 077 075",
        "DCW   F0|100 000 000 000 000 000 000 000",
        "DCW   /A@B/|121 072 022",
        "DCW   =2B-1|177 077",
        "DCW   #3A@ X|172 015 067",
        "dcw   @ab@|121 022",
        "DSA   -1,X2,15|107 077 077 000 000 010 015",
        "BE    5|165 000 000 005 042",
        "BM    1,2|154 000 000 001 000 000 002 006",
        "MRIDI 1,2|110 000 000 001 000 000 002 055",
        "AMA   1,12|107 000 000 001 012 010",
        "DAA   12|106 012 012",
        "MAT   1,2,4096|160 000 000 001 000 000 002 001 000 000",
        "MIT   1,2,4096,01|162 000 000 001 000 000 002 001 000 000 001",
        "B     1,00,00|165 000 000 001 000 000",
        "`    651,42`|165 000 000 001 042",
        "`    701,2,3`|170 000 000 001 000 000 002 003"
      })
  void statementAssemblesTo(String statement, String characters) {
    assertEquals(characters, code("00030         " + statement + "\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2|MAT   1,2,TABLE|160 000 001 000 002 001 005",
        "2|MIT   1,2,TABLE+64,03|162 000 001 000 002 001 006 003",
        "2|MAT   1,2,01,05|160 000 001 000 002 001 005",
        "2|MAT   1,2,BOTH|160 000 001 000 002 001 005",
        "3|MAT   1,2,BOTH|160 000 000 001 000 000 002 001 005",
        "3|MAT   1,2,TABLE|160 000 000 001 000 000 002 001 005 000",
        "4|MAT   1,2,TABLE|160 000 000 000 001 000 000 000 002 000 001 005 000"
      })
  void tableIsAssembledAsTheProcessorTakesIt(int mode, String statement, String characters) {
    assertEquals(
        characters,
        code(
            """
            00030         ADMODE%d
            00040         %s
            00050  TABLE  EQU   4416
            00060  BOTH   CEQU  #2C0105
            """
                .formatted(mode, statement)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "TWO|MAT   1,2,01,05",
        "THREE|MAT   1,2,01,05",
        "THREE|MAT   1,2,4416",
        "THREE|MAT   1,2,01,05,01",
        "FOUR|MIT   1,2,4416,03"
      })
  void tableIsDisassembledAsItIsStored(AddressMode mode, String statement) {
    String characters =
        code("00030         ADMODE" + mode.length() + "\n00040         " + statement + "\n");
    assertEquals(statement, Disassembler.at(Octal.parse(characters), 0, mode).text());
  }

  @ParameterizedTest
  @CsvSource({"G, 201 202", "H, 201 102", "J, 101 202", "K, 101 102"})
  void doubtfulMarksOfSetTwo(String mark, String characters) {
    assertEquals(characters, code("00030 " + mark + "       DCW   12\n"));
  }

  @Test
  void markedResvSetsPunctuationWithoutLoadingData() {
    Assembly assembly = assemble(program("00030 M       RESV  5\n"));
    assertEquals(
        List.of(new Load.Mark(64, 0100), new Load.Mark(68, 0300)), assembly.units().get(0).loads());
  }

  @Test
  void equCarriesAModifier() {
    assertEquals(
        "165 070 002 013 165 030 000 006",
        code(
            """
        00030  BACK   EQU   (139)
        00040  ITEM   EQU   5+X3
        00050         B     BACK
        00060         B     ITEM+1
        """));
  }

  @Test
  void progGivesRevisionAndVisibility() {
    Assembly assembly =
        assemble("00010         PROG  PAYROL,007,AC\n00020         SEG   X\n00030         END\n");
    assertEquals(
        new UnitHeader(new UnitName("PAYROL", "X"), "007", Visibility.parse("AC").orElseThrow()),
        assembly.units().get(0).header());
  }

  @Test
  void anAInColumn75SelectsTenCharacterTags() {
    Assembly assembly =
        assemble(
            "%-74sA\n".formatted("00010         PROG  LONG")
                + """
        00020             ORG   64
        00030  TENLETTERS B     TENLETTERS
        00040             END
        """);
    assertEquals("165 000 001 000", code(assembly));
  }

  @Test
  void lineEndingsCaseAndEmptyLinesChangeNothing() {
    String clean = program("00030  HERE   B     HERE   REMARK\n");
    for (String saved :
        List.of(
            clean.replace("\n", "\r\n"),
            clean.replace("\n", "\r"),
            "\uFEFF" + clean.toLowerCase(Locale.ROOT) + "\u001A",
            clean.replace("\n", " ".repeat(90) + "\n\n").strip())) {
      assertEquals("165 000 001 000", code(assemble(saved)));
    }
  }

  @Property(seed = "21", tries = 600)
  void disassemblyAssemblesToTheSameCharacters(
      @ForAll @Size(min = 1, max = 12) byte[] bytes, @ForAll AddressMode mode) {
    byte[] memory = new TapeRecord(bytes).characters();
    memory[0] |= Punctuation.WORD_MARK;
    Disassembler.Instruction instruction = Disassembler.at(memory, 0, mode);
    assertEquals(
        Octal.punctuated(Arrays.copyOf(memory, instruction.length())),
        code(
            "00030         ADMODE"
                + mode.length()
                + "\n00040         "
                + instruction.text()
                + "\n"),
        instruction::text);
  }
}
