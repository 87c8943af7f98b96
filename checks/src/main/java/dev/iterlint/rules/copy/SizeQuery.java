package dev.iterlint.rules.copy;

import static com.google.errorprone.util.ASTHelpers.constValue;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.iterlint.model.Access;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.TreePaths;
import org.jspecify.annotations.Nullable;

/**
 * A question about the size of a collection or array, in any of its usual spellings.
 *
 * @param size {@code size()}, {@code length} or {@code isEmpty()}
 * @param whole that, with any comparison or negation that makes it a test for emptiness
 * @param isSize whether {@code size} is a number
 */
public record SizeQuery(
    TreePath size, TreePath whole, boolean isSize, boolean asksIfEmpty, boolean isTrueWhenEmpty) {

  public static @Nullable SizeQuery on(TreePath use) {
    Call call = Call.on(use);
    TreePath user = TreePaths.parent(use);
    if (call == null) {
      return user.getLeaf() instanceof MemberSelectTree && ElementTypes.isArray(use)
          ? compared(user)
          : null;
    }
    if (call.isReference()) {
      return null;
    }
    if (call.isNamed("isEmpty")) {
      TreePath negation = TreePaths.parent(call.path());
      boolean isNegated = negation.getLeaf().getKind() == Tree.Kind.LOGICAL_COMPLEMENT;
      return new SizeQuery(
          call.path(), isNegated ? negation : call.path(), false, true, !isNegated);
    }
    return Access.SIZE.describes(call) ? compared(call.path()) : null;
  }

  private static SizeQuery compared(TreePath size) {
    TreePath user = size.getParentPath();
    if (user.getLeaf() instanceof BinaryTree test
        && test.getLeftOperand() == size.getLeaf()
        && constValue(test.getRightOperand()) instanceof Integer bound) {
      Tree.Kind kind = test.getKind();
      boolean empty =
          bound == 0 ? kind == Tree.Kind.EQUAL_TO : bound == 1 && kind == Tree.Kind.LESS_THAN;
      boolean filled =
          bound == 0
              ? kind == Tree.Kind.NOT_EQUAL_TO || kind == Tree.Kind.GREATER_THAN
              : bound == 1 && kind == Tree.Kind.GREATER_THAN_EQUAL;
      if (empty || filled) {
        return new SizeQuery(size, user, true, true, empty);
      }
    }
    return new SizeQuery(size, size, true, false, false);
  }

  /** Whether a place runs only when this test has found an element. */
  public boolean guards(TreePath place) {
    TreePath condition = TreePaths.withParentheses(whole);
    Tree.Kind passesOn = isTrueWhenEmpty ? Tree.Kind.CONDITIONAL_OR : Tree.Kind.CONDITIONAL_AND;
    while (condition.getParentPath().getLeaf() instanceof BinaryTree chain
        && chain.getKind() == passesOn) {
      if (chain.getLeftOperand() == condition.getLeaf()
          && TreePaths.isWithin(place, chain.getRightOperand())) {
        return true;
      }
      condition = TreePaths.withParentheses(condition.getParentPath());
    }
    TreePath user = condition.getParentPath();
    if (user.getLeaf() instanceof ConditionalExpressionTree choice) {
      return choice.getCondition() == condition.getLeaf()
          && TreePaths.isWithin(
              place, isTrueWhenEmpty ? choice.getFalseExpression() : choice.getTrueExpression());
    }
    if (!(user.getLeaf() instanceof IfTree branch)) {
      return false;
    }
    StatementTree filled = isTrueWhenEmpty ? branch.getElseStatement() : branch.getThenStatement();
    StatementTree empty = isTrueWhenEmpty ? branch.getThenStatement() : branch.getElseStatement();
    return (filled != null && TreePaths.isWithin(place, filled))
        || (empty != null
            && !com.google.errorprone.util.Reachability.canCompleteNormally(empty)
            && follows(place, user));
  }

  private static boolean follows(TreePath place, TreePath statement) {
    return statement.getParentPath().getLeaf() instanceof BlockTree block
        && block.getStatements().stream()
            .skip(block.getStatements().indexOf(statement.getLeaf()) + 1L)
            .anyMatch(later -> TreePaths.isWithin(place, later));
  }
}
