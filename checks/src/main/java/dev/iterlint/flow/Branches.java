package dev.iterlint.flow;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.util.TreePath;

/** Whether code is sure to run, judged by the syntax around it. */
public final class Branches {
  private Branches() {}

  /** Whether a tree runs whenever its parent does, with no handler for its exceptions there. */
  public static boolean alwaysRuns(TreePath child) {
    Tree tree = child.getLeaf();
    Tree parent = child.getParentPath().getLeaf();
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
  public static boolean alwaysReaches(TreePath code, TreePath place) {
    for (TreePath each = place; each.getLeaf() != code.getLeaf(); each = each.getParentPath()) {
      if (!alwaysRuns(each)) {
        return false;
      }
      if (each.getParentPath().getLeaf() instanceof BlockTree block) {
        int index = block.getStatements().indexOf(each.getLeaf());
        for (Tree earlier : block.getStatements().subList(0, index)) {
          if (!JumpTargets.leaving(new TreePath(each.getParentPath(), earlier)).isEmpty()) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Whether a try statement of the method can see what a failure at this place leaves behind. */
  public static boolean isInTry(TreePath place) {
    for (Tree tree : place) {
      if (tree instanceof TryTree attempt
          && (!attempt.getCatches().isEmpty() || attempt.getFinallyBlock() != null)) {
        return true;
      }
    }
    return false;
  }
}
