package dev.iterlint.rules.mutation.quiet;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.iterlint.effects.Effect;
import dev.iterlint.flow.KeyTest;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Change;
import dev.iterlint.model.Role;
import dev.iterlint.model.View;
import dev.iterlint.rules.mutation.Iteration;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import java.util.List;

/**
 * A helper that adds only what is missing is asked for something that it has added before.
 *
 * <pre>{@code
 * for (Node node : byName.values()) {
 *   nodeFor(node.parentName);
 * }
 * }</pre>
 */
public final class GetOrCreate {
  private GetOrCreate() {}

  public static boolean applies(Effect<Change> change, Iteration iteration) {
    return iteration.traversal() != null
        && !change.isDirect()
        && !change.kind().removes()
        && addsOnlyIfAbsent(change)
        && (wasAskedBefore(change.call(), iteration)
            || (findsKeyInValue(change, iteration) && hasOtherCallers(change)));
  }

  private static boolean addsOnlyIfAbsent(Effect<Change> change) {
    return Role.STORE_IF_ABSENT.matches(change.origin().call())
        || change.causes().stream()
            .flatMap(step -> KeyTest.at(step.site()).stream())
            .anyMatch(test -> !test.present());
  }

  /** Whether the same call has run already: in a constructor, or ahead of the traversal. */
  private static boolean wasAskedBefore(Call call, Iteration iteration) {
    for (Call other : call.unit().index().callsOf(call.method())) {
      Body body = other.path().body();
      MethodSymbol caller = body.method();
      boolean isEarlier =
          body.equals(iteration.source().body())
              ? other.path().precedes(iteration.source())
              : caller != null && caller.isConstructor();
      if (isEarlier && Identity.arguments(other).equals(Identity.arguments(call))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the helper works the key out from the current value, as it did when that was added. */
  private static boolean findsKeyInValue(Effect<Change> change, Iteration iteration) {
    AccessPath key = change.operand(0);
    List<AccessPath> arguments = Identity.arguments(change.call());
    return iteration.traversed().hasView(View.VALUES)
        && key != null
        && !arguments.contains(key)
        && !iteration.leadsTo(key)
        && arguments.stream().anyMatch(iteration::leadsTo);
  }

  /** A test for absence that serves only this traversal would show that it brings new keys. */
  private static boolean hasOtherCallers(Effect<Change> change) {
    return change.causes().stream()
        .map(step -> step.site().body().method())
        .anyMatch(
            helper ->
                helper != null
                    && (!helper.isPrivate() || change.unit().index().callsOf(helper).size() > 1));
  }
}
