package dev.iterlint.rules.mutation.quiet;

import com.sun.source.tree.Tree;
import dev.iterlint.effects.ChangeAnalysis;
import dev.iterlint.effects.Effect;
import dev.iterlint.flow.Comparisons;
import dev.iterlint.flow.Guard;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Role;
import dev.iterlint.model.View;
import dev.iterlint.rules.mutation.Iteration;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A multiset keeps an element, and its place, while it has another occurrence of it.
 *
 * <pre>{@code
 * if (words.count(word) > 1) {
 *   words.remove(word);
 * }
 * }</pre>
 */
public final class OneOfSeveral {
  private OneOfSeveral() {}

  public static boolean applies(Effect<Change> change, Iteration iteration) {
    Effect<Change> removal = change.origin();
    Call call = removal.call();
    boolean overDistinct =
        iteration.traversed().hasView(View.KEYS, View.ENTRIES) || iteration.isOverPairs();
    if (!overDistinct || removal.kind() != Change.REMOVES || !call.isDeclaredIn(Classes.MULTISET)) {
      return false;
    }
    return followsAddition(removal)
        || change.chain().stream()
            .flatMap(step -> Guard.at(step.site()).stream())
            .anyMatch(guard -> showsMoreThan(call.argument(1), guard, iteration));
  }

  private static boolean followsAddition(Effect<Change> removal) {
    return ChangeAnalysis.in(removal.site().body(), removal.collection()).stream()
        .anyMatch(
            other ->
                other.kind() == Change.ADDS
                    && other.site().precedes(removal.site())
                    && other.site().enclosingLoopOrLambda() != null
                    && Objects.equals(other.operand(0), removal.operand(0)));
  }

  /** Whether a count exceeds the number that is removed, which is one if there is no expression. */
  private static boolean showsMoreThan(@Nullable Place removed, Guard guard, Iteration iteration) {
    if (!Comparisons.isComparison(guard.comparison()) || !isCount(guard.test().left(), iteration)) {
      return false;
    }
    Place bound = guard.test().right();
    int margin = guard.comparison() == Tree.Kind.GREATER_THAN ? 0 : 1;
    boolean isLowerBound =
        margin == 0
            || guard.comparison() == Tree.Kind.GREATER_THAN_EQUAL
            || guard.comparison() == Tree.Kind.EQUAL_TO;
    Object amount = removed == null ? Integer.valueOf(1) : removed.constant();
    return isLowerBound
        && (!(bound.constant() instanceof Integer least && amount instanceof Integer number)
            ? margin == 0
            : least - margin >= number);
  }

  private static boolean isCount(Place value, Iteration iteration) {
    Call call = Call.at(value.definition());
    return Role.FREQUENCY.matches(call) || iteration.isValue(Identity.of(value));
  }
}
