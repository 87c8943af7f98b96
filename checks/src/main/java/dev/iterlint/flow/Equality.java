package dev.iterlint.flow;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.iterlint.model.Consumption;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.TreePaths;
import java.util.List;

/** Tests for equality, however they are spelled. */
public final class Equality {
  private Equality() {}

  /**
   * The two sides of {@code ==}, {@code !=} or a call like {@code equals}; none for any other test.
   */
  public static List<TreePath> sides(TreePath test) {
    Tree tree = test.getLeaf();
    if (tree.getKind() == Tree.Kind.EQUAL_TO || tree.getKind() == Tree.Kind.NOT_EQUAL_TO) {
      BinaryTree comparison = (BinaryTree) tree;
      return TreePaths.children(
          test, List.of(comparison.getLeftOperand(), comparison.getRightOperand()));
    }
    Call call = Call.at(test);
    return call != null && (call.name().startsWith("equal") || call.isNamed("contentEquals"))
        ? Consumption.operands(call)
        : List.of();
  }

  /** Whether the guard says that two things are equal. */
  public static boolean holds(Guard guard) {
    return !sides(guard.test()).isEmpty()
        && guard.answer() != (guard.test().getLeaf().getKind() == Tree.Kind.NOT_EQUAL_TO);
  }
}
