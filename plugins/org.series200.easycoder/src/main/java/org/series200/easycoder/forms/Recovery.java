package org.series200.easycoder.forms;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.series200.easycoder.cards.CardFormat;

/**
 * The cards that a text stands for. Lines are those of the text, counted from 0.
 *
 * @param cause the form of the text; empty if it is cards, with at most a few slips
 * @param changed the lines that were not cards as they stood
 * @param doubts where a meaning had to be chosen, or none could be found
 */
public record Recovery(
    List<String> cards,
    CardFormat format,
    Optional<Cause> cause,
    Set<Integer> changed,
    List<Doubt> doubts) {
  /** A form, and the first line that shows it. */
  public record Cause(Form form, int line) {
    public String message() {
      return form.cause() + "; h200 format mends it";
    }
  }

  /** Something about a line that its owner should look at. */
  public record Doubt(int line, String message) {}
}
