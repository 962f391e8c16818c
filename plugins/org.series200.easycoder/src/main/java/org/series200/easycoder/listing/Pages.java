package org.series200.easycoder.listing;

/** Text that starts a new page when the old one is full or its title changes. */
final class Pages {
  static final int LINES_PER_PAGE = 56;
  private static final int HEAD_LINES = 4;

  private final StringBuilder text = new StringBuilder();
  private String title = "";
  private String heading = "";
  private int page;
  private int used = LINES_PER_PAGE;
  private int lines;

  void head(String newTitle, String newHeading) {
    skip(newTitle.equals(title) ? 0 : LINES_PER_PAGE);
    title = newTitle;
    heading = newHeading;
  }

  /** Begins another table under the same title. */
  void subhead(String newHeading) {
    heading = newHeading;
    skip(1);
    if (used + 2 < LINES_PER_PAGE) {
      add(heading);
      add("");
    } else {
      skip(LINES_PER_PAGE);
    }
  }

  void skip(int count) {
    int blank = used + count < LINES_PER_PAGE ? count : 0;
    text.append("\n".repeat(blank));
    lines += blank;
    used += count;
  }

  /** Returns which line of the text it is, counted from 0. */
  int add(String line) {
    if (used >= LINES_PER_PAGE) {
      page++;
      text.append(page > 1 ? "\f" : "")
          .append("%-100sPAGE %s\n\n%s\n\n".formatted(title, page, heading));
      lines += HEAD_LINES;
      used = 0;
    }
    text.append(line.stripTrailing()).append('\n');
    used++;
    return lines++;
  }

  String text() {
    return text.toString();
  }
}
