package org.series200.ui.tape;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.series200.media.BadInputException;

/** Punch to Cards, from a tape's context menu. */
public final class PunchHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    IFile file =
        Adapters.adapt(
            HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(), IFile.class);
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
    IPath location = file == null ? null : file.getLocation();
    if (file != null && location != null && window != null) {
      ImageFile tape =
          ImageFile.inspected(file).orElse(new ImageFile(location.toPath(), file, null));
      Job.create("Reading " + file.getName(), (ICoreRunnable) monitor -> offer(window, tape))
          .schedule();
    }
    return null;
  }

  private static void offer(IWorkbenchWindow window, ImageFile tape) {
    try {
      OpenImage image = OpenImage.read(tape);
      Report.later(window, () -> PunchToCards.ask(window, image, List.of()));
    } catch (BadInputException e) {
      Report.later(
          window, () -> Report.notWritten(window, PunchToCards.TITLE, List.of(e.explanation())));
    }
  }
}
