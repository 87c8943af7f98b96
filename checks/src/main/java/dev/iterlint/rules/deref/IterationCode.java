package dev.iterlint.rules.deref;

import static com.google.errorprone.util.ASTHelpers.getSymbol;

import com.sun.source.tree.MethodTree;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.identity.ValueSteps;
import dev.iterlint.identity.ValueSteps.Step;
import dev.iterlint.model.Access;
import dev.iterlint.model.Classes;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Callbacks;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The scope of these rules: code that runs per element, and the values that are elements. */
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
  public static boolean repeats(Place place) {
    return repeats(place, new HashSet<>());
  }

  private static boolean repeats(Place place, Set<Place> seen) {
    for (Place each = place; each != null && seen.add(each); each = each.up()) {
      if (each.isLoop() || (each.isFunction() && Callbacks.traversing(each) != null)) {
        return true;
      }
      if (each.tree() instanceof MethodTree method) {
        List<Call> callers = place.unit().index().callsOf(getSymbol(method));
        return Callbacks.traversing(each) != null
            || callers.stream().anyMatch(call -> repeats(call.path(), seen));
      }
    }
    return false;
  }

  /** Whether a value is an iterator or stream, or was taken from one. */
  public static boolean isIterationResult(@Nullable Place value) {
    for (Place each = value; each != null; ) {
      if (each.isA(Classes.ITERATOR, Classes.ENUMERATION, Classes.BASE_STREAM)) {
        return true;
      }
      each = Call.receiverAt(each.definition());
    }
    return false;
  }

  /** Whether a value is an element of something being traversed, or was read from one. */
  public static boolean isElement(Place value) {
    return isElement(value, MOST_STEPS);
  }

  private static boolean isElement(@Nullable Place value, int steps) {
    if (value == null || steps < 0) {
      return false;
    }
    Place path = value.definition();
    Call call = Call.at(path);
    if (path.isArrayAccess() || (call != null && takesElement(call))) {
      return path.enclosingLoopOrLambda() != null || Access.NEXT.matches(call);
    }
    VarSymbol variable = path.variable();
    if (variable == null || variable.isStatic()) {
      return call != null && isElement(call.receiver(), steps);
    }
    if (!Variables.isField(variable)) {
      return ValueSteps.from(path).stream().anyMatch(step -> givesElement(step, steps));
    }
    if (path.isMemberSelect() && !path.qualifier().isThis()) {
      return isElement(path.qualifier(), steps);
    }
    MethodSymbol method = path.body().method();
    return method != null
        && path.unit().index().callsOf(method).stream()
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
        || (call.arity() == 0
            && call.returns(TypeTag.TYPEVAR)
            && call.isDeclaredIn(Classes.COLLECTION));
  }

  private static boolean givesElement(Step step, int steps) {
    return switch (step.via()) {
      case ELEMENT -> true;
      case CALLBACK, UNSEEN -> Callbacks.traversing(step.from()) != null;
      case ASSIGNMENT, ARGUMENT ->
          isElement(step.from(), steps - (step.from().up().isDeclaration() ? 1 : 2));
      default -> false;
    };
  }
}
