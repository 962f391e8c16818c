package org.series200.mod1.recovery;

import java.util.List;
import java.util.Objects;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.objectcode.UnitContents;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.Section;

/** A unit of an image as rows: by its source map, or else as the disassembler reads it. */
public final class UnitRows {
  /** How many of the program's units are followed on each side, since a tape may have thousands. */
  private static final int NEIGHBOURS = 32;

  private UnitRows() {}

  public static List<UnitContents.Row> of(Inspection image, Section section, SourceMap map) {
    ProgramUnit unit = image.unit(section);
    if (map.unit(unit).isPresent()) {
      return UnitContents.of(unit, map);
    }
    List<Section> program =
        image.unitSections().stream()
            .filter(
                each ->
                    Objects.requireNonNull(each.header())
                        .name()
                        .program()
                        .equals(unit.name().program()))
            .toList();
    int place = program.indexOf(section);
    List<Section> near =
        program.subList(
            Math.max(0, place - NEIGHBOURS), Math.min(program.size(), place + NEIGHBOURS + 1));
    CodeMap code = CodeMap.of(near.stream().map(image::unit).toList()).get(near.indexOf(section));
    return UnitContents.of(unit, address -> code.at(address).map(CodeMap.Code::mode));
  }
}
