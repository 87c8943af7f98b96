package dev.iterlint.rules.reuse.quiet;


import com.google.errorprone.util.Reachability;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.effects.UseAnalysis;
import dev.iterlint.flow.Guard;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.TreePaths;

/** Tells a search that must start afresh from one that is meant to go on, as a merge is. */
public final class ResumedSearch {
  private ResumedSearch() {}

  /**
   * A lookup by equality for each element of something else: unlike a merge, it must start afresh.
   */
  public static boolean looksUpEachElement(Effect<Use> search, Body body) {
    TreePath repeater = TreePaths.enclosingLoopOrLambda(search.site());
    TreePath origin = search.origin().site();
    if (repeater == null) {
      return false;
    }
    Call runner = body.isLambda() ? SingleIteration.runner(body.path()) : null;
    Call call = Call.at(origin);
    boolean checksSubsequence = runner != null && runner.name().matches("all.*|takeWhile");
    if (checksSubsequence
        || (call != null
            && !isQuestion(call)
            && !(body.isLambda() || UseAnalysis.earlyExits(repeater).isEmpty()))) {
      return false;
    }
    if (TreePaths.contains(origin, ResumedSearch::comparesOrder)
        || (!search.isDirect()
            && search.site().getParentPath().getLeaf() instanceof ExpressionStatementTree)) {
      return false;
    }
    if (call != null || !search.isDirect()) {
      return SingleIteration.dependsOnRound(search.site(), repeater, search.site().getLeaf())
          && (call != null || onlyLooks(origin));
    }
    return onlyLooks(origin)
        && UseAnalysis.earlyExits(origin).stream()
            .allMatch(
                exit ->
                    Guard.between(exit, origin.getLeaf()).stream()
                        .anyMatch(
                            guard ->
                                SingleIteration.dependsOnRound(
                                    guard.test(), repeater, origin.getLeaf())));
  }

  private static boolean comparesOrder(TreePath path) {
    Call call = Call.at(path);
    return switch (path.getLeaf().getKind()) {
      case LESS_THAN, LESS_THAN_EQUAL, GREATER_THAN, GREATER_THAN_EQUAL -> true;
      default -> call != null && call.name().matches("compare.*|(is)?([Bb]efore|[Aa]fter)");
    };
  }

  /** Whether a loop does nothing with the elements that do not match. */
  private static boolean onlyLooks(TreePath loop) {
    for (TreePath statement : TreePaths.statements(TreePaths.bodyOf(loop))) {
      boolean leavesOnMatch =
          statement.getLeaf() instanceof IfTree test
              && test.getElseStatement() == null
              && !Reachability.canCompleteNormally(test.getThenStatement());
      if (!leavesOnMatch && !(statement.getLeaf() instanceof VariableTree)) {
        return false;
      }
    }
    return true;
  }

  public static boolean isQuestion(Call search) {
    return search.method().getReturnType().hasTag(TypeTag.BOOLEAN);
  }
}
