package dev.iterlint.rules.deref;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static dev.iterlint.model.Classes.BASE_STREAM;
import static dev.iterlint.model.Classes.COLLECTION;
import static dev.iterlint.model.Classes.ENUMERATION;
import static dev.iterlint.model.Classes.ITERATOR;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.model.Access;
import dev.iterlint.model.Callback;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.model.Supertypes;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Pipeline;
import dev.iterlint.traversal.Traversal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The scope of these checks: code that runs per element, and the values that are elements. */
public final class IterationCode {
  private static final int MOST_STEPS = 4;

  private IterationCode() {}

  /** Whether a comparison runs once per element, or is about what an iterator or stream gave. */
  public static boolean includes(Comparison comparison, SourceUnit unit) {
    return repeats(comparison.call().path(), unit)
        || isIterationResult(comparison.given().path(), unit)
        || isIterationResult(comparison.subject().path(), unit);
  }

  /** Whether a place is in a loop or a per-element callback, or in a helper called from one. */
  public static boolean repeats(TreePath place, SourceUnit unit) {
    return repeats(place, unit, new HashSet<>());
  }

  private static boolean repeats(TreePath place, SourceUnit unit, Set<Tree> seen) {
    for (TreePath each = place;
        each != null && seen.add(each.getLeaf());
        each = each.getParentPath()) {
      Tree tree = each.getLeaf();
      if (TreePaths.isLoop(tree) || (isFunction(tree) && runner(each, unit) != null)) {
        return true;
      }
      if (tree instanceof MethodTree method) {
        return runner(each, unit) != null
            || unit.index().callsOf(getSymbol(method)).stream()
                .anyMatch(call -> repeats(call.path(), unit, seen));
      }
    }
    return false;
  }

  private static boolean isFunction(Tree tree) {
    return tree instanceof LambdaExpressionTree || tree instanceof MemberReferenceTree;
  }

  /** The call that runs a lambda, method reference or anonymous class's method once per element. */
  public static @Nullable Call runner(TreePath function, SourceUnit unit) {
    if (function.getLeaf() instanceof MethodTree method) {
      TreePath creation = function.getParentPath().getParentPath();
      boolean implementsFunction =
          creation.getLeaf() instanceof NewClassTree
              && !ASTHelpers.findSuperMethods(getSymbol(method), unit.types()).isEmpty();
      return implementsFunction ? runner(creation, unit) : null;
    }
    VarSymbol holder =
        TreePaths.parent(function).getLeaf() instanceof VariableTree variable
            ? getSymbol(variable)
            : null;
    for (TreePath use : holder == null ? List.of(function) : unit.variables().uses(holder)) {
      // Collectors, comparators and Predicate.not pass the function on.
      for (Call call = Call.taking(use);
          call != null && Classes.isLibrary(call.method());
          call = Call.taking(call.path())) {
        Callback timing = Callback.TABLE.lookup(call, unit);
        if (timing == Callback.EACH_ELEMENT
            || timing == Callback.EACH_ENTRY
            || Change.TABLE.lookup(call, unit) == Change.SORTS
            || StreamOperation.TABLE.lookup(call, unit) != null) {
          return call;
        }
      }
    }
    return null;
  }

  /** Whether a value is an iterator or stream, or was taken from one. */
  public static boolean isIterationResult(@Nullable TreePath value, SourceUnit unit) {
    for (TreePath each = value; each != null; ) {
      if (Supertypes.of(unit).is(each, ITERATOR, ENUMERATION, BASE_STREAM)) {
        return true;
      }
      Call call = Call.at(unit.variables().definition(each));
      each = call == null ? null : call.receiver();
    }
    return false;
  }

  /** The traversal whose body knows its element by the variable that an expression names. */
  public static @Nullable Traversal traversalThatBinds(TreePath expression, SourceUnit unit) {
    VarSymbol variable = Variables.named(TreePaths.bare(expression).getLeaf());
    if (variable != null) {
      for (Traversal traversal : Traversal.around(expression, unit)) {
        if (traversal.variables().contains(variable)) {
          return traversal;
        }
      }
    }
    return null;
  }

  /** The traversal that gives an operand of an invocation or method reference its value. */
  public static @Nullable Traversal traversalThatBinds(
      Call call, Operand operand, SourceUnit unit) {
    if (operand.path() != null) {
      return traversalThatBinds(operand.path(), unit);
    }
    Call runner = runner(call.path(), unit);
    return runner == null ? null : Traversal.at(runner.path(), unit);
  }

  /** Whether a stage is given other elements than its stream started with. */
  public static boolean isMapped(Traversal traversal, SourceUnit unit) {
    return Pipeline.endingAt(traversal.path(), unit).stages().stream()
        .anyMatch(
            stage ->
                stage.operation() == StreamOperation.MAPS
                    && stage.call().tree() != traversal.path().getLeaf());
  }

  /** Whether a value is an element of something being traversed, or was read from one. */
  public static boolean isElement(TreePath value, SourceUnit unit) {
    return isElement(value, unit, MOST_STEPS);
  }

  private static boolean isElement(@Nullable TreePath value, SourceUnit unit, int steps) {
    if (value == null || steps < 0) {
      return false;
    }
    TreePath path = unit.variables().definition(value);
    Tree tree = path.getLeaf();
    Call call = Call.at(path);
    if (tree instanceof ArrayAccessTree || (call != null && takesElement(call, unit))) {
      return TreePaths.enclosingLoopOrLambda(path) != null || Access.NEXT.describes(call, unit);
    }
    if (call != null) {
      return isElement(call.receiver(), unit, steps);
    }
    VarSymbol variable = Variables.named(tree);
    if (variable == null || variable.isStatic()) {
      return false;
    }
    if (!Variables.isField(variable)) {
      return holdsElement(variable, unit, steps);
    }
    if (tree instanceof MemberSelectTree select && !TreePaths.isThis(select.getExpression())) {
      return isElement(new TreePath(path, select.getExpression()), unit, steps);
    }
    MethodSymbol method = Body.around(path).method();
    return method != null
        && unit.index().callsOf(method).stream()
            .anyMatch(caller -> passesElement(caller, Operand.RECEIVER, unit, steps));
  }

  private static boolean takesElement(Call call, SourceUnit unit) {
    Access access = Access.TABLE.lookup(call, unit);
    return access == Access.ELEMENT
        || access == Access.NEXT
        || access == Access.PREVIOUS
        || (call.arity() == 0
            && call.method().getReturnType().hasTag(TypeTag.TYPEVAR)
            && Supertypes.of(unit).is(call.method().owner.type, COLLECTION));
  }

  private static boolean holdsElement(VarSymbol local, SourceUnit unit, int steps) {
    TreePath declaration = unit.index().declaration(local);
    if (declaration == null) {
      return false;
    }
    TreePath scope = declaration.getParentPath();
    if (scope.getLeaf() instanceof EnhancedForLoopTree) {
      return true;
    }
    if (scope.getLeaf() instanceof LambdaExpressionTree) {
      return runner(scope, unit) != null;
    }
    if (scope.getLeaf() instanceof MethodTree method) {
      int position = method.getParameters().indexOf(declaration.getLeaf());
      return runner(scope, unit) != null
          || unit.index().callsOf(getSymbol(method)).stream()
              .anyMatch(caller -> passesElement(caller, position, unit, steps));
    }
    return isElement(Variables.valueOf(declaration), unit, steps - 1)
        || unit.variables().writes(local).stream()
            .anyMatch(write -> isElement(Variables.valueOf(write), unit, steps - 2));
  }

  private static boolean passesElement(Call call, int position, SourceUnit unit, int steps) {
    TreePath written = position == Operand.RECEIVER ? call.receiver() : call.argument(position);
    return written != null
        ? isElement(written, unit, steps - 2)
        : call.isReference() && runner(call.path(), unit) != null;
  }
}
