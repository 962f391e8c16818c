package org.series200.debugger.fields;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.Addressing;
import org.series200.machine.instructions.Disassembler;
import org.series200.machine.instructions.OpCode;

/**
 * The fields that an instruction works on. They are read from the instruction as it is in memory,
 * so a modified address is followed, and each is as long as that op code makes it.
 */
public final class Operands {

  /** What the instruction before has left, for one that is chained to it. */
  public record Chain(int a, int b, int variant) {}

  private final byte[] memory;
  private final Addressing addressing;
  private final @Nullable Chain chain;
  private final @Nullable OpCode op;
  private final int length;
  private final int addresses;

  /**
   * For the instruction at the sequence of {@code addressing}.
   *
   * @param chain null unless it is the very next, since the registers will have changed by then
   */
  public Operands(byte[] memory, Addressing addressing, @Nullable Chain chain) {
    this.memory = memory;
    this.addressing = addressing;
    this.chain = chain;
    int at = addressing.sequence();
    op = at < memory.length ? OpCode.ofCode(memory[at]) : null;
    length = op == null ? 1 : Disassembler.at(memory, at, addressing.mode()).length();
    addresses =
        op == null ? 0 : Math.min(op.addresses(), (length - 1) / addressing.mode().length());
  }

  /** The A (0) or B (1) operand. Empty if it has no such field, or that is not known. */
  public Optional<Operand> get(int which) {
    OpCode known = op;
    if (known == null || which >= known.addresses() || !usesMemory(known, addresses)) {
      return Optional.empty();
    }
    return route(known, which)
        .map(
            route -> {
              int size = size(known, which, route.address());
              int leftmost = size > 0 ? route.address() : Math.max(0, route.address() + size + 1);
              int end = size > 0 ? Math.min(memory.length, leftmost + size) : route.address() + 1;
              return new Operand(
                  route.address(),
                  new Field(memory, leftmost, end - leftmost),
                  isChained(known, which)
                      ? "chained from the instruction before"
                      : Operand.describe(route, memory, addressing));
            });
  }

  /** That address as it is in memory, spelt with tags. Empty if it has none, or is left out. */
  public Optional<String> written(int which, Disassembler.Names names) {
    if (which >= addresses) {
      return Optional.empty();
    }
    AddressMode mode = addressing.mode();
    int stored = addressing.stored(memory, addressing.sequence() + 1 + which * mode.length());
    return names.of(addressing.bank() | (stored & mode.mask()), mode.modifier(stored));
  }

  /** Whether that operand is where a branch leads, and so an instruction and not data. */
  public boolean isTarget(int which) {
    return which == 0 && op != null && branches(op);
  }

  /** Whether the A address of such an instruction is where it may lead. */
  public static boolean branches(OpCode op) {
    return switch (op) {
      case B, BCT, BCC, BCE, BBE, PCB, H -> true;
      default -> false;
    };
  }

  /** Whether the addresses of an instruction that has so many of them lead anywhere. */
  public static boolean usesMemory(OpCode op, int addresses) {
    return switch (op) {
      case NOP, CSM, RNM -> false;
      case H -> addresses == 1;
      default -> true;
    };
  }

  private boolean isChained(OpCode known, int which) {
    return which >= addresses && !(addresses == 1 && known.duplicates());
  }

  private Optional<Addressing.Route> route(OpCode known, int which) {
    Chain before = chain;
    int register =
        before == null
            ? addressing.sequence()
            : which == 0 || (addresses == 1 && known.duplicates()) ? before.a : before.b;
    if (isChained(known, which)) {
      return before == null || known == OpCode.H || register >= memory.length
          ? Optional.empty()
          : Optional.of(new Addressing.Route(register, List.of(), AddressMode.DIRECT));
    }
    int from =
        addressing.sequence() + 1 + Math.min(which, addresses - 1) * addressing.mode().length();
    return addressing.follow(memory, addressing.stored(memory, from), register);
  }

  private int size(OpCode known, int which, int address) {
    if (isTarget(which)) {
      return Disassembler.at(memory, address, addressing.mode()).length();
    }
    int other =
        known.addresses() < 2
            ? address
            : route(known, 1 - which).map(Addressing.Route::address).orElse(address);
    boolean written = length > 1 + addresses * addressing.mode().length();
    int variant =
        written ? memory[addressing.sequence() + length - 1] : chain == null ? 0 : chain.variant;
    return new FieldSizes(memory, addressing.mode(), known, variant).of(which, address, other);
  }
}
