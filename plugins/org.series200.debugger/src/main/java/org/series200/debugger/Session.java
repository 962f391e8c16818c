package org.series200.debugger;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.changes.Change;
import org.series200.debugger.changes.LastChange;
import org.series200.debugger.changes.Subject;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.execution.Instrument;
import org.series200.debugger.script.Script;
import org.series200.machine.Machine;
import org.series200.machine.processor.Registers;
import org.series200.machine.stops.Stop;

/**
 * A debugger on a thread of its own. Unless it says otherwise, a method returns at once, and the
 * listener hears of the result. Requests are looked for between slices, so they act even in a tight
 * loop.
 */
public final class Session {
  private static final int SLICE = 4000;

  /** At the original speed, one instruction may wait a long time for a device. */
  private static final int PACED_SLICE = 20;

  private static final long FLUSH_NANOSECONDS = TimeUnit.MILLISECONDS.toNanos(50);

  /** With this much text waiting, the machine waits for the next flush too. */
  private static final int MAX_PENDING = 16_384;

  private static final long ANSWER_MILLISECONDS = 10;
  private static final long PATIENCE_MILLISECONDS = 20_000;

  /** Called on the session's thread. */
  public interface Listener {
    void resumed(Debugger.Step step);

    /** These are on cards written since the assembly, and so cannot fire. */
    default void notLoaded(List<Breakpoint.Line> breakpoints) {}

    void paused(Snapshot snapshot);

    /** A new picture, while the machine is still paused or still running. */
    void changed(Snapshot snapshot);

    /**
     * Printer and typewriter text, in batches. Each logged message is a line of it, in brackets.
     */
    void printed(String text);

    /**
     * The last call.
     *
     * @param failure a defect or a lack of memory that ended the session, if one did
     */
    void ended(Snapshot snapshot, @Nullable Throwable failure);
  }

  private enum State {
    RUNNING,
    PAUSED,
    ENDED
  }

  // A script's machine command replaces these.
  private volatile Debugger debugger;
  private Execution execution;

  private @Nullable Script script;
  private volatile @Nullable Change lastChange;

  /** Whether a step has begun where a script's command is next, and so is over after that. */
  private boolean oneCommand;

  private final Listener listener;
  private final BlockingQueue<Runnable> requests = new LinkedBlockingQueue<>();
  private final Thread thread = new Thread(this::serve, "Series 200");
  private final StringBuilder pending = new StringBuilder();
  private final LampMeter lamps = new LampMeter();
  private char lastFlushed = '\n';
  private State state = State.PAUSED;
  private Pause pause = Pause.of(Pause.Kind.REQUEST, "");

  /** The latest, with which the session can end even if there is no memory for another. */
  private Snapshot picture;

  private long flushedAt = System.nanoTime();
  private volatile boolean originalSpeed;

  /** Host time less emulated time, as it was when the machine last started. */
  private long timeOffset;

  public Session(Debugger debugger, Listener listener) {
    this.debugger = debugger;
    this.execution = debugger.execution();
    this.listener = listener;
    execution.reportTo(pending::append);
    debugger.logTo(this::log);
    picture = debugger.snapshot(pause);
  }

  /** A session whose machine an operator script works. */
  public Session(Debugger debugger, Script script, Listener listener) {
    this(debugger, listener);
    this.script = script;
    script.addTo(debugger.sources());
    script.printTo(pending::append, this::flush);
  }

  /** Starts the thread. The machine stays paused until it is told to go. */
  public void start() {
    thread.setDaemon(true);
    thread.start();
  }

  /** The instrument of a kind on the present machine. For the listener, on the session's thread. */
  public <T extends Instrument> Optional<T> instrument(Class<T> kind) {
    return execution.instrument(kind);
  }

  public LampMeter lamps() {
    return lamps;
  }

  /** The machine before the start. */
  public Snapshot first() {
    return picture;
  }

  public void go(Debugger.Step step) {
    whenPaused(
        () -> {
          oneCommand =
              script != null
                  && script.hasTurn()
                  && (step == Debugger.Step.INTO || step == Debugger.Step.OVER);
          run(oneCommand ? () -> {} : () -> debugger.begin(step), step);
        });
  }

  /** Takes a line as it was assembled. */
  public void runToLine(String file, int line) {
    whenPaused(() -> run(() -> debugger.beginRunToLine(file, line), Debugger.Step.RESUME));
  }

  /** Goes back to just before the instruction with a count, if the history still reaches it. */
  public void goBackTo(long count, String reason) {
    whenPaused(
        () -> {
          if (count >= execution.earliest() && count < execution.machine().instructions()) {
            run(() -> debugger.beginGoingBack(count, reason), Debugger.Step.BACK);
          }
        });
  }

  /**
   * Has a question answered on the session's thread, between two instructions. The answer must be
   * immutable. Once the session has ended, none comes.
   */
  public <T> void ask(Function<Debugger, T> question, Consumer<T> hearer) {
    requests.add(() -> hearer.accept(question.apply(debugger)));
  }

  /** Goes back to the last change of something, if there was one, and tells what it was. */
  public void goToLastChange(Subject subject, Consumer<String> hearer) {
    whenPaused(
        () -> {
          Optional<Change> change = LastChange.of(execution, subject);
          change.ifPresent(found -> lastChange = found);
          hearer.accept(
              change
                  .map(found -> found.explanation(debugger.sources()))
                  .orElseGet(() -> LastChange.none(execution, subject)));
          change
              .filter(found -> found.ago() > 0)
              .ifPresent(
                  found ->
                      run(
                          () -> debugger.beginGoingBack(found.count(), found.reason()),
                          Debugger.Step.BACK));
        });
  }

  /** What {@link #goToLastChange} was asked about, if its latest answer led to this count. */
  public Optional<Subject> subjectAt(long instructions) {
    return Optional.ofNullable(lastChange)
        .filter(change -> change.count() == instructions)
        .map(Change::subject);
  }

  /** As {@link #ask}, but this waits for the answer, and gets one even after the end. */
  public <T> T answer(Function<Debugger, T> question)
      throws InterruptedException, ExecutionException {
    var task = new FutureTask<T>(() -> question.apply(debugger));
    requests.add(task);
    while (!task.isDone() && thread.isAlive()) {
      thread.join(ANSWER_MILLISECONDS);
    }
    if (requests.remove(task)) {
      synchronized (requests) {
        task.run();
      }
    }
    return task.get();
  }

  /** Has the listener hear of the pause that the machine begins in, where it is not told to go. */
  public void stand(String reason) {
    whenPaused(() -> pause(Pause.of(Pause.Kind.REQUEST, reason)));
  }

  public void suspend() {
    requests.add(
        () -> {
          if (state == State.RUNNING) {
            pause(Pause.of(Pause.Kind.REQUEST, ""));
          }
        });
  }

  public void terminate() {
    requests.add(() -> state = State.ENDED);
  }

  /** Waits until the listener has heard of the end, or for some seconds. */
  public void terminateAndWait() {
    terminate();
    try {
      thread.join(PATIENCE_MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Their lines are those of the sources as they are at this call. */
  public void setBreakpoints(List<Breakpoint> breakpoints) {
    Map<String, String> texts = debugger.textsOf(breakpoints);
    requests.add(() -> listener.notLoaded(debugger.setBreakpoints(breakpoints, texts)));
  }

  /** Has a finding of the run-time checks pause the machine, as well as being logged. */
  public void pauseAtFindings() {
    requests.add(() -> debugger.pauseAtFindings());
  }

  public void setOriginalSpeed(boolean original) {
    originalSpeed = original;
    requests.add(this::synchronizeClocks);
  }

  public boolean isOriginalSpeed() {
    return originalSpeed;
  }

  /** Does something to the machine as its operator, between two instructions. */
  public void act(Consumer<Machine> action) {
    requests.add(
        () -> {
          execution.act(action);
          flush();
          listener.changed(snapshot());
        });
  }

  /** Asks for a new picture of the machine without stopping it. */
  public void look() {
    requests.add(() -> listener.changed(snapshot()));
  }

  /**
   * As {@link #act}, and then carries on if the machine was waiting for a device or an interrupt.
   */
  public void supply(Consumer<Machine> action) {
    trySupplying(
        machine -> {
          action.accept(machine);
          return true;
        });
  }

  /**
   * As {@link #supply}, for an action that says whether it was taken. If not, the machine waits on.
   */
  public void trySupplying(Predicate<Machine> action) {
    var taken = new AtomicBoolean();
    act(machine -> taken.set(action.test(machine)));
    whenPaused(
        () -> {
          if (taken.get()
              && (pause.stop() instanceof Stop.NotReady || pause.stop() instanceof Stop.Endless)) {
            run(() -> debugger.begin(Debugger.Step.RESUME), Debugger.Step.RESUME);
          }
        });
  }

  private void serve() {
    Throwable failure = null;
    try {
      while (state != State.ENDED) {
        long wait = state == State.RUNNING ? nanosecondsToWait() : Long.MAX_VALUE;
        Runnable request = requests.poll(wait, TimeUnit.NANOSECONDS);
        if (request != null) {
          request.run();
        } else if (state == State.RUNNING) {
          slice();
        }
      }
      flush();
      snapshot();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException | VirtualMachineError e) {
      // The listener needs room to write the job's files.
      execution.forget();
      failure = e;
    }
    listener.ended(picture, failure);
  }

  private Snapshot snapshot() {
    picture = debugger.snapshot(pause);
    return picture;
  }

  private long nanosecondsToWait() {
    long now = System.nanoTime();
    long ahead = originalSpeed ? execution.machine().clock().nanoseconds() + timeOffset - now : 0;
    return Math.max(
        ahead, pending.length() > MAX_PENDING ? flushedAt + FLUSH_NANOSECONDS - now : 0);
  }

  private void slice() {
    long now = System.nanoTime();
    if (now - flushedAt >= FLUSH_NANOSECONDS) {
      flush();
    }
    if (lamps.isDue(now)) {
      for (int i = 0; i < PACED_SLICE && state == State.RUNNING; i++) {
        lamps.measure(execution.machine(), () -> advance(1));
      }
    } else {
      advance(originalSpeed ? PACED_SLICE : SLICE);
    }
  }

  /** By a script's command, or else by up to so many instructions. */
  private void advance(int instructions) {
    if (script != null && script.hasTurn() && !debugger.isPauseDue()) {
      obeyNext(script);
      return;
    }
    Optional<Pause> reason = debugger.run(instructions);
    if (script != null) {
      script.conclude();
    }
    reason.ifPresent(this::pause);
  }

  private void obeyNext(Script operator) {
    Machine machine = execution.machine();
    int sequence = machine.registers().get(Registers.SR);
    long instructions = machine.instructions();
    operator.obeyNext();
    if (operator.execution() != execution) {
      execution = operator.execution();
      debugger = debugger.on(execution);
    }
    debugger.operated(
        sequence != machine.registers().get(Registers.SR)
            && instructions == machine.instructions());
    synchronizeClocks();
    if (operator.outcome().isPresent()) {
      pause(Pause.of(Pause.Kind.SCRIPT, operator.outcome().orElseThrow().toString()));
    } else if (oneCommand) {
      pause(Pause.of(Pause.Kind.STEP, ""));
    }
  }

  private void run(Runnable begin, Debugger.Step step) {
    listener.resumed(step);
    begin.run();
    state = State.RUNNING;
    synchronizeClocks();
    // A step that is short, or that goes back, is over before the next request is looked at.
    advance(1);
  }

  private void pause(Pause reason) {
    state = State.PAUSED;
    oneCommand = false;
    pause = reason;
    flush();
    listener.paused(snapshot());
  }

  private void whenPaused(Runnable action) {
    requests.add(
        () -> {
          if (state == State.PAUSED) {
            action.run();
          }
        });
  }

  private void synchronizeClocks() {
    timeOffset = System.nanoTime() - execution.machine().clock().nanoseconds();
  }

  private void log(String message) {
    char last = pending.isEmpty() ? lastFlushed : pending.charAt(pending.length() - 1);
    pending.append(last == '\n' ? "[" : "\n[").append(message).append("]\n");
  }

  private void flush() {
    flushedAt = System.nanoTime();
    if (!pending.isEmpty()) {
      listener.printed(pending.toString());
      lastFlushed = pending.charAt(pending.length() - 1);
      pending.setLength(0);
    }
  }
}
