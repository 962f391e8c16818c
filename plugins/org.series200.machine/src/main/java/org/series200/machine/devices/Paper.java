package org.series200.machine.devices;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.series200.media.Characters;

/**
 * A printer's continuous paper at one moment. It is immutable, and costs nothing to make. Lines are
 * counted from 0 at the head of the first form, and print positions from 0.
 */
public final class Paper {
  public static final int POSITIONS = 132;
  public static final int FORM_LINES = 66;

  /** So many of the latest printings are kept, at least. */
  public static final int KEPT = 150_000;

  public static final Paper BLANK = new Paper(List.of(), List.of(), 0, 0, 0);

  /** The place before a print position. */
  public record Place(long line, int column) implements Comparable<Place> {
    private static final Comparator<Place> ORDER =
        Comparator.comparingLong(Place::line).thenComparingInt(Place::column);

    @Override
    public int compareTo(Place other) {
      return ORDER.compare(this, other);
    }
  }

  private final List<Impression> earlier;
  private final List<Impression> later;
  private final long printed;
  private final long line;
  private final long lastPrinted;

  Paper(
      List<Impression> earlier, List<Impression> later, long printed, long line, long lastPrinted) {
    this.earlier = earlier;
    this.later = later;
    this.printed = printed;
    this.line = line;
    this.lastPrinted = lastPrinted;
  }

  /** Whether nothing has been printed, and the paper has not moved. */
  public boolean isUnused() {
    return printed == 0;
  }

  /** Whether the beginning has been torn off, for lack of room. */
  public boolean isTorn() {
    return size() < printed;
  }

  /** The first line that is kept. */
  public long firstLine() {
    return size() == 0 ? line : get(0).line();
  }

  /** The line that stands at the hammers. */
  public long line() {
    return line;
  }

  /** The last line that bears anything, or the first if none does. */
  public long lastPrinted() {
    return Math.max(lastPrinted, firstLine());
  }

  /** The number of a line's form, from 1. */
  public static long page(long line) {
    return line / FORM_LINES + 1;
  }

  /**
   * What a line bears: nothing if it is blank, and more than one text if it is overprinted. The
   * first has the first character that was struck in each position.
   */
  public List<String> strikes(long at) {
    int last = upTo(at) - 1;
    return last >= 0 && get(last).line() == at ? get(last).strikes() : List.of();
  }

  /** How many positions the print takes on the widest of the last form's worth of lines. */
  public int latestWidth() {
    return LongStream.rangeClosed(lastPrinted() - FORM_LINES + 1, lastPrinted())
        .mapToObj(this::strikes)
        .flatMap(List::stream)
        .mapToInt(strike -> strike.stripTrailing().length())
        .max()
        .orElse(0);
  }

  /** The text between two places, with a line feed for each line, and without the overprinting. */
  public String text(Place from, Place to) {
    var text = new StringBuilder();
    long reached = from.line;
    for (int i = upTo(from.line - 1); i < size() && get(i).line() <= to.line; i++) {
      Impression each = get(i);
      if (isLastOnItsLine(i) && !each.strikes().isEmpty()) {
        String row = each.strikes().get(0);
        int end = Math.min(row.length(), each.line() == to.line ? to.column : POSITIONS);
        text.append("\n".repeat((int) (each.line() - reached)))
            .append(row, Math.min(end, each.line() == from.line ? from.column : 0), end);
        reached = each.line();
      }
    }
    return text.append("\n".repeat((int) (to.line - reached))).toString();
  }

  /** Gives all that is kept, piece by piece, just as a printer's file would have it. */
  public void writeTo(Consumer<String> file) {
    IntStream.range(0, size())
        .mapToObj(this::get)
        .forEach(each -> file.accept(each.text() + each.motion()));
  }

  /**
   * The nearest place where a text begins, going round the end of the paper if need be. Forwards,
   * that may be the place given. Case is ignored, and any character of an overprint will do.
   */
  public Optional<Place> find(String wanted, Place from, boolean forwards) {
    String text = Characters.fold(wanted);
    int start = forwards ? upTo(from.line - 1) : upTo(from.line) - 1;
    // The line of the start is looked at again after all the others.
    int own = upTo(from.line) - upTo(from.line - 1);
    for (int step = 0; step < size() + own; step++) {
      int i = Math.floorMod(forwards ? start + step : start - step, size());
      List<Integer> columns = isLastOnItsLine(i) ? columns(text, get(i).strikes()) : List.of();
      for (int n = 0; n < columns.size(); n++) {
        var place = new Place(get(i).line(), columns.get(forwards ? n : columns.size() - 1 - n));
        if (step >= own || (place.column >= from.column) == forwards) {
          return Optional.of(place);
        }
      }
    }
    return Optional.empty();
  }

  /** Each position of a line where {@link #find} would find a text. */
  public List<Integer> matches(String wanted, long at) {
    return columns(Characters.fold(wanted), strikes(at));
  }

  private static List<Integer> columns(String text, List<String> strikes) {
    if (text.isBlank()
        || strikes.isEmpty()
        || (strikes.size() == 1 && !strikes.get(0).contains(text.strip()))) {
      return List.of();
    }
    return IntStream.rangeClosed(0, Math.min(strikes.get(0).length(), POSITIONS - text.length()))
        .filter(column -> isAt(text, strikes, column))
        .boxed()
        .toList();
  }

  private static boolean isAt(String text, List<String> strikes, int column) {
    for (int i = 0; i < text.length(); i++) {
      boolean struck = false;
      for (String strike : strikes) {
        struck |= Impression.at(strike, column + i) == text.charAt(i);
      }
      if (!struck) {
        return false;
      }
    }
    return true;
  }

  private boolean isLastOnItsLine(int index) {
    return index + 1 == size() || get(index + 1).line() > get(index).line();
  }

  /** How many impressions are on a line or before it. */
  private int upTo(long at) {
    int low = 0;
    int high = size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (get(middle).line() <= at) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private int size() {
    return earlier.size() + later.size();
  }

  private Impression get(int index) {
    return index < earlier.size() ? earlier.get(index) : later.get(index - earlier.size());
  }
}
