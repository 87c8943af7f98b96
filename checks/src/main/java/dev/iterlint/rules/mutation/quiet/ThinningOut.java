package dev.iterlint.rules.mutation.quiet;

import dev.iterlint.effects.Effect;
import dev.iterlint.flow.Guard;
import dev.iterlint.model.Change;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.traversal.IndexLoop;
import java.util.Objects;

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
    return Objects.equals(
            TreePaths.constant(removal.unit().variables().initializer(loop.index())), 1)
        && removal.isDirect()
        && TreePaths.statements(loop.body()).size() == 1
        && Guard.between(removal.site(), loop.body()).isEmpty();
  }
}
