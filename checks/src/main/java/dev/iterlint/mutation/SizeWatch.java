package dev.iterlint.mutation;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.iterlint.effects.Effect;
import dev.iterlint.flow.Comparisons;
import dev.iterlint.flow.Node;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Access;
import dev.iterlint.model.Change;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import java.util.function.Predicate;

/** Code that notices a change by comparing the collection's size with one that it noted earlier. */
final class SizeWatch {
  private SizeWatch() {}

  /**
   * The branches that are taken only if the size is still the same, and so not after the change.
   */
  static Predicate<Node> of(Effect<Change> change, SourceUnit unit) {
    return node -> {
      boolean answer = node.kind() == Node.Kind.WHEN_TRUE;
      if (!(answer || node.kind() == Node.Kind.WHEN_FALSE)
          || !(node.tree() instanceof BinaryTree test)) {
        return false;
      }
      Tree.Kind holds = answer ? test.getKind() : Comparisons.negated(test.getKind());
      return (holds == Tree.Kind.EQUAL_TO
              || holds == Tree.Kind.LESS_THAN_EQUAL
              || holds == Tree.Kind.GREATER_THAN_EQUAL)
          && isSize(new TreePath(node.path(), test.getLeftOperand()), change, unit)
          && isSize(new TreePath(node.path(), test.getRightOperand()), change, unit);
    };
  }

  private static boolean isSize(TreePath operand, Effect<Change> change, SourceUnit unit) {
    Call size = Call.at(unit.variables().definition(operand));
    return size != null
        && Access.SIZE.describes(size, unit)
        && change.target().equals(Identity.of(unit).receiver(size));
  }
}
