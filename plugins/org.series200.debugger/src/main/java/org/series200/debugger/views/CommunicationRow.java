package org.series200.debugger.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.series200.debugger.changes.Subject;
import org.series200.debugger.fields.ExpressionException;
import org.series200.debugger.fields.Fields;
import org.series200.machine.Machine;
import org.series200.media.Octal;
import org.series200.media.Punctuation;
import org.series200.mod1.loader.CommunicationArea;
import org.series200.mod1.loader.CommunicationField;

/**
 * A field of the communication area, with what it means to the loader-monitor in use.
 *
 * @param meaning its addresses are decimal
 * @param marks W, I, R or a full stop for each location
 * @param contents its data in octal
 */
public record CommunicationRow(
    CommunicationField field,
    String characters,
    String meaning,
    String marks,
    String contents,
    Highlight highlight) {

  /** Every field; none if there is no loader-monitor in memory. */
  public static List<CommunicationRow> all(Snapshots snapshots) {
    CommunicationArea area = snapshots.now().communicationArea();
    return Stream.of(CommunicationField.values())
        .filter(field -> snapshots.now().hasMonitor())
        .map(field -> of(field, area, snapshots.changed(field.first(), field.last())))
        .toList();
  }

  private static CommunicationRow of(
      CommunicationField field, CommunicationArea area, boolean changed) {
    var marks = new StringBuilder();
    for (byte character : area.characters(field)) {
      marks.append(Punctuation.letter(character));
    }
    Optional<String> damage = area.damage(field);
    return new CommunicationRow(
        field,
        area.text(field),
        damage.map(what -> "DAMAGED: " + what).orElse(area.meaning(field)),
        marks.toString().replace(' ', '.'),
        Octal.data(area.characters(field)),
        Highlight.of(damage.isPresent(), changed));
  }

  public Subject subject() {
    return new Subject(field.title(), field.first(), field.last(), Subject.Aspect.ANY);
  }

  /** Such as "74-75", or "112-113" in octal. */
  public String locations(int radix) {
    return Integer.toString(field.first(), radix)
        + (field.length() == 1 ? "" : "-" + Integer.toString(field.last(), radix));
  }

  /** Gives the field a text, filled out with blanks. */
  public Consumer<Machine> enterCharacters(String typed) throws ExpressionException {
    return enter("@" + typed + "@");
  }

  /** Gives the field two octal digits for each character. */
  public Consumer<Machine> enterContents(String typed) throws ExpressionException {
    return enter("C" + typed);
  }

  private Consumer<Machine> enter(String value) throws ExpressionException {
    try {
      return MemoryEdits.data(field.first(), Fields.data(value, field.length()));
    } catch (ExpressionException e) {
      throw new ExpressionException(
          "%s was not changed: it takes %s of the machine's characters, or two octal digits for each."
              .formatted(field.title(), field.length()));
    }
  }
}
