package dev.iterlint.rules.deref.write.quiet;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Classes;
import dev.iterlint.model.View;
import dev.iterlint.program.Callees;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.deref.write.ElementVariable;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;

/**
 * The assignment is there for its effect: it updates the element in place, checks it, steps the
 * iterator, or lets go of a reference.
 *
 * <pre>{@code
 * for (Tally tally : tallies) {
 *   tally = tally.increment();
 * }
 * }</pre>
 */
public final class AssignedForAnotherEnd {
  private AssignedForAnotherEnd() {}

  public static boolean applies(Place write, ElementVariable variable) {
    Place value = write.storedValue();
    Call call = Call.at(value);
    if (call == null) {
      return value != null && value.isNull() && followsOtherWork(write);
    }
    boolean steps =
        variable.source().isA(Classes.ITERATOR, Classes.ENUMERATION)
            && Identity.same(variable.source(), call.receiver());
    return steps
        || View.of(call) == View.SAME
        || (call.isOn(variable.symbol()) && mayChangeReceiver(call));
  }

  /** Clearing a variable after its last use is a habit meant to help the garbage collector. */
  private static boolean followsOtherWork(Place write) {
    Place scope = write.up().up();
    return scope.isBlock() && (scope.statements().size() > 1 || scope.up().is(Tree.Kind.TRY));
  }

  private static boolean mayChangeReceiver(Call call) {
    Body callee = Callees.body(call);
    if (callee != null && !Classes.isLibrary(call.method())) {
      return callee.results().stream().anyMatch(result -> result.isThis())
          && !Footprint.isRepeatable(callee.path());
    }
    Symbol owner = call.method().owner;
    return Callees.isUnseen(call.path())
        && (owner.isInterface()
            || owner.getEnclosedElements().stream()
                .anyMatch(
                    member ->
                        Variables.isField(member)
                            && !member.isStatic()
                            && !Variables.isFinal(member)));
  }
}
