package dev.iterlint.rules.copy.fix;

import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.syntax.Place;
import java.util.Optional;

/**
 * A proved way to do without a collection.
 *
 * @param purpose what the collection was made for, to follow the word "only"
 * @param use the place that it was made for
 */
public record StreamRewrite(String purpose, Place use, Fix fix) {
  static Optional<StreamRewrite> of(String purpose, Place use, FixBuilder fix, String title) {
    return fix.build(title, Grade.SURE).map(built -> new StreamRewrite(purpose, use, built));
  }
}
