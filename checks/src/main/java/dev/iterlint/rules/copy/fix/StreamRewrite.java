package dev.iterlint.rules.copy.fix;

import dev.iterlint.fix.Fix;
import dev.iterlint.syntax.Place;
import java.util.Optional;

/**
 * A way to do without a collection.
 *
 * @param purpose what the collection was made for, to follow the word "only"
 * @param use the place that it was made for
 */
public record StreamRewrite(String purpose, Place use, Fix fix) {

  static Optional<StreamRewrite> of(String purpose, Place use, Optional<Fix> fix) {
    return fix.map(built -> new StreamRewrite(purpose, use, built));
  }
}
