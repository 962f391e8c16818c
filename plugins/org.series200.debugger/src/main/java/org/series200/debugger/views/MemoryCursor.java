package org.series200.debugger.views;

import java.util.Comparator;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.Snapshot;
import org.series200.debugger.changes.Subject;
import org.series200.debugger.fields.ExpressionException;
import org.series200.debugger.fields.Operand;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.Machine;
import org.series200.media.Addresses;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.media.Punctuation;
import org.series200.mod1.loader.CommunicationField;

/** What is selected in the Memory view of one machine, and what typing there does. */
public final class MemoryCursor {
  /** The value of a longer field would crowd the status line. */
  private static final int LONGEST_SHOWN = 40;

  private static final int NO_DIGIT = -1;

  private int address = CommunicationField.FIRST;
  private int leftmost = address;
  private int rightmost = address;
  private boolean octal;

  /** The index registers and pointers that led to the selected field, if any did. */
  private String route = "";

  /** The field that Go To has selected, under the name that it was given. */
  private @Nullable Subject named;

  /** The first of two octal digits being typed. */
  private int firstDigit = NO_DIGIT;

  /** The location that typing and the marks go to. */
  public int address() {
    return address;
  }

  /** The start of the selected field. */
  public int leftmost() {
    return leftmost;
  }

  public boolean selects(int location) {
    return location >= leftmost && location <= rightmost;
  }

  public Subject subject() {
    return named != null ? named : Subject.of(leftmost, rightmost);
  }

  /** Whether data is shown and typed as two octal digits, and not as a character. */
  public boolean isOctal() {
    return octal;
  }

  public void setOctal(boolean octal) {
    this.octal = octal;
    firstDigit = NO_DIGIT;
  }

  /** Selects one location: the nearest that memory has. */
  public void moveTo(Snapshot now, int location) {
    address = Math.max(0, Math.min(location, now.size() - 1));
    leftmost = address;
    rightmost = address;
    named = null;
    route = "";
    firstDigit = NO_DIGIT;
  }

  /** Selects the whole field that an expression names. */
  public void goTo(Snapshot now, String expression) throws ExpressionException {
    Operand operand = now.fields().operand(expression);
    moveTo(now, operand.address());
    leftmost = operand.field().leftmost();
    rightmost = operand.field().rightmost();
    named = Subject.of(Characters.fold(expression).strip(), operand.field());
    route = operand.route();
  }

  /** Takes a key. Once it has a whole character, it moves on and returns the change to make. */
  public Optional<Consumer<Machine>> type(Snapshots snapshots, char key) {
    int code = Characters.code(key);
    if (!snapshots.isPaused() || code == Characters.FOREIGN || (octal && code > 7)) {
      return Optional.empty();
    }
    if (octal && firstDigit == NO_DIGIT) {
      firstDigit = code;
      return Optional.empty();
    }
    Consumer<Machine> edit =
        MemoryEdits.data(address, new byte[] {(byte) (octal ? 8 * firstDigit + code : code)});
    moveTo(snapshots.now(), address + 1);
    return Optional.of(edit);
  }

  /** The status line: the location, its contents, its unit and its field. */
  public String status(Snapshot now) {
    int character = now.character(address);
    var words = new StringJoiner(", ");
    words.add(
        "%s: %s with %s"
            .formatted(
                Addresses.both(address),
                Octal.digits(character & Characters.DATA, 2),
                Punctuation.name(character)));
    now.residency().owner(address).ifPresent(owner -> words.add("loaded by " + owner.name()));
    now.tags().stream()
        .filter(tag -> tag.covers(address))
        .min(Comparator.comparingInt(SourceMap.Tag::length))
        .ifPresent(
            tag ->
                words.add(
                    "in "
                        + tag.name()
                        + (tag.instruction() || tag.length() > LONGEST_SHOWN
                            ? ""
                            : " = " + now.field(tag).summary())));
    return words + (route.isEmpty() ? "" : "; found " + route);
  }
}
