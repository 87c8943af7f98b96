package dev.iterlint.flow;

import com.sun.source.tree.BreakTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.TreePaths;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which statement a {@code break}, {@code continue}, {@code yield} or {@code return} is about. */
public final class JumpTargets {
  private JumpTargets() {}

  /** The statement, switch expression or body that a jump leaves, or the loop that it continues. */
  public static @Nullable Tree of(TreePath jump) {
    Tree tree = jump.getLeaf();
    if (tree instanceof ReturnTree) {
      return Body.around(jump).tree();
    }
    CharSequence label =
        tree instanceof BreakTree exit
            ? exit.getLabel()
            : tree instanceof ContinueTree skip ? skip.getLabel() : null;
    for (Tree outer : jump) {
      if (label != null) {
        if (outer instanceof LabeledStatementTree labelled
            && labelled.getLabel().contentEquals(label)) {
          return tree instanceof ContinueTree ? unlabelled(labelled) : labelled;
        }
      } else if (tree instanceof YieldTree
          ? outer instanceof SwitchExpressionTree
          : TreePaths.isLoop(outer) || (tree instanceof BreakTree && outer instanceof SwitchTree)) {
        return outer;
      }
    }
    return null;
  }

  /** The jumps inside {@code code} that lead out of it. */
  public static List<TreePath> leaving(TreePath code) {
    return TreePaths.find(
        code,
        path -> {
          Tree tree = path.getLeaf();
          boolean jumps =
              tree instanceof BreakTree
                  || tree instanceof ContinueTree
                  || tree instanceof YieldTree
                  || tree instanceof ReturnTree;
          return jumps && TreePaths.isWithin(code.getParentPath(), of(path));
        });
  }

  /** The jumps that end a loop before its elements run out. */
  public static List<TreePath> earlyExits(TreePath loop) {
    List<TreePath> exits = leaving(TreePaths.bodyOf(loop));
    exits.removeIf(jump -> jump.getLeaf() instanceof ContinueTree && of(jump) == loop.getLeaf());
    return exits;
  }

  private static Tree unlabelled(Tree statement) {
    return statement instanceof LabeledStatementTree labelled
        ? unlabelled(labelled.getStatement())
        : statement;
  }
}
