package dev.iterlint.rules.deref;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static dev.iterlint.model.Classes.BASE_STREAM;
import static dev.iterlint.model.Classes.COLLECTION;
import static dev.iterlint.model.Classes.ENUMERATION;
import static dev.iterlint.model.Classes.ITERATOR;
import static dev.iterlint.model.Supertypes.isA;
import static dev.iterlint.model.Supertypes.isDeclaredIn;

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
  public static boolean includes(Comparison comparison) {
    return repeats(comparison.call().path())
        || isIterationResult(comparison.given().path())
        || isIterationResult(comparison.subject().path());
  }

  /** Whether a place is in a loop or a per-element callback, or in a helper called from one. */
  public static boolean repeats(TreePath place) {
    return repeats(place, new HashSet<>());
  }

  private static boolean repeats(TreePath place, Set<Tree> seen) {
    for (TreePath each = place;
        each != null && seen.add(each.getLeaf());
        each = each.getParentPath()) {
      Tree tree = each.getLeaf();
      if (TreePaths.isLoop(tree) || (isFunction(tree) && runner(each) != null)) {
        return true;
      }
      if (tree instanceof MethodTree method) {
        return runner(each) != null
            || SourceUnit.of(place).index().callsOf(getSymbol(method)).stream()
                .anyMatch(call -> repeats(call.path(), seen));
      }
    }
    return false;
  }

  private static boolean isFunction(Tree tree) {
    return tree instanceof LambdaExpressionTree || tree instanceof MemberReferenceTree;
  }

  /** The call that runs a lambda, method reference or anonymous class's method once per element. */
  public static @Nullable Call runner(TreePath function) {
    SourceUnit unit = SourceUnit.of(function);
    if (function.getLeaf() instanceof MethodTree method) {
      TreePath creation = function.getParentPath().getParentPath();
      boolean implementsFunction =
          creation.getLeaf() instanceof NewClassTree
              && !ASTHelpers.findSuperMethods(getSymbol(method), unit.types()).isEmpty();
      return implementsFunction ? runner(creation) : null;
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
        Callback timing = Callback.of(call);
        if (timing == Callback.EACH_ELEMENT
            || timing == Callback.EACH_ENTRY
            || Change.of(call) == Change.SORTS
            || StreamOperation.of(call) != null) {
          return call;
        }
      }
    }
    return null;
  }

  /** Whether a value is an iterator or stream, or was taken from one. */
  public static boolean isIterationResult(@Nullable TreePath value) {
    for (TreePath each = value; each != null; ) {
      if (isA(each, ITERATOR, ENUMERATION, BASE_STREAM)) {
        return true;
      }
      Call call = Call.at(Variables.definition(each));
      each = call == null ? null : call.receiver();
    }
    return false;
  }

  /** The traversal whose body knows its element by the variable that an expression names. */
  public static @Nullable Traversal traversalThatBinds(TreePath expression) {
    VarSymbol variable = Variables.named(TreePaths.bare(expression));
    if (variable != null) {
      for (Traversal traversal : Traversal.around(expression)) {
        if (traversal.variables().contains(variable)) {
          return traversal;
        }
      }
    }
    return null;
  }

  /** The traversal that gives an operand of an invocation or method reference its value. */
  public static @Nullable Traversal traversalThatBinds(Call call, Operand operand) {
    if (operand.path() != null) {
      return traversalThatBinds(operand.path());
    }
    Call runner = runner(call.path());
    return runner == null ? null : Traversal.at(runner.path());
  }

  /** Whether a stage is given other elements than its stream started with. */
  public static boolean isMapped(Traversal traversal) {
    return Pipeline.endingAt(traversal.path()).stages().stream()
        .anyMatch(
            stage ->
                stage.operation() == StreamOperation.MAPS
                    && stage.call().tree() != traversal.path().getLeaf());
  }

  /** Whether a value is an element of something being traversed, or was read from one. */
  public static boolean isElement(TreePath value) {
    return isElement(value, SourceUnit.of(value), MOST_STEPS);
  }

  private static boolean isElement(@Nullable TreePath value, SourceUnit unit, int steps) {
    if (value == null || steps < 0) {
      return false;
    }
    TreePath path = Variables.definition(value);
    Tree tree = path.getLeaf();
    Call call = Call.at(path);
    if (tree instanceof ArrayAccessTree || (call != null && takesElement(call))) {
      return TreePaths.enclosingLoopOrLambda(path) != null || Access.NEXT.describes(call);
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
            .anyMatch(caller -> passesElement(caller, Operand.RECEIVER, steps));
  }

  private static boolean takesElement(Call call) {
    Access access = Access.of(call);
    return access == Access.ELEMENT
        || access == Access.NEXT
        || access == Access.PREVIOUS
        || (call.arity() == 0
            && call.method().getReturnType().hasTag(TypeTag.TYPEVAR)
            && isDeclaredIn(call, COLLECTION));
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
      return runner(scope) != null;
    }
    if (scope.getLeaf() instanceof MethodTree method) {
      int position = method.getParameters().indexOf(declaration.getLeaf());
      return runner(scope) != null
          || unit.index().callsOf(getSymbol(method)).stream()
              .anyMatch(caller -> passesElement(caller, position, steps));
    }
    return isElement(Variables.valueOf(declaration), unit, steps - 1)
        || unit.variables().writes(local).stream()
            .anyMatch(write -> isElement(Variables.valueOf(write), unit, steps - 2));
  }

  private static boolean passesElement(Call call, int position, int steps) {
    TreePath written = position == Operand.RECEIVER ? call.receiver() : call.argument(position);
    return written != null
        ? isElement(written, call.unit(), steps - 2)
        : call.isReference() && runner(call.path()) != null;
  }
}
