package dev.iterlint.rules.copy.fix;

import com.sun.source.util.TreePath;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import java.util.Optional;

/**
 * A proved way to do without a collection.
 *
 * @param purpose what the collection was made for, to follow the word "only"
 * @param use the place that it was made for
 */
public record StreamRewrite(String purpose, TreePath use, Fix fix) {
  static Optional<StreamRewrite> of(String purpose, TreePath use, FixBuilder fix, String title) {
    return fix.build(title).map(built -> new StreamRewrite(purpose, use, built));
  }
}
