package dev.iterlint.rules.reuse.quiet;

import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Naming;
import dev.iterlint.program.Callees;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;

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
        && block.isTryBlock()
        && catches(block.up(), Classes.ILLEGAL_STATE)
        && block.contains(
            each -> each.is(Tree.Kind.THROW) || Naming.FAILURE.matches(Call.at(each)));
  }

  /** Whether a step of a drained iterator is there to fail, or to find nothing. */
  public static boolean ofStep(Effect<Use> step) {
    Place body = step.site().body().path();
    for (Place each = step.site(); !each.equals(body); each = each.up()) {
      if (each.is(Tree.Kind.ASSERT)
          || Naming.EXPECTATION.matches(Call.at(each))
          || catches(each, Classes.NO_SUCH_ELEMENT)) {
        return true;
      }
    }
    return step.isDirect() && step.site().isStatement();
  }

  /** {@code when(mock.count())} only records an answer. */
  public static boolean isStubbing(Effect<Use> use) {
    Call outer = use.site().isInvocation() ? Call.taking(use.site()) : null;
    return outer != null
        && (outer.isStatic() || Callees.of(outer) == Callees.Kind.UNRESOLVED)
        && Naming.STUBBING.matches(outer);
  }

  private static boolean catches(Place statement, String exception) {
    return statement.tree() instanceof TryTree attempt
        && attempt.getCatches().stream()
            .anyMatch(handler -> statement.child(handler.getParameter()).isA(exception));
  }
}
