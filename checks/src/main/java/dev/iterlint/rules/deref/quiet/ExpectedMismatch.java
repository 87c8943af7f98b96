package dev.iterlint.rules.deref.quiet;

import dev.iterlint.model.Naming;
import dev.iterlint.rules.deref.Comparison;
import dev.iterlint.syntax.Call;

/**
 * A test compares unlike things on purpose.
 *
 * <pre>{@code
 * for (Map.Entry<String, Integer> entry : ages.entrySet()) {
 *   assertFalse(ages.containsKey(entry));
 * }
 * }</pre>
 */
public final class ExpectedMismatch {
  private ExpectedMismatch() {}

  public static boolean applies(Comparison comparison) {
    Call user = Call.taking(comparison.call().path());
    return Naming.ASSERTION.matches(user) && !Naming.ASSERTION_OF_TRUTH.matches(user);
  }
}
