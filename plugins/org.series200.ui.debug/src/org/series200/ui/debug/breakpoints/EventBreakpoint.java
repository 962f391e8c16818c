package org.series200.ui.debug.breakpoints;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.series200.debugger.Breakpoint;
import org.series200.mod1.operating.Call;

/** A watchpoint, or a breakpoint on loading or halting. It applies to every launch. */
public final class EventBreakpoint extends org.eclipse.debug.core.model.Breakpoint
    implements MachineBreakpoint {
  private static final String MARKER = "org.series200.eventBreakpoint";
  private static final String EVENT = "org.series200.event";
  public static final String SUBJECT = "org.series200.subject";

  /** Stored by name. */
  public enum Kind {
    DATA,
    PUNCTUATION,
    DATA_OR_PUNCTUATION,
    UNIT_LOADED,
    HALT
  }

  /** The subject is the field or the unit, if the kind has one. */
  public static void add(Kind kind, String subject) throws CoreException {
    new EventBreakpoint()
        .register(
            ResourcesPlugin.getWorkspace().getRoot(),
            MARKER,
            Map.of(EVENT, kind.name(), SUBJECT, subject));
  }

  @Override
  public String getModelIdentifier() {
    return MODEL;
  }

  @Override
  public Optional<Breakpoint> in(Function<IFile, Optional<String>> names) {
    return Optional.of(
        switch (kind()) {
          case HALT -> new Breakpoint.Halt();
          case UNIT_LOADED -> new Breakpoint.UnitLoaded(Call.parse(subject()).orElse(null));
          default ->
              new Breakpoint.Watch(subject(), kind() != Kind.PUNCTUATION, kind() != Kind.DATA);
        });
  }

  @Override
  public String label() {
    return switch (kind()) {
      case HALT -> "Every halt";
      case UNIT_LOADED -> (subject().isEmpty() ? "Any unit" : subject()) + " loaded";
      default ->
          subject() + " [" + kind().name().toLowerCase(Locale.ROOT).replace('_', ' ') + " changed]";
    };
  }

  public Kind kind() {
    return Kind.valueOf(getMarker().getAttribute(EVENT, Kind.HALT.name()));
  }

  public boolean isWatchpoint() {
    return kind() != Kind.UNIT_LOADED && kind() != Kind.HALT;
  }

  public void change(Kind kind, String subject) throws CoreException {
    setAttributes(new String[] {EVENT, SUBJECT}, new Object[] {kind.name(), subject});
  }

  public String subject() {
    return getMarker().getAttribute(SUBJECT, "");
  }
}
