package org.series200.ui.debug.launching;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.series200.debugger.checks.RunTimeChecks;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.execution.Instrument;
import org.series200.debugger.profile.Profiler;
import org.series200.media.BadInputException;
import org.series200.mod1.project.ProjectLayout;
import org.series200.ui.workbench.Defaults;

/**
 * An instrument that any kind of launch can attach to its machine, and its box on the tab.
 *
 * @param name ends the key of its attribute, and so must stay as it is
 * @param maker makes one for a machine that has not run yet
 */
public record InstrumentBox(
    String name, String label, String description, Function<Execution, Instrument> maker) {
  private static final InstrumentBox CHECKS =
      new InstrumentBox(
          "checks",
          "Run-time checks",
          "Finds lost word marks, unset fields, busy buffers and other mistakes where they first do harm. Each goes to the console, and in Debug it pauses the machine at the guilty card.",
          RunTimeChecks::new);

  private static final InstrumentBox PROFILE =
      new InstrumentBox(
          "profile",
          "Profile and coverage",
          "Counts each card's executions, memory cycles and branches, for the editor and the Profile view. Profile As does this whatever is chosen here.",
          Profiler::new);

  /** In the order of the tab. */
  static final List<InstrumentBox> ALL = List.of(CHECKS, PROFILE);

  /** What attaches the instruments that a configuration, or the mode of its launch, has chosen. */
  public static Consumer<Execution> chosen(ILaunchConfiguration configuration, String mode)
      throws BadInputException {
    List<InstrumentBox> ticked = new ArrayList<>();
    for (InstrumentBox box : ALL) {
      if (box.attribute().choice(configuration) > 0
          || (box.equals(PROFILE) && mode.equals(ILaunchManager.PROFILE_MODE))) {
        ticked.add(box);
      }
    }
    return execution -> ticked.forEach(box -> execution.attach(box.maker.apply(execution)));
  }

  /** Gives a new configuration the instruments that the preferences ask for. */
  public static void tickPreferred(ILaunchConfigurationWorkingCopy created) {
    ALL.stream()
        .map(InstrumentBox::attribute)
        .filter(box -> Defaults.store().getBoolean(box.key()))
        .forEach(box -> created.setAttribute(box.key(), box.choices().get(1)));
  }

  /** Stored as "no" or "yes". */
  public Attribute attribute() {
    return Attribute.yesOrNo(ProjectLayout.SETTINGS + ".instrument." + name, "Instruments", label);
  }
}
