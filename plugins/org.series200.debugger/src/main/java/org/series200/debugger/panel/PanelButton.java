package org.series200.debugger.panel;

/** The control panel's buttons, apart from the bits. */
public enum PanelButton implements PanelKey {
  CLEAR_CONTENTS("CLEAR CONTENTS", "Puts out the CONTENTS lamps. Memory does not change."),
  CLEAR_ADDRESS("CLEAR ADDRESS", "Puts out the ADDRESS lamps. No register changes."),
  DISPLAY("DISPLAY", "Shows in CONTENTS the location that ADDRESS names."),
  ENTER("ENTER", "Stores CONTENTS, with its marks, in the location that ADDRESS names."),
  DISPLAY_REGISTER(
      "DISPLAY register",
      "Shows in ADDRESS the register that CONTROL names, and in CONTENTS the location that it addresses."),
  DISPLAY_NEXT(
      "DISPLAY +1",
      "Adds 1 to the register that CONTROL names, and displays it. With CONTROL 00, it displays the location after ADDRESS."),
  DISPLAY_PREVIOUS(
      "DISPLAY -1",
      "Takes 1 from the register that CONTROL names, and displays it. With CONTROL 00, it displays the location before ADDRESS."),
  ENTER_REGISTER("ENTER register", "Stores ADDRESS in the register that CONTROL names."),
  SENSE_4("SENSE 4", "A switch that a program tests with BCT, variant 10."),
  SENSE_3("SENSE 3", "A switch that a program tests with BCT, variant 04."),
  SENSE_2("SENSE 2", "A switch that a program tests with BCT, variant 02."),
  SENSE_1("SENSE 1", "A switch that a program tests with BCT, variant 01."),
  AC_ON("AC ON", "Switches on a cold machine, with empty memory and no media."),
  AC_OFF("AC OFF", "Switches the machine off for good, and writes its files."),
  DC_ON("DC ON", "Gives power to the processor and this panel."),
  DC_OFF("DC OFF", "Stops the processor, and darkens this panel. Nothing is lost."),
  STOP("STOP", "Stops the processor when its instruction is over."),
  INITIALIZE(
      "INITIALIZE",
      "Clears the registers and indicators, selects two-character mode, and tests the lamps. Memory does not change."),
  BOOTSTRAP(
      "BOOTSTRAP",
      "Reads one record or card into ADDRESS, from the control that CONTENTS names: 40 for tape, 41 for cards."),
  CENTRAL_CLEAR(
      "CENTRAL CLEAR",
      "Puts out ADDRESS and CONTENTS together. What else it cleared on a real machine is not known."),
  INSTRUCT("INSTRUCT", "Executes one instruction."),
  RUN("RUN", "Starts the processor at the sequence register."),
  MODE_2("ADDRESS MODE 2", "Has addresses read as two characters."),
  MODE_3("ADDRESS MODE 3", "Has addresses read as three characters."),
  MODE_4("ADDRESS MODE 4", "Has addresses read as four characters."),
  INTERRUPT(
      "INTERRUPT",
      "Asks for the console's interrupt. Its legend is lit until the program resumes normal mode.");

  private final String title;
  private final String help;

  PanelButton(String title, String help) {
    this.title = title;
    this.help = help;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String help() {
    return help;
  }

  /** The figure on a SENSE or an ADDRESS MODE button. */
  public int number() {
    return Character.digit(title.charAt(title.length() - 1), 10);
  }

  /** Whether its lamp shows a state of the machine, and not only that it is being pressed. */
  public boolean latches() {
    return switch (this) {
      case SENSE_1, SENSE_2, SENSE_3, SENSE_4, MODE_2, MODE_3, MODE_4, AC_ON, DC_ON, STOP, RUN ->
          true;
      default -> false;
    };
  }

  boolean isPower() {
    return this == AC_ON || this == AC_OFF || this == DC_ON || this == DC_OFF;
  }

  boolean actsWhileRunning() {
    return isPower()
        || switch (this) {
          case SENSE_1, SENSE_2, SENSE_3, SENSE_4, STOP, RUN, INTERRUPT -> true;
          default -> false;
        };
  }
}
