package org.series200.debugger.script;

import java.util.Map;
import java.util.Optional;
import org.series200.machine.ControlPanel;
import org.series200.machine.processor.Registers;
import org.series200.media.BadInputException;
import org.series200.media.Octal;

/** The control registers, as a script writes them: by name, or by their number on the panel. */
final class RegisterNames {
  private static final Map<String, Integer> NAMED =
      Map.of("sr", Registers.SR, "aar", Registers.AAR, "bar", Registers.BAR);

  private RegisterNames() {}

  /** Takes a register from a line, if one is next. */
  static Optional<Integer> read(ScriptLine line) throws BadInputException {
    return line.optional(Map.of("register", true)).isPresent()
        ? Optional.of(ControlPanel.register(line.octal("a register's number", 077)))
        : line.optional(NAMED);
  }

  static String of(int register) {
    return NAMED.entrySet().stream()
        .filter(named -> named.getValue() == register)
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse("register " + Octal.digits(register, 2));
  }
}
