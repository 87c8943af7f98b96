package dev.iterlint.rules.reuse.quiet;

import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.effects.UseAnalysis;
import dev.iterlint.rules.reuse.UseNodes;
import dev.iterlint.syntax.Place;
import java.util.List;

/**
 * Code that reads piece by piece may drain the iterator in one branch, and still ask for more.
 *
 * <pre>{@code
 * if (args.next().equals("--")) {
 *   args.forEachRemaining(files::add);
 * }
 * }</pre>
 */
public final class TakesTheRest {
  private TakesTheRest() {}

  public static boolean applies(Effect<Use> first, Effect<Use> second, List<Effect<Use>> all) {
    Place loop = first.site().enclosingLoopOrLambda();
    for (Effect<Use> piece : all) {
      boolean readsPiece =
          !piece.equals(first)
              && (piece.kind() == Use.ADVANCES || piece.kind() == Use.SEARCHES)
              && !UseAnalysis.isStepOfLoop(piece);
      if (readsPiece
          && (piece.site().equals(first.site())
              ? ExclusiveConditions.areInHelper(first)
              : loop != null
                  && piece.site().isWithin(loop)
                  && (first.equals(second) || UseNodes.canBypass(first, second)))) {
        return true;
      }
    }
    return false;
  }
}
