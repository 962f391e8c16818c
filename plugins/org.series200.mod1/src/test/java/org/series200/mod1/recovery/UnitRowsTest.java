package org.series200.mod1.recovery;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.objectcode.UnitContents;
import org.series200.media.brt.Inspection;
import org.series200.mod1.loader.Monitor;

class UnitRowsTest {
  private static final Assembly PROGRAM =
      new Assembler(Library.EMPTY, null)
          .assemble(
              "t.ezc",
              """
              00010         PROG  T
              00020         ORG   1400
              00030         ADMODE3
              00040  START  CAM   60
              00050         ADMODE4
              00060         MCW   TEXT,COPY
              00070         H     START
              00080  TEXT   DCW   @HELLO, ALL@
              00090  COPY   DCW   #10
              00100         END   START
              """);

  @Test
  void withoutAMapTheFlowTellsTextFromInstructionsAndGivesTheirMode() throws Exception {
    Inspection image = Inspection.ofTape(Monitor.NONE.tape(PROGRAM.units()));
    assertEquals(
        List.of("CAM   60", "MCW   1425,1435", "H     1400", "@HELLO, ALL@", "@          @"),
        UnitRows.of(image, image.unitSections().get(0), SourceMap.EMPTY).stream()
            .map(UnitContents.Row::reading)
            .toList());
  }
}
