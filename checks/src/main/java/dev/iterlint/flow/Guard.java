package dev.iterlint.flow;

import com.google.errorprone.util.Reachability;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import dev.iterlint.syntax.TreePaths;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A test whose answer is settled at some place, by an enclosing branch or loop or by an earlier
 * exit. Negations, {@code &&} and {@code ||} are taken apart. What it reads may have changed since.
 */
public record Guard(TreePath test, boolean answer) {
  /** The guards of a place, innermost first, up to the enclosing method. */
  public static List<Guard> at(TreePath place) {
    return between(place, null);
  }

  /** The guards of a place that lie inside {@code boundary}. */
  public static List<Guard> between(TreePath place, @Nullable Tree boundary) {
    List<Guard> guards = new ArrayList<>();
    for (TreePath child = place;
        child.getLeaf() != boundary
            && child.getParentPath() != null
            && !(child.getLeaf() instanceof ClassTree);
        child = child.getParentPath()) {
      addFromParent(child, guards);
    }
    return guards;
  }

  private static void addFromParent(TreePath child, List<Guard> guards) {
    TreePath parent = child.getParentPath();
    Tree tree = child.getLeaf();
    Tree outer = parent.getLeaf();
    if (outer instanceof IfTree branch && tree != branch.getCondition()) {
      add(new TreePath(parent, branch.getCondition()), tree == branch.getThenStatement(), guards);
    } else if (outer instanceof ConditionalExpressionTree choice && tree != choice.getCondition()) {
      add(new TreePath(parent, choice.getCondition()), tree == choice.getTrueExpression(), guards);
    } else if (outer instanceof BinaryTree both
        && isConnective(both)
        && tree == both.getRightOperand()) {
      add(
          new TreePath(parent, both.getLeftOperand()),
          both.getKind() == Tree.Kind.CONDITIONAL_AND,
          guards);
    } else if (TreePaths.loopBody(outer) == tree && !(outer instanceof DoWhileLoopTree)) {
      TreePath test = TreePaths.loopCondition(parent);
      if (test != null) {
        add(test, true, guards);
      }
    } else if (outer instanceof BlockTree block) {
      addEarlyExits(parent, block.getStatements(), tree, guards);
    } else if (outer instanceof CaseTree arm && arm.getStatements() != null) {
      addEarlyExits(parent, arm.getStatements(), tree, guards);
    }
  }

  private static void addEarlyExits(
      TreePath block, List<? extends Tree> statements, Tree until, List<Guard> guards) {
    int position = guards.size();
    for (Tree statement : statements) {
      if (statement == until) {
        return;
      }
      if (statement instanceof IfTree branch) {
        boolean thenLeaves = !Reachability.canCompleteNormally(branch.getThenStatement());
        if (thenLeaves
            || (branch.getElseStatement() != null
                && !Reachability.canCompleteNormally(branch.getElseStatement()))) {
          add(
              new TreePath(new TreePath(block, branch), branch.getCondition()),
              !thenLeaves,
              guards.subList(position, position));
        }
      }
    }
  }

  private static void add(TreePath condition, boolean answer, List<Guard> guards) {
    TreePath test = TreePaths.bare(condition);
    Tree tree = test.getLeaf();
    if (tree.getKind() == Tree.Kind.LOGICAL_COMPLEMENT) {
      add(new TreePath(test, ((UnaryTree) tree).getExpression()), !answer, guards);
    } else if (tree instanceof BinaryTree both
        && tree.getKind() == (answer ? Tree.Kind.CONDITIONAL_AND : Tree.Kind.CONDITIONAL_OR)) {
      add(new TreePath(test, both.getRightOperand()), answer, guards);
      add(new TreePath(test, both.getLeftOperand()), answer, guards);
    } else {
      guards.add(new Guard(test, answer));
    }
  }

  private static boolean isConnective(BinaryTree tree) {
    return tree.getKind() == Tree.Kind.CONDITIONAL_AND
        || tree.getKind() == Tree.Kind.CONDITIONAL_OR;
  }

  /** The expression that this guard shows not to be null, if it is such a test. */
  public @Nullable TreePath nonNullOperand() {
    if (test.getLeaf() instanceof BinaryTree comparison
        && comparison.getKind() == (answer ? Tree.Kind.NOT_EQUAL_TO : Tree.Kind.EQUAL_TO)) {
      boolean nullOnRight = comparison.getRightOperand().getKind() == Tree.Kind.NULL_LITERAL;
      if (nullOnRight || comparison.getLeftOperand().getKind() == Tree.Kind.NULL_LITERAL) {
        return TreePaths.bare(
            new TreePath(
                test, nullOnRight ? comparison.getLeftOperand() : comparison.getRightOperand()));
      }
    }
    return null;
  }
}
