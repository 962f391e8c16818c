package org.series200.debugger.checks;

import static org.series200.debugger.checks.Provenance.MARKED;
import static org.series200.debugger.checks.Provenance.RAN;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.stops.Operand;
import org.series200.easycoder.objectcode.SourceMap.Tag;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Punctuation;

/**
 * Operands that run out of their fields. A field is what the source declares. Where it declares
 * none, the word marks that were loaded and the instructions that have run still show some.
 */
final class FieldCheck {
  private final Access access;
  private final Provenance provenance;

  FieldCheck(Access access, Provenance provenance) {
    this.access = access;
    this.provenance = provenance;
  }

  @Nullable Finding of(Site site) {
    Finding finding = of(site, true);
    // Output takes in any number of fields, and a move that overlaps by one has only the one.
    return finding != null
            || access.op == OpCode.PDT
            || (access.isMove() && access.a.from() + access.a.step() == access.b.from())
        ? finding
        : of(site, false);
  }

  private @Nullable Finding of(Site site, boolean isB) {
    Span span = isB ? access.b : access.a;
    Span sound = site.sound[isB ? 1 : 0];
    if (span.isEmpty()
        || (sound.covers(span.from())
            && sound.covers(span.last())
            && (sound.equals(span) || !passesLostMark(span)))) {
      return null;
    }
    Piece piece = site.pieceAt(span.from());
    Optional<String> fault = fault(site, isB, span, piece);
    if (fault.isEmpty()) {
      site.sound[isB ? 1 : 0] = piece.holds(span) ? piece.span() : span;
    }
    if (fault.isPresent() && access.op == OpCode.SCR) {
      // The exit that it was meant for now leads nowhere.
      site.mentions().stream()
          .filter(mention -> mention.tag().instruction())
          .map(mention -> new Span(mention.tag().leftmost() + site.augment(), 1, 1))
          .forEach(exit -> provenance.add(exit, Provenance.SPOILT | Provenance.STORED));
    }
    // Every card that uses a field with no word mark runs out of it.
    boolean unmarked =
        span.step() < 0 && !piece.isInstruction() && !access.hadWordMark(piece.leftmost());
    return fault
        .map(text -> Finding.of(Finding.Kind.FIELD, site, access, text))
        .map(finding -> unmarked ? finding.causedBy(piece) : finding)
        .orElse(null);
  }

  /** A table is one field to its tag, and many to its word marks. */
  private boolean passesLostMark(Span span) {
    for (int i = 0; i < span.length() - 1; i++) {
      if (provenance.has(span.at(i), MARKED) && !access.hadWordMark(span.at(i))) {
        return true;
      }
    }
    return false;
  }

  private Optional<String> fault(Site site, boolean isB, Span span, Piece piece) {
    boolean stores = isB && access.storesInB();
    if (piece.isInstruction() && stores) {
      return inInstruction(site, span, piece);
    }
    if (piece.holds(span) || (piece.isInstruction() && !access.ranAway)) {
      return piece.isInstruction() ? Optional.empty() : lostMark(site, span, piece, stores);
    }
    if (isNamed(site, span, piece)) {
      int edge = span.step() < 0 ? piece.leftmost() : piece.rightmost();
      var overrun = new Overrun(access, provenance, site, isB, piece);
      return overrun.isMeant()
          ? Optional.empty()
          : Optional.of(ranOut(site, span, edge, stores, overrun.victim()));
    }
    if (span.step() < 0 && IndexRegisters.endsAt(span.from(), access) && leavesRegister(span)) {
      return Optional.of(
          runsOut(site.field(span.from()), stores, "the locations before it")
              + "an index register has no word mark until an LCA or an SW gives it one");
    }
    if (access.op == OpCode.SCR
        && piece.isDeclared()
        && span.locations().anyMatch(at -> at != span.last() && access.hadWordMark(at))) {
      return Optional.of(
          "stores an address across %s and %s; it should name the right end of an address"
              .formatted(site.field(span.last()), site.field(span.from())));
    }
    if (access.ranAway) {
      return Optional.of(ranOut(site, span, span.from(), stores, "the rest of memory"));
    }
    return stores && site.place == null
        ? overCode(site, span).or(() -> lostMark(site, span, piece, true))
        : lostMark(site, span, piece, stores);
  }

  /** A card that reaches a field by another tag has a layout of its own in mind. */
  private static boolean isNamed(Site site, Span span, Piece piece) {
    return piece.isDeclared()
        && (site.mentions(piece.tag())
            || (span.from() == (span.step() < 0 ? piece.rightmost() : piece.leftmost())
                && piece.tag() != null
                && site.mentions().stream()
                    .noneMatch(mention -> mention.address() == span.from())));
  }

  /** Several registers may be moved or cleared together, and location 0 is nobody's. */
  private boolean leavesRegister(Span span) {
    return access.ranAway
        || (span.length() > IndexRegisters.LENGTH
            && span.from() != IndexRegisters.LENGTH
            && !access.isMove()
            && !access.clears());
  }

  /** Addresses and variants are stored into all the time, but only by one who aims at them. */
  private Optional<String> inInstruction(Site site, Span span, Piece piece) {
    int opCode = piece.leftmost();
    if (access.op == OpCode.SCR
        && span.covers(opCode)
        && !provenance.has(opCode, Provenance.STORED)) {
      Tag tag = piece.tag();
      return Optional.of(
          "stores over the op code of %s, and not just into its address%s"
              .formatted(
                  site.field(opCode),
                  tag != null && tag.value() == opCode && span.from() == opCode
                      ? "; indent the tag %s, or write %s+%d"
                          .formatted(tag.name(), tag.name(), access.mode.length())
                      : ""));
    }
    Operand operand = site.step(access).destination(span.from());
    if (!operand.isIndexed() || operand.isIndirect() || access.base != 0) {
      return Optional.empty();
    }
    return site.mentions().stream()
        .filter(mention -> mention.indexed() && mention.address() == operand.written())
        .map(Cards.Mention::tag)
        .filter(tag -> !tag.instruction() && tag.length() > 1 && site.augment() == 0)
        .findFirst()
        .map(
            table ->
                "is indexed by %s, which holds decimal %d, and so leaves %s and stores over %s"
                    .formatted(
                        AddressMode.registerName(operand.register()),
                        operand.index(),
                        site.field(table.leftmost()),
                        site.field(span.from())));
  }

  /** With no map: a store that begins outside the code, and goes on into it. */
  private Optional<String> overCode(Site site, Span span) {
    return span.locations()
        .filter(at -> provenance.has(at, RAN) && !provenance.has(span.from(), RAN))
        .mapToObj(
            at ->
                ranOut(site, span, at - span.step(), true, "the instruction at " + site.where(at)))
        .findFirst();
  }

  /**
   * For a field that only its marks declare, as where there is no map or in the later areas of a
   * DA: it ends just before one word mark that was loaded, and has lost the next.
   */
  private Optional<String> lostMark(Site site, Span span, Piece piece, boolean stores) {
    if (span.step() > 0
        || (site.place != null && (piece.tag() == null || piece.tag().modifier() == 0))
        || !provenance.has(span.from() + 1, MARKED)) {
      return Optional.empty();
    }
    int[] marks = span.locations().filter(at -> provenance.has(at, MARKED)).toArray();
    boolean fits =
        (access.isMove() || access.op == OpCode.C)
            && access.hadWordMark(access.a.last())
            && access.hadWordMark(access.b.last());
    boolean lost =
        marks.length > 0
            && marks.length <= 2
            && marks[0] != span.last()
            && !access.hadWordMark(marks[0])
            && !provenance.has(marks[0], RAN);
    if (!lost || fits) {
      return Optional.empty();
    }
    String field =
        site.mentions().stream()
            .map(Cards.Mention::tag)
            .filter(tag -> tag.modifier() != 0 && tag.length() == span.from() - marks[0] + 1)
            .map(tag -> site.field(tag.value()))
            .findFirst()
            .orElseGet(() -> site.field(span.from()));
    return Optional.of(
        runsOut(field, stores, "the field before it") + why(site, span, marks[0], stores));
  }

  private String ranOut(Site site, Span span, int edge, boolean stores, String victim) {
    return runsOut(site.field(span.from()), stores, victim) + why(site, span, edge, stores);
  }

  private static String runsOut(String field, boolean stores, String victim) {
    return "runs out of %s and %s %s: "
        .formatted(field, stores ? "stores over" : "reads on into", victim);
  }

  private String why(Site site, Span span, int edge, boolean stores) {
    if (access.op == OpCode.PDT) {
      return "no record mark ends the area before its %d characters are in"
          .formatted(span.length());
    }
    if (access.op == OpCode.EXM && span.step() > 0) {
      return "it goes on until the A field has "
          + Punctuation.withArticle((access.variant & 060) << 2);
    }
    if (span.step() > 0) {
      return "the mark that should end it is missing";
    }
    if (access.op == OpCode.M && access.hadWordMark(edge)) {
      return "the product needs the digits of both factors, and one more";
    }
    if (access.op == OpCode.D && stores) {
      return "the quotient needs the divisor's length, and one more, to the left of the dividend";
    }
    if (access.op == OpCode.SCR) {
      return "an address has %d characters".formatted(span.length());
    }
    if (stores
        && (access.op == OpCode.LCA || access.op == OpCode.EXM || access.hadWordMark(edge))) {
      return "it moves all %d characters of the A field, however short the B field is"
          .formatted(span.length());
    }
    return "no word mark ends the field"
        + provenance
            .takerOfMark(edge)
            .filter(taker -> provenance.has(edge, MARKED))
            .map(
                taker -> "; it had one until the instruction at " + taker.where() + " took it away")
            .orElse(
                !site.pieceAt(span.from()).isDeclared()
                    ? ""
                    : "; DC and RESV give none, but DCW and SW do");
  }
}
