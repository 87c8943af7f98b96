package dev.iterlint.cli;

/** How a command ends. Public API. */
final class ExitCode {
  static final int CLEAN = 0;
  static final int FINDINGS = 1;
  static final int COULD_NOT_CHECK = 2;

  private ExitCode() {}
}
