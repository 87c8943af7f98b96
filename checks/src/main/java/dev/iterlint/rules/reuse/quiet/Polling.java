package dev.iterlint.rules.reuse.quiet;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.util.TreePath;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.effects.UseAnalysis;
import dev.iterlint.flow.JumpTargets;
import dev.iterlint.model.View;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;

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
    TreePath loop = TreePaths.enclosingLoopOrLambda(drain.site());
    return loop != null
        && drain.target().last().view() != View.CURSOR
        && !isBounded(loop)
        && !retries(loop, drain.site());
  }

  private static boolean isBounded(TreePath loop) {
    Tree tree = loop.getLeaf();
    TreePath test = TreePaths.loopCondition(loop);
    return tree instanceof EnhancedForLoopTree
        || tree instanceof LambdaExpressionTree
        || (tree instanceof ForLoopTree counted && !counted.getUpdate().isEmpty())
        || UseAnalysis.loopTest(loop) != null
        || (test != null
            && test.getLeaf() instanceof BinaryTree
            && Variables.namedIn(test).stream()
                .anyMatch(variable -> Variables.variesIn(variable, loop)));
  }

  /** Whether the drain is in a {@code try} block that leaves the loop when it succeeds. */
  private static boolean retries(TreePath loop, TreePath drain) {
    TreePath attempt = ASTHelpers.findPathFromEnclosingNodeToTopLevel(drain, TryTree.class);
    return attempt != null
        && TreePaths.isWithin(attempt, loop)
        && !JumpTargets.leaving(new TreePath(attempt, ((TryTree) attempt.getLeaf()).getBlock()))
            .isEmpty();
  }
}
