package org.series200.easycoder.checks;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.series200.easycoder.objectcode.Item;
import org.series200.easycoder.objectcode.ObjectCode;
import org.series200.easycoder.objectcode.ObjectUnit;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.objectcode.TagValue;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.problems.Problem;
import org.series200.easycoder.program.Occurrence;
import org.series200.easycoder.program.Program;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Punctuation;
import org.series200.media.brt.Load;

/**
 * Looks over a whole assembled program for the mistakes that every Easycoder programmer has made.
 */
final class ClassicMistakes {
  private final Program program;
  private final ObjectCode code;
  private final Diagnostics diagnostics;

  ClassicMistakes(Program program, ObjectCode code, Diagnostics diagnostics) {
    this.program = program;
    this.code = code;
    this.diagnostics = diagnostics;
  }

  void check() {
    checkLastInstructions();
    if (code.units().size() > 1) {
      checkOverlays();
    }
  }

  /** The processor finds the end of an instruction only by the next word mark. */
  private void checkLastInstructions() {
    var marked = new BitSet();
    code.units().forEach(unit -> unit.unit().loads().forEach(load -> markWords(load, marked)));
    for (ObjectUnit unit : code.units()) {
      List<Item> items = unit.items();
      for (int i = 0; i < items.size(); i++) {
        Item item = items.get(i);
        int next = item.address() + item.length();
        // An instruction that follows without its mark has been switched off on purpose.
        boolean followedByCode =
            i + 1 < items.size()
                && items.get(i + 1).isInstruction()
                && items.get(i + 1).address() == next;
        if (item.isInstruction()
            && !followedByCode
            && !marked.get(next)
            && needsMarkAfter(item)
            && !diagnostics.concern(item.card())) {
          diagnostics.report(
              Problem.NO_WORD_MARK_AFTER,
              item.card(),
              "no word mark follows this instruction, so the processor will not find its end; put a NOP or a DCW after it");
        }
      }
    }
  }

  /** A tag in a unit that loads over the instruction using it is never there when it is wanted. */
  private void checkOverlays() {
    List<BitSet> locations = code.units().stream().map(unit -> unit.unit().locations()).toList();
    for (int own = 0; own < locations.size(); own++) {
      for (Item item : code.units().get(own).items()) {
        if (item.isInstruction()) {
          checkOverlays(item, own, locations);
        }
      }
    }
  }

  private void checkOverlays(Item instruction, int own, List<BitSet> locations) {
    for (Occurrence use : program.occurrencesOn(instruction.card())) {
      TagValue value = use.isDefinition() ? null : code.value(use.symbol()).orElse(null);
      if (value == null) {
        continue;
      }
      int other = value.unit();
      SourceMap.Tag tag = value.tag();
      // A reserved area belongs to no unit's load, so overlays may share it.
      if (other == own
          || tag.length() == 0
          || tag.value() < 0
          || !locations.get(other).get(tag.value())) {
        continue;
      }
      // A later unit destroys this instruction; an earlier one loses only what this one covers.
      if (other > own
          ? locations.get(other).get(instruction.address())
          : locations.get(own).get(tag.value())) {
        diagnostics.report(
            Problem.OVERLAID_TAG,
            use.card(),
            use.node(),
            "%s is in segment %s, which shares memory with this one, so the two cannot be there together"
                .formatted(tag.name(), code.units().get(other).name().segment()));
      }
    }
  }

  private static boolean needsMarkAfter(Item item) {
    OpCode op = item.opCode();
    byte[] characters = item.characters();
    int length = Objects.requireNonNull(item.mode()).length();
    boolean endsItself =
        op == OpCode.SVI
            || ((op == OpCode.SW || op == OpCode.SI) && characters.length == 1 + 2 * length);
    // A last NOP is there to be the mark; and code without marks sets its own.
    return op != OpCode.NOP && !endsItself && Punctuation.hasWordMark(characters[0]);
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
}
