package dev.iterlint.rules.reuse.quiet;

import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.flow.JumpTargets;
import dev.iterlint.model.View;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.IteratorLoop;

/**
 * An open-ended loop that is no retry may be waiting for an unknown source to grow.
 *
 * <pre>{@code
 * while (running) {
 *   messages.forEachRemaining(out::add);
 * }
 * }</pre>
 */
public final class Polling {
  private Polling() {}

  public static boolean applies(Effect<Use> drain) {
    Place loop = drain.site().enclosingLoopOrLambda();
    return loop != null
        && drain.target().last().view() != View.CURSOR
        && !isBounded(loop)
        && !retries(loop, drain.site());
  }

  private static boolean isBounded(Place loop) {
    Place test = loop.loopCondition();
    return loop.isForEach()
        || loop.isLambda()
        || (loop.tree() instanceof ForLoopTree counted && !counted.getUpdate().isEmpty())
        || IteratorLoop.testOf(loop) != null
        || (test != null
            && test.isBinary()
            && test.variables().stream().anyMatch(variable -> Variables.variesIn(variable, loop)));
  }

  /** Whether the drain is in a {@code try} block that leaves the loop when it succeeds. */
  private static boolean retries(Place loop, Place drain) {
    Place attempt = drain.enclosing(Tree.Kind.TRY);
    return attempt != null
        && attempt.isWithin(loop)
        && !JumpTargets.leaving(attempt.child(((TryTree) attempt.tree()).getBlock())).isEmpty();
  }
}
