package org.series200.mod1.job;

/** What a printer has printed for a file. Its saved states can be put back in any order. */
final class PrintedText {
  /** Only ever added to. Saved states share it, each knowing how much of it is theirs. */
  private StringBuilder shared = new StringBuilder();

  private int length;

  int length() {
    return length;
  }

  void append(String text) {
    int end = length + text.length();
    boolean replayed = end <= shared.length() && shared.substring(length, end).equals(text);
    if (!replayed) {
      shared = (length < shared.length() ? new StringBuilder(toString()) : shared).append(text);
    }
    length = end;
  }

  Runnable save() {
    StringBuilder savedText = shared;
    int savedLength = length;
    return () -> {
      shared = savedText;
      length = savedLength;
    };
  }

  @Override
  public String toString() {
    return shared.substring(0, length);
  }
}
