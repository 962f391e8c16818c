package org.series200.debugger.checks;

/**
 * A mistake that a check has found.
 *
 * @param site the guilty instruction
 * @param count how many instructions had been executed before that one
 * @param cause equal for findings that one correction would mend
 * @param text what is wrong, to follow the name of the card
 */
record Finding(Kind kind, Site site, long count, Object cause, String text) {
  /** The checks, with the words that label a pause. */
  enum Kind {
    UNSET("a location that nothing has set"),
    FIELD("out of its field"),
    DATA("data is executed"),
    OVERLAID("a segment that is not there"),
    MODE("the wrong addressing mode"),
    MONITOR("a store into the loader-monitor"),
    RETURN("a wrong return to the loader-monitor"),
    BUSY("a buffer that is in use"),
    NUMBER("not a number");

    final String words;

    Kind(String words) {
      this.words = words;
    }

    /** Whether it has stored where it should not. */
    boolean spoils() {
      return this == FIELD || this == MONITOR;
    }

    /** Whether the machine is then executing something that nobody wrote. */
    boolean derails() {
      return this == DATA || this == OVERLAID || this == MODE || this == RETURN;
    }
  }

  /** Against the instruction under way, whose op code the text follows. */
  static Finding of(Kind kind, Site site, Access access, String text) {
    return new Finding(kind, site, access.count, site.card(), "this " + access.name() + " " + text);
  }

  Finding causedBy(Object slip) {
    return new Finding(kind, site, count, slip, text);
  }
}
