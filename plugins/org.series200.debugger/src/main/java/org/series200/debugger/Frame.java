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
 * An instruction that is next, or that called the routine in which the next one is.
 *
 * @param place null if the code has no source, or is no longer the instruction that was assembled
 */
public record Frame(
    int address, String instruction, @Nullable UnitName unit, SourceMap.@Nullable Place place) {
  static Frame at(byte[] memory, int address, AddressMode mode, Residency residency) {
    if (address >= memory.length) {
      return new Frame(address, "beyond memory", null, null);
    }
    Optional<SourceMap.Place> place =
        residency.place(address).filter(found -> found.mode() != null);
    AddressMode assembled = place.map(SourceMap.Place::mode).orElse(mode);
    Disassembler.Instruction instruction = Disassembler.at(memory, address, assembled);
    return new Frame(
        address,
        instruction.text().replaceFirst(" +", " "),
        residency.owner(address).map(Residency.Resident::name).orElse(null),
        place.filter(found -> found.opCode() == (memory[address] & Characters.DATA)).orElse(null));
  }
}
