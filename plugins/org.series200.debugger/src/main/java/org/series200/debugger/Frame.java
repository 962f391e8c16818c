package org.series200.debugger;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.execution.Residency;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.Disassembler;
import org.series200.media.Characters;
import org.series200.media.brt.UnitName;

/**
 * An instruction that is next, a branch that called the routine that it is in, or a macro call that
 * copied either.
 *
 * @param instruction as it is in memory
 * @param place null if the code has no source, or is no longer the instruction that was assembled
 * @param statement the tag, op code and operands of its card, with any parameters put in; empty if
 *     not known
 */
public record Frame(
    int address,
    String instruction,
    @Nullable UnitName unit,
    SourceMap.@Nullable Place place,
    String statement) {
  static Frame at(byte[] memory, int address, AddressMode mode, Residency residency) {
    if (address >= memory.length) {
      return new Frame(address, "beyond memory", null, null, "");
    }
    Optional<SourceMap.Place> place =
        residency.place(address).filter(found -> found.mode() != null);
    AddressMode assembled = place.map(SourceMap.Place::mode).orElse(mode);
    SourceMap.Place own =
        place.filter(found -> found.opCode() == (memory[address] & Characters.DATA)).orElse(null);
    return new Frame(
        address,
        Disassembler.at(memory, address, assembled, residency.tagsAt(address))
            .text()
            .replaceFirst(" +", " "),
        residency.owner(address).map(Residency.Resident::name).orElse(null),
        own,
        own == null ? "" : statement(own, address, residency));
  }

  /** A macro call around it. That begins at the first instruction that it has copied. */
  Frame in(Expansion call, Residency residency) {
    String written = statement(call.card(), address, residency);
    return new Frame(call.entry(), written, unit, call.card(), written);
  }

  private static String statement(SourceMap.Place place, int address, Residency residency) {
    return residency.owner(address).flatMap(Residency.Resident::map).orElseThrow().statement(place);
  }

  public boolean isMacroCall() {
    return place != null && place.length() == 0;
  }

  /** The expansion that its card was copied by, if it is a routine's. */
  public Optional<SourceMap.Call> call() {
    return Optional.ofNullable(place).map(SourceMap.Place::copy).map(SourceMap.Copy::call);
  }
}
