package org.series200.mod1.job;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.series200.machine.memory.Memory;
import org.series200.machine.processor.Model;

/**
 * A machine, and what is on its devices before the operator begins.
 *
 * @param sense the SENSE switches that are on
 * @param punch where punched cards go; null if they are not kept
 */
public record Installation(
    Model model, int memory, List<Integer> sense, List<Mount> reels, @Nullable Path punch) {
  /** Every feature, the largest memory, and no media. */
  public static final Installation STANDARD = bare(Model.H2200, Memory.MAX_SIZE);

  public Installation {
    sense = List.copyOf(sense);
    reels = List.copyOf(reels);
  }

  public static Installation bare(Model model, int memory) {
    return new Installation(model, memory, List.of(), List.of(), null);
  }
}
