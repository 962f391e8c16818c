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

  private static final Term REGISTER =
      Term.keyword("sr", "The sequence register: the address of the next instruction")
          .or("aar", "The A-address register")
          .or("bar", "The B-address register")
          .or("register", "Any control register, by the octal number that follows");
  private static final Term NUMBER = Term.number("The register's number on the panel");

  private RegisterNames() {}

  /** Takes a register from a line, if one is next. */
  static Optional<Integer> read(ScriptLine line) throws BadInputException {
    Optional<String> word = line.optional(REGISTER);
    return word.filter("register"::equals).isPresent()
        ? Optional.of(ControlPanel.register(line.octal(NUMBER, "a register's number", 077)))
        : word.map(NAMED::get);
  }

  static String of(int register) {
    return NAMED.entrySet().stream()
        .filter(named -> named.getValue() == register)
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse("register " + Octal.digits(register, 2));
  }
}
