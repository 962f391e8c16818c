package org.series200.machine.devices;

import java.util.EnumMap;
import java.util.Map;

/** The errors that a device has been told to suffer. Otherwise devices never fail. */
public final class Faults {
  /** What can go wrong. */
  public enum Kind {
    READ,
    WRITE,
    END_OF_TAPE,
    HOLE_COUNT,
    ILLEGAL_PUNCH,
    PRINT
  }

  private record Plan(int after, int times, boolean counting) {}

  private final Map<Kind, Plan> plans = new EnumMap<>(Kind.class);

  Faults() {}

  /** Lets so many operations succeed, and then has so many in a row fail. */
  public void inject(Kind kind, int after, int times) {
    plans.put(kind, new Plan(after, times, false));
  }

  /** Whether a fault is planned, and no operation that it could strike has been done since. */
  public boolean isUntried(Kind kind) {
    Plan plan = plans.get(kind);
    return plan != null && plan.times > 0 && !plan.counting;
  }

  /** Counts one operation, and says whether it fails. */
  boolean strikes(Kind kind) {
    Plan plan = plans.get(kind);
    if (plan == null || plan.times == 0) {
      return false;
    }
    plans.put(
        kind,
        plan.after > 0
            ? new Plan(plan.after - 1, plan.times, true)
            : new Plan(0, plan.times - 1, true));
    return plan.after == 0;
  }

  Runnable save() {
    Map<Kind, Plan> saved = Map.copyOf(plans);
    return () -> {
      plans.clear();
      plans.putAll(saved);
    };
  }
}
