package dev.iterlint.traversal;

import static com.google.errorprone.util.ASTHelpers.constValue;
import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static dev.iterlint.model.Classes.ITERABLE;
import static dev.iterlint.model.Classes.ITERABLES;
import static dev.iterlint.model.Classes.ITERATORS;
import static dev.iterlint.model.Supertypes.isA;

import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import dev.iterlint.identity.Origins;
import dev.iterlint.model.Consumption;
import dev.iterlint.model.MethodTable;
import dev.iterlint.model.SingleUse;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import java.util.HashSet;
import java.util.Set;

/** Whether collecting an iterator or stream would never end, as far as the file shows. */
public final class Endless {
  private static final MethodTable<Boolean> SOURCES =
      MethodTable.<Boolean>builder()
          .add(true, ITERATORS, "cycle")
          .add(true, ITERABLES, "cycle")
          .add(
              true,
              "java.util.random.RandomGenerator",
              "ints/0 ints/2 longs/0 longs/2 doubles/0 doubles/2")
          .build();

  private final SourceUnit unit;
  private final Set<Tree> seen = new HashSet<>();

  private Endless(SourceUnit unit) {
    this.unit = unit;
  }

  public static boolean mayBe(TreePath expression) {
    return new Endless(SourceUnit.of(expression)).follow(expression);
  }

  private boolean follow(TreePath expression) {
    return Origins.of(expression).sources().stream()
        .anyMatch(source -> seen.add(source.getLeaf()) && isEndless(source));
  }

  private boolean isEndless(TreePath source) {
    Call call = Call.at(source);
    if (call == null) {
      return source.getLeaf() instanceof LambdaExpressionTree
          && new Body(source).results().stream().anyMatch(this::follow);
    }
    StreamOperation operation = StreamOperation.of(call);
    if (operation == StreamOperation.TRUNCATES || Consumption.of(call) == Consumption.WRAPS_PART) {
      return false;
    }
    return operation == StreamOperation.ENDLESS_SOURCE
        || SOURCES.lookup(call) != null
        || (call.method().isConstructor() && alwaysHasNext(call.method().owner))
        || (call.name().startsWith("range")
            && call.arguments().stream()
                .anyMatch(
                    bound ->
                        constValue(bound.getLeaf()) instanceof Number number
                            && number.longValue() >= Integer.MAX_VALUE))
        || Consumption.operands(call).stream()
            .anyMatch(
                operand ->
                    (SingleUse.of(operand) != null || isA(operand, ITERABLE)) && follow(operand));
  }

  private boolean alwaysHasNext(Symbol type) {
    for (TreePath method : unit.index().methodsNamed(unit.state().getName("hasNext"))) {
      if (getSymbol((MethodTree) method.getLeaf()).owner.equals(type)) {
        return new Body(method)
            .results().stream()
                .allMatch(result -> Boolean.TRUE.equals(constValue(result.getLeaf())));
      }
    }
    return false;
  }
}
