package org.series200.debugger.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.series200.debugger.Snapshot;
import org.series200.debugger.changes.Subject;
import org.series200.debugger.execution.Residency;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.Disassembler;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.media.Punctuation;

/**
 * An instruction or constant, as it is in memory.
 *
 * @param text with tags where they are known, and otherwise decimal addresses
 * @param characters its data in octal
 * @param card what it was assembled from; empty if that is not known, or it is no longer that
 *     instruction
 * @param source that card's file and line
 */
public record DisassemblyRow(
    int address,
    int length,
    String tag,
    String text,
    String characters,
    String card,
    String source) {
  /** A longer constant takes several rows. */
  private static final int CONSTANT_LENGTH = 8;

  /**
   * Up to so many rows from an address on. An instruction is read in the mode that it was assembled
   * in; one with no source, in that of the code before it, or else the machine's. What was
   * assembled as data is shown so, unless a frame has got there.
   */
  public static List<DisassemblyRow> from(Snapshot now, int first, int most) {
    byte[] memory = now.memory();
    List<DisassemblyRow> rows = new ArrayList<>();
    AddressMode mode = now.mode();
    for (int address = first; address < memory.length && rows.size() < most; ) {
      Optional<SourceMap.Place> place = now.residency().place(address);
      AddressMode assembled = place.map(SourceMap.Place::mode).orElse(mode);
      Disassembler.Instruction read =
          Disassembler.at(memory, address, assembled, now.residency().tagsAt(address));
      boolean data = place.isPresent() && place.get().mode() == null && !hasFrame(now, address);
      if (data || (read.mnemonic().equals("DCW") && read.length() > CONSTANT_LENGTH)) {
        read = constant(now, memory, address);
      } else {
        mode = Disassembler.modeAfter(memory, read, assembled);
      }
      rows.add(of(now, memory, read));
      address += read.length();
    }
    return List.copyOf(rows);
  }

  public Subject subject() {
    return Subject.of(address, address + length - 1);
  }

  /** Where the statement that loaded a location begins; the location itself if none is known. */
  static int statementAt(Snapshot now, int address) {
    int augment = now.residency().owner(address).map(Residency.Resident::augment).orElse(0);
    return now.residency().place(address).map(place -> place.address() + augment).orElse(address);
  }

  private static boolean hasFrame(Snapshot now, int address) {
    return now.frames().stream().anyMatch(frame -> frame.address() == address);
  }

  private static Disassembler.Instruction constant(Snapshot now, byte[] memory, int address) {
    int end = address + 1;
    while (end < Math.min(memory.length, address + CONSTANT_LENGTH)
        && !Punctuation.hasWordMark(memory[end])
        && !hasFrame(now, end)
        && now.residency().place(end).equals(now.residency().place(address))) {
      end++;
    }
    return new Disassembler.Instruction(
        address,
        end - address,
        Punctuation.hasWordMark(memory[address]) ? "DCW" : "DC",
        "@" + Characters.text(Arrays.copyOfRange(memory, address, end)) + "@");
  }

  private static DisassemblyRow of(Snapshot now, byte[] memory, Disassembler.Instruction read) {
    int address = read.address();
    Optional<SourceMap.Place> place =
        now.residency()
            .place(address)
            .filter(found -> statementAt(now, address) == address)
            .filter(
                found ->
                    found.mode() == null || found.opCode() == (memory[address] & Characters.DATA));
    String card = place.isPresent() ? now.residency().card(address) : "";
    return new DisassemblyRow(
        address,
        read.length(),
        now.tags().stream()
            .filter(tag -> tag.leftmost() == address)
            .map(SourceMap.Tag::name)
            .findFirst()
            .orElse(""),
        read.text(),
        Octal.data(Arrays.copyOfRange(memory, address, address + read.length())),
        card.substring(Math.min(card.length(), CardFormat.LOCATION)).stripTrailing(),
        place.map(found -> found.file() + ":" + found.line()).orElse(""));
  }
}
