package org.series200.debugger.views;

import java.util.Optional;
import org.series200.machine.devices.Paper;

/** The part of a printer's paper between where a selection began and its caret. */
public record PaperSelection(Paper.Place anchor, Paper.Place caret) {
  public static PaperSelection at(Paper.Place place) {
    return new PaperSelection(place, place);
  }

  /** All that has been printed. */
  public static PaperSelection all(Paper paper) {
    return new PaperSelection(
        new Paper.Place(paper.firstLine(), 0), new Paper.Place(paper.lastPrinted() + 1, 0));
  }

  /** The characters around a place, as far as the blanks. */
  public static PaperSelection word(Paper paper, Paper.Place place) {
    String row = paper.strikes(place.line()).stream().findFirst().orElse("") + " ";
    int column = Math.min(place.column(), row.length() - 1);
    return new PaperSelection(
        new Paper.Place(place.line(), row.lastIndexOf(' ', column - 1) + 1),
        new Paper.Place(place.line(), row.indexOf(' ', column)));
  }

  /** The line after the last form that has print on it or stands in the printer. */
  public static long end(Paper paper) {
    return Paper.page(paper.line()) * Paper.FORM_LINES;
  }

  public Paper.Place from() {
    return anchor.compareTo(caret) < 0 ? anchor : caret;
  }

  public Paper.Place to() {
    return anchor.compareTo(caret) < 0 ? caret : anchor;
  }

  public boolean isEmpty() {
    return anchor.equals(caret);
  }

  /** Cut down to a paper, which going back may have shortened. */
  public PaperSelection on(Paper paper) {
    return new PaperSelection(within(paper, anchor), within(paper, caret));
  }

  private static Paper.Place within(Paper paper, Paper.Place place) {
    return new Paper.Place(
        Math.max(paper.firstLine(), Math.min(end(paper), place.line())),
        Math.max(0, Math.min(Paper.POSITIONS, place.column())));
  }

  public String text(Paper paper) {
    return paper.text(from(), to());
  }

  /**
   * The next or the previous place where a text is.
   *
   * @param again whether one that begins here is passed over
   */
  public Optional<PaperSelection> find(Paper paper, String text, boolean forwards, boolean again) {
    int skipped = forwards && again && !isEmpty() ? 1 : 0;
    return paper
        .find(text, new Paper.Place(from().line(), from().column() + skipped), forwards)
        .map(
            found ->
                new PaperSelection(
                    found, new Paper.Place(found.line(), found.column() + text.length())));
  }

  /**
   * Such as "Page 2 of 7, line 12, position 40", for a window on so many lines. If the caret is not
   * among them, it is just the page that the window shows.
   */
  public String position(Paper paper, long top, int lines) {
    boolean inSight = caret.line() >= top && caret.line() < top + lines;
    long page = Paper.page(inSight ? caret.line() : Math.min(top + lines / 2, paper.lastPrinted()));
    return "Page %s of %s".formatted(page, Math.max(page, Paper.page(paper.lastPrinted())))
        + (inSight
            ? ", line %s, position %s"
                .formatted(
                    caret.line() % Paper.FORM_LINES + 1,
                    Math.min(Paper.POSITIONS, caret.column() + 1))
            : "");
  }
}
