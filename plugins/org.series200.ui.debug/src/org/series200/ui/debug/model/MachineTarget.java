package org.series200.ui.debug.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarkerDelta;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IMemoryBlock;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.Breakpoint;
import org.series200.debugger.Debugger;
import org.series200.debugger.JobEnding;
import org.series200.debugger.Pause;
import org.series200.debugger.ScriptEnding;
import org.series200.debugger.Session;
import org.series200.debugger.SessionEnding;
import org.series200.debugger.Snapshot;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.fields.CardFields;
import org.series200.debugger.panel.Panel;
import org.series200.debugger.script.ColdMachine;
import org.series200.debugger.script.Script;
import org.series200.debugger.sources.Sources;
import org.series200.debugger.views.DeviceEdit;
import org.series200.debugger.views.FrameText;
import org.series200.debugger.views.Snapshots;
import org.series200.machine.devices.Typewriter;
import org.series200.machine.processor.Registers;
import org.series200.media.BadInputException;
import org.series200.mod1.job.Devices;
import org.series200.mod1.job.Job;
import org.series200.mod1.operating.ReadyJob;
import org.series200.mod1.running.Operator;
import org.series200.ui.debug.breakpoints.MachineBreakpoint;
import org.series200.ui.workbench.WorkspaceFiles;

/** One running machine. It turns what its session reports into debug events. */
public final class MachineTarget extends MachineElement implements IDebugTarget {
  enum State {
    RUNNING,
    STEPPING,
    SUSPENDED,
    TERMINATED
  }

  private final ILaunch launch;
  private final LaunchFiles files;
  private final Path folder;
  private final Job job;
  private final Supplier<Devices> devices;
  private final @Nullable Script script;
  private final SessionEnding ending;
  private final Session session;
  private final InstalledBreakpoints breakpoints;

  /** What has been said of the sources, which is said only once. */
  private final Set<String> said = ConcurrentHashMap.newKeySet();

  private final MachineThread thread = new MachineThread(this);
  private final Shutdown shutdown = new Shutdown(this);
  private final MachineConsole console = new MachineConsole(this);
  private volatile State state = State.RUNNING;
  private volatile Snapshots snapshots;
  private @Nullable ColdMachine cold;
  private @Nullable Panel panel;

  private MachineTarget(
      ILaunch launch,
      @Nullable IProject project,
      Job job,
      Devices installed,
      Operator operator,
      Execution execution,
      Path folder) {
    super(null);
    this.launch = launch;
    this.folder = folder;
    files = new LaunchFiles(project, folder, this::sourcesChanged);
    this.job = job;
    devices = () -> installed;
    script = null;
    ending = new JobEnding(job, operator, debugging(), this::explain, WorkspaceFiles::refresh);
    session = new Session(new Debugger(execution, files.sources()), new Reports());
    breakpoints = new InstalledBreakpoints(session, files);
    snapshots = Snapshots.started(session.first());
  }

  private MachineTarget(ILaunch launch, @Nullable IProject project, Script script) {
    super(null);
    this.launch = launch;
    this.script = script;
    folder = script.folder();
    files = new LaunchFiles(project, script.sourceFolder(), this::sourcesChanged);
    job = script.job();
    devices = script::devices;
    ending = new ScriptEnding(script, debugging(), this::explain, WorkspaceFiles::refresh);
    session = new Session(new Debugger(script.execution(), files.sources()), script, new Reports());
    breakpoints = new InstalledBreakpoints(session, files);
    snapshots = Snapshots.started(session.first());
  }

  /**
   * Adds a machine that has been bootstrapped to a launch, and presses RUN. Relative file names are
   * found from {@code folder}.
   */
  public static void start(
      ILaunch launch,
      @Nullable IProject project,
      ReadyJob ready,
      Execution execution,
      Remarks remarks,
      Path folder) {
    start(
            new MachineTarget(
                launch, project, ready.job(), ready.devices(), ready.operator(), execution, folder),
            remarks)
        .go(Debugger.Step.RESUME);
  }

  /** Adds a machine to a launch, and has an operator script work it. */
  public static void start(
      ILaunch launch, @Nullable IProject project, Script script, Remarks remarks) {
    start(new MachineTarget(launch, project, script), remarks).go(Debugger.Step.RESUME);
  }

  /** Adds a machine to a launch, and leaves it to the user. */
  public static void start(ILaunch launch, ColdMachine cold, Remarks remarks, Path folder) {
    var target =
        new MachineTarget(
            launch, null, cold.job(), cold.devices(), cold.operator(), cold.execution(), folder);
    target.cold = cold;
    start(target, remarks).stand("switched on");
  }

  private static Session start(MachineTarget target, Remarks remarks) {
    ILaunch launch = target.launch;
    remarks.showIn(target::explain);
    launch.addProcess(target.console);
    launch.addDebugTarget(target);
    if (target.debugging()) {
      target.breakpoints.connect();
      target.session.pauseAtFindings();
    }
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(target.files, IResourceChangeEvent.POST_CHANGE);
    ActiveMachine.INSTANCE.select(target);
    PlatformUI.getWorkbench().addWorkbenchListener(target.shutdown);
    target.fireCreationEvent();
    target.console.fire(DebugEvent.CREATE);
    target.session.start();
    return target.session;
  }

  public Session session() {
    return session;
  }

  /**
   * An edit can put a breakpoint on another card without changing its line, so they are renewed.
   */
  void go(Debugger.Step step) {
    breakpoints.install();
    session.go(step);
  }

  /** Present if it was switched on by hand. */
  public Optional<ColdMachine> cold() {
    return Optional.ofNullable(cold);
  }

  /** For use on the UI thread. */
  public Panel panel() {
    panel = panel == null ? new Panel(new PanelWiring(this), cold()) : panel;
    return panel;
  }

  public Snapshots snapshots() {
    return snapshots;
  }

  /** For use on the session's thread only. */
  public Job job() {
    return job;
  }

  public Path folder() {
    return folder;
  }

  /**
   * Does something at the devices, between two instructions, and brings their files up to date.
   *
   * @param supplies whether RUN is then pressed, if the machine is waiting
   * @return why it is refused, or else an empty text
   */
  public CompletionStage<String> operate(DeviceEdit edit, boolean supplies) {
    if (isTerminated()) {
      return CompletableFuture.completedFuture("The launch has ended");
    }
    var refusal = new CompletableFuture<String>();
    session.trySupplying(
        machine -> {
          try {
            edit.to(devices.get());
            WorkspaceFiles.rememberOutputs(job);
          } catch (BadInputException e) {
            refusal.complete(Remarks.within(folder, e.explanation()));
            return false;
          }
          ending.operated();
          refusal.complete("");
          return supplies;
        });
    return refusal;
  }

  /** The one that works the machine, if one does. For use on the session's thread only. */
  Optional<Script> script() {
    return Optional.ofNullable(script);
  }

  /** Tells the operator something in the console, apart from what the machine prints. */
  void explain(String message) {
    console.explain(Remarks.within(folder, message));
  }

  /** Types a line on the console typewriter, or says why it cannot be typed. */
  public void type(String line) {
    Typewriter.objection(line)
        .ifPresentOrElse(this::explain, () -> session.supply(machine -> devices.get().type(line)));
  }

  State state() {
    return state;
  }

  public LaunchFiles files() {
    return files;
  }

  MachineThread thread() {
    return thread;
  }

  /**
   * Runs to a line of a text as it is being edited. Returns false if that card is not the
   * machine's.
   */
  public boolean runToLine(IFile file, int line) {
    Optional<Integer> assembled = files.assembledLine(file, line);
    breakpoints.install();
    assembled.ifPresent(old -> session.runToLine(files.name(file).orElseThrow(), old));
    return assembled.isPresent();
  }

  /** An expression for what such a line has loaded; empty unless that is in memory. */
  public Optional<String> loadedBy(IFile file, int line) {
    return files
        .assembledLine(file, line)
        .flatMap(old -> cardFields().loadedBy(files.name(file).orElseThrow(), old));
  }

  public CardFields cardFields() {
    Snapshot now = snapshots.now();
    return new CardFields(now.residency(), now.register(Registers.SR));
  }

  /** A source has been edited, saved or moved, so lines and labels may be different. */
  void sourcesChanged() {
    breakpoints.install();
    session.look();
  }

  private void sayOnce(String message) {
    if (said.add(message)) {
      explain(message);
    }
  }

  private void noteChangedSources(Snapshot snapshot) {
    snapshot.frames().stream()
        .flatMap(frame -> new FrameText(frame, files.sources()).position().stream())
        .filter(at -> at.state() != Sources.State.SAME)
        .forEach(
            at ->
                sayOnce(
                    at.file()
                        + (files.file(at.file()).isPresent()
                            ? " has changed since it was assembled; the machine runs what it loaded until you launch again"
                            : " is not in the workspace, so it is shown as it was assembled")));
  }

  @Override
  public IDebugTarget getDebugTarget() {
    return this;
  }

  @Override
  public ILaunch getLaunch() {
    return launch;
  }

  @Override
  public IProcess getProcess() {
    return console;
  }

  @Override
  public String getName() {
    return "Honeywell " + snapshots.now().model().number();
  }

  @Override
  public IThread[] getThreads() {
    return isTerminated() ? new IThread[0] : new IThread[] {thread};
  }

  @Override
  public boolean hasThreads() {
    return !isTerminated();
  }

  @Override
  public boolean supportsBreakpoint(IBreakpoint breakpoint) {
    return breakpoint instanceof MachineBreakpoint;
  }

  @Override
  public void breakpointAdded(IBreakpoint breakpoint) {
    breakpoints.install();
  }

  @Override
  public void breakpointRemoved(IBreakpoint breakpoint, IMarkerDelta delta) {
    breakpoints.install();
  }

  @Override
  public void breakpointChanged(IBreakpoint breakpoint, IMarkerDelta delta) {
    breakpoints.install();
  }

  @Override
  public boolean canDisconnect() {
    return false;
  }

  @Override
  public void disconnect() throws DebugException {
    notSupported("The machine lives in the workbench, and cannot be disconnected", null);
  }

  @Override
  public boolean isDisconnected() {
    return false;
  }

  @Override
  public boolean supportsStorageRetrieval() {
    return false;
  }

  @Override
  public IMemoryBlock getMemoryBlock(long start, long length) throws DebugException {
    throw new DebugException(
        Status.error("Locations are not bytes; use the Series 200 Memory view"));
  }

  private boolean debugging() {
    return ILaunchManager.DEBUG_MODE.equals(launch.getLaunchMode());
  }

  private final class Reports implements Session.Listener {
    @Override
    public void resumed(Debugger.Step step) {
      int detail =
          switch (step) {
            case RESUME -> DebugEvent.CLIENT_REQUEST;
            case INTO, BACK -> DebugEvent.STEP_INTO;
            case RETURN -> DebugEvent.STEP_RETURN;
            case OVER, LOADER, REVERSE -> DebugEvent.STEP_OVER;
          };
      snapshots = snapshots.resumed();
      state = step == Debugger.Step.RESUME ? State.RUNNING : State.STEPPING;
      thread.fireResumeEvent(detail);
    }

    @Override
    public void paused(Snapshot snapshot) {

      snapshots = snapshots.paused(snapshot);
      CurrentProfile.INSTANCE.take(MachineTarget.this);
      if (ending.paused(snapshot)) {
        session.terminate();
        return;
      }
      thread.update(snapshot);
      noteChangedSources(snapshot);
      state = State.SUSPENDED;
      ActiveMachine.INSTANCE.select(MachineTarget.this);
      // After anything but a step, Eclipse brings forward the Debug view and its perspective.
      thread.fireSuspendEvent(
          switch (ActiveMachine.INSTANCE.isAttended() ? Pause.Kind.STEP : snapshot.pause().kind()) {
            case STEP -> DebugEvent.STEP_END;
            case REQUEST -> DebugEvent.CLIENT_REQUEST;
            default -> DebugEvent.BREAKPOINT;
          });
    }

    @Override
    public void changed(Snapshot snapshot) {
      snapshots = snapshots.updated(snapshot);
      CurrentProfile.INSTANCE.take(MachineTarget.this);
      if (state == State.SUSPENDED) {
        thread.update(snapshot);
        noteChangedSources(snapshot);
        thread.fireChangeEvent(DebugEvent.CONTENT);
        Stream.of(thread.getStackFrames())
            .forEach(frame -> ((MachineElement) frame).fireChangeEvent(DebugEvent.CONTENT));
      } else if (script != null) {
        thread.follow(script, snapshot);
        thread.fireChangeEvent(DebugEvent.STATE);
      }
      ActiveMachine.INSTANCE.refresh();
    }

    @Override
    public void notLoaded(List<Breakpoint.Line> lines) {
      lines.stream()
          .map(Breakpoint.Line::file)
          .distinct()
          .forEach(
              file ->
                  sayOnce(
                      "a breakpoint in "
                          + file
                          + " is on a card that was written after the assembly, and will work from the next launch"));
    }

    @Override
    public void printed(String text) {
      console.print(text);
    }

    @Override
    public void ended(Snapshot snapshot, @Nullable Throwable failure) {
      if (failure instanceof OutOfMemoryError) {
        explain("Java has run out of memory, and the machine has been stopped");
      } else if (failure != null) {
        ILog.get().error("The emulator has a defect", failure);
        explain(
            "the emulator has a defect, and the machine has been stopped; the Error Log has the details");
      }
      ending.ended(snapshot);
      if (failure == null) {
        CurrentProfile.INSTANCE.take(MachineTarget.this);
      }
      PlatformUI.getWorkbench().removeWorkbenchListener(shutdown);
      breakpoints.disconnect();
      ResourcesPlugin.getWorkspace().removeResourceChangeListener(files);
      snapshots = snapshots.ended(snapshot);
      state = State.TERMINATED;
      thread.fireTerminateEvent();
      console.fire(DebugEvent.TERMINATE);
      fireTerminateEvent();
      // A Run ends by itself, and its results are still to be looked at.
      if (debugging()) {
        ActiveMachine.INSTANCE.retire(MachineTarget.this);
      }
    }
  }
}
