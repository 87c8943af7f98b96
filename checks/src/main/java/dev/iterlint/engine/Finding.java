package dev.iterlint.engine;

import com.google.common.collect.ImmutableList;
import dev.iterlint.fix.Fix;
import dev.iterlint.syntax.Place;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What a rule found.
 *
 * @param fixes the sure ones first, and the best first within each grade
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
    return new Finding(
        place,
        message,
        ImmutableList.sortedCopyOf(Comparator.comparing(Fix::grade), offered),
        related);
  }

  public Finding withFix(Optional<Fix> offered) {
    return withFixes(offered.stream().toList());
  }

  /** Where there is no fix, the message ends with what to do. */
  public Finding withFixesOrAdvice(List<Fix> offered, String advice) {
    return offered.isEmpty()
        ? new Finding(place, message + "; " + advice, fixes, related)
        : withFixes(offered);
  }

  public Finding withFixOrAdvice(Optional<Fix> offered, String advice) {
    return withFixesOrAdvice(offered.stream().toList(), advice);
  }
}
