package org.series200.mod1.halts;

import java.util.Optional;
import java.util.stream.IntStream;
import org.series200.machine.Machine;
import org.series200.machine.stops.Stop;
import org.series200.media.Characters;

/** The one error halt of SCOPE, which is ours and not the manual's. */
public enum ScopeHalt implements SystemHalt {
  BROKEN_SEAL;

  /** In SCSEAL, a halt and a branch in three-character mode come before the constants. */
  private static final int TO_CONSTANTS = 7 + 4;

  private static final String REMEDY =
      "assemble the fixed portion and its coroutines together, or give SCMAIN V1 as parameter 5 in each";

  /** Known by the constants that SCSEAL has behind it, so that no source map is needed. */
  public static Optional<SystemHalt> of(Machine machine, Stop.Halt halt) {
    int device = halt.bAddress();
    int[] constants = {040, 052, 025, device};
    int first = halt.address() + TO_CONSTANTS;
    boolean sealed =
        device >= 1
            && device <= 3
            && halt.aAddress() == device
            && first + constants.length <= machine.memory().size()
            && IntStream.range(0, constants.length)
                .allMatch(i -> (machine.memory().get(first + i) & Characters.DATA) == constants[i]);
    return sealed ? Optional.of(BROKEN_SEAL) : Optional.empty();
  }

  @Override
  public String title() {
    return "Broken seal";
  }

  @Override
  public String cause(Stop.Halt halt) {
    return "the conversion on device "
        + halt.bAddress()
        + " is terminated, because its coroutine has been overwritten, or is not made of the same routines as the fixed portion";
  }

  @Override
  public String meaning(Stop.Halt halt) {
    return "SCOPE: " + cause(halt) + "; " + REMEDY;
  }

  @Override
  public String action() {
    return "Press RUN to let the other conversions go on. Then " + REMEDY + ".";
  }

  @Override
  public boolean isError() {
    return true;
  }
}
