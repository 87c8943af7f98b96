package dev.iterlint.rules.reuse.quiet;

import static com.google.errorprone.util.ASTHelpers.getType;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Naming;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Supertypes;

/**
 * A test uses the object again in order to see that fail, or only to stub a mock.
 *
 * <pre>{@code
 * names.forEachRemaining(seen::add);
 * assert names.next() == null;
 * return seen;
 * }</pre>
 */
public final class ExpectedFailure {
  private ExpectedFailure() {}

  /** Whether a {@code try} block is there to see a spent stream or source throw. */
  public static boolean ofSpentObject(Effect<Use> use) {
    Place statement = use.site().statement();
    Place block = statement == null ? null : statement.up();
    return block != null
        && block.up().tree() instanceof TryTree attempt
        && attempt.getBlock() == block.tree()
        && catches(attempt, Classes.ILLEGAL_STATE, use)
        && block.contains(
            path -> path.tree() instanceof ThrowTree || Naming.FAILURE.matches(Call.at(path)));
  }

  /** Whether a step of a drained iterator is there to fail, or to find nothing. */
  public static boolean ofStep(Effect<Use> step) {
    Tree body = step.site().body().tree();
    for (Place each = step.site(); each.tree() != body; each = each.up()) {
      if (each.tree() instanceof AssertTree
          || Naming.EXPECTATION.matches(Call.at(each))
          || (each.tree() instanceof TryTree attempt
              && catches(attempt, Classes.NO_SUCH_ELEMENT, step))) {
        return true;
      }
    }
    return step.isDirect() && step.site().isStatement();
  }

  /** {@code when(mock.count())} only records an answer. */
  public static boolean isStubbing(Effect<Use> use) {
    Call outer = use.site().tree() instanceof MethodInvocationTree ? Call.taking(use.site()) : null;
    return outer != null && outer.isStatic() && Naming.STUBBING.matches(outer);
  }

  private static boolean catches(TryTree attempt, String exception, Effect<Use> use) {
    return attempt.getCatches().stream()
        .anyMatch(
            handler -> Supertypes.of(use.unit()).is(getType(handler.getParameter()), exception));
  }
}
