package dev.iterlint.cli.project;

/** A reason, for the user, why there is no result at all. */
public final class CannotCheckException extends Exception {
  private static final long serialVersionUID = 1;

  public CannotCheckException(String message) {
    super(message);
  }

  public CannotCheckException(String message, Throwable cause) {
    super(message, cause);
  }
}
