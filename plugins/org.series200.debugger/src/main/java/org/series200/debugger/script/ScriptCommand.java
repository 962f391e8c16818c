package org.series200.debugger.script;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.machine.devices.DeviceAddress.Kind;

/** The commands of an operator script, with how each is written. {@link Grammar} reads them. */
public enum ScriptCommand {
  MACHINE("SIZE [MODEL]", "A new machine, all 000, with no media"),
  INITIALIZE("", "Presses INITIALIZE"),
  BOOTSTRAP("CONTROL ADDRESS", "Reads one record or card into memory, to be run from there"),
  ADMODE("2|3|4", "Sets the addressing mode"),
  SENSE("N on|off", "Sets a SENSE switch"),
  INTERRUPT("", "Presses INTERRUPT"),
  ENTER("ADDRESS CHARACTER... | REGISTER VALUE", "Stores in memory, or in a register"),
  DISPLAY("ADDRESS [COUNT] | REGISTER", "Prints locations, or a register"),
  DISASSEMBLE("ADDRESS [COUNT [2|3|4]]", "Prints instructions as Easycoder"),
  LAST("ADDRESS [COUNT] [data|marks]", "Finds the instruction that last changed these locations"),
  TRACE("[COUNT]", "Prints the last instructions carried out"),
  DUMP("[ADDRESS [COUNT]]", "Prints the registers and memory, or some locations"),
  STATUS("", "Prints a line for the processor, and one for every device"),
  RUN("[LIMIT]", "Presses RUN, and prints how the machine stops"),
  STEP("[N]", "Executes instructions"),
  BACK("[N]", "Undoes instructions"),
  BREAK("ADDRESS", "Makes run stop on arriving there"),
  UNBREAK("ADDRESS", "Takes a break away"),
  EXPECT("TEXT", "Ends the script unless this has been printed since the previous expect"),
  MOUNT(
      "DRIVE FILE [3/4] [permit] [salvage] [FORMAT]",
      "Mounts a reel, rewound, in place of any other"),
  DISMOUNT("DRIVE", "Takes the reel off"),
  REWIND("DRIVE", "Rewinds, and makes the drive ready"),
  PERMIT("DRIVE", "Lets the program write on the reel"),
  PROTECT("DRIVE", "Keeps the program from writing on the reel"),
  TAPE_CONTROL("CONTROL [3/4]", "Installs a tape control with no reels"),
  HOPPER("FILE [front] [salvage]", "Puts a deck in the reader's hopper", Kind.READER),
  RUNOUT("[N]", "Clears the hopper, or takes out its first cards", Kind.READER),
  REFEED("[N]", "Puts back the last cards read", Kind.READER),
  STACKER("FILE", "Sends the cards punched from now on to a file", Kind.PUNCH),
  DISCARD("[N]", "Throws away the last cards punched", Kind.PUNCH),
  PRINTER("FILE", "Sends the printing from now on to a file", Kind.PRINTER),
  PRINTER_TYPE("206|222", "Chooses the printer", Kind.PRINTER),
  TYPE("TEXT", "Queues a line for the typewriter"),
  STOP("DEVICE", "Presses a device's STOP button"),
  RESTART("DEVICE", "Cycles up a device that has stopped"),
  FAULT("KIND DEVICE [after N] [times N]", "Makes a device's operations fail");

  private final String operands;
  private final String help;
  private final @Nullable Kind device;

  ScriptCommand(String operands, String help) {
    this(operands, help, null);
  }

  ScriptCommand(String operands, String help, @Nullable Kind device) {
    this.operands = operands;
    this.help = help;
    this.device = device;
  }

  /** Such as "sense N on|off". */
  public String usage() {
    return (word() + " " + operands).strip();
  }

  String word() {
    return Term.wordFor(this);
  }

  String explanation() {
    return usage() + "\n" + help;
  }

  String help() {
    return help;
  }

  /**
   * The one kind of device that it is for, if so. It can then take an address: {@code refeed:43}.
   */
  Optional<Kind> device() {
    return Optional.ofNullable(device);
  }

  static Optional<ScriptCommand> named(String word) {
    return Stream.of(values())
        .filter(
            command ->
                command.word().equals(word)
                    || (command.device != null && word.startsWith(command.word() + ":")))
        .findFirst();
  }
}
