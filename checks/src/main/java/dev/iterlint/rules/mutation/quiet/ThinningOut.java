package dev.iterlint.rules.mutation.quiet;

import dev.iterlint.effects.Effect;
import dev.iterlint.flow.Guard;
import dev.iterlint.model.Change;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.IndexLoop;

/**
 * Removing at 1, 2, 3 without a test is how every second element is dropped.
 *
 * <pre>{@code
 * for (int i = 1; i < samples.size(); i++) {
 *   samples.remove(i);
 * }
 * }</pre>
 */
public final class ThinningOut {
  private ThinningOut() {}

  public static boolean applies(Effect<Change> removal, IndexLoop loop) {
    return Place.isConstant(removal.unit().initializer(loop.index()), 1)
        && removal.isDirect()
        && loop.body().statements().size() == 1
        && Guard.between(removal.site(), loop.body()).isEmpty();
  }
}
