package org.series200.mod1.job;

import org.series200.machine.devices.DriveAddress;

/** Where a job was asked for. A message names the remedy in the words that are used there. */
public enum FrontEnd {
  COMMAND,
  SCRIPT,
  WORKBENCH;

  String permit(DriveAddress drive) {
    return choose(
        "--permit " + drive,
        "'permit' after the file's name",
        "PERMIT, where the reel is mounted,");
  }

  String keepingCards() {
    return choose(
        "--punch FILE keeps them",
        "'stacker FILE' keeps them",
        "Send to File, at the punch in the Machine Room, keeps the next, and Punched cards in the launch configuration all");
  }

  public String tapeFormat() {
    return choose(
        "--tape-format simh, e11, tpc, p7b or mti",
        "simh, e11, tpc, p7b or mti after the file's name",
        "Tape format, in the inspector or a SCOPE or BRT Punch C launch,");
  }

  public String salvage() {
    return choose(
        "--salvage",
        "'salvage' after the file's name",
        "Salvage, in the inspector's Export or a SCOPE or BRT Punch C launch,");
  }

  /** Whatever takes an image's units in the workbench has a Salvage of its own. */
  public String salvageUnits() {
    return this == WORKBENCH ? "Salvage" : salvage();
  }

  public String allFiles() {
    return this == WORKBENCH ? "All files, in the launch configuration," : "--all-files";
  }

  public String spacing() {
    return this == WORKBENCH ? "a Line spacing of 1, in the launch configuration," : "--spacing 1";
  }

  public String tapeWidth(String width) {
    return this == WORKBENCH ? "a Tape width of " + width : "--tape-width " + width;
  }

  public String wholeRecords() {
    return this == WORKBENCH ? "the inspector" : "h200 inspect --records";
  }

  private String choose(String command, String script, String workbench) {
    return switch (this) {
      case COMMAND -> command;
      case SCRIPT -> script;
      case WORKBENCH -> workbench;
    };
  }
}
