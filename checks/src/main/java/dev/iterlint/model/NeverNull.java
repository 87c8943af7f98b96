package dev.iterlint.model;

import static com.google.errorprone.util.ASTHelpers.constValue;
import static com.google.errorprone.util.ASTHelpers.getType;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.TreePaths;

/** Expressions and functions whose very form rules out a null. */
public final class NeverNull {
  private NeverNull() {}

  public static boolean resultOf(TreePath function) {
    return function.getLeaf() instanceof LambdaExpressionTree
        ? new Body(function).results().stream().allMatch(NeverNull::value)
        : function.getLeaf() instanceof MemberReferenceTree && value(function);
  }

  public static boolean value(TreePath expression) {
    Tree tree = TreePaths.bare(expression).getLeaf();
    Call call = Call.at(expression);
    if (call == null) {
      return tree instanceof BinaryTree
          || constValue(tree) != null
          || requireNonNull(getType(tree)).isPrimitive();
    }
    return call.isConstructor()
        || call.method().getReturnType().isPrimitive()
        || (call.method().owner.getQualifiedName().contentEquals(Classes.STRING)
            && !call.isNamed("transform"));
  }
}
