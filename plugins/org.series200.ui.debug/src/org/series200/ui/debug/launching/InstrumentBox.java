package org.series200.ui.debug.launching;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.execution.Instrument;
import org.series200.media.BadInputException;
import org.series200.mod1.project.ProjectLayout;

/**
 * An instrument that any kind of launch can attach to its machine, and its box on the tab.
 *
 * @param name ends the key of its attribute, and so must stay as it is
 * @param maker makes one for a machine that has not run yet
 */
public record InstrumentBox(
    String name, String label, String description, Function<Execution, Instrument> maker) {
  /** In the order of the tab. */
  static final List<InstrumentBox> ALL = List.of();

  /** What attaches the instruments that a configuration has chosen. */
  public static Consumer<Execution> chosen(ILaunchConfiguration configuration)
      throws BadInputException {
    List<InstrumentBox> ticked = new ArrayList<>();
    for (InstrumentBox box : ALL) {
      if (box.attribute().choice(configuration) > 0) {
        ticked.add(box);
      }
    }
    return execution -> ticked.forEach(box -> execution.attach(box.maker.apply(execution)));
  }

  /** Stored as "no" or "yes". */
  public Attribute attribute() {
    return Attribute.yesOrNo(ProjectLayout.SETTINGS + ".instrument." + name, "Instruments", label);
  }
}
