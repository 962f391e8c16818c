package org.series200.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.profile.Counts;
import org.series200.debugger.profile.Profile;
import org.series200.debugger.profile.Profiler;
import org.series200.mod1.loader.Monitor;

class ProfileTest {
  private static Profile profile(String source, Monitor monitor) {
    Execution execution = Programs.execution(Programs.assembled(source, monitor), monitor);
    Profiler profiler = Profiler.on(execution);
    execution.run(Programs.LIMIT, event -> !event.slice().needsUser());
    Profile profile = profiler.profile();
    assertEquals(execution.machine().clock().now(), profile.total().cycles());
    assertEquals(execution.machine().instructions(), profile.total().executions());
    return profile;
  }

  private static List<Counts> counts(Profile profile, String file, int line) {
    return profile.cards().stream()
        .filter(
            card ->
                card.place() != null
                    && card.place().file().equals(file)
                    && card.place().line() == line)
        .map(Profile.Card::counts)
        .toList();
  }

  private static Counts counts(Profile profile, int line) {
    List<Counts> all = counts(profile, Programs.FILE, line);
    assertEquals(1, all.size());
    return all.get(0);
  }

  @ParameterizedTest
  @EnumSource(names = {"TAPE_3C", "CARD"})
  void overlaysAtOneAddressAreKeptApart(Monitor monitor) {
    Profile profile = profile(Programs.OVERLAYS, monitor);
    assertEquals(new Counts(3, 18, 0, 3), counts(profile, 16));
    assertEquals(new Counts(3, 21, 0, 2), counts(profile, 18));
    assertEquals(1, counts(profile, 23).executions());
  }

  @Test
  void eachCopyOfARoutinesCardIsCountedByItself() {
    assertEquals(
        List.of(3L, 3L, 7L, 1L, 1L),
        counts(profile(Programs.MACROS, Monitor.TAPE_3C), "bump.ezc", 2).stream()
            .map(Counts::executions)
            .toList());
  }
}
