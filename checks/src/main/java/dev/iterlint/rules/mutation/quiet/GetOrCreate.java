package dev.iterlint.rules.mutation.quiet;

import static dev.iterlint.model.Supertypes.isDeclaredIn;
import static java.util.Objects.requireNonNull;

import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.Effect;
import dev.iterlint.flow.Guard;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Access;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.View;
import dev.iterlint.rules.mutation.CurrentElement;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Traversal;
import java.util.List;

/**
 * A helper that adds something only if it is not there yet, and that other code calls too. Its test
 * was not written for this traversal, so it is no sign that the traversal brings anything new.
 */
public final class GetOrCreate {
  private GetOrCreate() {}

  /** Whether the helper is asked about something that was, by all signs, registered before. */
  public static boolean findsExisting(
      Effect<Change> change, Traversal traversal, AccessPath traversed) {
    Call call = Call.at(change.site());
    if (call == null
        || change.isDirect()
        || (change.kind().removes() && !change.kind().isKeyed())
        || !addsOnlyIfAbsent(change)) {
      return false;
    }
    return wasAskedBefore(call)
        || (isGivenOnlyVisitedValue(change, call, new CurrentElement(traversal, traversed))
            && traversed.hasView(View.VALUES)
            && isShared(change));
  }

  private static boolean addsOnlyIfAbsent(Effect<Change> change) {
    return requireNonNull(Call.at(change.origin().site())).name().endsWith("IfAbsent")
        || change.chain().stream()
            .skip(1)
            .flatMap(step -> Guard.at(step.site()).stream())
            .anyMatch(guard -> showsAbsence(guard, change.unit()));
  }

  private static boolean showsAbsence(Guard guard, SourceUnit unit) {
    TreePath missing = new Guard(guard.test(), !guard.answer()).nonNullOperand();
    if (missing == null) {
      return !guard.answer() && Access.HAS_KEY.describes(Call.at(guard.test()));
    }
    VarSymbol local = Variables.named(missing);
    Call lookup = Call.at(local == null ? missing : unit.variables().initializer(local));
    return lookup != null && lookup.isNamed("get") && isDeclaredIn(lookup, Classes.MAP);
  }

  /** The same call, with the same fields or constants, stands in a constructor. */
  private static boolean wasAskedBefore(Call call) {
    List<AccessPath> arguments = Identity.arguments(call);
    return call.unit().index().callsOf(call.method()).stream()
        .anyMatch(
            other -> {
              MethodSymbol caller = Body.around(other.path()).method();
              return other.tree() != call.tree()
                  && caller != null
                  && caller.isConstructor()
                  && Identity.arguments(other).equals(arguments);
            });
  }

  /**
   * The helper works the key out by itself from the visited value, as it did when that was added.
   */
  private static boolean isGivenOnlyVisitedValue(
      Effect<Change> change, Call call, CurrentElement visit) {
    AccessPath key = change.operand(0);
    List<AccessPath> arguments = Identity.arguments(call);
    return key != null
        && !arguments.contains(key)
        && !visit.leadsTo(key)
        && arguments.stream().anyMatch(visit::leadsTo);
  }

  private static boolean isShared(Effect<Change> change) {
    return change.chain().stream()
        .skip(1)
        .map(step -> Body.around(step.site()).method())
        .anyMatch(
            helper ->
                helper != null
                    && (!helper.isPrivate() || change.unit().index().callsOf(helper).size() > 1));
  }
}
