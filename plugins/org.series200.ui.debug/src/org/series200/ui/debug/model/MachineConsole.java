package org.series200.ui.debug.model;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.IStreamListener;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IFlushableStreamMonitor;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IStreamMonitor;
import org.eclipse.debug.core.model.IStreamsProxy;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.debug.ui.console.IConsole;
import org.eclipse.ui.console.IOConsoleOutputStream;
import org.jspecify.annotations.Nullable;

/** The printer and the console typewriter, as a process for Eclipse's Console view. */
final class MachineConsole extends PlatformObject implements IProcess, IStreamsProxy {
  private final MachineTarget target;
  private final Map<String, String> attributes = new ConcurrentHashMap<>();
  private final Paper printed = new Paper();
  private final Paper explained = new Paper();
  private final StringBuilder typed = new StringBuilder();
  private final Set<String> heldBack = ConcurrentHashMap.newKeySet();
  private volatile boolean atStartOfLine = true;

  MachineConsole(MachineTarget target) {
    this.target = target;
    attributes.put(ATTR_PROCESS_TYPE, "org.series200.machine");
  }

  /**
   * The console cannot overprint or turn a page, so a return is dropped and a page is a blank line.
   */
  void print(String text) {
    String shown = text.replace("\r", "").replace('\f', '\n');
    atStartOfLine = shown.isEmpty() ? atStartOfLine : shown.endsWith("\n");
    holdBack(IDebugUIConstants.ID_STANDARD_OUTPUT_STREAM);
    printed.append(shown);
  }

  /** Brackets tell a line from what the machine prints. Several lines stand out without them. */
  void explain(String message) {
    String shown = message.contains("\n") ? message : "[" + message + "]";
    holdBack(IDebugUIConstants.ID_STANDARD_ERROR_STREAM);
    explained.append((atStartOfLine ? "" : "\n") + shown + "\n");
    atStartOfLine = true;
  }

  /** Keeps a stream from bringing the Console forward while the user is at the drawn machine. */
  private void holdBack(String id) {
    IOConsoleOutputStream stream =
        DebugUITools.getConsole(this) instanceof IConsole console ? console.getStream(id) : null;
    if (stream == null) {
      return;
    }
    if (!ActiveMachine.INSTANCE.isAttended()) {
      stream.setActivateOnWrite(heldBack.remove(id) || stream.isActivateOnWrite());
    } else if (stream.isActivateOnWrite()) {
      heldBack.add(id);
      stream.setActivateOnWrite(false);
    }
  }

  void fire(int kind) {
    DebugPlugin.getDefault().fireDebugEventSet(new DebugEvent[] {new DebugEvent(this, kind)});
  }

  /** Each line typed into the console goes to the typewriter. */
  @Override
  public void write(String input) {
    typed.append(input.replace("\r", ""));
    for (int end = typed.indexOf("\n"); end >= 0; end = typed.indexOf("\n")) {
      target.type(typed.substring(0, end));
      typed.delete(0, end + 1);
    }
  }

  @Override
  public IStreamMonitor getOutputStreamMonitor() {
    return printed;
  }

  @Override
  public IStreamMonitor getErrorStreamMonitor() {
    return explained;
  }

  @Override
  public IStreamsProxy getStreamsProxy() {
    return this;
  }

  @Override
  public String getLabel() {
    return "Printer and typewriter";
  }

  @Override
  public ILaunch getLaunch() {
    return target.getLaunch();
  }

  @Override
  public void setAttribute(String key, String value) {
    attributes.compute(key, (same, old) -> value);
  }

  @Override
  public @Nullable String getAttribute(String key) {
    return attributes.get(key);
  }

  @Override
  public int getExitValue() throws DebugException {
    if (!isTerminated()) {
      throw new DebugException(Status.error("The machine is still on"));
    }
    return 0;
  }

  @Override
  public boolean canTerminate() {
    return target.canTerminate();
  }

  @Override
  public boolean isTerminated() {
    return target.isTerminated();
  }

  @Override
  public void terminate() {
    target.terminate();
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return type == ILaunch.class
        ? type.cast(getLaunch())
        : type == IDebugTarget.class ? type.cast(target) : super.getAdapter(type);
  }

  /** Text is kept only until the console has come to fetch it. */
  private static final class Paper implements IFlushableStreamMonitor {
    private static final int MAX_KEPT = 1 << 20;

    private final ListenerList<IStreamListener> listeners = new ListenerList<>();
    private final StringBuilder kept = new StringBuilder();
    private boolean buffered = true;

    synchronized void append(String text) {
      if (buffered) {
        kept.append(text).delete(0, Math.max(0, kept.length() - MAX_KEPT));
      }
      listeners.forEach(listener -> listener.streamAppended(text, this));
    }

    @Override
    public void addListener(IStreamListener listener) {
      listeners.add(listener);
    }

    @Override
    public void removeListener(IStreamListener listener) {
      listeners.remove(listener);
    }

    @Override
    public synchronized String getContents() {
      return kept.toString();
    }

    @Override
    public synchronized void flushContents() {
      kept.setLength(0);
    }

    @Override
    public synchronized void setBuffered(boolean buffered) {
      this.buffered = buffered;
    }

    @Override
    public synchronized boolean isBuffered() {
      return buffered;
    }
  }
}
