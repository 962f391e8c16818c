package org.series200.easycoder.assembler;

import com.google.common.base.Suppliers;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.series200.easycoder.flow.UnitCall;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.listing.Listing;
import org.series200.easycoder.objectcode.ObjectCode;
import org.series200.easycoder.objectcode.ObjectUnit;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.problems.Diagnostic;
import org.series200.easycoder.program.Program;
import org.series200.media.brt.ProgramUnit;

/** The result of assembling one program. Its source map and listing are made when first wanted. */
public final class Assembly {
  private final Program program;
  private final ObjectCode code;
  private final List<Diagnostic> diagnostics;
  private final boolean monitored;
  private final Function<Library, Assembly> again;
  private final Supplier<SourceMap> map;
  private final Supplier<Listing> listing;

  Assembly(
      Program program,
      ObjectCode code,
      List<Diagnostic> diagnostics,
      boolean monitored,
      Function<Library, Assembly> again) {
    this.again = again;
    this.program = program;
    this.code = code;
    this.diagnostics = List.copyOf(diagnostics);
    this.monitored = monitored;
    map = Suppliers.memoize(() -> code.map(program));
    listing = Suppliers.memoize(() -> new Listing(program, code, diagnostics));
  }

  /** The same source, assembled with other routines. */
  public Assembly with(Library library) {
    return again.apply(library);
  }

  /** This assembly with one more diagnostic. */
  public Assembly with(Diagnostic added) {
    List<Diagnostic> all =
        Stream.concat(diagnostics.stream(), Stream.of(added))
            .sorted(Comparator.comparingInt(Diagnostic::line))
            .toList();
    return new Assembly(program, code, all, monitored, again);
  }

  /** The name on its PROG card. */
  public String name() {
    return code.units().get(0).name().program();
  }

  public Program program() {
    return program;
  }

  public ObjectCode code() {
    return code;
  }

  /** None if there are errors. */
  public List<ProgramUnit> units() {
    return hasErrors() ? List.of() : code.units().stream().map(ObjectUnit::unit).toList();
  }

  public SourceMap map() {
    return map.get();
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  public Listing listing() {
    return listing.get();
  }

  /** The units that it will ask a loader-monitor for. None without a monitor, or after errors. */
  public List<UnitCall> calls() {
    return monitored && !hasErrors() ? UnitCall.in(code) : List.of();
  }

  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }
}
