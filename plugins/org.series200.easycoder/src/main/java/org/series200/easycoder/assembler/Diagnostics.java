package org.series200.easycoder.assembler;

import static org.series200.easycoder.syntax.easycoder.EasycoderPackage.Literals.STATEMENT__OP_CODE;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.series200.easycoder.syntax.ParsedSource;

/** Collects what is wrong, so that one run reports everything. */
final class Diagnostics {
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private final Set<Diagnostic> found = new LinkedHashSet<>();

  void report(Problem problem, SourceCard card, EObject part, String message) {
    report(problem, card, card.source().span(card.index(), part), message);
  }

  void report(
      Problem problem,
      SourceCard card,
      EObject owner,
      EStructuralFeature attribute,
      String message) {
    report(problem, card, card.source().span(card.index(), owner, attribute), message);
  }

  /** Reports at the op code. */
  void report(Problem problem, SourceCard card, String message) {
    report(problem, card, card.statement(), STATEMENT__OP_CODE, message);
  }

  /** A fault in a copied card is shown on the call, which is what the programmer wrote. */
  void report(Problem problem, SourceCard card, ParsedSource.Span span, String message) {
    if (card.call() != null) {
      report(
          problem,
          card.outermost(),
          message + " (in " + card.file() + ", line " + card.line() + ")");
    } else {
      int last = Math.max(span.end(), span.start() + 1);
      found.add(
          new Diagnostic(
              problem, card.file(), card.line(), span.start() + 1, last, printable(message)));
    }
  }

  boolean hasErrors() {
    return found.stream().anyMatch(Diagnostic::isError);
  }

  List<Diagnostic> sorted() {
    return found.stream()
        .sorted(Comparator.comparingInt(Diagnostic::line).thenComparingInt(Diagnostic::firstColumn))
        .toList();
  }

  /** Messages quote the source, and a control character in it must not reach a terminal. */
  private static String printable(String message) {
    return CONTROL.matcher(message).replaceAll("?");
  }
}
