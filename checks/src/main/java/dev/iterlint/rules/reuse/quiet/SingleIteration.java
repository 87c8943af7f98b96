package dev.iterlint.rules.reuse.quiet;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.flow.Guard;
import dev.iterlint.flow.JumpTargets;
import dev.iterlint.syntax.Place;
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

  public static boolean applies(Place use, Place loop) {
    for (Place each = use; !each.equals(loop); each = each.up()) {
      if (each.is(Tree.Kind.CASE, Tree.Kind.CATCH)) {
        return true;
      }
    }
    return Guard.between(use, loop).stream()
        .anyMatch(guard -> choosesIterations(guard, use, loop) && mayHoldOnce(guard, loop));
  }

  /** Whether the guard is a branch around the use, or an earlier {@code continue}. */
  private static boolean choosesIterations(Guard guard, Place use, Place loop) {
    Place statement = guard.test().statement();
    if (statement == null || use.isWithin(statement)) {
      return guard.loop() == null;
    }
    return JumpTargets.leaving(statement).stream()
        .anyMatch(jump -> !jump.is(Tree.Kind.BREAK) && JumpTargets.of(jump) == loop.tree());
  }

  private static boolean mayHoldOnce(Guard guard, Place loop) {
    if (guard.nonNullOperand() != null) {
      return false;
    }
    boolean isOverElements = loop.isForEach() || loop.isLambda();
    if (!guard.equalSides().isEmpty() || (guard.test().isBinary() && !isOverElements)) {
      return true;
    }
    VarSymbol flag = guard.test().variable();
    return flag != null
        ? Variables.variesIn(flag, loop)
        : guard.test().variables().stream()
            .noneMatch(variable -> Variables.isDeclaredIn(variable, loop));
  }
}
