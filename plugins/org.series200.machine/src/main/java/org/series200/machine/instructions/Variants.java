package org.series200.machine.instructions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.series200.media.Characters;

/** What variants and control characters mean, in words. */
public final class Variants {
  private static final String BCT_USUAL = "42 45 41 43 44 46 50 60 01 02 04 10 00";
  private static final String REGISTERS =
      "70 B-address register;67 A-address register;77 sequence register;64 change sequence register;66 external interrupt register;"
          + "76 internal interrupt register;01 channel 1 current location;02 channel 2 current location;03 channel 3 current location;"
          + "11 channel 1 starting location;12 channel 2 starting location;13 channel 3 starting location";
  private static final String CHANNELS =
      "11 channel 1;12 channel 2;13 channel 3;51 channel 1, interlocked;52 channel 2, interlocked;53 channel 3, interlocked;"
          + "15 auxiliary channel 1;16 auxiliary channel 2;17 auxiliary channel 3;00 no channel";
  private static final String CONTROLS =
      "02 printer;41 card reader;01 card punch;40 tape, input;00 tape, output;07 typewriter, output;47 typewriter, input";
  private static final String CARD_TESTS =
      "10 branch if busy;41 branch on a hole-count error;42 branch on an illegal punch;27 use the standard code;26 use the special code;"
          + "25 use transcription mode;24 stop on an illegal punch;23 stop on a hole-count error;22 eject illegal punches;21 eject hole-count errors";
  private static final String INTERRUPTS =
      ";70 do not allow interrupts;71 allow interrupts;74 turn the interrupt off;75 branch if the interrupt is on";

  private Variants() {}

  /** The meanings of the next variant, the usual ones first, given those before it. */
  public static Map<Integer, String> meanings(OpCode op, List<Integer> earlier) {
    if (op == OpCode.PDT || op == OpCode.PCB) {
      return earlier.size() < 2
          ? table(earlier.isEmpty() ? CHANNELS : CONTROLS)
          : device(op == OpCode.PDT, earlier.get(1));
    }
    return switch (op) {
      case B, BCT -> all(BCT_USUAL, Variants::condition);
      case BCC -> all("10 20 30 06 02", Variants::characterCondition);
      case BCE ->
          all(
              "15",
              v ->
                  "branch if the character is "
                      + (v == Characters.BLANK ? "a blank" : Characters.ascii(v)));
      case BBE -> all("77", v -> "branch if any of the bits " + bits(v) + " is 1");
      case SST -> all("17 60 77", v -> "copy the bits " + bits(v));
      case SCR, LCR -> table(REGISTERS);
      case CAM ->
          all(
              "00 20 60",
              v ->
                  AddressMode.ofVariant(v).length()
                      + "-character mode"
                      + ((v & 04) != 0 ? ", trapping" : "")
                      + ((v & 010) != 0 ? ", S mode" : ""));
      case EXM -> all("01", Variants::extendedMove);
      case TLU ->
          table(
              "02 stop at an equal key;01 stop at a lower key;04 stop at a higher key;03 stop at a lower or equal key;06 stop at a higher or equal key");
      case BMS ->
          earlier.isEmpty() ? all("05 04", Variants::shift) : all("01", v -> "shift by " + v);
      default -> Map.of();
    };
  }

  private static Map<Integer, String> device(boolean transfer, int control) {
    return switch (control) {
      case 000, 040 -> tape(transfer, control == 040);
      case 001, 041 -> table(transfer ? "" : CARD_TESTS + INTERRUPTS);
      case 002 ->
          transfer
              ? all("01 02 00 21 43 57", Variants::spacing)
              : table(
                  "10 branch if busy;20 branch if the paper is moving;30 branch if busy or moving;40 branch on a print error;01 branch at the end of the form"
                      + INTERRUPTS);
      case 007, 047 ->
          table(
              transfer
                  ? "01 then return the carriage;00 leave the carriage where it is"
                  : "10 branch if busy" + INTERRUPTS);
      default -> Map.of();
    };
  }

  private static Map<Integer, String> tape(boolean transfer, boolean input) {
    String operations =
        transfer
            ? input
                ? "60 read forward;00 backspace;40 space forward;20 read reverse"
                : "20 write;60 write with the standard gap;00 erase"
            : "00 branch if busy;40 branch on a read or write error;"
                + (input
                    ? "60 branch at the beginning of the tape;20 rewind and release"
                    : "60 branch at the end of the tape;20 rewind");
    Map<Integer, String> meanings = new LinkedHashMap<>();
    IntStream.range(0, 8)
        .forEach(
            drive ->
                table(operations)
                    .forEach(
                        (code, meaning) ->
                            meanings.put(code + drive, meaning + ", drive " + drive)));
    return meanings;
  }

  private static String condition(int v) {
    if (v < 040) {
      String switches =
          selected(v, v < 020 ? List.of("1", "2", "3", "4") : List.of("5", "6", "7", "8"), " and ");
      return switches.isEmpty() ? "branch always" : "branch if SENSE switch " + switches + " is on";
    }
    return switch (v) {
      case 040 -> "never branch";
      case 045 -> "branch if unequal";
      default ->
          (v & 07) == 07
              ? "branch always"
              : "branch if "
                  + selected(
                      v,
                      List.of("B is lower", "equal", "B is higher", "overflow", "zero balance"),
                      " or ");
    };
  }

  private static String characterCondition(int v) {
    String marks =
        List.of(
                "",
                "a word mark",
                "an item mark",
                "a record mark",
                "no mark",
                "a word mark alone",
                "an item mark alone",
                "a word mark")
            .get(v >> 3);
    String zone =
        List.of(
                "",
                "the A bit",
                "the B bit",
                "zone 11",
                "zone 00",
                "a plus sign",
                "a minus sign",
                "zone 11")
            .get(v & 7);
    if (v == 0 || v == 070) {
      return "branch always";
    }
    return "branch if the character has "
        + marks
        + (marks.isEmpty() || zone.isEmpty() ? "" : v >= 070 ? " or " : " and ")
        + zone;
  }

  private static String extendedMove(int v) {
    String moved = selected(v, List.of("data", "word marks", "item marks"), ", ");
    String end =
        List.of("one character", "to a word mark", "to an item mark", "to a record mark")
            .get(v >> 4);
    return "move "
        + (moved.isEmpty() ? "nothing" : moved)
        + ((v & 010) != 0 ? " rightwards, " : " leftwards, ")
        + end;
  }

  private static String shift(int v) {
    return ((v & 4) != 0 ? "shift accumulator " : "rotate accumulator ")
        + (v >> 3)
        + ((v & 1) != 0 ? " right" : " left")
        + ((v & 4) != 0 ? ", keeping its sign" : "")
        + ((v & 2) != 0 ? ", with the low-order result" : "");
  }

  private static String spacing(int v) {
    if (v >= 040 && v < 060) {
      return (v < 050 ? "print, then skip" : "skip")
          + ((v & 3) == 3 ? " to the head of the form" : " to a format-tape channel");
    }
    return (v < 040 ? "print, then space " : "space ")
        + (v & 017)
        + (v >= 020 && v < 040 ? ", or skip if the form is full" : "");
  }

  private static String selected(int bits, List<String> names, String separator) {
    return IntStream.range(0, names.size())
        .filter(i -> (bits & (1 << i)) != 0)
        .mapToObj(names::get)
        .collect(Collectors.joining(separator));
  }

  private static String bits(int v) {
    return Integer.toBinaryString(0100 | v).substring(1);
  }

  private static Map<Integer, String> all(String usual, IntFunction<String> meaning) {
    Map<Integer, String> meanings = new LinkedHashMap<>();
    IntStream.concat(
            Stream.of(usual.split(" ", -1)).mapToInt(code -> Integer.parseInt(code, 8)),
            IntStream.range(0, 64))
        .forEach(v -> meanings.putIfAbsent(v, meaning.apply(v)));
    return meanings;
  }

  private static Map<Integer, String> table(String entries) {
    Map<Integer, String> meanings = new LinkedHashMap<>();
    Stream.of(entries.split(";", -1))
        .filter(entry -> !entry.isEmpty())
        .forEach(
            entry -> meanings.put(Integer.parseInt(entry.substring(0, 2), 8), entry.substring(3)));
    return meanings;
  }
}
