package org.series200.debugger.checks;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.execution.Instrument;
import org.series200.debugger.sources.Sources;
import org.series200.debugger.stops.Operand;
import org.series200.machine.Machine;
import org.series200.machine.devices.Activity;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.processor.Registers;

/**
 * The run-time checks, as one instrument. Each instruction is judged just after it has run, and has
 * at most one finding. What follows from a finding is passed over, so that one mistake is reported
 * once, where it first does harm.
 *
 * <p>A loader only sets locations. Its instructions are not judged, unless it is a monitor that the
 * user has written.
 */
public final class RunTimeChecks implements Instrument {
  /**
   * A finding, as a place to pause.
   *
   * @param count how many instructions come before the guilty one
   * @param isNew false if the machine has gone back, and has come to it again
   */
  public record Alarm(long count, String reason, boolean isNew) {}

  private final Machine machine;
  private final Access access;
  private final Provenance provenance;
  private final Scenes scenes;
  private final OverlayCheck overlays;
  private final CodeCheck code;
  private final MonitorCheck monitor;
  private final FieldCheck fields;
  private final BufferCheck buffers;
  private final ValueCheck values;

  /** The cards that have been reported. It alone does not go back with the machine. */
  private final Set<Object> told = new HashSet<>();

  private Consumer<String> reader = message -> {};
  private boolean pausing;
  private @Nullable Alarm due;

  /** By their cards, and by their causes. */
  private Map<Object, Alarm> found = Map.of();

  /** Whether a finding has sent the machine off its course, and it has not come back. */
  private boolean derailed;

  /** Null between instructions. */
  private @Nullable Site site;

  private boolean extracting;

  /** The last instruction; null if the operator has sent the machine elsewhere since. */
  private @Nullable Moment previous;

  /** Where that led. */
  private int next = -1;

  /** For a machine that has not run yet. */
  public RunTimeChecks(Execution execution) {
    machine = execution.machine();
    access = new Access(machine);
    provenance = new Provenance(machine.memory().size());
    scenes = new Scenes(execution, provenance);
    overlays = new OverlayCheck(access, provenance, machine);
    code = new CodeCheck(access, provenance, machine.memory().size());
    monitor = new MonitorCheck(access, provenance, execution);
    fields = new FieldCheck(access, provenance);
    buffers = new BufferCheck(access, provenance, machine);
    values = new ValueCheck(access, provenance, machine);
  }

  /** Says where each finding goes, once, and whose line numbers it has. */
  public void reportTo(Consumer<String> warnings, Sources sources) {
    reader = warnings;
    scenes.nameBy(sources);
  }

  /** From now on a finding ends its slice, and is due. */
  public void pauseAtFindings() {
    pausing = true;
  }

  /** The finding that has ended the last slice, once. */
  public Optional<Alarm> takeDue() {
    Optional<Alarm> alarm = Optional.ofNullable(due);
    due = null;
    return alarm;
  }

  /** The last finding before the instruction with a count, if findings pause the machine. */
  public Optional<Alarm> before(long count) {
    return found.values().stream()
        .filter(alarm -> pausing && alarm.count < count)
        .max(Comparator.comparingLong(Alarm::count));
  }

  @Override
  public boolean isClose() {
    return true;
  }

  @Override
  public boolean endsSlice() {
    return due != null;
  }

  @Override
  public void fetching(int location) {
    access.begin(machine.instructions(), location);
    site = scenes.siteAt(location);
    extracting = true;
    values.begin();
    buffers.update();
  }

  @Override
  public void extracted(OpCode op, int length, int addresses) {
    access.extracted(op, length, addresses);
    extracting = false;
  }

  @Override
  public void read(int location) {
    access.read();
    if (extracting && site != null && !provenance.has(location, Provenance.SET)) {
      values.suspectAddresses(site);
    }
  }

  @Override
  public void stored(int location, int old) {
    access.stored(location, old);
  }

  @Override
  public void entered(int location, int old) {
    if (site == null) {
      provenance.entered(location);
    } else {
      access.stored(location, old);
    }
  }

  @Override
  public void transferred(int first, int length, boolean input, Activity channel) {
    if (site != null && access.op == OpCode.PDT) {
      buffers.started(site, first, length, input, channel);
    }
  }

  @Override
  public void executed(int location, int following, long cycles) {
    next = following;
    end(false);
  }

  @Override
  public void failed() {
    next = access.location;
    end(true);
  }

  @Override
  public void actedOn() {
    scenes.forget();
    if (machine.registers().get(Registers.SR) + access.base != next) {
      previous = null;
      derailed = false;
    }
  }

  @Override
  public void wentBack() {
    due = null;
  }

  @Override
  public Runnable save() {
    Map<Object, Alarm> savedFound = found;
    boolean wasDerailed = derailed;
    int savedNext = next;
    Moment savedPrevious = previous;
    List<Runnable> parts =
        List.of(
            provenance.save(),
            scenes.save(),
            overlays.save(),
            code.save(),
            monitor.save(),
            buffers.save());
    return () -> {
      found = savedFound;
      derailed = wasDerailed;
      next = savedNext;
      previous = savedPrevious;
      parts.forEach(Runnable::run);
    };
  }

  private void end(boolean failed) {
    Site here = Objects.requireNonNull(site);
    site = null;
    access.end(failed);
    buffers.ended(here);
    boolean loading = here.isLoader || scenes.isBootstrapping();
    boolean spoils = derailed;
    if (!scenes.isBootstrapping()) {
      Finding finding = judge(here);
      if (finding != null) {
        report(finding);
      }
      spoils = derailed || (finding != null && finding.kind().spoils());
    }
    if (loading) {
      monitor.monitorRan(here);
      for (int i = 0; i < access.stores(); i++) {
        int at = access.store(i);
        provenance.loaded(at, machine.memory().get(at), access.storesData());
      }
    } else {
      provenance.note(access, here);
      if (spoils && access.op == OpCode.PDT) {
        // Its card may not have come yet.
        provenance.add(access.b, Provenance.SPOILT);
      }
      for (int i = 0; spoils && i < access.stores(); i++) {
        provenance.add(access.store(i), Provenance.SET | Provenance.SIGN | Provenance.SPOILT);
      }
    }
    if (!failed) {
      if (!derailed && !provenance.has(here.location, Provenance.RAN)) {
        provenance.add(new Span(here.location, access.length, 1), Provenance.RAN);
      }
      overlays.executed(previous);
      previous = new Moment(here, access.count, here.location + access.length);
      code.executed(previous);
    }
  }

  private @Nullable Finding judge(Site here) {
    if (!found.isEmpty()) {
      derailed = isDamaged(here) || (derailed && !code.isOnCourse(here));
    }
    if (derailed) {
      return null;
    }
    boolean branched = !access.failed && next != here.location + access.length;
    Finding finding = here.isLoader ? null : monitor.ofReturn(here, branched, next);
    finding = finding != null ? finding : overlays.of(here, previous);
    finding = finding != null || here.isLoader ? finding : code.of(here, previous);
    if (finding != null || (here.isLoader && !(here.scene.monitorIsTheUsers && found.isEmpty()))) {
      return finding;
    }
    finding = values.ofAddresses(here, branched);
    finding = finding != null ? finding : overlays.ofConstants(here);
    finding = finding != null ? finding : fields.of(here);
    finding = finding != null || here.isLoader ? finding : monitor.ofStores(here);
    if (finding != null || access.failed) {
      return finding;
    }
    finding = buffers.of(here);
    finding = finding != null ? finding : values.ofUnset(here);
    return finding != null ? finding : values.ofNumbers(here);
  }

  /** Whether an earlier mistake has stored over the instruction, or the address that it goes by. */
  private boolean isDamaged(Site here) {
    if (isSpoilt(here.location, access.length)) {
      return true;
    }
    if (access.op != OpCode.BCT || access.failed || next == here.location + access.length) {
      return false;
    }
    Operand target = here.step(access).a;
    return target.isIndirect() && isSpoilt(target.pointer() + access.base, access.mode.length());
  }

  private boolean isSpoilt(int first, int length) {
    for (int at = first; at < first + length; at++) {
      if (provenance.has(at, Provenance.SPOILT) && provenance.has(at, Provenance.STORED)) {
        return true;
      }
    }
    return false;
  }

  private void report(Finding finding) {
    derailed = finding.kind().derails();
    Object card = finding.site().card();
    if (found.containsKey(card) || found.containsKey(finding.cause())) {
      return;
    }
    var alarm =
        new Alarm(finding.count(), "run-time check: " + finding.kind().words, told.add(card));
    Map<Object, Alarm> more = new HashMap<>(found);
    more.put(card, alarm);
    more.put(finding.cause(), alarm);
    found = more;
    due = pausing ? alarm : null;
    if (alarm.isNew) {
      reader.accept(finding.site().warning(finding.text()));
    }
  }
}
