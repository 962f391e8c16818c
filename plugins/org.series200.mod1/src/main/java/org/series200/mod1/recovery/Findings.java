package org.series200.mod1.recovery;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.series200.machine.instructions.AddressMode;

/** The instructions that have been found in a program so far, and what they refer to. */
final class Findings {
  /** An operand, and the instruction that has it. */
  record Reference(Instruction by, Operand operand) {
    Use use() {
      return operand.use();
    }

    /** The other side of a move or comparison of fields, if that is addressed directly. */
    Optional<Operand> partner() {
      return by.operands().stream()
          .filter(
              other ->
                  use() == Use.FIELD
                      && other.use() == Use.FIELD
                      && other.isDirect()
                      && !other.equals(operand))
          .findFirst();
    }
  }

  private final Overlays program;
  private final Map<Block, NavigableMap<Integer, Instruction>> instructions = new HashMap<>();
  private final Map<Block, NavigableMap<Integer, List<Reference>>> references = new HashMap<>();
  private final NavigableSet<Integer> unloaded = new TreeSet<>();
  private final Set<AddressMode> modes = EnumSet.noneOf(AddressMode.class);

  private final Set<Instruction> calls = new HashSet<>();
  private final Set<Spot> called = new HashSet<>();
  private final Set<Spot> parameters = new HashSet<>();

  Findings(Overlays program) {
    this.program = program;
  }

  Overlays program() {
    return program;
  }

  void add(Instruction instruction) {
    instructions(instruction.spot().block()).put(instruction.spot().address(), instruction);
    modes.add(instruction.mode());
    for (Operand operand : instruction.operands()) {
      if (!operand.isPlaceless()) {
        refer(operand.address(), new Reference(instruction, operand));
      }
    }
    instruction
        .table()
        .ifPresent(
            table ->
                refer(
                    table,
                    new Reference(
                        instruction,
                        new Operand(
                            instruction.spot(), AddressMode.FOUR, table, Use.TABLE, false))));
  }

  void addCall(Instruction branch, List<Spot> subroutines) {
    calls.add(branch);
    called.addAll(subroutines);
  }

  boolean isCalled(Spot spot) {
    return called.contains(spot);
  }

  /** Whether a branch leads to a subroutine. */
  boolean isCall(Instruction branch) {
    return calls.contains(branch);
  }

  /** Notes a word that stands between a call and the place to which the subroutine returns. */
  void addParameter(Spot word) {
    parameters.add(word);
  }

  boolean isParameter(Spot word) {
    return parameters.contains(word);
  }

  /** By address. */
  NavigableMap<Integer, Instruction> instructions(Block block) {
    return instructions.computeIfAbsent(block, unseen -> new TreeMap<>());
  }

  Optional<Instruction> beginningAt(Spot spot) {
    return Optional.ofNullable(instructions(spot.block()).get(spot.address()));
  }

  /** The last instruction that has any of so many locations from a spot on. */
  Optional<Instruction> within(Spot spot, int length) {
    return Optional.ofNullable(instructions(spot.block()).lowerEntry(spot.address() + length))
        .map(Map.Entry::getValue)
        .filter(found -> found.next().address() > spot.address());
  }

  List<Reference> references(Spot spot) {
    return references(spot.block()).getOrDefault(spot.address(), List.of());
  }

  /** Those to any of so many locations from a spot on, in the order of the locations. */
  List<Reference> references(Spot spot, int length) {
    return references(spot.block())
        .subMap(spot.address(), spot.address() + length)
        .values()
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  /** Whether a location that is not loaded is used, within a distance of one. */
  boolean usesMemoryNear(int address, int distance) {
    return !unloaded.subSet(address - distance, address + distance).isEmpty();
  }

  /** The SCR with which a subroutine that has been found at a spot keeps its way back. */
  Optional<Instruction> savingCaller(Spot spot) {
    return beginningAt(spot).flatMap(first -> first.savingCaller(each -> beginningAt(each.next())));
  }

  /** Whether its op code or its variant is changed, as those of a branch that is a switch are. */
  boolean isSwitched(Instruction instruction) {
    Spot variant = instruction.variant() < 0 ? instruction.spot() : instruction.next().plus(-1);
    return Stream.of(instruction.spot(), variant)
        .flatMap(spot -> references(spot).stream())
        .anyMatch(reference -> reference.operand().isDirect() && reference.operand().changes());
  }

  boolean hasMode(AddressMode mode) {
    return modes.contains(mode);
  }

  private NavigableMap<Integer, List<Reference>> references(Block block) {
    return references.computeIfAbsent(block, unseen -> new TreeMap<>());
  }

  private void refer(int address, Reference reference) {
    program
        .find(reference.by.spot(), address)
        .ifPresentOrElse(
            spot ->
                references(spot.block())
                    .computeIfAbsent(address, unseen -> new ArrayList<>())
                    .add(reference),
            () -> unloaded.add(address));
  }
}
