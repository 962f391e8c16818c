package org.series200.debugger.trace;

import java.util.HashMap;
import java.util.Map;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.objectcode.TagNames;
import org.series200.machine.instructions.AddressMode;
import org.series200.media.Octal;

/** What a trace calls locations: by the tags that some code sees, or else in octal. */
final class Names {
  private static final String NOT_INDEXED = "+X0";

  private final TagNames tags;
  private final Map<Integer, String> known = new HashMap<>();
  private final Map<Integer, String> targets = new HashMap<>();

  Names(TagNames tags) {
    this.tags = tags;
  }

  TagNames tags() {
    return tags;
  }

  String of(int location) {
    return known.computeIfAbsent(
        location,
        first ->
            tags.of(location, AddressMode.DIRECT)
                .map(name -> name.replace(NOT_INDEXED, ""))
                .orElseGet(() -> Octal.address(location)));
  }

  /** In octal, and with its tag if an instruction that has one begins there. */
  String ofInstruction(int location) {
    return targets.computeIfAbsent(
        location,
        first ->
            Octal.address(location)
                + tags.around(location)
                    .filter(tag -> tag.instruction() && tag.leftmost() == location)
                    .map(tag -> " " + tag.name())
                    .orElse(""));
  }

  /** Whether a name that {@link #of} has given is that of an index register. */
  static boolean isRegister(String name) {
    return name.charAt(0) == 'X' && CardFormat.REGISTER.matcher(name).matches();
  }
}
