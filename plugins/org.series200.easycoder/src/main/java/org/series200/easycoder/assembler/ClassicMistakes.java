package org.series200.easycoder.assembler;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Characters;
import org.series200.media.Punctuation;
import org.series200.media.brt.Load;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.UnitName;

/**
 * Looks over a whole assembled program for the mistakes that every Easycoder programmer has made.
 */
final class ClassicMistakes {
  private static final int PROGRAM_NAME = 73;
  private static final int SEGMENT_NAME = 75;
  private static final int TAPE_DRIVE = 76;

  private final List<ProgramUnit> units;
  private final List<List<SecondPass.Assembled>> items;
  private final Diagnostics diagnostics;
  private final List<BitSet> locations;

  /** {@code items} has a list for each unit. */
  ClassicMistakes(
      List<ProgramUnit> units, List<List<SecondPass.Assembled>> items, Diagnostics diagnostics) {
    this.units = units;
    this.items = items;
    this.diagnostics = diagnostics;
    locations = units.stream().map(ProgramUnit::locations).toList();
  }

  /** The processor finds the end of an instruction only by the next word mark. */
  void checkLastInstructions() {
    var marked = new BitSet();
    units.forEach(unit -> unit.loads().forEach(load -> markWords(load, marked)));
    for (int unit = 0; unit < units.size(); unit++) {
      List<SecondPass.Assembled> own = items.get(unit);
      for (int i = 0; i < own.size(); i++) {
        Item item = own.get(i).item();
        int next = item.address() + item.length();
        // An instruction that follows without its mark has been switched off on purpose.
        boolean followedByCode =
            i + 1 < own.size()
                && own.get(i + 1).item().mode() != null
                && own.get(i + 1).item().address() == next;
        if (item.mode() != null
            && !followedByCode
            && !marked.get(next)
            && needsMarkAfter(own.get(i))) {
          diagnostics.report(
              Problem.NO_WORD_MARK_AFTER,
              item.card(),
              "no word mark follows this instruction, so the processor will not find its end; put a NOP or a DCW after it");
        }
      }
    }
  }

  /** A tag in a unit that loads over the instruction using it is never there when it is wanted. */
  void checkOverlays(SymbolTable symbols, Layout layout) {
    Map<SourceCard, Item> instructions = new HashMap<>();
    items.forEach(
        own ->
            own.stream()
                .map(SecondPass.Assembled::item)
                .filter(item -> item.mode() != null)
                .forEach(item -> instructions.put(item.card(), item)));
    for (SymbolTable.Use use : symbols.uses()) {
      Item item = instructions.get(use.card());
      int own = layout.unitOf(use.card());
      int other = use.symbol().unit();
      SourceMap.Tag tag = use.symbol().tag();
      // A reserved area belongs to no unit's load, so overlays may share it.
      if (item == null
          || other == own
          || tag.length() == 0
          || !locations.get(other).get(tag.value())) {
        continue;
      }
      // A later unit destroys this instruction; an earlier one loses only what this one covers.
      if (other > own
          ? locations.get(other).get(item.address())
          : locations.get(own).get(tag.value())) {
        diagnostics.report(
            Problem.OVERLAID_TAG,
            use.card(),
            use.reference(),
            "%s is in segment %s, which shares memory with this one, so the two cannot be there together"
                .formatted(tag.name(), units.get(other).name().segment()));
      }
    }
  }

  /** The units named by moving a constant into locations 74-75, unless the drive is changed too. */
  List<UnitCall> calls() {
    List<UnitCall> calls = new ArrayList<>();
    Map<Integer, byte[]> shared = new HashMap<>();
    for (int unit = 0; unit < units.size(); unit++) {
      // Earlier units' constants may still be there; this unit's own replace them.
      items.get(unit).stream()
          .map(item -> item.loads().get(0))
          .forEach(
              load ->
                  shared.put(
                      load.last(),
                      load instanceof Load.Data data ? data.characters() : new byte[0]));
      Map<Integer, String> moved = new HashMap<>();
      SourceCard naming = null;
      for (SecondPass.Assembled item : items.get(unit)) {
        int[] move = move(item);
        if (move.length > 0) {
          moved.put(move[1], Characters.text(shared.getOrDefault(move[0], new byte[0])));
          naming = move[1] == SEGMENT_NAME ? item.item().card() : naming;
        } else if (item.item().mode() != null && opCode(item) == OpCode.BCT && naming != null) {
          call(moved, units.get(unit).name().program(), naming).ifPresent(calls::add);
          naming = null;
        }
      }
    }
    return calls;
  }

  private static Optional<UnitCall> call(
      Map<Integer, String> moved, String ownProgram, SourceCard card) {
    String segment = moved.getOrDefault(SEGMENT_NAME, "");
    String program = moved.getOrDefault(PROGRAM_NAME, "%-6s".formatted(ownProgram));
    // A blank field is a variable, filled in when the program runs.
    if (moved.containsKey(TAPE_DRIVE)
        || segment.length() != 2
        || program.length() != 6
        || segment.isBlank()
        || program.isBlank()) {
      return Optional.empty();
    }
    var name = new UnitName(program, segment);
    var single = new Diagnostics();
    single.report(
        Problem.UNIT_NOT_ON_TAPE,
        card,
        card.operands().get(0),
        "this calls " + name + ", which is not on the tape");
    return Optional.of(new UnitCall(name, single.sorted().get(0)));
  }

  /** The two addresses of an MCW or LCA; otherwise nothing. */
  private static int[] move(SecondPass.Assembled item) {
    AddressMode mode = item.item().mode();
    if (mode == null
        || (opCode(item) != OpCode.MCW && opCode(item) != OpCode.LCA)
        || code(item).length != 1 + 2 * mode.length()) {
      return new int[0];
    }
    return new int[] {
      (int) Characters.binary(code(item), 1, mode.length()),
      (int) Characters.binary(code(item), 1 + mode.length(), mode.length())
    };
  }

  private static boolean needsMarkAfter(SecondPass.Assembled item) {
    OpCode op = opCode(item);
    int length = Objects.requireNonNull(item.item().mode()).length();
    boolean endsItself =
        op == OpCode.SVI
            || ((op == OpCode.SW || op == OpCode.SI) && code(item).length == 1 + 2 * length);
    // A last NOP is there to be the mark; and code without marks sets its own.
    return op != OpCode.NOP && !endsItself && Punctuation.hasWordMark(code(item)[0]);
  }

  private static void markWords(Load load, BitSet marked) {
    byte[] characters =
        load instanceof Load.Data data
            ? data.characters()
            : load instanceof Load.Mark mark ? new byte[] {(byte) mark.punctuation()} : new byte[0];
    for (int i = 0; i < characters.length; i++) {
      if (Punctuation.hasWordMark(characters[i])) {
        marked.set(load.first() + i);
      }
    }
  }

  private static @Nullable OpCode opCode(SecondPass.Assembled instruction) {
    return OpCode.ofCode(code(instruction)[0]);
  }

  private static byte[] code(SecondPass.Assembled instruction) {
    return ((Load.Data) instruction.loads().get(0)).characters();
  }
}
