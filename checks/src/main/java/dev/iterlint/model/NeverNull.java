package dev.iterlint.model;

import static com.google.errorprone.util.ASTHelpers.constValue;
import static com.google.errorprone.util.ASTHelpers.getType;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;

/** Expressions and functions whose very form rules out a null. */
public final class NeverNull {
  private NeverNull() {}

  public static boolean resultOf(Place function) {
    return function.isLambda()
        ? new Body(function).results().stream().allMatch(NeverNull::value)
        : function.isMethodReference() && value(function);
  }

  public static boolean value(Place expression) {
    Tree tree = expression.bare().tree();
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
