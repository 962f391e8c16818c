package org.series200.debugger.changes;

import org.jspecify.annotations.Nullable;
import org.series200.debugger.execution.Residency;
import org.series200.debugger.sources.Sources;
import org.series200.media.Addresses;
import org.series200.media.Count;
import org.series200.media.Octal;
import org.series200.media.brt.UnitName;

/**
 * The last change to a subject.
 *
 * @param count of the instructions before the one that made it, or before the operator did
 * @param ago how many instructions have to be undone to get there
 * @param location of that instruction, or of the next after what the operator did
 * @param residency the units that were in memory then
 * @param loading the unit that the loader-monitor was bringing in, if it was
 * @param effect what became of the subject, in words
 */
public record Change(
    Subject subject,
    Cause cause,
    long count,
    long ago,
    int location,
    Residency residency,
    @Nullable UnitName loading,
    String effect) {
  /** Who made a change. */
  public enum Cause {
    PROGRAM("this instruction"),
    LOADER("the loader-monitor"),
    /** The instruction is the PDT that asked for it. */
    DEVICE("the device that this instruction reads"),
    /** An instruction that began to store, and then stopped the machine. */
    FAULT("this instruction, which then stopped the machine,"),
    OPERATOR("the operator");

    private final String words;

    Cause(String words) {
      this.words = words;
    }
  }

  /**
   * The answer to a script's {@code last}. Scripts match it, so its form is the same for a count of
   * 1.
   */
  public String brief() {
    return "changed %s, %s instructions ago"
        .formatted(
            cause == Cause.OPERATOR ? "by the operator" : "at " + Octal.address(location), ago);
  }

  /** For a machine that has gone back to it. */
  public String reason() {
    return author() + " last changed " + subject.words();
  }

  /** The whole story, with the card as {@code FILE:LINE}. */
  public String explanation(Sources sources) {
    String when = ago == 0 ? "just now" : Count.of(ago, "instruction") + " ago";
    return "%s%s, %s: %s"
        .formatted(cause == Cause.OPERATOR ? "" : card(sources) + ": ", reason(), when, effect);
  }

  private String author() {
    return cause.words
        + (cause == Cause.LOADER && loading != null ? ", loading " + loading + "," : "");
  }

  private String card(Sources sources) {
    return residency
        .place(location)
        .map(place -> place.file() + ":" + sources.position(place.file(), place.line()).line())
        .orElse("at " + Addresses.both(location));
  }
}
