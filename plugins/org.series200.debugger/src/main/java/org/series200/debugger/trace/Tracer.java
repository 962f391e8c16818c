package org.series200.debugger.trace;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.execution.Instrument;
import org.series200.debugger.sources.Sources;
import org.series200.machine.Machine;
import org.series200.machine.devices.Activity;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.processor.Registers;
import org.series200.media.host.GrowingFile;

/** Makes a line of each instruction that is executed while it looks on. */
public final class Tracer implements Instrument {
  private final Machine machine;
  private final Registers registers;
  private final Statements statements;
  private final Effects effects;
  private final Counts counts;
  private final Consumer<TraceLine> reader;
  private long lines;

  /** The sequence register as the last instruction left it. */
  private int expected;

  // Of the instruction under way. The site is null if that is not to be shown.
  private Statements.@Nullable Site site;
  private TraceLine.@Nullable Statement statement;
  private int location;
  private int base;
  private int length;
  private boolean interrupted;
  private boolean showVariant;

  Tracer(
      Execution execution,
      Sources sources,
      TraceFilter filter,
      Counts counts,
      Consumer<TraceLine> reader) {
    this.counts = counts;
    this.reader = reader;
    machine = execution.machine();
    registers = machine.registers();
    statements = new Statements(execution, sources, filter);
    effects = new Effects(machine);
    actedOn();
  }

  /** One that writes its lines to a file. */
  public static Tracer into(
      GrowingFile file, Execution execution, Sources sources, TraceFilter filter, Counts counts) {
    var text = new StringBuilder();
    return new Tracer(
        execution,
        sources,
        filter,
        counts,
        line -> {
          text.setLength(0);
          line.appendTo(text);
          file.append(text);
        });
  }

  /** How many it has made. */
  public long lines() {
    return lines;
  }

  @Override
  public boolean isClose() {
    return true;
  }

  @Override
  public void actedOn() {
    expected = registers.get(Registers.SR);
  }

  @Override
  public Runnable save() {
    return this::actedOn;
  }

  @Override
  public void fetching(int at) {
    int sequence = registers.get(Registers.SR);
    location = at;
    base = at - sequence;
    interrupted =
        sequence != expected
            && (registers.get(Registers.EIR) == expected
                || registers.get(Registers.IIR) == expected);
    statement = null;
    Statements.Site here = counts.has(machine.instructions() + 1) ? statements.site(at) : null;
    site = here != null && here.shown ? here : null;
  }

  @Override
  public void extracted(OpCode op, int characters, int addresses) {
    Statements.Site here = site;
    if (here != null) {
      length = characters;
      statement = statements.at(here, location, characters, registers.mode());
      boolean written = characters > 1 + addresses * registers.mode().length();
      boolean used =
          switch (op) {
            case H, NOP, CSM, LIB, SVI -> false;
            case BCT -> written || addresses == 0;
            default -> op.loadsVariantRegister();
          };
      showVariant = used && !(written && here.exact);
      effects.begin(op, addresses, base, here.names);
    }
  }

  @Override
  public void stored(int at, int old) {
    if (site != null) {
      effects.stored(at, old);
    }
  }

  @Override
  public void transferred(int first, int characters, boolean input, Activity channel) {
    effects.transferred(first, characters, input);
  }

  @Override
  public void executed(int at, int next, long cycles) {
    expected = registers.get(Registers.SR);
    Statements.Site here = site;
    if (here == null) {
      return;
    }
    TraceLine.Statement found = statement;
    // Only an instruction that storage protection has refused takes no time.
    String effect =
        found == null || cycles == 0
            ? "refused, for an internal interrupt"
            : effects.end(at + length, next, showVariant);
    if (interrupted) {
      effect = joined("after an interrupt", effect);
    }
    if (found == null) {
      found = statements.at(here, at, 1, registers.mode());
    }
    lines++;
    reader.accept(new TraceLine(machine.instructions(), found, joined(effect, here.call)));
  }

  private static String joined(String first, String second) {
    return second.isEmpty() ? first : first.isEmpty() ? second : first + "; " + second;
  }
}
