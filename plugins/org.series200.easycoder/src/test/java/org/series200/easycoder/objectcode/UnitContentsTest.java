package org.series200.easycoder.objectcode;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.library.Library;
import org.series200.machine.instructions.AddressMode;

class UnitContentsTest {
  private static final Assembly PROGRAM =
      new Assembler(Library.EMPTY, null)
          .assemble(
              "t.ezc",
              """
      00010         PROG  T
      00020         ORG   1400
      00030         ADMODE3
      00040  START  B     START
      00050  WORDS  DCW   @4THE LONGER FIELDS TAKE TWO@
      00060         RESV  10
      00070 L       DCW   @4@
      00080         END   START
      """);

  private static List<String> rows(SourceMap map) {
    return UnitContents.of(PROGRAM.units().get(0), map).stream()
        .map(
            row ->
                "%s|%s|%s|%s|%s"
                    .formatted(
                        row.address(),
                        row.tag(),
                        row.reading(),
                        row.octal().substring(0, 3),
                        row.place() == null ? "" : row.place().line()))
        .toList();
  }

  @Test
  void mapTellsInstructionsFromConstants() {
    assertEquals(
        List.of(
            "1400|START|B     START|W65|4",
            "1404|WORDS|@4THE LONGER FIEL@|W04|5",
            "1420||@DS TAKE TWO@| 24|5",
            "1441||@4@|R04|7"),
        rows(PROGRAM.map()));
  }

  @Test
  void anotherSegmentsTagIsUsedUnlessOverlaysShareItsLocations() {
    Assembly overlays =
        new Assembler(Library.EMPTY, null)
            .assemble(
                "t.ezc",
                """
        00010         PROG  T
        00020         SEG   RT
        00030         ORG   1400
        00040  ROOT   B     ONE
        00050  TOTAL  DCW   001
        00060         EX    ROOT
        00070         SEG   P1
        00080         ORG   2000
        00090  ONE    A     TOTAL-1+X1
        00100         EX    ONE
        00110         SEG   P2
        00120         ORG   2000
        00130  TWO    B     TWO
        00140         END   TWO
        """);
    assertEquals(
        List.of("B     2000", "A     TOTAL-1+X1", "B     TWO"),
        overlays.units().stream()
            .map(unit -> UnitContents.of(unit, overlays.map()).get(0).reading())
            .toList());
  }

  @Test
  void withoutAMapOnlyWhatIsFoundIsAnInstruction() {
    assertEquals(
        List.of("B     1400", "@4THE LONGER FIEL@", "@DS TAKE TWO@", "@4@"),
        UnitContents.of(
                PROGRAM.units().get(0),
                address -> Optional.of(AddressMode.THREE).filter(mode -> address == 1400))
            .stream()
            .map(UnitContents.Row::reading)
            .toList());
  }
}
