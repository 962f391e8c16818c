package org.series200.easycoder.fixes;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.series200.easycoder.objectcode.Item;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;

/** Corrections to the ways out of a unit or a subroutine. */
final class ReturnFixes {
  private ReturnFixes() {}

  /** Only after a CAM, and for this card alone: the cards that follow keep their mode. */
  static Stream<Fix> assembleInMode3(Site at) {
    return camBefore(at)
        .flatMap(cam -> instruction(at))
        .flatMap(
            branch -> {
              String restore =
                  at.format()
                      .card(
                          at.numberBetween(at.line(), at.line() + 1),
                          "ADMODE",
                          Integer.toString(mode(branch).length()));
              return at.become(
                  "Assemble this branch in ADMODE 3",
                  String.join("\n", at.cardBefore("ADMODE", "3"), at.place().written(), restore));
            });
  }

  /** As in Figure 3-8. Not before a CAM with a tag, since a branch to that would pass it by. */
  static Stream<Fix> clearSectorBits(Site at) {
    return camBefore(at)
        .filter(cam -> cam.card().statement().getLocation() == null)
        .map(cam -> at.analysis().place(cam.card().outermost().line() - 1, at.place().span()))
        .flatMap(place -> new Site(at.analysis(), at.scopes(), place).addBefore("SW", "64"));
  }

  static Stream<Fix> storeInAddress(Site at) {
    return instruction(at)
        .map(scr -> at.place().text() + "+" + mode(scr).length())
        .flatMap(operand -> at.replace("Change to " + operand, operand));
  }

  private static Stream<Item> instruction(Site at) {
    return items(at).stream().filter(item -> isOn(item, at)).limit(1);
  }

  private static Stream<Item> camBefore(Site at) {
    List<Item> items = items(at);
    return IntStream.range(1, items.size())
        .filter(i -> isOn(items.get(i), at))
        .limit(1)
        .mapToObj(i -> items.get(i - 1))
        .filter(item -> item.opCode() == OpCode.CAM && item.card().call() == null)
        .filter(cam -> cam.characters().length == 2)
        .filter(cam -> AddressMode.ofVariant(cam.characters()[1]) == AddressMode.THREE);
  }

  private static List<Item> items(Site at) {
    return at.unit().map(unit -> unit.items()).orElse(List.of());
  }

  private static boolean isOn(Item item, Site at) {
    return item.isInstruction() && item.card().outermost().line() == at.line() + 1;
  }

  private static AddressMode mode(Item instruction) {
    return Objects.requireNonNull(instruction.mode());
  }
}
