package dev.iterlint.traversal;

import static com.google.errorprone.util.ASTHelpers.constValue;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.flow.SizeTest;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A for or while loop that counts an index up towards the size of a list or array.
 *
 * @param bound what the index is compared with
 * @param increments the places where the index goes up by one
 */
public record IndexLoop(
    TreePath path, VarSymbol index, TreePath source, TreePath bound, List<TreePath> increments) {
  public static @Nullable IndexLoop at(TreePath loop) {
    TreePath condition = TreePaths.loopCondition(loop);
    for (TreePath test : condition == null ? List.<TreePath>of() : TreePaths.conjuncts(condition)) {
      if (test.getLeaf() instanceof BinaryTree comparison) {
        IndexLoop found =
            switch (comparison.getKind()) {
              case LESS_THAN, LESS_THAN_EQUAL, NOT_EQUAL_TO ->
                  counting(loop, comparison.getLeftOperand(), TreePaths.right(test));
              case GREATER_THAN, GREATER_THAN_EQUAL ->
                  counting(loop, comparison.getRightOperand(), TreePaths.left(test));
              default -> null;
            };
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  private static @Nullable IndexLoop counting(TreePath loop, Tree counter, TreePath bound) {
    VarSymbol index = Variables.named(counter);
    TreePath source = index == null || Variables.isField(index) ? null : measured(bound);
    if (index == null || source == null) {
      return null;
    }
    List<TreePath> increments =
        TreePaths.find(
            loop,
            path ->
                Objects.equals(Variables.stepOf(path.getLeaf()), 1L)
                    && index.equals(Variables.writtenBy(path.getLeaf())));
    return increments.isEmpty() ? null : new IndexLoop(loop, index, source, bound, increments);
  }

  /**
   * The list or array whose size a bound is, was when its variable was declared, or falls short of.
   */
  private static @Nullable TreePath measured(TreePath bound) {
    TreePath size = TreePaths.bare(bound);
    VarSymbol cached = size.getLeaf() instanceof IdentifierTree ? Variables.named(size) : null;
    TreePath initial =
        cached == null || Variables.isField(cached)
            ? null
            : SourceUnit.of(bound).variables().initializer(cached);
    size = initial == null ? size : TreePaths.bare(initial);
    if (size.getLeaf() instanceof BinaryTree difference
        && difference.getKind() == Tree.Kind.MINUS
        && constValue(difference.getRightOperand()) != null) {
      size = TreePaths.bare(TreePaths.left(size));
    }
    return SizeTest.measuredBy(size);
  }

  public TreePath body() {
    return TreePaths.bodyOf(path);
  }

  /** The expressions in the body that read the source at the index. */
  public List<TreePath> elementReads() {
    AccessPath element = Identity.of(source).element(AccessPath.variable(index));
    return TreePaths.find(
        body(),
        each ->
            (each.getLeaf() instanceof MethodInvocationTree
                    || each.getLeaf() instanceof ArrayAccessTree)
                && Identity.of(each).equals(element));
  }
}
