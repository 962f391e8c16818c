package org.series200.mod1.loader;

import static org.series200.mod1.loader.CommunicationField.FIRST;
import static org.series200.mod1.loader.CommunicationField.LAST;

import java.util.Arrays;
import java.util.Optional;
import java.util.StringJoiner;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.Disassembler;
import org.series200.media.Characters;
import org.series200.media.Punctuation;
import org.series200.media.brt.UnitName;
import org.series200.media.brt.Visibility;

/** A copy of locations 64-155, and what they mean to a loader-monitor. */
public final class CommunicationArea {
  private final byte[] locations;
  private final Loader loader;
  private final Disassembler.Names names;

  /** Copies the area out of the whole of memory. */
  public CommunicationArea(byte[] memory, Loader loader) {
    this(memory, loader, Disassembler.Names.NONE);
  }

  /** The same, with tags for the addresses in its instructions. */
  public CommunicationArea(byte[] memory, Loader loader, Disassembler.Names names) {
    this.names = names;
    locations = Arrays.copyOfRange(memory, FIRST, LAST + 1);
    this.loader = loader;
  }

  /** Data and punctuation. */
  public byte[] characters(CommunicationField field) {
    return Arrays.copyOfRange(locations, field.first() - FIRST, field.last() + 1 - FIRST);
  }

  public String text(CommunicationField field) {
    return Characters.text(characters(field));
  }

  public long number(CommunicationField field) {
    return Characters.binary(characters(field), 0, field.length());
  }

  public UnitName unit() {
    return UnitName.of(locations, CommunicationField.PROGRAM_NAME.first() - FIRST);
  }

  /** What is wrong with a field's punctuation, if anything. */
  public Optional<String> damage(CommunicationField field) {
    for (int address = field.first(); address <= field.last(); address++) {
      int found = locations[address - FIRST] & Punctuation.RECORD_MARK;
      int wanted = field.punctuationAt(address);
      // The typewriter's mark is its value, and a record mark on 85 ends the call card.
      boolean allowed =
          (field == CommunicationField.TYPEWRITER && found == Punctuation.WORD_MARK)
              || (field == CommunicationField.CALL_CARD_ID && found == Punctuation.RECORD_MARK);
      if (found != wanted && !allowed) {
        return Optional.of(
            "location "
                + address
                + " has "
                + Punctuation.name(found)
                + " in place of "
                + Punctuation.name(wanted));
      }
    }
    return Optional.empty();
  }

  public String meaning(CommunicationField field) {
    if (!field.isUsedBy(loader)) {
      return "not used by " + loader.title();
    }
    long number = number(field);
    String text = text(field);
    return switch (field) {
      case ENTRY_METHOD -> number == 0 ? "call card" : "manual entry";
      case REVISION_NUMBER -> orNone("revision ", text);
      case PROGRAM_NAME -> orNone("program ", text);
      case SEGMENT_NAME -> orNone("segment ", text);
      case TAPE_DRIVE -> "drive " + (number & 7);
      case HALT_NAME ->
          text.isBlank() ? "none" : "halt after loading " + UnitName.of(characters(field), 0);
      case CALL_CARD_ID -> text.equals("*") ? "a call card was read" : "no call card";
      case FIXED_START_0,
          FIXED_START_1,
          FIXED_START_2,
          FIXED_START_3,
          OWN_CODE_RETURN_1,
          OWN_CODE_RETURN_2 ->
          instruction(field.first());
      case OWN_CODE_EXIT ->
          hasOwnCode() ? "own-coding: " + instruction(field.first()) : "no own-coding";
      case SEARCH_DIRECTION ->
          number == 022 ? "forward" : number == 023 ? "backward" : "undefined: must be 22 or 23";
      case RELOCATION_AUGMENT -> number == 0 ? "none" : "load " + number + " locations higher";
      case RELATIVE_POSITION ->
          number == 0
              ? "undefined: must be 1 or more"
              : number == 1 ? "the next unit" : number + " units on";
      case SEARCH_MODE -> searchMode((int) number);
      case START_MODE -> startMode(text);
      case VISIBILITY_MASK ->
          number == 0
              ? "none"
              : "visibility "
                  + String.join(", ", new Visibility(number).toString().split("(?<=.)(?=.)", -1));
      case SPECIAL_START, GENERAL_RETURN, ALTERNATE_RETURN ->
          "location " + Disassembler.address((int) number, AddressMode.THREE);
      case NORMAL_CALL -> instruction(field.first()) + "; " + instruction(field.last() - 3);
      case CURRENT_DATE ->
          text.isBlank()
              ? "not entered"
              : "year " + text.substring(0, 2) + ", day " + text.substring(2);
      case TRAPPING_MODE -> (number & 04) != 0 ? "on" : "off";
      case ECD_FIELD -> equipment(text, characters(field));
      case TYPEWRITER ->
          Punctuation.hasWordMark(characters(field)[0]) ? "available" : "not available";
    };
  }

  /** What a call with these parameters asks for, such as "PAYROL:02, forward, normal start". */
  public String request() {
    long mode = number(CommunicationField.SEARCH_MODE);
    boolean tape = loader == Loader.TAPE;
    var words = new StringJoiner(", ");
    words.add(
        mode == 077 && !tape
            ? "the next unit"
            : mode == 01 ? meaning(CommunicationField.RELATIVE_POSITION) : unit().toString());
    if (tape && (mode & 041) != 0) {
      words.add(meaning(CommunicationField.VISIBILITY_MASK));
    }
    if (tape) {
      words.add(
          meaning(CommunicationField.SEARCH_DIRECTION)
              + " on "
              + meaning(CommunicationField.TAPE_DRIVE));
    }
    if (number(CommunicationField.RELOCATION_AUGMENT) != 0) {
      words.add(meaning(CommunicationField.RELOCATION_AUGMENT));
    }
    return words.add(meaning(CommunicationField.START_MODE)).toString();
  }

  private String searchMode(int mode) {
    boolean tape = loader == Loader.TAPE;
    String search =
        switch (mode) {
          case 001 ->
              tape ? "search by visibility and relative position" : "search by relative position";
          case 020 -> "search by program and segment";
          case 000 -> "search by segment within the program";
          case 060 ->
              tape ? "search by program, segment and visibility" : "search by program and segment";
          case 040 ->
              tape
                  ? "search by segment and visibility within the program"
                  : "search by segment within the program";
          default -> mode == 077 && !tape ? "load the next unit" : "";
        };
    if (search.isEmpty()) {
      return "undefined: not a search mode";
    }
    return tape ? search + ", " + meaning(CommunicationField.SEARCH_DIRECTION) : search;
  }

  private static String startMode(String mode) {
    return switch (mode) {
      case "N" -> "normal start";
      case "S" -> "special start";
      case "R" -> "return to the caller";
      default -> "undefined: must be N, S or R";
    };
  }

  private static String equipment(String text, byte[] field) {
    if (text.startsWith(" ")) {
      return "standard configuration " + text.charAt(1);
    }
    return "ECD from control %02o, device %s, channel %02o"
        .formatted(field[1] & Characters.DATA, text.charAt(2), field[3] & Characters.DATA);
  }

  /** With none, the exit leads where own-code return 1 does, or to that return. */
  private boolean hasOwnCode() {
    long target = number(CommunicationField.OWN_CODE_EXIT) & AddressMode.THREE.mask();
    return target != CommunicationField.OWN_CODE_RETURN_1.first()
        && number(CommunicationField.OWN_CODE_EXIT) != number(CommunicationField.OWN_CODE_RETURN_1);
  }

  private String instruction(int address) {
    return Disassembler.at(locations, address - FIRST, AddressMode.THREE, names)
        .text()
        .replaceFirst(" +", " ");
  }

  private static String orNone(String what, String text) {
    return text.isBlank() ? "none" : what + text.strip();
  }
}
