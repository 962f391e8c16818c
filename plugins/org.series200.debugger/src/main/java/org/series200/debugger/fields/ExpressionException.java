package org.series200.debugger.fields;

import java.util.Objects;

/** A debugger expression cannot be used. The message says why, in the user's terms. */
public final class ExpressionException extends Exception {
  private static final long serialVersionUID = 1L;

  public ExpressionException(String message) {
    super(message);
  }

  public String reason() {
    return Objects.requireNonNullElse(getMessage(), "");
  }
}
