package org.series200.mod1.scope;

import java.util.List;
import org.series200.machine.devices.Peripherals;
import org.series200.media.BadInputException;
import org.series200.mod1.job.Job;
import org.series200.mod1.operating.RunSheet;

/** A version of SCOPE (Section IV): the program of macro calls that carries out the conversions. */
public abstract sealed class Version permits MadeUpVersion, OwnVersion {
  /** The one that is put together for the conversions of a job. */
  public static Version madeUp() {
    return new MadeUpVersion();
  }

  /** Gives each conversion a coroutine of its own, and the machine the devices for it. */
  abstract List<Coroutine> assign(List<Conversion> conversions, Peripherals peripherals)
      throws BadInputException;

  /** The version, ready to bootstrap. */
  abstract RunSheet sheet(Job job, List<Station> stations) throws BadInputException;

  /** Why a conversion's status can have become "stopped" after so many records. */
  abstract String whyStopped(int passed);
}
