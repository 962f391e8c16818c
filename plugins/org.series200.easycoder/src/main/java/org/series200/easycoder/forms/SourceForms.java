package org.series200.easycoder.forms;

import java.util.List;
import java.util.Optional;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.CardText;

/**
 * Turns a source in another form into cards. The steps undo what may have happened to it, from the
 * outside in: the mail, the margin, the wrapping, the text round it, and last the fields.
 *
 * <p>Nothing here assembles, so a library routine is treated like a program. A text that assembles
 * as it stands means what it says, and should not be brought here.
 */
public final class SourceForms {
  private SourceForms() {}

  public static Recovery recover(String text) {
    return recover(text, false);
  }

  /** For a listing whose routines are not to be had: the copied cards stand in for the calls. */
  public static Recovery recoverWithCopies(String text) {
    return recover(text, true);
  }

  /** Whether a text has a PROG statement, in whatever form. */
  public static boolean isSource(String text) {
    var draft = new Draft(text);
    Transport.undo(draft);
    return Bounds.prog(draft.lines()) >= 0;
  }

  /** Whether a text has a PROG statement, or else any line that can be read as a statement. */
  public static boolean hasStatements(String text) {
    return isSource(text)
        || text.lines()
            .anyMatch(
                line ->
                    reflow(line, CardFormat.STANDARD).isPresent()
                        && (line.contains("  ") || line.contains("\t")));
  }

  /** One line as a card. Empty if it has no op code, or if its meaning is in doubt. */
  public static Optional<String> reflow(String line, CardFormat format) {
    return Slips.reflow(CardText.visible(line), format);
  }

  /** The cards without the empty lines that follow every one of them, if any do. */
  public static List<String> singleSpaced(List<String> cards) {
    List<Line> lines = cards.stream().map(card -> new Line(0, 0, card)).toList();
    return Transport.singleSpaced(lines).stream().map(Line::text).toList();
  }

  private static Recovery recover(String text, boolean keepsCopies) {
    var draft = new Draft(text);
    Transport.undo(draft);
    Listings.extractOwn(draft, keepsCopies);
    Margins.undo(draft, keepsCopies);
    var names = new Names(draft.lines());
    Wrapping.undo(draft, names);
    Surroundings.makeRemarks(draft, names);
    Slips.mend(draft, names);
    Selector.mend(draft);
    Remarks.carryOver(draft);
    return draft.finish();
  }
}
