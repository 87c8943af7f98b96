package dev.iterlint.rules.mutation.quiet;

import dev.iterlint.effects.Effect;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Origins;
import dev.iterlint.identity.ValueSteps;
import dev.iterlint.identity.ValueSteps.Via;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.KnownSize;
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
          && addsNothingIfPresent(change, iteration)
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

  static boolean addsNothingIfPresent(Effect<Change> change, Iteration iteration) {
    return change.kind() == Change.ADDS
        ? !isInBucket(change, iteration)
            && iteration.source().isA(Classes.SET, Classes.MULTISET)
            && !movesEntry(change.origin().call())
        : mayOnlyOverwrite(change, iteration) && change.origin().call().isDeclaredIn(Classes.MAP);
  }

  /** Whether the change leaves the structure alone, provided that its key is there. */
  static boolean mayOnlyOverwrite(Effect<Change> change, Iteration iteration) {
    return change.kind().isKeyed()
        && !isInBucket(change, iteration)
        && !removesKey(change.origin())
        && !movesEntry(change.origin().call())
        && !Origins.of(iteration.source()).allSeenAre(Trait.ACCESS_ORDERED);
  }

  private static boolean isInBucket(Effect<Change> change, Iteration iteration) {
    return change.target().bucket() != null && iteration.traversed().bucket() == null;
  }

  /** A bidirectional map takes an entry out and puts it in anew when its value changes. */
  private static boolean movesEntry(Call call) {
    Place map = call.receiver();
    return Role.MOVE_TO_END.matches(call)
        || (map != null && map.isA(Classes.BI_MAP) && !Role.STORE_IF_ABSENT.matches(call));
  }

  /** Whether what is stored is seen to come to nothing: a null, a count of zero, or no values. */
  private static boolean removesKey(Effect<Change> change) {
    Place function = change.call().lastArgument();
    if (Role.SET_COUNT.matches(change.call())) {
      return Place.isConstant(function, 0);
    }
    if (function != null && Role.REPLACE_VALUES.matches(change.call())) {
      return mayBeEmpty(function);
    }
    return function != null
        && change.kind() == Change.COMPUTES
        && !Role.COMPUTE_IF_ABSENT.matches(change.call())
        && Body.resultsOf(function.definition()).stream().anyMatch(VisitedKey::canBeNull);
  }

  private static boolean canBeNull(Place result) {
    return result.bare().isNull()
        || ValueSteps.from(result, Via.BRANCH).stream().anyMatch(VisitedKey::canBeNull);
  }

  private static boolean mayBeEmpty(Place values) {
    return Integer.valueOf(0).equals(KnownSize.of(values))
        || Call.allIn(values.definition()).stream()
            .anyMatch(call -> Role.FILTER.matches(call) || View.of(call) == View.FILTERED);
  }
}
