package dev.iterlint.rules.mutation.quiet;

import com.sun.source.tree.Tree;
import dev.iterlint.effects.ChangeAnalysis;
import dev.iterlint.effects.Effect;
import dev.iterlint.flow.KeyTest;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.NeverNull;
import dev.iterlint.model.Role;
import dev.iterlint.rules.mutation.Iteration;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.Traversal;
import java.util.List;
import java.util.Objects;

/**
 * The code shows, or strongly hints, that the key of a {@code put} is in the map already.
 *
 * <pre>{@code
 * for (String name : counts.keySet()) {
 *   counts.put("total", counts.get("total") + 1);
 * }
 * }</pre>
 */
public final class KeyPresence {
  private KeyPresence() {}

  public static boolean applies(Effect<Change> change, Iteration iteration) {
    Call put = change.origin().call();
    return VisitedKey.mayOnlyOverwrite(change, iteration)
        && !put.isDeclaredIn(Classes.MULTIMAP)
        && (isKnown(change, iteration.source())
            || (put.isDeclaredIn(Classes.MAP) && isLikely(change, iteration)));
  }

  /** Whether a test, a lookup or an earlier {@code put} shows that the key is there. */
  public static boolean isKnown(Effect<Change> change, Place traversal) {
    return Role.COMPUTE_IF_PRESENT.matches(change.origin().call())
        || change.chain().stream().anyMatch(step -> isTested(step, true) || isDereferenced(step))
        || ChangeAnalysis.in(traversal.body(), change.collection()).stream()
            .anyMatch(
                earlier ->
                    earlier.kind().isKeyed()
                        && earlier.site().precedes(traversal)
                        && Objects.equals(earlier.operand(0), change.operand(0)));
  }

  /** A map that is filled already is updated by a value's own id, or by keys from other data. */
  private static boolean isLikely(Effect<Change> change, Iteration iteration) {
    AccessPath key = change.operand(0);
    if (key == null
        || Role.STORE_IF_ABSENT.matches(change.origin().call())
        || change.chain().stream().anyMatch(step -> isTested(step, false))) {
      return false;
    }
    Traversal own = iteration.traversal();
    List<Traversal> inner =
        own == null ? Traversal.around(change.site()) : own.nestedAround(change.site());
    return iteration.isIdOfValue(key, change)
        || inner.stream().anyMatch(each -> Iteration.of(each).leadsTo(key));
  }

  /** Whether the innermost test for the key of a change has this answer. */
  private static boolean isTested(Effect<Change> change, boolean present) {
    return KeyTest.at(change.site()).stream()
        .filter(test -> asksForKey(test.lookup(), change))
        .limit(1)
        .anyMatch(test -> test.present() == present);
  }

  /** {@code map.get(key) + 1} would throw if the key were absent. */
  private static boolean isDereferenced(Effect<Change> change) {
    return Call.allIn(change.site().body().path()).stream()
        .filter(call -> Role.GET_BY_KEY.matches(call) && asksForKey(call, change))
        .anyMatch(call -> NeverNull.isNeededAt(call.path()) || isTakenAsPresent(call.path()));
  }

  /** A result that is kept and passed on, and that nothing ever tests for null. */
  private static boolean isTakenAsPresent(Place lookup) {
    return lookup.user().isDeclaration()
        && lookup.unit().uses(lookup.user().declared()).stream()
            .noneMatch(
                use ->
                    Call.taking(use) != null
                        || use.user().isBinary()
                        || use.user().is(Tree.Kind.INSTANCE_OF));
  }

  private static boolean asksForKey(Call lookup, Effect<Change> change) {
    AccessPath map = Identity.receiver(lookup);
    Place key = lookup.argument(0);
    return map != null
        && key != null
        && map.backing().equals(change.collection())
        && (Identity.of(key).equals(change.operand(0))
            || (change.isDirect() && Identity.same(key, change.call().argument(0))));
  }
}
