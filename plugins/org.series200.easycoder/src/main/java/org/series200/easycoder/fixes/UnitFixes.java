package org.series200.easycoder.fixes;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.editing.Columns;
import org.series200.easycoder.objectcode.Item;
import org.series200.easycoder.objectcode.ObjectUnit;
import org.series200.easycoder.program.Occurrence;
import org.series200.easycoder.syntax.easycoder.LocationField;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.media.brt.UnitName;

/** Corrections to how a unit is named, placed, started and ended. */
final class UnitFixes {
  private static final int SEGMENT_NUMBERS = 99;

  private UnitFixes() {}

  /** The program is named after its file. */
  static Stream<Fix> addProg(Site at) {
    String file = at.analysis().file();
    String name =
        Characters.fold(file.substring(file.lastIndexOf('/') + 1))
            .replaceFirst("\\.[^.]*$", "")
            .replaceAll("[^A-Z0-9]", "");
    return at.addBefore(
        "PROG", name.isEmpty() ? "MAIN" : CardFormat.columns(name, 0, UnitName.PROGRAM_LENGTH));
  }

  static Stream<Fix> addEnd(Site at) {
    return at.analysis().assembly().stream()
        .flatMap(assembly -> at.addAfter("END", firstInstruction(assembly)));
  }

  static Stream<Fix> addStart(Site at) {
    return at.analysis().assembly().stream()
        .map(UnitFixes::firstInstruction)
        .flatMap(start -> at.replaceOperands("Start at " + start, start));
  }

  static Stream<Fix> addWordMark(Site at) {
    return at.addAfter("NOP", "");
  }

  /** The card spells out the name that the unit has, so that calls still find it. */
  static Stream<Fix> addSeg(Site at) {
    return at.unit().stream().flatMap(unit -> at.addBefore("SEG", unit.name().segment()));
  }

  static Stream<Fix> renameSegment(Site at) {
    Set<String> taken =
        at.analysis().assembly().stream()
            .flatMap(assembly -> assembly.code().units().stream())
            .map(unit -> unit.name().segment())
            .collect(Collectors.toSet());
    return IntStream.range(0, SEGMENT_NUMBERS)
        .mapToObj(ObjectUnit::segmentAt)
        .filter(name -> !taken.contains(name))
        .limit(1)
        .flatMap(
            name ->
                at.back(Directive.SEG).stream()
                    .flatMap(seg -> seg.replaceOperands("Name this segment " + name, name)));
  }

  /** Changes the ORG that leads to the card, or adds one before it. */
  static Stream<Fix> moveOrigin(Site at) {
    return at.analysis().assembly().stream()
        .flatMap(assembly -> at.analysis().assembler().monitor().stream())
        .map(monitor -> Integer.toString(monitor.lastReserved() + 1))
        .flatMap(
            origin ->
                at.back(Directive.ORG)
                    .map(org -> org.replaceOperands("Change the ORG to " + origin, origin))
                    .orElseGet(() -> at.addBefore("ORG", origin)));
  }

  static Stream<Fix> dropOrigin(Site at) {
    return at.back(Directive.ORG).stream()
        .flatMap(FieldFixes::makeRemarks)
        .map(
            fix ->
                new Fix(
                    "Turn the ORG on line " + (fix.line() + 1) + " into remarks",
                    fix.line(),
                    fix.cards()));
  }

  /** The CAM takes the card's tag, so that whatever led to the card passes through it. */
  static Stream<Fix> addCam(Site at) {
    int opCode = at.format().opCode();
    String tag = Columns.padded(at.card(), opCode).substring(CardFormat.LOCATION, opCode);
    String untagged = at.overpunched(CardFormat.LOCATION, " ".repeat(tag.length()));
    return at.unit().stream()
        .flatMap(unit -> unit.items().stream())
        .filter(item -> item.card().outermost().line() == at.line() + 1)
        .flatMap(item -> Stream.ofNullable(item.mode()))
        .limit(1)
        .map(mode -> Octal.digits(mode.variant(), 2))
        .flatMap(
            variant -> {
              String cam = at.cardBefore("CAM", variant);
              return at.become(
                  "Add CAM " + variant,
                  cam.substring(0, CardFormat.LOCATION)
                      + tag
                      + cam.substring(opCode)
                      + "\n"
                      + untagged);
            });
  }

  /** Only a plain branch has a halt for its equivalent. */
  static Stream<Fix> halt(Site at) {
    return at.assembled().stream()
        .filter(card -> "B".equals(card.statement().getOpCode()) && card.operands().size() == 1)
        .flatMap(card -> at.replaceOperands("Halt instead", ""))
        .map(
            fix -> {
              var card = new StringBuilder(fix.cards());
              card.setCharAt(at.format().opCode(), 'H');
              return new Fix(fix.label(), fix.line(), card.toString());
            });
  }

  /** The tag of the last unit's first instruction, or else its address. */
  private static String firstInstruction(Assembly assembly) {
    List<ObjectUnit> units = assembly.code().units();
    return units.get(units.size() - 1).items().stream()
        .filter(Item::isInstruction)
        .findFirst()
        .map(
            item ->
                assembly.program().occurrencesOn(item.card()).stream()
                    .filter(
                        tag ->
                            tag.node() instanceof LocationField location && !location.isIndented())
                    .map(Occurrence::written)
                    .findFirst()
                    .orElse(Integer.toString(item.address())))
        .orElse("");
  }
}
