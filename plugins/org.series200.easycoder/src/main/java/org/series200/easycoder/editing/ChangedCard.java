package org.series200.easycoder.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.series200.easycoder.cards.CardFormat;

/**
 * Follows one card through an operation that knows nothing of columns, such as Replace All or
 * typing in a block selection, and then tells what the card should have become.
 */
public final class ChangedCard {
  private static final Pattern GAP = Pattern.compile(" +");

  private final String original;

  /** In the original's columns. */
  private final List<FieldEdit> edits = new ArrayList<>();

  public ChangedCard(String original) {
    this.original = original;
  }

  /** Notes an edit of the card as it now stands. It must not overlap an earlier one. */
  public void add(FieldEdit edit) {
    int shift = 0;
    int place = 0;
    for (FieldEdit earlier : edits) {
      if (earlier.start() + shift + earlier.text().length() > edit.start()) {
        break;
      }
      shift += earlier.text().length() - (earlier.end() - earlier.start());
      place++;
    }
    edits.add(place, new FieldEdit(edit.start() - shift, edit.end() - shift, edit.text()));
  }

  public String original() {
    return original;
  }

  /** Whether all that happened is that one character, not a blank, was typed at each caret. */
  public boolean wasTypedIn() {
    return edits.stream()
        .allMatch(
            edit ->
                edit.start() == edit.end() && edit.text().length() == 1 && !edit.text().isBlank());
  }

  /** Blanks that push the later fields are how a card is moved to the right by hand. */
  public boolean addsOnlyBlanks() {
    return edits.stream().allMatch(edit -> edit.text().isBlank());
  }

  /** The card with every edit made, and its fields in their columns. */
  public FieldEdit.Result fitted(CardFormat format) {
    List<FieldEdit> words = edits.stream().flatMap(edit -> byWords(edit).stream()).toList();
    String card = original;
    boolean pushed = false;
    // From the right, so that each edit finds its columns as they were.
    for (int i = words.size() - 1; i >= 0; i--) {
      FieldEdit.Result result = words.get(i).apply(card, format);
      card = result.card();
      pushed |= result.pushed();
    }
    return new FieldEdit.Result(card, pushed);
  }

  /** Where a caret belongs in a card that differs from its own only in blanks. */
  public static int follow(String from, int column, String to) {
    String before = CardFormat.columns(from, 0, column).stripTrailing();
    int at = 0;
    for (long left = before.chars().filter(c -> c != ' ').count(); left > 0; at++) {
      left -= to.charAt(at) == ' ' ? 0 : 1;
    }
    for (int blanks = column - before.length(); blanks > 0 && to.startsWith(" ", at); blanks--) {
      at++;
    }
    return at;
  }

  /** A replacement that has the gaps of the text it replaces means each word for its own field. */
  private List<FieldEdit> byWords(FieldEdit edit) {
    String old = original.substring(edit.start(), edit.end());
    List<MatchResult> oldGaps = GAP.matcher(old).results().toList();
    List<String> gaps = GAP.matcher(edit.text()).results().map(MatchResult::group).toList();
    if (!oldGaps.stream().map(MatchResult::group).toList().equals(gaps)) {
      return List.of(edit);
    }
    String[] words = GAP.split(edit.text(), -1);
    List<FieldEdit> parts = new ArrayList<>();
    for (int i = 0; i < words.length; i++) {
      int start = i == 0 ? 0 : oldGaps.get(i - 1).end();
      int end = i == gaps.size() ? old.length() : oldGaps.get(i).start();
      parts.add(new FieldEdit(edit.start() + start, edit.start() + end, words[i]));
    }
    return parts;
  }
}
