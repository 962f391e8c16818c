package org.series200.easycoder.assembler;

import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.checks.Checks;
import org.series200.easycoder.checks.Loading;
import org.series200.easycoder.checks.MonitorArea;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.objectcode.ObjectCode;
import org.series200.easycoder.parsing.ParsedSource;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.passes.FirstPass;
import org.series200.easycoder.passes.SecondPass;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.problems.Problem;
import org.series200.easycoder.program.Program;

/** The Easycoder assembler. The editor and the command both get their diagnostics from here. */
public final class Assembler {
  private final Library library;
  private final @Nullable Loading loading;
  private final @Nullable Monitors monitors;
  private final UnaryOperator<Assembly> choice;

  /**
   * Sets the assembler up.
   *
   * @param loading the loader-monitor, or the lack of one, to warn about; null if it is not known
   */
  public Assembler(Library library, @Nullable Loading loading) {
    this(library, loading, null, UnaryOperator.identity());
  }

  /**
   * Sets up an assembler for a system.
   *
   * @param choice may put one made {@link Assembly#with} other routines in an assembly's place
   */
  public Assembler(
      Library library,
      @Nullable Loading loading,
      @Nullable Monitors monitors,
      UnaryOperator<Assembly> choice) {
    this.library = library;
    this.loading = loading;
    this.monitors = monitors;
    this.choice = choice;
  }

  public Library library() {
    return library;
  }

  public Optional<MonitorArea> monitor() {
    return loading instanceof MonitorArea monitor ? Optional.of(monitor) : Optional.empty();
  }

  /** Whether another assembles for the same monitor, whatever its library. */
  public boolean hasTargetOf(Assembler other) {
    return Objects.equals(loading, other.loading) && Objects.equals(monitors, other.monitors);
  }

  /** Assembles one program. The file's name goes into diagnostics and the source map. */
  public Assembly assemble(String file, String text) {
    return assemble(file, ParsedSource.of(text));
  }

  public Assembly assemble(String file, ParsedSource source) {
    return monitors != null && monitors.includes(file, source.cards())
        ? assemble(file, source, withMonitors(), monitors)
        : choice.apply(assemble(file, source, library, null));
  }

  private Library withMonitors() {
    return monitors == null ? library : library.over(monitors.routines());
  }

  /** {@code kind} is null unless the source is a loader-monitor's. */
  private Assembly assemble(
      String file, ParsedSource source, Library routines, @Nullable Monitors kind) {
    Program program = Program.resolve(file, source, routines);
    var diagnostics = new Diagnostics();
    program.reportTo(diagnostics);
    ObjectCode code = SecondPass.run(FirstPass.run(program, diagnostics), diagnostics);
    Checks.run(program, code, kind == null ? loading : null, diagnostics);
    if (kind != null && !diagnostics.hasErrors()) {
      kind.check(program, code, diagnostics);
    }
    Diagnostics found =
        source.refusal().map(why -> refusal(why, program.cards().get(0))).orElse(diagnostics);
    return new Assembly(
        program,
        code,
        RoutineDiagnosis.explain(
            program, withMonitors(), FormDiagnosis.explain(file, source, routines, found.sorted())),
        kind == null && monitor().isPresent(),
        other -> assemble(file, source, other, kind));
  }

  private static Diagnostics refusal(ParsedSource.Refusal why, SourceCard first) {
    var only = new Diagnostics();
    only.report(
        why == ParsedSource.Refusal.TOO_LARGE ? Problem.TOO_LARGE : Problem.MISSING_PROG,
        first,
        why.cause());
    return only;
  }
}
