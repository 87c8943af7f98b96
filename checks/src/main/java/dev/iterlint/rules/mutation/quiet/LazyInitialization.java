package dev.iterlint.rules.mutation.quiet;

import static com.google.errorprone.util.ASTHelpers.getSymbol;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.MethodTree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.ChangeAnalysis;
import dev.iterlint.effects.Effect;
import dev.iterlint.flow.Guard;
import dev.iterlint.flow.SizeTest;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Change;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;
import java.util.List;

/**
 * The change is made only while the collection is null or empty, or a flag is set, which was
 * settled before the traversal began.
 *
 * <pre>{@code
 * if (names.isEmpty()) {
 *   names.addAll(DEFAULTS);
 * }
 * }</pre>
 */
public final class LazyInitialization {
  private LazyInitialization() {}

  public static boolean applies(Effect<Change> change) {
    for (Effect<Change> step : change.chain()) {
      boolean mayBeSetUp = !step.kind().removes() || step.kind() == Change.CLEARS;
      for (Guard guard : mayBeSetUp ? Guard.at(step.site()) : List.<Guard>of()) {
        VarSymbol flag = guard.test().variable();
        if (showsNeverMade(guard, step)
            || showsNeverFilled(guard, step)
            || (!step.equals(change)
                && flag != null
                && Variables.isField(flag)
                && (isResetByHelper(flag, step)
                    || isResetByCaller(flag, guard.answer(), change)))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean showsNeverMade(Guard guard, Effect<Change> change) {
    Place missing = guard.nullOperand();
    return missing != null && change.collection().equals(Identity.of(missing));
  }

  private static boolean showsNeverFilled(Guard guard, Effect<Change> change) {
    SizeTest test = SizeTest.of(guard);
    return test != null
        && test.showsEmpty()
        && change.target().equals(Identity.of(test.subject()))
        && ChangeAnalysis.in(change.site().body(), change.target()).stream()
            .noneMatch(other -> other.kind().removes());
  }

  /** {@code if (dirty) { items.sort(null); dirty = false; }}, with both fields in one class. */
  private static boolean isResetByHelper(VarSymbol flag, Effect<Change> change) {
    VarSymbol collection = change.collection().variable();
    return collection != null
        && flag.owner.equals(collection.owner)
        && Variables.isWrittenIn(flag, change.site().body().path());
  }

  /** {@code if (!ready) pending.add(x)}, where the looping method follows {@code ready = true}. */
  private static boolean isResetByCaller(VarSymbol flag, boolean needed, Effect<Change> change) {
    MethodTree looping = ASTHelpers.findEnclosingNode(change.site(), MethodTree.class);
    for (Call caller :
        looping == null ? List.<Call>of() : change.unit().index().callsOf(getSymbol(looping))) {
      for (Place write : change.unit().writes(flag)) {
        if (Place.isConstant(write.storedValue(), !needed)
            && write.body().equals(caller.path().body())
            && write.precedes(caller.path())) {
          return true;
        }
      }
    }
    return false;
  }
}
