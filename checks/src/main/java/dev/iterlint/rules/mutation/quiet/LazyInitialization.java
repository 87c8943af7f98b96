package dev.iterlint.rules.mutation.quiet;

import static com.google.errorprone.util.ASTHelpers.constValue;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.ChangeAnalysis;
import dev.iterlint.effects.Effect;
import dev.iterlint.flow.Guard;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Change;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import java.util.List;
import java.util.Objects;

/** A helper that fills or sorts a collection only when it has to; by the loop, that is done. */
public final class LazyInitialization {
  private LazyInitialization() {}

  public static boolean includes(Effect<Change> change) {
    for (Effect<Change> step : change.chain()) {
      for (Guard guard :
          step.kind().removes() && step.kind() != Change.CLEARS
              ? List.<Guard>of()
              : Guard.at(step.site())) {
        if (showsEmpty(guard, step)
            || (step != change
                && (isSwitchedOffByHelper(guard, step) || isSwitchedOffByCaller(guard, change)))) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * {@code if (!ready) pending.add(x)}, replayed by a method that is called after {@code ready =
   * true}.
   */
  private static boolean isSwitchedOffByCaller(Guard guard, Effect<Change> change) {
    VarSymbol flag = Variables.named(guard.test());
    MethodTree looping = ASTHelpers.findEnclosingNode(change.site(), MethodTree.class);
    if (flag == null || !Variables.isField(flag) || looping == null) {
      return false;
    }
    for (Call caller : change.unit().index().callsOf(ASTHelpers.getSymbol(looping))) {
      for (TreePath write : change.unit().variables().writes(flag)) {
        TreePath value = Variables.valueOf(write);
        if (value != null
            && Objects.equals(constValue(value.getLeaf()), !guard.answer())
            && Body.around(write).equals(Body.around(caller.path()))
            && change.unit().end(write) <= change.unit().start(caller.tree())) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean showsEmpty(Guard guard, Effect<Change> change) {
    Call test = Call.at(guard.test());
    return guard.answer()
        && test != null
        && test.isNamed("isEmpty")
        && change.target().equals(Identity.receiver(test))
        && ChangeAnalysis.in(Body.around(change.site()), change.target()).stream()
            .noneMatch(other -> other.kind().removes());
  }

  /**
   * {@code if (dirty) { ...; dirty = false; }}, where the flag belongs to the collection's owner.
   */
  private static boolean isSwitchedOffByHelper(Guard guard, Effect<Change> change) {
    VarSymbol flag = Variables.named(guard.test());
    VarSymbol collection = change.target().backing().variable();
    Tree helper = Body.around(change.site()).tree();
    return flag != null
        && collection != null
        && Variables.isField(flag)
        && flag.owner.equals(collection.owner)
        && change.unit().variables().writes(flag).stream()
            .anyMatch(write -> TreePaths.isWithin(write, helper));
  }
}
