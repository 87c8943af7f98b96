package dev.iterlint.rules.deref;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static dev.iterlint.model.Classes.BASE_STREAM;
import static dev.iterlint.model.Classes.COLLECTION;
import static dev.iterlint.model.Classes.ENUMERATION;
import static dev.iterlint.model.Classes.ITERATOR;
import static dev.iterlint.model.Supertypes.isA;
import static dev.iterlint.model.Supertypes.isDeclaredIn;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.identity.ValueSteps;
import dev.iterlint.identity.ValueSteps.Step;
import dev.iterlint.model.Access;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Callbacks;
import java.util.HashSet;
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
      if (TreePaths.isLoop(tree)
          || (TreePaths.isFunction(each) && Callbacks.traversing(each) != null)) {
        return true;
      }
      if (tree instanceof MethodTree method) {
        return Callbacks.traversing(each) != null
            || SourceUnit.of(place).index().callsOf(getSymbol(method)).stream()
                .anyMatch(call -> repeats(call.path(), seen));
      }
    }
    return false;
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

  /** Whether a value is an element of something being traversed, or was read from one. */
  public static boolean isElement(TreePath value) {
    return isElement(value, MOST_STEPS);
  }

  private static boolean isElement(@Nullable TreePath value, int steps) {
    if (value == null || steps < 0) {
      return false;
    }
    TreePath path = Variables.definition(value);
    Call call = Call.at(path);
    if (path.getLeaf() instanceof ArrayAccessTree || (call != null && takesElement(call))) {
      return TreePaths.enclosingLoopOrLambda(path) != null || Access.NEXT.matches(call);
    }
    VarSymbol variable = Variables.named(path);
    if (variable == null || variable.isStatic()) {
      return call != null && isElement(call.receiver(), steps);
    }
    if (!Variables.isField(variable)) {
      return ValueSteps.from(path).stream().anyMatch(step -> givesElement(step, steps));
    }
    if (path.getLeaf() instanceof MemberSelectTree select
        && !TreePaths.isThis(select.getExpression())) {
      return isElement(new TreePath(path, select.getExpression()), steps);
    }
    MethodSymbol method = Body.around(path).method();
    return method != null
        && SourceUnit.of(path).index().callsOf(method).stream()
            .anyMatch(
                caller ->
                    caller.receiver() != null
                        ? isElement(caller.receiver(), steps - 2)
                        : caller.isReference() && Callbacks.traversing(caller.path()) != null);
  }

  private static boolean takesElement(Call call) {
    Access access = Access.of(call);
    return access == Access.ELEMENT
        || access == Access.NEXT
        || access == Access.PREVIOUS
        || (call.arity() == 0 && call.returns(TypeTag.TYPEVAR) && isDeclaredIn(call, COLLECTION));
  }

  private static boolean givesElement(Step step, int steps) {
    return switch (step.via()) {
      case ELEMENT -> true;
      case CALLBACK, UNSEEN -> Callbacks.traversing(step.from()) != null;
      case ASSIGNMENT, ARGUMENT ->
          isElement(
              step.from(),
              steps - (step.from().getParentPath().getLeaf() instanceof VariableTree ? 1 : 2));
      default -> false;
    };
  }
}
