package dev.iterlint.cli.report;

import dev.iterlint.engine.Diagnostic;
import dev.iterlint.engine.Location;

/** A finding that the user is to see, with the text of its file. */
public record Reported(Diagnostic finding, String text) {
  String check() {
    return finding.fingerprint().check();
  }

  Location location() {
    return finding.location();
  }
}
