package dev.iterlint.rules.reuse.quiet;

import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.flow.Flow;
import dev.iterlint.rules.reuse.UseNodes;
import java.util.List;

/**
 * The iterator may have been moved back between the two uses.
 *
 * <pre>{@code
 * while (names.hasPrevious()) {
 *   names.previous();
 * }
 * }</pre>
 */
public final class Rewound {
  private Rewound() {}

  public static boolean applies(Effect<Use> first, Effect<Use> second, List<Effect<Use>> all) {
    for (Effect<Use> rewind : all) {
      if (rewind.kind() == Use.REWINDS
          && (rewind.site().equals(first.site())
              || rewind.site().equals(second.site())
              || (first.equals(second) && first.site().body().isLambda())
              || Flow.around(first.site())
                  .after(UseNodes.ends(first))
                  .overAllPaths()
                  .via(UseNodes.ends(rewind))
                  .reaches(UseNodes.starts(second)))) {
        return true;
      }
    }
    return false;
  }
}
