package org.series200.easycoder.fixes;

import static org.series200.easycoder.syntax.easycoder.EasycoderPackage.Literals.TAG_REFERENCE__DEFINITION;

import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.eclipse.xtext.scoping.IScope;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.cards.Mnemonic;
import org.series200.easycoder.language.Analysis;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.library.Routine;
import org.series200.easycoder.problems.Spelling;
import org.series200.easycoder.program.Symbol;
import org.series200.machine.instructions.OpCode;

/** Corrections that put a known name for one that is nearly it. */
final class Respellings {
  private Respellings() {}

  static Stream<Fix> tag(Site at) {
    Analysis analysis = at.analysis();
    IScope scope =
        at.scopes()
            .getScope(analysis.statement(at.line()).orElseThrow(), TAG_REFERENCE__DEFINITION);
    Stream<String> own =
        StreamSupport.stream(scope.getAllElements().spliterator(), false)
            .map(tag -> tag.getName().toString());
    // A routine can also name the tags of its callers.
    Stream<String> callers =
        analysis.routine().stream()
            .flatMap(routine -> analysis.assemblies().stream())
            .flatMap(assembly -> assembly.program().symbols().stream())
            .filter(
                symbol ->
                    symbol
                        .definition()
                        .filter(found -> !found.card().file().equals(analysis.file()))
                        .isPresent())
            .map(Symbol::name);
    // A tag that is being defined is not a slip for one that has been.
    return at.place().span().start() < at.format().operands()
        ? Stream.empty()
        : respell(at, Stream.concat(own, callers));
  }

  static Stream<Fix> opCode(Site at) {
    return respell(
        at,
        Stream.of(
                Stream.of(OpCode.values()).map(OpCode::name),
                Stream.of(Directive.values()).map(Directive::name),
                Mnemonic.all().stream().map(Mnemonic::name))
            .flatMap(Function.identity()));
  }

  static Stream<Fix> routine(Site at) {
    Library library = at.analysis().assembler().library();
    return library.routine(at.place().text()).isPresent()
        ? Stream.empty()
        : respell(at, library.routines().stream().map(Routine::name));
  }

  private static Stream<Fix> respell(Site at, Stream<String> candidates) {
    return Spelling.nearest(at.place().text(), candidates).stream()
        .flatMap(name -> at.replace("Change to " + name, name));
  }
}
