package org.series200.easycoder.assembler;

/** An error or warning. The line and the columns count from 1, and both columns are included. */
public record Diagnostic(
    Problem problem, String file, int line, int firstColumn, int lastColumn, String message) {
  public boolean isError() {
    return problem.severity() == Problem.Severity.ERROR;
  }

  @Override
  public String toString() {
    return file
        + ":"
        + line
        + ":"
        + firstColumn
        + (isError() ? ": error: " : ": warning: ")
        + message;
  }
}
