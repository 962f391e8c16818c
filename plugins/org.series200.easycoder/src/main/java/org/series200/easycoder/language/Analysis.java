package org.series200.easycoder.language;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.resource.Resource;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.library.MacroCall;
import org.series200.easycoder.library.Routine;
import org.series200.easycoder.parsing.ParsedSource;
import org.series200.easycoder.parsing.Place;
import org.series200.easycoder.parsing.Span;
import org.series200.easycoder.program.Occurrence;
import org.series200.easycoder.program.Program;
import org.series200.easycoder.syntax.easycoder.Statement;

/**
 * One text of one file, and the resolved programs that it is part of. A program is part of itself
 * alone. A routine means something only in a copy, so it is seen through the programs that call it.
 */
public final class Analysis {
  private final Project project;
  private final String file;
  private final String text;
  private final Assembler assembler;
  private final ParsedSource source;
  private final @Nullable Assembly own;
  private final List<Assembly> assemblies;
  private final @Nullable Program specimen;
  private final List<Library.Refusal> refusals;

  private Analysis(
      Project project,
      String file,
      String text,
      Assembler assembler,
      @Nullable List<Assembly> callers,
      List<Library.Refusal> refusals) {
    this.project = project;
    this.file = file;
    this.text = text;
    this.assembler = assembler;
    this.refusals = refusals.stream().filter(refusal -> refusal.file().equals(file)).toList();
    source = ParsedSource.of(text);
    Library library = assembler.library();
    if (callers == null) {
      own = assembler.assemble(file, source);
      assemblies = List.of(own);
      specimen = null;
    } else {
      own = null;
      assemblies = List.copyOf(callers);
      specimen =
          library.inFile(file).map(routine -> Program.specimen(routine, library)).orElse(null);
    }
  }

  static Analysis ofProgram(Project project, String file, String text, Assembler assembler) {
    return new Analysis(project, file, text, assembler, null, List.of());
  }

  static Analysis ofRoutine(
      Project project,
      String file,
      String text,
      Assembler assembler,
      List<Assembly> callers,
      List<Library.Refusal> refusals) {
    return new Analysis(project, file, text, assembler, callers, refusals);
  }

  /** That of a resource of this language. */
  public static Analysis of(Resource resource) {
    return ((SourceResource) resource).analysis();
  }

  public Project project() {
    return project;
  }

  public String file() {
    return file;
  }

  public String text() {
    return text;
  }

  public Assembler assembler() {
    return assembler;
  }

  public ParsedSource source() {
    return source;
  }

  public CardFormat format() {
    return source.format();
  }

  /** Empty for a routine. */
  public Optional<Assembly> assembly() {
    return Optional.ofNullable(own);
  }

  /** Empty for a program, and for a file that the library refuses. */
  public Optional<Routine> routine() {
    return own == null ? assembler.library().inFile(file) : Optional.empty();
  }

  /** The program's own; or those of the programs that copy the routine. */
  public List<Assembly> assemblies() {
    return assemblies;
  }

  /** The program, or the routine's specimen: whatever has each of this file's cards once. */
  public Optional<Program> whole() {
    return assembly().map(Assembly::program).or(() -> Optional.ofNullable(specimen));
  }

  /** Those of {@link #assemblies}, and then a routine's specimen. */
  public List<Program> programs() {
    return Stream.concat(assemblies.stream().map(Assembly::program), Stream.ofNullable(specimen))
        .toList();
  }

  /** Every program of the project, with this text for this file. */
  public List<Assembly> assembliesOfProject() {
    Stream<Assembly> others =
        project.programs(assembler).stream()
            .map(SourceResource::analysis)
            .filter(other -> !other.file.equals(file))
            .flatMap(other -> other.assembly().stream());
    return Stream.concat(assembly().stream(), others).toList();
  }

  List<Library.Refusal> refusals() {
    return refusals;
  }

  /** The card on a line, counted from 0; empty beyond the last. */
  public String card(int line) {
    return line >= 0 && line < source.cards().size() ? source.cards().get(line) : "";
  }

  /** Some columns of a line of this file. */
  public Place place(int line, Span span) {
    return new Place(
        file,
        line,
        span,
        line >= 0 && line < source.written().size() ? source.written().get(line) : "");
  }

  public Optional<Statement> statement(int line) {
    return line >= 0 && line < source.statements().size()
        ? Optional.of(source.statements().get(line))
        : Optional.empty();
  }

  /** The tags at a column, or just before it, in each of {@link #programs}. */
  public List<Occurrence> occurrencesAt(int line, int column) {
    return programs().stream()
        .flatMap(program -> program.occurrencesAt(file, line, column).stream())
        .toList();
  }

  /** The macro call that has a card on a line; in a routine, that of the first copy. */
  public Optional<MacroCall> callAt(int line) {
    return programs().stream().flatMap(program -> program.callsAt(file, line).stream()).findFirst();
  }

  /** The routine whose name is at a column: in a call, or on its own PROG card. */
  public Optional<Routine> routineAt(int line, int column) {
    return routine()
        .filter(routine -> routine.place().line() == line && routine.place().span().touches(column))
        .or(
            () ->
                callAt(line)
                    .filter(call -> call.first().line() == line + 1)
                    .filter(
                        call ->
                            column < format().operands()
                                && call.first()
                                    .place(call.first().opCodeSpan())
                                    .span()
                                    .touches(column))
                    .map(MacroCall::routine));
  }
}
