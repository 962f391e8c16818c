package org.series200.machine.stops;

import org.series200.media.Octal;

/** Why the machine is no longer running. RUN carries on from any of these. */
public sealed interface Stop {
  /** The reason in words, without a capital or a full stop. */
  String explanation();

  /** Whether it is only the end of a slice or a trap, which the program knows nothing of. */
  default boolean isPassing() {
    return this instanceof Limit || this instanceof Breakpoint;
  }

  /** An H instruction. Programs identify their halts by the two address registers. */
  record Halt(int address, int aAddress, int bAddress) implements Stop {
    @Override
    public String explanation() {
      return "A=" + Octal.address(aAddress) + " B=" + Octal.address(bAddress);
    }
  }

  /** A program error. The sequence register is left on the instruction. */
  record Fault(int address, String cause) implements Stop {
    @Override
    public String explanation() {
      return "at " + Octal.address(address) + ", " + cause;
    }
  }

  /** The program can do nothing until the operator sees to a device. */
  record NotReady(String cause) implements Stop {
    @Override
    public String explanation() {
      return "waiting for a device that is not ready: " + cause;
    }
  }

  /** The instruction at a marked address is next. */
  record Breakpoint(int address) implements Stop {
    @Override
    public String explanation() {
      return "breakpoint at " + Octal.address(address);
    }
  }

  /** A branch to itself, with nothing under way that could interrupt it. */
  record Endless(int address) implements Stop {
    @Override
    public String explanation() {
      return "endless loop at "
          + Octal.address(address)
          + ": the instruction branches to itself, and no interrupt is due";
    }
  }

  /** The STOP button, and why it was pressed. */
  record Pressed(int address, String cause) implements Stop {
    @Override
    public String explanation() {
      return "at " + Octal.address(address) + ", " + cause;
    }
  }

  /** As many instructions as were asked for have been executed. */
  record Limit(int address) implements Stop {
    @Override
    public String explanation() {
      return "instruction limit reached at " + Octal.address(address);
    }
  }
}
