package org.series200.mod1.job;

/** What a job uses a file for. */
public enum Role {
  SOURCE("a source"),
  ROUTINE("a library routine"),
  IMAGE("an input"),
  SOURCE_MAP("the input's source map"),
  SCRIPT("the script"),
  DIRECTORS("the director file"),
  CARDS("card input"),
  REEL("a protected reel"),

  // The rest are written.
  OUTPUT("the output"),
  LISTING("the listing"),
  MAP("the source map"),
  COVERAGE("the coverage file"),
  PROFILE("the profile"),
  FORMATTED("the formatted source"),
  TRACE("the trace"),
  DUMP("the dump"),
  PAPER("the copy of the paper"),
  LOGBOOK("the operator script"),
  RECOVERED("a recovered source"),
  PUNCHED("the punch's file"),
  PRINTED("the printer's file"),
  PERMITTED_REEL("a permitted reel"),
  SYSTEM_SOURCE("the copy of a system program's source");

  private final String title;

  Role(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }

  boolean isOutput() {
    return compareTo(OUTPUT) >= 0;
  }

  /** Whether it is the punch's or the printer's, which a program may never use. */
  boolean isDevice() {
    return this == PUNCHED || this == PRINTED;
  }

  /** Whether it is a source itself, and so may take the place of one. */
  boolean isSource() {
    return this == FORMATTED || this == RECOVERED || this == SYSTEM_SOURCE;
  }

  /** Whether any name will do, so that its name does not keep it from replacing a tape or deck. */
  boolean takesAnyName() {
    return this == TRACE
        || this == DUMP
        || this == PAPER
        || this == LOGBOOK
        || this == COVERAGE
        || this == PROFILE
        || this == LISTING
        || this == MAP
        || this == PRINTED;
  }
}
