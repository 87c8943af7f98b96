package dev.iterlint.engine;

import static java.util.stream.Collectors.joining;

import dev.iterlint.fix.Fix;
import java.util.List;

/**
 * A finding as plain data, which keeps no compilation alive.
 *
 * @param fixes the sure ones first, and the best first within each grade
 */
public record Diagnostic(
    Location location,
    String message,
    List<Related> related,
    List<Fix> fixes,
    Fingerprint fingerprint) {
  /** A further place that the message names, with a few words on its part. */
  public record Related(Location location, String label) {}

  /** The message, and then what each fix does and whether it is sure. */
  public String text() {
    return fixes.isEmpty()
        ? message
        : message + fixes.stream().map(Fix::describe).collect(joining("; ", " (", ")"));
  }

  public Diagnostic withoutFixes(String reason) {
    return new Diagnostic(location, message + reason, related, List.of(), fingerprint);
  }
}
