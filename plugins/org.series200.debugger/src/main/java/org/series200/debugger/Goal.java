package org.series200.debugger;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.execution.LoaderPhase;
import org.series200.machine.stops.Stop;

/** Where a step is heading. */
interface Goal {
  /** Run until something else stops the machine. */
  Goal NONE = event -> Optional.of(Goal.NONE);

  /** One instruction, and then whatever {@code then} decides from where that has led. */
  static Goal afterOne(Supplier<Optional<Goal>> then) {
    return new Goal() {
      @Override
      public Optional<Goal> after(Execution.Event event) {
        return then.get();
      }

      @Override
      public boolean oneInstruction() {
        return true;
      }
    };
  }

  static Goal oneStep() {
    return afterOne(Optional::empty);
  }

  /** Until the loader-monitor reaches one of these phases, and then on to another goal, if any. */
  static Goal phase(Set<LoaderPhase> phases, Optional<Goal> then) {
    return new Goal() {
      @Override
      public Optional<Goal> after(Execution.Event event) {
        return event.phase() != null && phases.contains(event.phase()) ? then : Optional.of(this);
      }
    };
  }

  /** Until one of these addresses is reached, or one instruction past {@code exit}. */
  static Goal arrival(Supplier<IntStream> addresses, int exit) {
    return new Goal() {
      @Override
      public Optional<Goal> after(Execution.Event event) {
        if (!(event.stop() instanceof Stop.Breakpoint at)) {
          return Optional.of(this);
        }
        if (at.address() == exit) {
          return Optional.of(oneStep());
        }
        return addresses.get().anyMatch(address -> address == at.address())
            ? Optional.empty()
            : Optional.of(this);
      }

      @Override
      public IntStream traps() {
        return IntStream.concat(addresses.get(), IntStream.of(exit));
      }
    };
  }

  /** What to head for after an event; empty once the step is over. */
  Optional<Goal> after(Execution.Event event);

  default boolean oneInstruction() {
    return false;
  }

  /** Whether a branch to itself is to be executed like any other instruction, and not reported. */
  default boolean mayIdle() {
    return oneInstruction();
  }

  /** This, and once it is reached whatever {@code next} decides from there. */
  default Goal then(Supplier<Optional<Goal>> next) {
    Goal first = this;
    return new Goal() {
      @Override
      public Optional<Goal> after(Execution.Event event) {
        return first.after(event).map(rest -> rest == first ? this : rest.then(next)).or(next);
      }

      @Override
      public boolean oneInstruction() {
        return first.oneInstruction();
      }

      @Override
      public IntStream traps() {
        return first.traps();
      }
    };
  }

  default IntStream traps() {
    return IntStream.empty();
  }
}
