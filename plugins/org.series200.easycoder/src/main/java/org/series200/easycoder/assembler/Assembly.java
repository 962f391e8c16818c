package org.series200.easycoder.assembler;

import java.util.List;
import org.series200.media.brt.ProgramUnit;

/**
 * The result of assembling one program.
 *
 * @param units none if there are errors
 * @param calls the units that it names for the loader-monitor
 */
public record Assembly(
    String program,
    List<ProgramUnit> units,
    SourceMap map,
    List<Diagnostic> diagnostics,
    Listing listing,
    List<UnitCall> calls) {
  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }
}
