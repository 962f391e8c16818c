package org.series200.machine.stops;

/** Abandons the current instruction. The processor turns it into a {@link Stop} or an interrupt. */
public final class MachineFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Storage protection turns all but the last two into internal interrupts. */
  public enum Kind {
    ADDRESS,
    OP_CODE,
    RUNAWAY,
    PERIPHERAL,
    NOT_READY
  }

  private final Kind kind;
  private final String explanation;

  public MachineFault(Kind kind, String explanation) {
    super(explanation, null, false, false);
    this.kind = kind;
    this.explanation = explanation;
  }

  public Kind kind() {
    return kind;
  }

  public String explanation() {
    return explanation;
  }
}
