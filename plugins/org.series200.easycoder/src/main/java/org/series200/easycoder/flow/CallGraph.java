package org.series200.easycoder.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.objectcode.Item;
import org.series200.easycoder.objectcode.ObjectCode;
import org.series200.easycoder.objectcode.ObjectUnit;
import org.series200.easycoder.objectcode.TagValue;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.program.Occurrence;
import org.series200.easycoder.program.Program;
import org.series200.easycoder.program.Symbol;
import org.series200.easycoder.syntax.easycoder.LocationField;
import org.series200.easycoder.syntax.easycoder.Operand;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Characters;

/**
 * A program's subroutines, and the calls among them and its units. A subroutine is an instruction
 * that stores the B register, where a branch leaves its return address, and the code that it leads
 * to.
 */
public final class CallGraph {
  private static final int B_REGISTER = 070;
  private static final Set<OpCode> BRANCHES =
      EnumSet.of(OpCode.BCT, OpCode.BCC, OpCode.BCE, OpCode.BBE, OpCode.PCB);

  /**
   * A subroutine, or the code of a unit that is in none.
   *
   * @param entry a subroutine's first card; null for a unit
   */
  public record Procedure(int unit, @Nullable SourceCard entry) {}

  /** A branch to a subroutine. */
  public record Call(Procedure from, SourceCard card, Procedure to) {}

  private record Instruction(int unit, Item item) {}

  private final Program program;
  private final ObjectCode code;
  private final List<Map<Integer, Instruction>> byAddress = new ArrayList<>();
  private final Map<SourceCard, Procedure> owners = new HashMap<>();
  private final List<Call> calls = new ArrayList<>();

  public CallGraph(Program program, ObjectCode code) {
    this.program = program;
    this.code = code;
    List<Instruction> all = new ArrayList<>();
    for (ObjectUnit unit : code.units()) {
      Map<Integer, Instruction> own = new HashMap<>();
      for (Item item : unit.items()) {
        if (item.isInstruction()) {
          var instruction = new Instruction(byAddress.size(), item);
          own.put(item.address(), instruction);
          all.add(instruction);
        }
      }
      byAddress.add(own);
    }
    // Units come first, so that a subroutine's error exit does not take their code with it.
    for (int unit = 0; unit < byAddress.size(); unit++) {
      claim(
          byAddress.get(unit).get(code.units().get(unit).unit().start()),
          new Procedure(unit, null));
    }
    all.stream()
        .filter(found -> isEntry(found.item))
        .forEach(entry -> claim(entry, subroutine(entry)));
    claimTheRest(all);
    for (Instruction from : all) {
      target(from)
          .filter(to -> isEntry(to.item))
          .ifPresent(
              to -> calls.add(new Call(owner(from.item.card()), from.item.card(), subroutine(to))));
    }
  }

  /** Whether an item is the first instruction of a subroutine. */
  public static boolean isEntry(Item item) {
    if (item.opCode() != OpCode.SCR || item.operand(0).isEmpty()) {
      return false;
    }
    byte[] characters = item.characters();
    return characters.length > 1 + Objects.requireNonNull(item.mode()).length()
        && (characters[characters.length - 1] & Characters.DATA) == B_REGISTER;
  }

  /** In the order of the cards. */
  public List<Call> calls() {
    return Collections.unmodifiableList(calls);
  }

  /** What a card is part of. Any card but an instruction counts as its unit's. */
  public Procedure owner(SourceCard card) {
    return owners.getOrDefault(card, new Procedure(code.unitOf(card), null));
  }

  /** The subroutine that a tag names, directly or by EQU. */
  public Optional<Procedure> named(Symbol symbol) {
    return code.value(symbol)
        .flatMap(value -> at(value.tag().value(), value.unit(), value.tag().length() == 0))
        .filter(found -> isEntry(found.item))
        .map(CallGraph::subroutine);
  }

  /** A unit's name; or a subroutine's tag, and failing that its address. */
  public String name(Procedure procedure) {
    SourceCard entry = procedure.entry;
    if (entry == null) {
      return code.units().get(procedure.unit).name().toString();
    }
    return program.occurrencesOn(entry).stream()
        .filter(occurrence -> occurrence.node() instanceof LocationField)
        .map(Occurrence::symbol)
        .findFirst()
        .or(
            () ->
                program.symbols().stream()
                    .filter(symbol -> named(symbol).equals(Optional.of(procedure)))
                    .findFirst())
        .map(Symbol::name)
        .orElseGet(() -> "at " + code.address(entry).orElseThrow());
  }

  private static Procedure subroutine(Instruction entry) {
    return new Procedure(entry.unit, entry.item.card());
  }

  /** Gives a procedure whatever unclaimed code of its unit can be reached from an instruction. */
  private void claim(@Nullable Instruction first, Procedure procedure) {
    Deque<Instruction> waiting = new ArrayDeque<>(first == null ? List.of() : List.of(first));
    while (!waiting.isEmpty()) {
      Instruction next = waiting.pop();
      Item item = next.item;
      if (next.unit != procedure.unit
          || (isEntry(item) && !subroutine(next).equals(procedure))
          || owners.putIfAbsent(item.card(), procedure) != null) {
        continue;
      }
      Optional<Instruction> target = target(next);
      target.ifPresent(waiting::push);
      if (!isJump(item) || target.filter(to -> isEntry(to.item)).isPresent()) {
        at(item.address() + item.length(), next.unit, false).ifPresent(waiting::push);
      }
    }
  }

  /** Code that is reached in a way not seen here goes with the code before it, up to an exit. */
  private void claimTheRest(List<Instruction> all) {
    Instruction previous = null;
    for (Instruction instruction : all) {
      boolean continues =
          previous != null && previous.unit == instruction.unit && !isExit(previous.item);
      claim(
          instruction,
          previous != null && continues
              ? owner(previous.item.card())
              : new Procedure(instruction.unit, null));
      previous = instruction;
    }
  }

  /** Whether the subroutine that an instruction is in stores its return address into it. */
  private boolean isExit(Item item) {
    SourceCard entry = owner(item.card()).entry;
    return entry != null
        && code.item(entry)
            .flatMap(CallGraph::addressIn)
            .filter(stored -> stored > item.address() && stored < item.address() + item.length())
            .isPresent();
  }

  private static boolean isJump(Item item) {
    byte[] characters = item.characters();
    int bare = 1 + Objects.requireNonNull(item.mode()).length();
    return item.opCode() == OpCode.BCT
        && (characters.length == bare
            || (characters.length > bare && (characters[bare] & Characters.DATA) == 0));
  }

  /** Where a branch leads. Its tag says in which unit, since overlays share addresses. */
  private Optional<Instruction> target(Instruction branch) {
    Item item = branch.item;
    if (item.opCode() == null
        || !BRANCHES.contains(item.opCode())
        || item.card().operands().isEmpty()) {
      return Optional.empty();
    }
    Operand first = item.card().operands().get(0);
    Optional<TagValue> tag =
        program.occurrencesOn(item.card()).stream()
            .filter(occurrence -> EcoreUtil.isAncestor(first, occurrence.node()))
            .findFirst()
            .flatMap(occurrence -> code.value(occurrence.symbol()));
    return addressIn(item)
        .filter(address -> address != 0 || tag.isPresent())
        .flatMap(
            address ->
                at(
                    address,
                    tag.map(TagValue::unit).orElse(branch.unit),
                    tag.filter(value -> value.tag().length() > 0).isEmpty()));
  }

  /** The A address, in the instruction's own bank; empty if it is indexed or indirect. */
  private static Optional<Integer> addressIn(Item item) {
    int mask = Objects.requireNonNull(item.mode()).mask();
    return item.operand(0).stream()
        .filter(address -> address <= mask)
        .mapToObj(address -> address | (item.address() & ~mask))
        .findFirst();
  }

  /** The instruction at an address of a unit; or, if allowed, of the nearest earlier one. */
  private Optional<Instruction> at(int address, int unit, boolean orEarlier) {
    for (int index = unit; index >= (orEarlier ? 0 : unit); index--) {
      Instruction found = byAddress.get(index).get(address);
      if (found != null) {
        return Optional.of(found);
      }
    }
    return Optional.empty();
  }
}
