package org.series200.debugger.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.fields.Field;
import org.series200.debugger.fields.FieldSizes;
import org.series200.debugger.fields.Operands;
import org.series200.debugger.trace.Stores.Span;
import org.series200.easycoder.objectcode.TagNames;
import org.series200.machine.Machine;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.processor.Registers;
import org.series200.media.Characters;
import org.series200.media.Count;
import org.series200.media.Octal;
import org.series200.media.Punctuation;

/** Says what the instruction under way works on, and then what it has made of that. */
final class Effects {
  /** Of a longer field, only so many characters are shown, at the end that is addressed. */
  private static final int QUOTED = 32;

  /** Longer fields are not shown as numbers, nor whole in octal. */
  private static final int NUMERIC = 10;

  /** More changes of punctuation than this are counted, and not named. */
  private static final int MARKS_NAMED = 3;

  private final Registers registers;
  private final byte[] memory;
  private final Stores stores;
  private final StringBuilder text = new StringBuilder();

  /** Those of the A and the B operand, with any relocation added. */
  private final int[] locations = new int[2];

  /** As {@link FieldSizes} gives them; 0 where there is no field. */
  private final int[] sizes = new int[2];

  private Names names = new Names(new TagNames(List.of()));
  private OpCode op = OpCode.NOP;
  private boolean mayBranch;
  private int base;
  private int variant;
  private boolean overflowed;
  private boolean binary;
  private @Nullable Span transferred;
  private boolean input;

  Effects(Machine machine) {
    registers = machine.registers();
    memory = machine.memory().cells();
    stores = new Stores(memory);
  }

  /** An instruction with so many addresses has been extracted, and {@code base} relocates them. */
  void begin(OpCode op, int addresses, int base, Names names) {
    this.op = op;
    mayBranch = Operands.branches(op) && Operands.usesMemory(op, addresses);
    this.base = base;
    this.names = names;
    variant = registers.variant();
    overflowed = registers.overflow();
    transferred = null;
    stores.clear();
    int a = registers.get(Registers.AAR) + base;
    int b = op.addresses() < 2 ? a : registers.get(Registers.BAR) + base;
    locations[0] = a;
    locations[1] = b;
    var sizer = new FieldSizes(memory, registers.mode(), op, variant);
    for (int which = 0; which < 2; which++) {
      boolean isField =
          which < op.addresses()
              && op != OpCode.H
              && Operands.usesMemory(op, addresses)
              && (which == 1 || !mayBranch)
              && locations[which] < memory.length;
      sizes[which] =
          isField
              ? sizer.of(which, locations[which], Math.min(locations[1 - which], memory.length - 1))
              : 0;
    }
  }

  void stored(int location, int old) {
    stores.add(location, old);
  }

  void transferred(int first, int length, boolean read) {
    transferred = new Span(first, first + length - 1);
    input = read;
  }

  /** The words for an instruction that has been executed, and that ends just before a location. */
  String end(int end, int next, boolean showVariant) {
    text.setLength(0);
    switch (op) {
      case SW, CW, SI, CI -> {
        if (!marks()) {
          text.append("no mark changed");
        }
      }
      case PDT -> transfer();
      default -> {
        fields();
        marks();
      }
    }
    if (showVariant) {
      clause().append("variant ").append(Octal.digits(variant, 2));
    }
    indicators();
    sequence(end, next);
    return text.toString();
  }

  private void fields() {
    if (op.translates() || op == OpCode.MOS || op == OpCode.FMA) {
      // The data have decided, and the register has passed over the field.
      int passed = registers.get(Registers.AAR) + base - locations[0];
      sizes[0] = sizes[0] == 0 ? 0 : passed;
    }
    binary = op == OpCode.BA || op == OpCode.BS || isRegister(0) || isRegister(1);
    int target = op.addresses() == 2 ? 1 : 0;
    Span result = sizes[target] == 0 ? null : stores.around(locations[target]);
    for (int which = 0; which < 2; which++) {
      int at = locations[which];
      if (which == target && result != null) {
        field(at, result, true, true);
      } else if (sizes[which] != 0 && (which == 0 || op != OpCode.TLU)) {
        int size = sizes[which];
        var span =
            size > 0
                ? new Span(at, Math.min(memory.length, at + size) - 1)
                : new Span(Math.max(0, at + size + 1), at);
        field(at, span, false, Math.abs(size) != Field.MAX_UNMARKED);
      }
    }
    for (Span other : stores.spans()) {
      if (other != result) {
        field(other.last, other, true, true);
      }
    }
  }

  private boolean isRegister(int which) {
    return sizes[which] < -1
        && locations[which] < 64
        && Names.isRegister(names.of(locations[which]));
  }

  /** {@code measured} unless its true length is not known. */
  private void field(int address, Span span, boolean stored, boolean measured) {
    text.append(text.isEmpty() ? "" : ", ").append(names.of(address));
    if (span.length() > QUOTED && measured) {
      text.append('#').append(span.length());
    }
    text.append(' ');
    value(span, address == span.first, false);
    if (stored) {
      text.append(" -> ");
      value(span, address == span.first, true);
    }
  }

  /** In the notation of a condition, as the instruction takes it. */
  private void value(Span span, boolean fromLeft, boolean after) {
    boolean isAddress = op == OpCode.SCR || op == OpCode.LCR;
    boolean bits =
        switch (op) {
          case EXT, HA, SST, BCC, BBE, FMA, BIM, SVI, RVI, LIB, SIB -> true;
          default -> false;
        };
    if (span.length() <= NUMERIC && (isAddress || (binary && !bits))) {
      long number = 0;
      for (int at = span.first; at <= span.last; at++) {
        number = (number << 6) | character(at, after);
      }
      if (isAddress) {
        text.append(Octal.address((int) number));
      } else {
        text.append('B').append(number);
      }
    } else if (span.length() <= NUMERIC && bits) {
      text.append('C');
      for (int at = span.first; at <= span.last; at++) {
        text.append(character(at, after) >> 3).append(character(at, after) & 7);
      }
      if (op == OpCode.BCC && (stores.before(span.first) & Punctuation.RECORD_MARK) != 0) {
        text.append(" with ").append(Punctuation.name(stores.before(span.first)));
      }
    } else {
      quote(span, fromLeft, after);
    }
  }

  private void quote(Span span, boolean fromLeft, boolean after) {
    boolean cut = span.length() > QUOTED;
    int first = cut && !fromLeft ? span.last - QUOTED + 1 : span.first;
    text.append(cut && !fromLeft ? "...@" : "@");
    for (int at = first; at <= span.last && at < first + QUOTED; at++) {
      text.append(Characters.ascii(character(at, after)));
    }
    text.append(cut && fromLeft ? "@..." : "@");
  }

  private int character(int location, boolean after) {
    return (after ? stores.after(location) : stores.before(location)) & Characters.DATA;
  }

  /** Returns whether any has changed. */
  private boolean marks() {
    int changes = 0;
    for (Span span : stores.spans()) {
      for (int at = span.first; at <= span.last; at++) {
        int changed = (stores.before(at) ^ stores.after(at)) & Punctuation.RECORD_MARK;
        if (changed != 0 && ++changes <= MARKS_NAMED) {
          mark(at, changed);
        }
      }
    }
    if (changes > MARKS_NAMED) {
      clause().append(Count.of(changes - MARKS_NAMED, "more mark")).append(" changed");
    }
    return changes > 0;
  }

  private void mark(int location, int changed) {
    int set = changed & stores.after(location);
    clause();
    if (set != changed) {
      text.append(Punctuation.name(changed & ~set)).append(set == 0 ? " cleared" : " cleared and ");
    }
    if (set != 0) {
      text.append(Punctuation.name(set)).append(" set");
    }
    text.append(" at ").append(names.of(location));
  }

  private void transfer() {
    Span span = transferred;
    if (span == null || span.length() <= 0) {
      text.append("no characters moved");
    } else {
      text.append(input ? "read " : "wrote ").append(names.of(span.first));
      text.append('#').append(span.length()).append(' ');
      quote(span, true, true);
    }
  }

  private void indicators() {
    if (op == OpCode.C || op == OpCode.TLU) {
      clause()
          .append(registers.comparison() < 0 ? "B<A" : registers.comparison() == 0 ? "B=A" : "B>A");
    }
    if (op == OpCode.TLU) {
      text.append(", BAR at ").append(names.of(registers.get(Registers.BAR) + base));
    }
    if (registers.overflow() && !overflowed) {
      clause().append("overflow");
    }
  }

  private void sequence(int end, int next) {
    // A branch to the next instruction differs from none only by the return address in BAR.
    boolean taken =
        next != end
            || (mayBranch && next == locations[0] && registers.get(Registers.BAR) + base == end);
    if (op == OpCode.H) {
      clause().append("halt");
    }
    if (taken) {
      clause().append("to ").append(names.ofInstruction(next));
    } else if (mayBranch) {
      clause().append("no branch");
    }
  }

  private StringBuilder clause() {
    return text.append(text.isEmpty() ? "" : "; ");
  }
}
