package dev.iterlint.rules.deref.quiet;

import static com.google.errorprone.util.ASTHelpers.getType;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.InstanceOfTree;
import com.sun.tools.javac.code.Type;
import dev.iterlint.flow.Guard;
import dev.iterlint.identity.Identity;
import dev.iterlint.rules.deref.Comparison;
import dev.iterlint.rules.deref.TypeFit;
import dev.iterlint.syntax.Place;

/**
 * Under {@code instanceof}, a value is more than its declared type says.
 *
 * <pre>{@code
 * if (source instanceof Runnable && tasks.contains(source)) {
 *   known++;
 * }
 * }</pre>
 */
public final class NarrowedType {
  private NarrowedType() {}

  public static boolean applies(Comparison comparison) {
    for (Guard guard : Guard.at(comparison.call().path())) {
      if (guard.answer()
          && guard.test().tree() instanceof InstanceOfTree test
          && test.getType() != null) {
        Place tested = guard.test().child(test.getExpression());
        Type type = requireNonNull(getType(test.getType()));
        if (comparison.bothWays().stream()
            .anyMatch(
                way ->
                    Identity.same(tested, way.given().path())
                        && TypeFit.of(way.unit()).fits(type, way.wanted()))) {
          return true;
        }
      }
    }
    return false;
  }
}
