package org.series200.easycoder.fixes;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.editing.Columns;
import org.series200.easycoder.language.Analysis;
import org.series200.easycoder.objectcode.ObjectUnit;
import org.series200.easycoder.parsing.Place;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.parsing.Span;

/** The place of a problem, and the edits that can be made there. */
record Site(Analysis analysis, IScopeProvider scopes, Place place) {
  int line() {
    return place.line();
  }

  String card() {
    return place.card();
  }

  CardFormat format() {
    return analysis.format();
  }

  /** A fault in a routine is also marked on the call's op code, though the call is sound. */
  boolean isOpCodeOfCall() {
    return analysis.callAt(line()).isPresent() && place.span().start() == format().opCode();
  }

  /** The card as the assembler read it. A routine's card has no one reading. */
  Optional<SourceCard> assembled() {
    return analysis
        .assembly()
        .flatMap(own -> own.program().cardsAt(analysis.file(), line()).stream().findFirst());
  }

  /** The unit that the card belongs to. */
  Optional<ObjectUnit> unit() {
    return analysis.assembly().stream()
        .flatMap(own -> own.code().units().stream())
        .filter(
            unit -> unit.cards().stream().anyMatch(card -> card.outermost().line() == line() + 1))
        .findFirst();
  }

  /** The nearest card with a directive, from this one upwards. */
  Optional<Site> back(Directive directive) {
    return IntStream.iterate(line(), at -> at >= 0, at -> at - 1)
        .filter(at -> directive.name().equals(analysis.statement(at).orElseThrow().getOpCode()))
        .mapToObj(at -> new Site(analysis, scopes, analysis.place(at, new Span(0, 0))))
        .findFirst();
  }

  Stream<Fix> become(String label, String cards) {
    return Stream.of(new Fix(label, line(), cards));
  }

  /** Replaces the marked text. */
  Stream<Fix> replace(String label, String text) {
    return replace(label, place.span().start(), place.span().end(), text);
  }

  /** Replaces some columns of one field, if it has room. */
  Stream<Fix> replace(String label, int start, int end, String text) {
    return Columns.replace(Columns.padded(card(), end), format(), start, end, text).stream()
        .flatMap(changed -> become(label, changed.stripTrailing()));
  }

  Stream<Fix> replaceOperands(String label, String operands) {
    return replace(label, format().operands(), Columns.endOfOperands(card(), format()), operands);
  }

  /** The card with text punched over it from a column on. */
  String overpunched(int column, String text) {
    int end = column + text.length();
    String full = Columns.padded(card(), end);
    return (full.substring(0, column) + text + full.substring(end)).stripTrailing();
  }

  Stream<Fix> addBefore(String opCode, String operands) {
    return become(adding(opCode, operands), cardBefore(opCode, operands) + "\n" + place.written());
  }

  Stream<Fix> addAfter(String opCode, String operands) {
    String added = format().card(numberBetween(line(), line() + 1), opCode, operands);
    return become(adding(opCode, operands), place.written() + "\n" + added);
  }

  /** A new card that is numbered to stand before this one. */
  String cardBefore(String opCode, String operands) {
    return format().card(numberBetween(line() - 1, line()), opCode, operands);
  }

  /** Empty if the cards have no numbers, or leave none free. */
  String numberBetween(int earlier, int later) {
    boolean first = earlier < 0 && analysis.card(later).matches("[0-9]{5}.*");
    return Columns.startOfNextCard(first ? "00000" : analysis.card(earlier), analysis.card(later))
        .strip();
  }

  private static String adding(String opCode, String operands) {
    return ("Add " + opCode + " " + operands).strip();
  }
}
