package org.series200.ui.debug.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.coverage.Lcov;
import org.series200.debugger.profile.ProfileFile;
import org.series200.mod1.job.Role;
import org.series200.ui.debug.coverage.CurrentCoverage;
import org.series200.ui.debug.forms.ExportDialog;
import org.series200.ui.debug.model.CurrentProfile;

/**
 * Export Profile, Export Coverage and Clear Profile, which are enabled while there is a profile.
 */
public final class ProfileCommands extends AbstractHandler {
  private static final String CLEAR = "org.series200.clearProfile";
  private static final String EXPORT_COVERAGE = "org.series200.exportCoverage";

  private final Runnable update =
      () -> setBaseEnabled(CurrentProfile.INSTANCE.result().isPresent());

  public ProfileCommands() {
    CurrentProfile.INSTANCE.addListener(update);
    update.run();
  }

  @Override
  public void dispose() {
    CurrentProfile.INSTANCE.removeListener(update);
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
    switch (event.getCommand().getId()) {
      case CLEAR -> CurrentProfile.INSTANCE.clear();
      case EXPORT_COVERAGE ->
          CurrentCoverage.INSTANCE.result().ifPresent(result -> exportCoverage(window, result));
      default -> CurrentProfile.INSTANCE.result().ifPresent(result -> export(window, result));
    }
    return null;
  }

  private static void export(IWorkbenchWindow window, CurrentProfile.Result result) {
    new ExportDialog(window, "Export Profile", result.files().folder())
        .ask(
            "A name that ends in .html gives one page, with the tables, the sources and the time line. Any other gives CSV.",
            "profile.html",
            (job, file) ->
                ProfileFile.claim(
                    job, file, result::profile, result.launch(), result.files().sources()));
  }

  private static void exportCoverage(IWorkbenchWindow window, CurrentCoverage.Result result) {
    new ExportDialog(window, "Export Coverage", result.files().folder())
        .ask(
            "Writes the lines and branches as LCOV, of which genhtml makes a report.",
            "coverage.info",
            (job, file) -> {
              job.files()
                  .output(Role.COVERAGE, file)
                  .set(Lcov.text(result.coverage().sources(), result.files()::location));
              result.coverage().warnOfMismatches(job, result.files().sources());
            });
  }
}
