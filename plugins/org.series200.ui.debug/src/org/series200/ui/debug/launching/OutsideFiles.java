package org.series200.ui.debug.launching;

import java.util.Set;
import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.ui.IEditorInput;
import org.series200.media.host.HostFiles;
import org.series200.media.tape.TapeFormat;

/**
 * Knows our files by name when they are open from outside the workspace. Unless the launch shortcut
 * claims them, Eclipse answers Run with whatever was launched last.
 */
public final class OutsideFiles extends PropertyTester {
  private static final Set<String> BESIDES_TAPES = Set.of("ezc", "ops", "pcd");

  @Override
  public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
    return receiver instanceof IEditorInput input
        && (BESIDES_TAPES.contains(HostFiles.extension(input.getName()))
            || TapeFormat.find(input.getName()).isPresent());
  }
}
