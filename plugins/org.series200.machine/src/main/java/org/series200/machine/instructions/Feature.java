package org.series200.machine.instructions;

/** Parts of the processor that not every model has. */
public enum Feature {
  BASIC("the basic instructions"),
  ADVANCED_PROGRAMMING("the Advanced Programming instructions"),
  EDIT("the Edit instruction"),
  PROGRAM_INTERRUPT("the program interrupt"),
  STORAGE_PROTECTION("storage protection"),
  SCIENTIFIC_UNIT("the scientific unit"),
  /** TLU, MOS and S mode. */
  OPTIONAL_INSTRUCTIONS("the optional instructions of the larger models"),
  /** Read/write channels 4 to 6. */
  SECOND_SECTOR("read/write channels 4 to 6");

  private final String description;

  Feature(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }
}
