package dev.iterlint.flow;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import dev.iterlint.syntax.Place;

/** Whether code is sure to run, judged by the syntax around it. */
public final class Branches {
  private Branches() {}

  /** Whether a tree runs whenever its parent does, with no handler for its exceptions there. */
  public static boolean alwaysRuns(Place child) {
    Tree tree = child.tree();
    Tree parent = child.up().tree();
    return switch (parent.getKind()) {
      case IF -> ((IfTree) parent).getCondition() == tree;
      case CONDITIONAL_EXPRESSION -> ((ConditionalExpressionTree) parent).getCondition() == tree;
      case CONDITIONAL_AND, CONDITIONAL_OR -> ((BinaryTree) parent).getLeftOperand() == tree;
      case ENHANCED_FOR_LOOP -> ((EnhancedForLoopTree) parent).getExpression() == tree;
      case FOR_LOOP -> ((ForLoopTree) parent).getInitializer().contains(tree);
      case WHILE_LOOP, DO_WHILE_LOOP, CASE, TRY, ASSERT, LAMBDA_EXPRESSION, METHOD -> false;
      default -> true;
    };
  }

  /** Whether a place is reached each time that the code around it starts. */
  public static boolean alwaysReaches(Place code, Place place) {
    for (Place each = place; !each.equals(code); each = each.up()) {
      if (!alwaysRuns(each)) {
        return false;
      }
      if (each.up().tree() instanceof BlockTree block) {
        int index = block.getStatements().indexOf(each.tree());
        for (Tree earlier : block.getStatements().subList(0, index)) {
          if (!JumpTargets.leaving(each.up().child(earlier)).isEmpty()) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Whether a try statement of the method can see what a failure at this place leaves behind. */
  public static boolean isInTry(Place place) {
    for (Tree tree : place) {
      if (tree instanceof TryTree attempt
          && (!attempt.getCatches().isEmpty() || attempt.getFinallyBlock() != null)) {
        return true;
      }
    }
    return false;
  }
}
