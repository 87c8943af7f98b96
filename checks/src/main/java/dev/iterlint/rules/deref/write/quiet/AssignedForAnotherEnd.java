package dev.iterlint.rules.deref.write.quiet;

import static dev.iterlint.model.Classes.ENUMERATION;
import static dev.iterlint.model.Classes.ITERATOR;
import static dev.iterlint.model.Supertypes.isA;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.TryTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Classes;
import dev.iterlint.model.View;
import dev.iterlint.program.Callees;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.deref.write.ElementVariable;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.TreePaths;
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

  public static boolean applies(TreePath write, ElementVariable variable) {
    TreePath value = Variables.valueOf(write);
    Call call = Call.at(value);
    if (call == null) {
      return value != null && TreePaths.isNull(value) && followsOtherWork(write);
    }
    boolean steps =
        isA(variable.source(), ITERATOR, ENUMERATION)
            && Identity.same(variable.source(), call.receiver());
    return steps
        || View.of(call) == View.SAME
        || (variable.symbol().equals(Variables.named(call.receiver())) && mayChangeReceiver(call));
  }

  /** Clearing a variable after its last use is a habit meant to help the garbage collector. */
  private static boolean followsOtherWork(TreePath write) {
    TreePath scope = write.getParentPath().getParentPath();
    return scope.getLeaf() instanceof BlockTree block
        && (block.getStatements().size() > 1 || scope.getParentPath().getLeaf() instanceof TryTree);
  }

  private static boolean mayChangeReceiver(Call call) {
    Body callee = Callees.body(call);
    if (callee != null && !Classes.isLibrary(call.method())) {
      return callee.results().stream().anyMatch(result -> TreePaths.isThis(result.getLeaf()))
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
