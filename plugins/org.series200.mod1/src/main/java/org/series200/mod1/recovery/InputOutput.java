package org.series200.mod1.recovery;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.series200.machine.devices.Peripherals;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.instructions.Variants;
import org.series200.media.Octal;

/** Says what a PDT or PCB does, given the usual addresses of the peripheral controls. */
final class InputOutput {
  private static final int CONTROL = 1;

  /** How the meaning of an order to a tape ends. */
  private static final Pattern DRIVE = Pattern.compile(", drive ([0-7])");

  private InputOutput() {}

  /** The beginning of a tag for the area that a PDT transfers. */
  static String areaName(Instruction transfer) {
    return switch (control(transfer) & ~Peripherals.INPUT) {
      case Peripherals.TAPE -> "TAPE";
      case Peripherals.CARD_PUNCH -> "CARD";
      case Peripherals.PRINTER -> "LINE";
      case Peripherals.TYPEWRITER -> "TYPE";
      default -> "BUF";
    };
  }

  static boolean readsCard(Instruction transfer) {
    return control(transfer) == Peripherals.CARD_READER;
  }

  static String remark(Instruction instruction) {
    List<Integer> variants = instruction.variants();
    boolean transfer = instruction.op() == OpCode.PDT;
    if (variants.size() <= CONTROL) {
      return transfer ? "" : waiting(instruction, "branch if the channel is busy");
    }
    int control = control(instruction);
    Map<Integer, String> meanings =
        Variants.meanings(instruction.op(), variants.subList(0, CONTROL + 1));
    String orders =
        variants.stream()
            .skip(CONTROL + 1)
            .limit(transfer ? 1 : variants.size())
            .filter(meanings::containsKey)
            .map(meanings::get)
            .collect(Collectors.joining("; "));
    if (transfer && readsCard(instruction)) {
      return "read a card";
    }
    if (transfer && control == Peripherals.CARD_PUNCH) {
      return "punch a card";
    }
    if (transfer && (control & ~Peripherals.INPUT) == Peripherals.TYPEWRITER) {
      return (control == Peripherals.TYPEWRITER ? "type" : "read the keyboard")
          + (orders.isEmpty() ? "" : ", " + orders);
    }
    if (transfer && control == Peripherals.PRINTER && orders.startsWith("print")) {
      return orders;
    }
    String device =
        switch (control) {
          case Peripherals.TAPE, Peripherals.TAPE | Peripherals.INPUT -> "tape";
          case Peripherals.CARD_READER -> "reader";
          case Peripherals.CARD_PUNCH -> "punch";
          case Peripherals.PRINTER -> "printer";
          case Peripherals.TYPEWRITER, Peripherals.TYPEWRITER | Peripherals.INPUT -> "typewriter";
          default ->
              (!transfer
                      ? "test of"
                      : (control & Peripherals.INPUT) != 0 ? "input from" : "output to")
                  + " control "
                  + Octal.digits(control, 2);
        };
    Matcher drive = DRIVE.matcher(orders);
    return orders.isEmpty()
        ? device
        : device
            + (drive.find() ? " " + drive.group(1) : "")
            + ": "
            + waiting(instruction, drive.replaceAll(""));
  }

  /** A test that branches to itself is a wait. */
  private static String waiting(Instruction test, String orders) {
    return test.destination()
            .filter(to -> to.isDirect() && to.address() == test.spot().address())
            .isPresent()
        ? orders.replace("branch if", "wait while")
        : orders;
  }

  private static int control(Instruction instruction) {
    List<Integer> variants = instruction.variants();
    return variants.size() > CONTROL ? variants.get(CONTROL) : -1;
  }
}
