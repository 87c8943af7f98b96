package dev.iterlint.engine;

import dev.iterlint.fix.Fix;
import java.util.List;

/**
 * A finding as plain data, which keeps no compilation alive.
 *
 * @param fixes best first
 */
public record Diagnostic(
    Location location,
    String message,
    List<Related> related,
    List<Fix> fixes,
    Fingerprint fingerprint) {
  /** A further place that the message names, with a few words on its part. */
  public record Related(Location location, String label) {}

  public Diagnostic withoutFixes(String reason) {
    return new Diagnostic(location, message + reason, related, List.of(), fingerprint);
  }
}
