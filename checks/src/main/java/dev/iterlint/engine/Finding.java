package dev.iterlint.engine;

import dev.iterlint.fix.Fix;
import dev.iterlint.syntax.Place;
import java.util.List;
import java.util.Optional;

/**
 * What a rule found.
 *
 * @param fixes best first, since patch mode applies the first unseen
 * @param related the other events that the message names, such as the loop or the first use
 */
public record Finding(
    Place place, String message, List<Fix> fixes, List<Diagnostic.Related> related) {
  public static Finding at(Place place, String message) {
    return new Finding(place, message, List.of(), List.of());
  }

  /** A finding whose message starts with the code at its place. */
  public static Finding about(Place place, String rest) {
    return at(place, place.quote() + rest);
  }

  public Finding relatedTo(Place other, String label) {
    Location location = Location.of(other.tree(), other.unit());
    return location.isEmpty()
        ? this
        : new Finding(place, message, fixes, List.of(new Diagnostic.Related(location, label)));
  }

  public Finding withFixes(List<Fix> offered) {
    return new Finding(place, message, List.copyOf(offered), related);
  }

  public Finding withFix(Optional<Fix> offered) {
    return withFixes(offered.stream().toList());
  }

  /** Where there is no fix, the message ends with what to do. */
  public Finding withFixOrAdvice(Optional<Fix> offered, String advice) {
    return offered.isPresent()
        ? withFix(offered)
        : new Finding(place, message + "; " + advice, fixes, related);
  }
}
