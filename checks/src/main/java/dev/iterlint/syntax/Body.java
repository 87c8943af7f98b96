package dev.iterlint.syntax;

import static com.google.errorprone.util.ASTHelpers.getSymbol;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Code with a control flow of its own: a method, a lambda or an initializer. */
public record Body(Place path) {

  /** The lambda at {@code path}, if there is one. */
  public static @Nullable Body lambdaAt(Place path) {
    return path.isLambda() ? new Body(path) : null;
  }

  /** What a lambda returns; nothing for any other tree. */
  public static List<Place> resultsOf(Place function) {
    return function.isLambda() ? new Body(function).results() : List.of();
  }

  /** What a lambda returns; any other function, such as a method reference, stands for itself. */
  public static List<Place> resultsOrSelf(Place function) {
    return function.isLambda() ? resultsOf(function) : List.of(function);
  }

  public Tree tree() {
    return path.tree();
  }

  public SourceUnit unit() {
    return path.unit();
  }

  public boolean isLambda() {
    return tree() instanceof LambdaExpressionTree;
  }

  public @Nullable MethodSymbol method() {
    return tree() instanceof MethodTree method ? getSymbol(method) : null;
  }

  /** The block or expression that runs. */
  public Place code() {
    Tree code =
        tree() instanceof MethodTree method
            ? method.getBody()
            : tree() instanceof LambdaExpressionTree lambda ? lambda.getBody() : null;
    return code == null ? path : path.child(code);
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
  public List<Place> find(Predicate<Place> test) {
    return code().findEvaluated(test);
  }

  /** The expressions whose values the body returns. */
  public List<Place> results() {
    return code().tree() instanceof ExpressionTree
        ? List.of(code())
        : find(each -> each.is(Tree.Kind.RETURN)).stream()
            .flatMap(exit -> exit.children().stream())
            .toList();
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
