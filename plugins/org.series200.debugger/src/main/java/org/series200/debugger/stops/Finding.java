package org.series200.debugger.stops;

/**
 * Something that has been found out about an instruction.
 *
 * @param likely whether the evidence makes it the cause of the stop; if not, it is only a fact
 */
@SuppressWarnings("AnnotateFormatMethod") // The annotation is not among the dependencies.
record Finding(Step about, boolean likely, String text) {
  static Finding cause(Step about, String text, Object... parts) {
    return new Finding(about, true, text.formatted(parts));
  }

  static Finding note(Step about, String text, Object... parts) {
    return new Finding(about, false, text.formatted(parts));
  }

  Finding asNote() {
    return new Finding(about, false, text);
  }

  Finding asCause() {
    return new Finding(about, true, text);
  }
}
