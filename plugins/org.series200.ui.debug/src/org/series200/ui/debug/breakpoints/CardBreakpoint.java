package org.series200.ui.debug.breakpoints;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.model.LineBreakpoint;
import org.series200.debugger.Breakpoint;

/** A breakpoint on a source card. */
public final class CardBreakpoint extends LineBreakpoint implements MachineBreakpoint {
  static final String MARKER = "org.series200.lineBreakpoint";
  private static final String HIT_COUNT = "org.series200.hitCount";
  public static final String CONDITION = "org.series200.condition";
  public static final String MESSAGE = "org.series200.logMessage";
  private static final EditedSources EDITED = new EditedSources();

  // Until Eclipse has loaded a breakpoint, it neither deletes moved markers nor asks for lines.
  static {
    EDITED.start();
    new MovedBreakpoints().start();
  }

  /** The line is one of the text as it is being edited, counted from 1. */
  public static CardBreakpoint add(IFile file, int line) throws CoreException {
    Optional<EditedSource> source = EDITED.of(file);
    int saved = source.map(open -> open.savedLine(line)).orElse(line);
    var breakpoint = new CardBreakpoint();
    breakpoint.register(
        file, MARKER, Map.of(IMarker.LINE_NUMBER, saved, IMarker.MESSAGE, "Easycoder breakpoint"));
    source.ifPresent(open -> open.put(breakpoint.getMarker(), line));
    return breakpoint;
  }

  @Override
  public String getModelIdentifier() {
    return MODEL;
  }

  @Override
  public Optional<Breakpoint> in(Function<IFile, Optional<String>> names) {
    return names
        .apply(file())
        .map(name -> new Breakpoint.Line(name, line(), hitCount(), condition(), message()));
  }

  @Override
  public String label() {
    return file().getName()
        + " [line: "
        + line()
        + "]"
        + (hitCount() > 0 ? " [hit count: " + hitCount() + "]" : "")
        + (condition().isEmpty() ? "" : " [if " + condition() + "]")
        + (message().isEmpty() ? "" : " [log " + message() + "]");
  }

  public IFile file() {
    return (IFile) getMarker().getResource();
  }

  /**
   * Its line in the text as it now is, saved or not, counted from 1. Any thread may ask, and
   * breakpoint listeners hear when it changes.
   */
  public int line() {
    IMarker marker = getMarker();
    return EDITED
        .of(file())
        .map(source -> source.line(marker))
        .orElseGet(() -> marker.getAttribute(IMarker.LINE_NUMBER, 0));
  }

  @Override
  public int getLineNumber() {
    return line();
  }

  /** 0 if it fires on every arrival. */
  public int hitCount() {
    return getMarker().getAttribute(HIT_COUNT, 0);
  }

  /** Empty if it has none. */
  public String condition() {
    return getMarker().getAttribute(CONDITION, "");
  }

  /** What it logs in place of a pause; empty if it pauses. */
  public String message() {
    return getMarker().getAttribute(MESSAGE, "");
  }

  public void configure(int hitCount, String condition, String message) throws CoreException {
    setAttributes(
        new String[] {HIT_COUNT, CONDITION, MESSAGE}, new Object[] {hitCount, condition, message});
  }
}
