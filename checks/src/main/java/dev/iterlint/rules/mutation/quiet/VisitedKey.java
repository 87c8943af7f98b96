package dev.iterlint.rules.mutation.quiet;

import dev.iterlint.effects.Effect;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Origins;
import dev.iterlint.identity.ValueSteps;
import dev.iterlint.identity.ValueSteps.Via;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Role;
import dev.iterlint.model.Trait;
import dev.iterlint.model.View;
import dev.iterlint.rules.mutation.Iteration;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.Traversal;
import org.jspecify.annotations.Nullable;

/**
 * The key or set element that a traversal is at is there, so storing it again adds nothing.
 *
 * <pre>{@code
 * for (String name : scores.keySet()) {
 *   scores.put(name, 0);
 * }
 * }</pre>
 */
public final class VisitedKey {
  private VisitedKey() {}

  public static boolean applies(Effect<Change> change, Iteration iteration) {
    AccessPath traversed = iteration.traversed();
    AccessPath stored = change.operand(0);
    if (change.kind() == Change.ADDS) {
      return stored != null
          && !isInBucket(change, iteration)
          && iteration.source().isA(Classes.SET, Classes.MULTISET)
          && iteration.isCurrent(stored);
    }
    if (!mayOnlyOverwrite(change, iteration)) {
      return false;
    }
    boolean isVisited = isVisited(stored, change, iteration);
    Call put = change.origin().call();
    if (put.isDeclaredIn(Classes.TABLE)) {
      boolean inColumn = isVisited(change.operand(1), change, iteration);
      boolean overCells = traversed.last().view() == View.ENTRIES && traversed.views().size() == 1;
      return overCells ? isVisited && inColumn : isVisited || inColumn;
    }
    return isVisited
        && (!put.isDeclaredIn(Classes.MULTIMAP) || traversed.hasView(View.KEYS, View.BUCKETS));
  }

  /** Whether this traversal, or another one of the same map, is at that key. */
  static boolean isVisited(@Nullable AccessPath key, Effect<Change> change, Iteration iteration) {
    return iteration.isKey(key)
        || Traversal.around(change.site()).stream()
            .map(Iteration::of)
            .anyMatch(
                other ->
                    other.traversed().backing().equals(iteration.traversed().backing())
                        && other.isKey(key));
  }

  /** Whether the change leaves the structure alone, provided that its key is there. */
  static boolean mayOnlyOverwrite(Effect<Change> change, Iteration iteration) {
    return change.kind().isKeyed()
        && !isInBucket(change, iteration)
        && !removesKey(change.origin())
        && !Origins.of(iteration.source()).allSeenAre(Trait.ACCESS_ORDERED);
  }

  private static boolean isInBucket(Effect<Change> change, Iteration iteration) {
    return change.target().bucket() != null && iteration.traversed().bucket() == null;
  }

  /** Whether the function given to {@code compute} or its kin visibly returns null. */
  private static boolean removesKey(Effect<Change> change) {
    Place function = change.call().lastArgument();
    return function != null
        && change.kind() == Change.COMPUTES
        && !Role.COMPUTE_IF_ABSENT.matches(change.call())
        && Body.resultsOf(function.definition()).stream().anyMatch(VisitedKey::canBeNull);
  }

  private static boolean canBeNull(Place result) {
    return result.bare().isNull()
        || ValueSteps.from(result, Via.BRANCH).stream().anyMatch(VisitedKey::canBeNull);
  }
}
