package org.series200.ui.debug.coverage;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.coverage.Coverage;
import org.series200.debugger.profile.Profile;
import org.series200.ui.debug.model.CurrentProfile;
import org.series200.ui.debug.model.LaunchFiles;

/**
 * The coverage of the current profile. Every editor asks, so it is worked out once. On the UI
 * thread.
 */
public enum CurrentCoverage {
  INSTANCE;

  /** A coverage, and how to find its sources. */
  public record Result(Coverage coverage, LaunchFiles files, String launch) {}

  private @Nullable Profile profile;
  private Coverage coverage = new Coverage(List.of());

  /** It changes when {@link CurrentProfile} does. */
  public Optional<Result> result() {
    Optional<CurrentProfile.Result> current = CurrentProfile.INSTANCE.result();
    Profile next = current.map(CurrentProfile.Result::profile).orElse(null);
    if (!Objects.equals(next, profile)) {
      profile = next;
      coverage = next == null ? new Coverage(List.of()) : Coverage.of(next);
    }
    return current.map(result -> new Result(coverage, result.files(), result.launch()));
  }
}
