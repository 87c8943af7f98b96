package dev.iterlint.syntax;

import static com.google.errorprone.util.ASTHelpers.getSymbol;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Code with a control flow of its own: a method, lambda, initializer block or field initializer.
 */
public final class Body {
  private final TreePath path;

  public Body(TreePath path) {
    this.path = path;
  }

  /** The innermost body that evaluates {@code inner}; for a lambda, the body that creates it. */
  public static Body around(TreePath inner) {
    TreePath each = inner;
    while (each.getParentPath() != null && !(each.getParentPath().getLeaf() instanceof ClassTree)) {
      each = each.getParentPath();
      if (each.getLeaf() instanceof LambdaExpressionTree) {
        break;
      }
    }
    return new Body(each);
  }

  /** The lambda at {@code path}, if there is one. */
  public static @Nullable Body lambdaAt(TreePath path) {
    return path.getLeaf() instanceof LambdaExpressionTree ? new Body(path) : null;
  }

  /** What a lambda returns; nothing for any other tree. */
  public static List<TreePath> resultsOf(TreePath function) {
    return function.getLeaf() instanceof LambdaExpressionTree
        ? new Body(function).results()
        : List.of();
  }

  public TreePath path() {
    return path;
  }

  public Tree tree() {
    return path.getLeaf();
  }

  public SourceUnit unit() {
    return SourceUnit.of(path);
  }

  public boolean isLambda() {
    return tree() instanceof LambdaExpressionTree;
  }

  public @Nullable MethodSymbol method() {
    return tree() instanceof MethodTree method ? getSymbol(method) : null;
  }

  /** The block or expression that runs. */
  public TreePath code() {
    Tree code =
        tree() instanceof MethodTree method
            ? method.getBody()
            : tree() instanceof LambdaExpressionTree lambda ? lambda.getBody() : null;
    return code == null ? path : new TreePath(path, code);
  }

  public List<VarSymbol> parameters() {
    List<? extends VariableTree> declared =
        tree() instanceof MethodTree method
            ? method.getParameters()
            : tree() instanceof LambdaExpressionTree lambda ? lambda.getParameters() : List.of();
    List<VarSymbol> symbols = new ArrayList<>();
    for (VariableTree parameter : declared) {
      symbols.add(getSymbol(parameter));
    }
    return symbols;
  }

  /** The trees that this body itself evaluates and that pass the test, in source order. */
  public List<TreePath> find(Predicate<Tree> test) {
    List<TreePath> found = new ArrayList<>();
    TreePaths.walk(
        code(),
        each -> {
          if (test.test(each.getLeaf())) {
            found.add(each);
          }
          return !(each.getLeaf() instanceof LambdaExpressionTree
              || each.getLeaf() instanceof ClassTree);
        });
    return found;
  }

  /** The expressions whose values the body returns. */
  public List<TreePath> results() {
    if (code().getLeaf() instanceof ExpressionTree) {
      return List.of(code());
    }
    List<TreePath> results = new ArrayList<>();
    for (TreePath exit : find(tree -> tree instanceof ReturnTree)) {
      Tree value = ((ReturnTree) exit.getLeaf()).getExpression();
      if (value != null) {
        results.add(new TreePath(exit, value));
      }
    }
    return results;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Body body && body.tree() == tree();
  }

  @Override
  public int hashCode() {
    return tree().hashCode();
  }
}
