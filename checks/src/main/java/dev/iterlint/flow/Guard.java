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
import dev.iterlint.model.Naming;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A test whose answer is settled at some place, by an enclosing branch or loop or by an earlier
 * exit. Negations, {@code &&} and {@code ||} are taken apart. What it reads may have changed since.
 */
public record Guard(TreePath test, boolean answer) {
  /** The guards of a place, innermost first, up to the enclosing method. */
  public static List<Guard> at(TreePath place) {
    return between(place, SourceUnit.of(place).root());
  }

  /** The guards of a place that lie inside {@code boundary}. */
  public static List<Guard> between(TreePath place, TreePath boundary) {
    List<Guard> guards = new ArrayList<>();
    for (TreePath child = place;
        child.getLeaf() != boundary.getLeaf()
            && child.getParentPath() != null
            && !(child.getLeaf() instanceof ClassTree);
        child = child.getParentPath()) {
      addFromParent(child, guards);
    }
    return guards;
  }

  /** A condition that holds. */
  public static Guard holding(TreePath test) {
    return new Guard(TreePaths.bare(test), true);
  }

  /** The test as a call, also if its answer was kept in a local first. */
  public @Nullable Call call() {
    return Call.at(Variables.definition(test));
  }

  /** The comparison that holds between the operands: {@code >=} for a failed {@code <}. */
  public Tree.Kind comparison() {
    return answer ? test.getLeaf().getKind() : Comparisons.negated(test.getLeaf().getKind());
  }

  /** The two things that this guard shows to be equal, by {@code ==} or by a call; else none. */
  public List<TreePath> equalSides() {
    if (comparison() == Tree.Kind.EQUAL_TO) {
      return List.of(TreePaths.left(test), TreePaths.right(test));
    }
    Call call = Call.at(test);
    return answer && call != null && Naming.EQUALITY.matches(call) ? call.operands() : List.of();
  }

  /** Whether the guard has a quality, or each side of an {@code ||} in it has. */
  public boolean alwaysShows(Predicate<Guard> quality) {
    if (test.getLeaf().getKind()
        != (answer ? Tree.Kind.CONDITIONAL_OR : Tree.Kind.CONDITIONAL_AND)) {
      return quality.test(this);
    }
    return Stream.of(TreePaths.left(test), TreePaths.right(test))
        .allMatch(
            side -> {
              List<Guard> parts = new ArrayList<>();
              add(side, answer, parts);
              return parts.stream().anyMatch(part -> part.alwaysShows(quality));
            });
  }

  /** The statement that makes the test, if it is a loop. */
  public @Nullable TreePath loop() {
    TreePath statement = TreePaths.statement(test);
    return statement != null && TreePaths.isLoop(statement.getLeaf()) ? statement : null;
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
      add(TreePaths.left(parent), both.getKind() == Tree.Kind.CONDITIONAL_AND, guards);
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
    } else if (tree.getKind() == (answer ? Tree.Kind.CONDITIONAL_AND : Tree.Kind.CONDITIONAL_OR)) {
      add(TreePaths.right(test), answer, guards);
      add(TreePaths.left(test), answer, guards);
    } else {
      guards.add(new Guard(test, answer));
    }
  }

  private static boolean isConnective(BinaryTree tree) {
    return tree.getKind() == Tree.Kind.CONDITIONAL_AND
        || tree.getKind() == Tree.Kind.CONDITIONAL_OR;
  }

  /** The expression that this guard shows to be null, if it is such a test. */
  public @Nullable TreePath nullOperand() {
    return comparison() == Tree.Kind.EQUAL_TO ? comparedWithNull(test) : null;
  }

  public @Nullable TreePath nonNullOperand() {
    return comparison() == Tree.Kind.NOT_EQUAL_TO ? comparedWithNull(test) : null;
  }

  /** For {@code x == null} and {@code null != x} alike, {@code x}. */
  public static @Nullable TreePath comparedWithNull(TreePath test) {
    if (!(test.getLeaf() instanceof BinaryTree)) {
      return null;
    }
    TreePath left = TreePaths.left(test);
    TreePath right = TreePaths.right(test);
    return TreePaths.isNull(right)
        ? TreePaths.bare(left)
        : TreePaths.isNull(left) ? TreePaths.bare(right) : null;
  }
}
