package org.series200.debugger.checks;

import static org.series200.debugger.checks.Provenance.JOINED;
import static org.series200.debugger.checks.Provenance.MARKED;
import static org.series200.debugger.checks.Provenance.SET;
import static org.series200.debugger.checks.Provenance.STORED;

import java.util.ArrayList;
import java.util.List;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.objectcode.SourceMap.Tag;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Characters;
import org.series200.media.Punctuation;

/**
 * An operand that has gone beyond the field that its card names, and whether that was meant. The
 * machine has no other way to move a record or to clear a line, and a DC continues the constant
 * before it, so the source and the instruction are searched for signs of intent.
 */
final class Overrun {
  /** No record has more fields. */
  private static final int MOST_PIECES = 256;

  private static final int CARD_COLUMNS = 80;

  /** In the variant of an EXM. */
  private static final int COPIES_WORD_MARKS = 02;

  private final Access access;
  private final Provenance provenance;
  private final Site site;
  private final Span span;
  private final Span other;
  private final boolean stores;
  private final Piece field;

  /** What lies beyond the field, the nearest first. */
  private final List<Piece> passed = new ArrayList<>();

  Overrun(Access access, Provenance provenance, Site site, boolean isB, Piece field) {
    this.access = access;
    this.provenance = provenance;
    this.site = site;
    this.field = field;
    span = isB ? access.b : access.a;
    other = isB ? access.a : access.b;
    stores = isB && access.storesInB();
    int at = beyond(field);
    while (span.covers(at) && passed.size() < MOST_PIECES) {
      Piece piece = site.pieceAt(at);
      if (piece.isDeclared() || passed.isEmpty() || last().isDeclared()) {
        passed.add(piece);
      }
      at = beyond(piece);
    }
  }

  boolean isMeant() {
    if (resetsFields()) {
      return true;
    }
    if (access.ranAway || passed.stream().anyMatch(this::isCode)) {
      // A block of data and code is moved rightwards to relocate it.
      return !access.ranAway && !stores && span.step() > 0 && !span.covers(other.from());
    }
    if (site.fields().stream().anyMatch(tag -> tag.covers(span.low()) && tag.covers(span.high()))) {
      return !hasLostMark(field.leftmost()) || fits();
    }
    return span.step() < 0 ? isMeantLeftwards() : isMeantRightwards();
  }

  /** What it has run into: the worst, or else the first. */
  String victim() {
    return passed.stream()
        .filter(piece -> stores && isCode(piece))
        .findFirst()
        .or(() -> passed.stream().filter(Piece::isDeclared).findFirst())
        .map(piece -> site.field(span.step() < 0 ? piece.rightmost() : piece.leftmost()))
        .orElse("the locations " + (span.step() < 0 ? "before it" : "after it"));
  }

  private boolean isMeantLeftwards() {
    if (access.op == OpCode.D) {
      // Word marks play no part there, and the quotient needs room.
      return !harmsConstant();
    }
    if (!crossesFence()) {
      return true;
    }
    boolean lost = hasLostMark(field.leftmost());
    boolean marked = access.hadWordMark(field.leftmost());
    if (isArithmetic() && !lost && stores && isTooShortAlone() && !harmsConstant()) {
      provenance.add(field.leftmost(), JOINED);
      return true;
    }
    if (span.low() != last().leftmost()) {
      return false;
    }
    // One slip makes one DC of a DCW, and several in a row are a record.
    boolean several = passed.size() > 1 && passed.stream().allMatch(piece -> piece.place() != null);
    if (several && !lost && !marked) {
      return true;
    }
    if (isArithmetic()) {
      return false;
    }
    if (!lost && (last().beginsArea() || last().tag() == null) && !isRecordEnd(last())) {
      return true;
    }
    return (marked ? passed.size() > 1 : fits() || (!lost && fillsHead())) && !harmsConstant();
  }

  private boolean isMeantRightwards() {
    if (!stores) {
      return !span.covers(other.from()) || field.span().covers(other.from());
    }
    int end = span.high();
    boolean exact =
        (last().isDeclared() && last().rightmost() == end)
            || Punctuation.hasRecordMark(access.was(end));
    if (passed.stream().anyMatch(piece -> isConstant(piece) && (!exact || piece.beginsArea()))) {
      return !crossesFence();
    }
    // The length of what a device brings is not the card's to choose.
    return exact || (access.op == OpCode.PDT && !missesCardLayout()) || !crossesFence();
  }

  /**
   * The fields of a card add up to its columns. Where they do not, a counter or a field that the
   * card only partly fills is no part of the layout.
   */
  private boolean missesCardLayout() {
    int after = span.high() + 1;
    return span.length() == CARD_COLUMNS
        && !(provenance.has(after, MARKED) && Punctuation.hasRecordMark(access.was(after)))
        && passed.stream()
            .filter(piece -> piece.tag() != null && piece.place() != null)
            .filter(piece -> provenance.has(piece.leftmost(), MARKED))
            .anyMatch(piece -> piece.rightmost() > span.high() || isCounter(piece));
  }

  private boolean isCounter(Piece piece) {
    Tag tag = piece.tag();
    return tag != null
        && startsWithDigit(piece)
        && !provenance.has(piece.leftmost(), STORED)
        && site.scene.cards.isAddedTo(units(), tag);
  }

  private List<SourceMap.Unit> units() {
    return site.relatives().flatMap(unit -> unit.map().stream()).toList();
  }

  /** An EXM that leaves the word marks alone is the way to set several fields from one. */
  private boolean resetsFields() {
    return access.op == OpCode.EXM
        && stores
        && span.step() < 0
        && !access.ranAway
        && (access.variant & COPIES_WORD_MARKS) == 0
        && (passed.size() > 1 || span.low() == last().leftmost())
        && passed.stream().noneMatch(piece -> isCode(piece) && span.covers(piece.leftmost()));
  }

  /** Whether it passes between two pieces that the source keeps apart. */
  private boolean crossesFence() {
    Piece from = field;
    for (Piece to : passed) {
      if (span.step() < 0 ? isFence(to, from) : isFence(from, to)) {
        return true;
      }
      from = to;
    }
    return false;
  }

  private boolean isFence(Piece left, Piece right) {
    int boundary = right.leftmost();
    if (span.step() < 0 && hasLostMark(boundary)) {
      return true;
    }
    // An area may go on over any number of blank cards that have no tags.
    boolean continues =
        span.step() > 0 && right.tag() == null && !isConstant(right) && !isRecordEnd(right);
    if (continues || provenance.has(boundary, JOINED) || isBridged(boundary)) {
      return false;
    }
    if (provenance.has(boundary, MARKED) || right.beginsArea() || isRecordEnd(left)) {
      return true;
    }
    // A number does not begin with the blanks of a line.
    return left.tag() != null && (!left.beginsArea() || (isArithmetic() && !startsWithDigit(left)));
  }

  private boolean isBridged(int boundary) {
    return site.relatives()
        .anyMatch(
            unit ->
                boundary >= unit.augment()
                    && site.scene
                        .cards
                        .bridges(unit.map().orElseThrow())
                        .get(boundary - unit.augment()));
  }

  /** Whether the other operand's word mark ends it too, or it clears an area by overlapping. */
  private boolean fits() {
    return !isArithmetic()
        && (!stores || access.hadWordMark(span.last()))
        && other.length() == span.length()
        && (access.hadWordMark(other.last()) || Math.abs(span.from() - other.from()) == 1);
  }

  /** Whether it fills a field that is used, and that the program has no other way to fill. */
  private boolean fillsHead() {
    Tag head = last().tag();
    return stores && head != null && site.scene.cards.isOnlyRead(units(), head);
  }

  /** Whether the A operand shows that the result needs more room than the field has. */
  private boolean isTooShortAlone() {
    return field.length() < other.length() + (access.op == OpCode.M ? 2 : 0)
        && !access.clears()
        && span.from() != other.from()
        && span.low() == last().leftmost();
  }

  private boolean harmsConstant() {
    return stores && passed.stream().anyMatch(piece -> piece.tag() != null && isConstant(piece));
  }

  /** Whether it was loaded with something other than zeros and blanks, and has only been read. */
  private boolean isConstant(Piece piece) {
    return piece.place() != null
        && piece.span().locations().noneMatch(at -> provenance.has(at, STORED))
        && piece
            .span()
            .locations()
            .map(at -> access.was(at) & Characters.DATA)
            .anyMatch(data -> (data & 017) != 0 && data != Characters.BLANK);
  }

  private boolean isCode(Piece piece) {
    return piece.isInstruction() || (!site.isLoader && site.scene.monitor.get(piece.rightmost()));
  }

  private boolean isRecordEnd(Piece piece) {
    return Punctuation.hasRecordMark(access.was(piece.rightmost()));
  }

  private boolean startsWithDigit(Piece piece) {
    return provenance.has(piece.leftmost(), SET)
        && (access.was(piece.leftmost()) & Characters.DATA) <= 9;
  }

  private boolean hasLostMark(int location) {
    return provenance.has(location, MARKED) && !access.hadWordMark(location);
  }

  private boolean isArithmetic() {
    return access.isDecimal()
        || access.op == OpCode.BA
        || access.op == OpCode.BS
        || access.op == OpCode.MCE;
  }

  private Piece last() {
    return passed.get(passed.size() - 1);
  }

  private int beyond(Piece piece) {
    return span.step() < 0 ? piece.leftmost() - 1 : piece.rightmost() + 1;
  }
}
