package org.series200.debugger.panel;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The guide's next step.
 *
 * @param subject the {@link PanelKey} to press or the {@link DeviceAddress} to go to, if there is
 *     one
 * @param action what to do, in a few words
 */
public record Advice(@Nullable Object subject, String action, String reason) {
  static Advice press(PanelKey key, String reason) {
    return new Advice(key, "Press " + key.title(), reason);
  }

  /** The next press that brings a band nearer to a value; empty once it has that. */
  static Optional<Advice> keying(Panel panel, Band band, int wanted, String reason) {
    int now = panel.value(band);
    if (now == wanted) {
      return Optional.empty();
    }
    boolean clears =
        band != Band.CONTROL && Integer.bitCount(now ^ wanted) > Integer.bitCount(wanted) + 1;
    PanelKey key =
        clears
            ? (band == Band.ADDRESS ? PanelButton.CLEAR_ADDRESS : PanelButton.CLEAR_CONTENTS)
            : new Band.Bit(band, Integer.highestOneBit(now ^ wanted));
    return Optional.of(
        new Advice(key, "Set %s to %o: press %s".formatted(band, wanted, key.title()), reason));
  }
}
