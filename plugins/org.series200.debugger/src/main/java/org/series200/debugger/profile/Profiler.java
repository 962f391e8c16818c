package org.series200.debugger.profile;

import java.util.Arrays;
import java.util.List;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.execution.Instrument;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.Machine;
import org.series200.machine.devices.DeviceAddress;
import org.series200.mod1.operating.RunSheet;

/**
 * Counts every instruction and every memory cycle. Nothing is sampled. While the machine runs it
 * only adds to a table; cards, subroutines and units are worked out when a profile is asked for.
 */
public final class Profiler implements Instrument {
  // The columns of the table, which has a row for each site.
  private static final int EXECUTIONS = 0;
  private static final int CYCLES = 1;
  private static final int WAITING = 2;
  private static final int BRANCHES = 3;
  private static final int COLUMNS = 4;

  private final Execution execution;
  private final Machine machine;
  private final Sites sites;
  private final Calls calls;
  private final Tracks tracks = new Tracks();
  private long[] table = {};

  /** Where the row of the latest instruction begins. */
  private int row;

  /** The cycles that are accounted for. The machine's own clock may lag during a run. */
  private long now;

  private long between;

  /** For a machine that has not run yet. It is still to be attached. */
  public Profiler(Execution execution) {
    this.execution = execution;
    machine = execution.machine();
    sites = new Sites(execution);
    calls = new Calls(machine, sites);
    catchUp();
  }

  /**
   * The execution's profiler, which is attached if it has none. That must be before the first run.
   */
  public static Profiler on(Execution execution) {
    Profiler profiler = execution.instrument(Profiler.class).orElse(null);
    if (profiler == null) {
      profiler = new Profiler(execution);
      execution.attach(profiler);
    }
    return profiler;
  }

  /** The profile so far. To be asked for between runs, on the machine's thread. */
  public Profile profile() {
    catchUp();
    var totals = new Totals(sites, this::counts, calls.tallies());
    return new Profile(
        execution.sheet().map(RunSheet::map).orElse(SourceMap.EMPTY),
        totals.cards,
        totals.procedures,
        totals.units,
        between,
        machine.clock().now(),
        machine.model().cycleNanoseconds(),
        tracks.timeLine(now));
  }

  @Override
  public void executed(int location, int next, long cycles) {
    row = COLUMNS * sites.at(location);
    if (row >= table.length) {
      table = Arrays.copyOf(table, 2 * COLUMNS * sites.size());
    }
    table[row + EXECUTIONS]++;
    table[row + CYCLES] += cycles;
    now += cycles;
  }

  @Override
  public void branched(int location, int following, int target) {
    table[row + BRANCHES]++;
    calls.branched(location, following, target, now);
  }

  @Override
  public void waited(int location, long began, long cycles) {
    table[row + WAITING] += cycles;
    tracks.waited(began, began + cycles);
  }

  @Override
  public void started(DeviceAddress device, long from, long until) {
    tracks.started(device, from, until);
  }

  @Override
  public void follow(Execution.Event event) {
    catchUp();
    if (sites.followLoading()) {
      calls.dropOverlaid();
    }
  }

  @Override
  public void actedOn() {
    catchUp();
    sites.actedOn();
    calls.dropOverlaid();
  }

  @Override
  public Runnable save() {
    long[] savedTable = Arrays.copyOf(table, COLUMNS * sites.size());
    long savedNow = now;
    long savedBetween = between;
    List<Runnable> parts = List.of(sites.save(), calls.save(), tracks.save());
    return () -> {
      table = savedTable.clone();
      now = savedNow;
      between = savedBetween;
      parts.forEach(Runnable::run);
    };
  }

  /** Accounts for the time that has passed outside any instruction. */
  private void catchUp() {
    long clock = machine.clock().now();
    if (clock > now) {
      tracks.waited(now, clock);
      between += clock - now;
      now = clock;
    }
  }

  private Counts counts(int site) {
    int at = COLUMNS * site;
    return at >= table.length
        ? Counts.NONE
        : new Counts(
            table[at + EXECUTIONS], table[at + CYCLES], table[at + WAITING], table[at + BRANCHES]);
  }
}
