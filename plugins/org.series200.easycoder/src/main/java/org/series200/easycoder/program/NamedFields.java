package org.series200.easycoder.program;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.series200.easycoder.cards.CardScanner;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.parsing.Place;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.parsing.Span;
import org.series200.easycoder.syntax.easycoder.Address;
import org.series200.easycoder.syntax.easycoder.AreaLiteral;
import org.series200.easycoder.syntax.easycoder.DecimalNumber;
import org.series200.easycoder.syntax.easycoder.IndexRegister;
import org.series200.easycoder.syntax.easycoder.Operand;
import org.series200.easycoder.syntax.easycoder.TagReference;
import org.series200.easycoder.syntax.easycoder.Term;

/**
 * The fields that a line of a file names, written so that they mean the same away from their card:
 * whole operands, with SFX and parameters applied. Literals, variants and {@code *} name none.
 *
 * @param line counted from 0
 */
public record NamedFields(Program program, String file, int line) {
  /** The tag or operand at a column, or just before it. In a routine, one for each copy. */
  public Stream<String> at(int column) {
    return Stream.concat(
        tags(span -> span.touches(column)), operands(span -> span.touches(column)));
  }

  /** What an instruction or a macro call works on; for any other card, its own tag. */
  public Stream<String> ofCard() {
    return program.cardsAt(file, line).stream().anyMatch(NamedFields::isExecutable)
        ? operands(span -> true)
        : tags(span -> true);
  }

  private Stream<String> tags(Predicate<Span> chosen) {
    return Stream.concat(program.cardsAt(file, line).stream(), copies())
        .filter(card -> card.statement().getLocation() != null)
        .flatMap(card -> program.occurrence(card.statement().getLocation()).stream())
        .filter(tag -> tag.mentions().stream().anyMatch(at -> isHere(at) && chosen.test(at.span())))
        .filter(tag -> isKnown(tag.card(), tag.span()))
        .map(tag -> tag.symbol().name());
  }

  private Stream<String> operands(Predicate<Span> chosen) {
    return program.cardsAt(file, line).stream()
        .flatMap(
            card ->
                card.operands().stream()
                    .filter(operand -> chosen.test(card.place(card.span(operand)).span()))
                    .flatMap(
                        operand ->
                            card.isMacroCall()
                                ? passed(card.place(card.span(operand)).span())
                                : name(card, operand, part -> true).stream()));
  }

  /** A parameter is only text, until the routine makes an operand of it, or part of one. */
  private Stream<String> passed(Span parameter) {
    return copies()
        .flatMap(
            copy ->
                copy.operands().stream()
                    .flatMap(
                        operand ->
                            name(copy, operand, part -> isFrom(parameter, copy, part)).stream()));
  }

  private boolean isFrom(Span parameter, SourceCard copy, EObject part) {
    return copy.mentions(copy.span(part)).stream()
        .anyMatch(place -> isHere(place) && parameter.touches(place.span().start()));
  }

  private Optional<String> name(SourceCard card, Operand operand, Predicate<EObject> wanted) {
    if (operand.getStray() != null || !isKnown(card, card.span(operand))) {
      return Optional.empty();
    }
    if (operand instanceof AreaLiteral && wanted.test(operand)) {
      return program.occurrence(operand).map(tag -> tag.symbol().name());
    }
    // An operand that begins with a sign is a literal.
    if (!(operand instanceof Address address)
        || address.getTerms().isEmpty()
        || address.getTerms().get(0).getSign() != null
        || !address.getTerms().stream().allMatch(NamedFields::isPlain)) {
      return Optional.empty();
    }
    boolean whole = wanted.test(operand);
    List<Term> terms =
        address.getTerms().stream().filter(term -> wanted.test(term.getValue())).toList();
    if (terms.isEmpty() || !beginsAField(terms.get(0), whole && isExecutable(card))) {
      return Optional.empty();
    }
    String sum =
        terms.stream()
            .map(term -> (term.equals(terms.get(0)) ? "" : term.getSign()) + name(card, term))
            .collect(Collectors.joining());
    return Optional.of(whole && address.isIndirect() ? "(" + sum + ")" : sum);
  }

  private String name(SourceCard card, Term term) {
    return program
        .occurrence(term.getValue())
        .map(tag -> tag.symbol().name())
        .orElseGet(() -> card.textOf(term.getValue()));
  }

  private static boolean isExecutable(SourceCard card) {
    return CardScanner.isExecutable(card.text(), card.format());
  }

  private static boolean isPlain(Term term) {
    return term.getValue() instanceof TagReference
        || term.getValue() instanceof IndexRegister
        || term.getValue() instanceof DecimalNumber;
  }

  /** Anywhere but in an instruction, a number is as likely to be a length or a count. */
  private boolean beginsAField(Term first, boolean inInstruction) {
    return first.getValue() instanceof DecimalNumber
        ? inInstruction
        : program
            .occurrence(first.getValue())
            .filter(tag -> tag.symbol().isDefinedBy(Directive.CEQU))
            .isEmpty();
  }

  /** The parameters of a routine's specimen are made up, and are in no file. */
  private static boolean isKnown(SourceCard card, Span span) {
    return card.spelling(span).stream().noneMatch(place -> place.file().isEmpty());
  }

  private Stream<SourceCard> copies() {
    return program.callsAt(file, line).stream().flatMap(call -> call.expansion().stream());
  }

  private boolean isHere(Place place) {
    return place.line() == line && place.file().equals(file);
  }
}
