package org.series200.debugger.checks;

import static org.series200.debugger.checks.Provenance.COPY;
import static org.series200.debugger.checks.Provenance.SET;
import static org.series200.debugger.checks.Provenance.SIGN;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.stops.Operand;
import org.series200.debugger.stops.Step;
import org.series200.machine.Machine;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Characters;

/**
 * Operands that nothing has set, and decimal operands that are not numbers. Records and lines are
 * moved and printed with gaps in them, so there only a field that is wholly unset is a finding. The
 * gaps are followed through moves, to any instruction that depends on them.
 */
final class ValueCheck {
  private static final int ZONE = 060;

  /** How the special code reads a zero with a plus or a minus punched over it. */
  private static final int PLUS_ZERO = 037;

  private static final int MINUS_ZERO = 057;

  private static final int LONGEST_QUOTED = 40;

  private final Access access;
  private final Provenance provenance;
  private final Machine machine;

  /** What has been found wrong with the addresses, before the instruction could change them. */
  private @Nullable Step unsetAddresses;

  ValueCheck(Access access, Provenance provenance, Machine machine) {
    this.access = access;
    this.provenance = provenance;
    this.machine = machine;
  }

  void begin() {
    unsetAddresses = null;
  }

  /** The processor has read an unset location while it extracted the instruction. */
  void suspectAddresses(Site site) {
    if (unsetAddresses == null && access.base == 0) {
      unsetAddresses = site.step(access);
    }
  }

  /** An index register or an indirect address that is unset. A branch not taken uses neither. */
  @Nullable Finding ofAddresses(Site site, boolean branched) {
    Step step = unsetAddresses;
    if (step == null) {
      return null;
    }
    boolean usesA =
        switch (access.op) {
          case BCT, BCC, BCE, BBE, PCB, H, CSM, RNM -> branched;
          default -> true;
        };
    Finding finding = usesA ? ofAddress(site, step.a) : null;
    return finding != null || access.op == OpCode.H ? finding : ofAddress(site, step.b);
  }

  @Nullable Finding ofUnset(Site site) {
    Span a = access.usedOfA();
    if (access.isMove() || access.op == OpCode.PDT) {
      return a.isEmpty() || provenance.has(a.from(), SET) ? null : ofMoved(site, a);
    }
    Span b = access.usedOfB();
    Finding finding = ofUsed(site, a, b);
    return finding != null ? finding : ofUsed(site, b, a);
  }

  @Nullable Finding ofNumbers(Site site) {
    if (!access.isDecimal()) {
      return null;
    }
    Finding finding = ofNumber(site, access.usedOfA());
    return finding != null ? finding : ofNumber(site, access.usedOfB());
  }

  private @Nullable Finding ofAddress(Site site, Operand operand) {
    int length = access.mode.length();
    var pointer = new Span(operand.pointer(), length, 1);
    if (operand.isIndirect() && !isSet(pointer)) {
      return unset(site, pointer, "takes its address from " + site.field(pointer.from()));
    }
    var index = new Span(Operand.end(operand.register(), site.location, access.mode), length, -1);
    return operand.isIndexed() && !isSet(index)
        ? unset(site, index, "is indexed by " + AddressMode.registerName(operand.register()))
        : null;
  }

  private @Nullable Finding ofMoved(Site site, Span source) {
    Piece piece = site.pieceAt(source.from());
    // A loop may copy an area with gaps in it a part at a time.
    IntStream judged = (piece.isDeclared() ? piece.span() : source).locations();
    Operand operand = site.step(access).a;
    boolean roves = !piece.isDeclared() && (operand.isIndexed() || operand.isIndirect());
    boolean output = access.op == OpCode.PDT;
    // An index register is saved and restored whether it is in use or not.
    if (roves
        || judged.anyMatch(at -> provenance.has(at, output ? SET : SET | COPY))
        || (output && source.locations().anyMatch(at -> provenance.has(at, SET)))
        || IndexRegisters.endsAt(source.from(), access)) {
      return null;
    }
    return unset(site, source, (output ? "puts out " : "moves ") + site.field(source.from()));
  }

  private @Nullable Finding ofUsed(Site site, Span used, Span other) {
    // The high end of an index register's field is no part of an address.
    boolean binary = access.op == OpCode.BA || access.op == OpCode.BS;
    int length =
        binary && IndexRegisters.endsAt(used.from(), access)
            ? Math.min(used.length(), access.mode.length())
            : used.length();
    for (int i = 0; i < length; i++) {
      if (!provenance.has(used.at(i), SET) && !isMaskedOff(other, i)) {
        return unset(
            site, new Span(used.from(), length, used.step()), "reads " + site.field(used.from()));
      }
    }
    return null;
  }

  private boolean isMaskedOff(Span mask, int index) {
    return access.op == OpCode.EXT
        && index < mask.length()
        && provenance.has(mask.at(index), SET)
        && (access.was(mask.at(index)) & Characters.DATA) == 0;
  }

  private Finding unset(Site site, Span span, String deed) {
    long missing = span.locations().filter(at -> !provenance.has(at, SET)).count();
    boolean copied = span.locations().anyMatch(at -> provenance.has(at, COPY));
    Piece piece = site.pieceAt(span.from());
    String text =
        deed
            + (missing == span.length() || access.isMove() || access.op == OpCode.PDT
                ? ", which nothing has set"
                : ", and nothing has set %d of its %d characters".formatted(missing, span.length()))
            + (copied
                ? "; what was moved there had not been set either"
                : piece.tag() != null && piece.place() == null
                    ? "; RESV and DA load nothing, so it holds whatever was in memory before"
                    : "; it holds whatever was in memory before");
    provenance.add(span, SET);
    provenance.add(piece.span(), SET);
    return Finding.of(Finding.Kind.UNSET, site, access, text);
  }

  private @Nullable Finding ofNumber(Site site, Span number) {
    for (int i = 0; i < number.length(); i++) {
      int data = access.was(number.at(i)) & Characters.DATA;
      if (data > 9 && data != Characters.BLANK && !isZonedDigit(site, number, i, data)) {
        return notANumber(site, number, data);
      }
    }
    return null;
  }

  /** Away from the units position a zone must have been a sign once, or have been put there. */
  private boolean isZonedDigit(Site site, Span number, int index, int data) {
    int at = number.at(index);
    if (provenance.has(at, Provenance.SPOILT) && provenance.has(at, SIGN)) {
      return true;
    }
    int digit = data & ~ZONE;
    if (digit > 9
        && data != PLUS_ZERO
        && data != MINUS_ZERO
        && !(digit == Characters.BLANK && index == 0)) {
      return false;
    }
    if (index == 0 || provenance.has(at, SIGN) || machine.registers().sMode()) {
      return true;
    }
    Piece piece = site.pieceAt(at);
    // A DC may continue a signed constant. With no map, that is a sign with a digit after it.
    return piece.isDeclared()
        ? piece.rightmost() == at
        : !provenance.has(at, Provenance.STORED) && (access.was(at + 1) & Characters.DATA) <= 9;
  }

  private Finding notANumber(Site site, Span number, int data) {
    byte[] characters = new byte[Math.min(number.length(), LONGEST_QUOTED)];
    for (int i = 0; i < characters.length; i++) {
      characters[i] = (byte) access.was(number.from() - characters.length + 1 + i);
    }
    Piece piece = site.pieceAt(number.from());
    boolean address = piece.isInstruction() || IndexRegisters.endsAt(number.from(), access);
    provenance.add(number, SIGN | Provenance.SPOILT);
    return Finding.of(
        Finding.Kind.NUMBER,
        site,
        access,
        "takes %s for a decimal number, but it holds @%s%s@, and '%s' is no digit%s"
            .formatted(
                site.field(number.from()),
                number.length() > characters.length ? "..." : "",
                Characters.text(characters),
                Characters.ascii(data),
                address ? "; an address is binary, and takes BA or BS" : ""));
  }

  private boolean isSet(Span span) {
    return span.locations().allMatch(at -> provenance.has(at, SET));
  }
}
