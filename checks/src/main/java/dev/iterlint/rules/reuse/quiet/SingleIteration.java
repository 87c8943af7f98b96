package dev.iterlint.rules.reuse.quiet;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.flow.Guard;
import dev.iterlint.flow.JumpTargets;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;

/**
 * A condition may pick one iteration of the loop for the use: a key, the last one, an empty cache.
 *
 * <pre>{@code
 * if (name.equals("total")) {
 *   sum = amounts.sum();
 * }
 * }</pre>
 */
public final class SingleIteration {
  private SingleIteration() {}

  public static boolean applies(TreePath use, TreePath loop) {
    for (TreePath each = use; !TreePaths.areOne(each, loop); each = each.getParentPath()) {
      if (each.getLeaf() instanceof CaseTree || each.getLeaf() instanceof CatchTree) {
        return true;
      }
    }
    return Guard.between(use, loop).stream()
        .anyMatch(guard -> choosesIterations(guard, use, loop) && mayHoldOnce(guard, loop));
  }

  /** Whether the guard is a branch around the use, or an earlier {@code continue}. */
  private static boolean choosesIterations(Guard guard, TreePath use, TreePath loop) {
    TreePath statement = TreePaths.statement(guard.test());
    if (statement == null || TreePaths.isWithin(use, statement)) {
      return guard.loop() == null;
    }
    return JumpTargets.leaving(statement).stream()
        .anyMatch(
            jump ->
                !(jump.getLeaf() instanceof BreakTree) && JumpTargets.of(jump) == loop.getLeaf());
  }

  private static boolean mayHoldOnce(Guard guard, TreePath loop) {
    if (guard.nonNullOperand() != null) {
      return false;
    }
    boolean isOverElements =
        loop.getLeaf() instanceof EnhancedForLoopTree
            || loop.getLeaf() instanceof LambdaExpressionTree;
    if (!guard.equalSides().isEmpty()
        || (guard.test().getLeaf() instanceof BinaryTree && !isOverElements)) {
      return true;
    }
    VarSymbol flag = Variables.named(guard.test());
    return flag != null
        ? Variables.variesIn(flag, loop)
        : Variables.namedIn(guard.test()).stream()
            .noneMatch(variable -> Variables.isDeclaredIn(variable, loop));
  }
}
