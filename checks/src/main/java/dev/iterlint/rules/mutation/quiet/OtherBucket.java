package dev.iterlint.rules.mutation.quiet;

import dev.iterlint.effects.Effect;
import dev.iterlint.flow.SizeTest;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Change;
import dev.iterlint.model.View;
import dev.iterlint.rules.mutation.Iteration;
import java.util.Objects;

/**
 * Each key of a multimap or table has a collection of its own, which can change by itself.
 *
 * <pre>{@code
 * for (String pet : pets.get("Ann")) {
 *   pets.put("Bob", pet);
 * }
 * }</pre>
 */
public final class OtherBucket {
  private OtherBucket() {}

  public static boolean applies(Effect<Change> change, Iteration iteration) {
    AccessPath.Link read = iteration.traversed().bucket();
    AccessPath.Link changed = change.target().bucket();
    if (read != null) {
      AccessPath key = change.operand(read.view() == View.COLUMN ? 1 : 0);
      boolean hits =
          changed != null
              ? changed.equals(read)
              : change.kind() == Change.CLEARS || Objects.equals(read.key(), key);
      return iteration.isChangedBy(change) && !hits;
    }
    boolean keyStays =
        changed != null
            && (change.kind().removes()
                ? leavesOneValue(change)
                : VisitedKey.isVisited(changed.key(), change, iteration));
    return (changed != null && change.kind() == Change.REWRITES)
        || (keyStays && iteration.traversed().hasView(View.KEYS, View.BUCKETS));
  }

  /** Whether one value goes from a bucket that was just seen to have several, so its key stays. */
  public static boolean leavesOneValue(Effect<Change> change) {
    Effect<Change> removal = change.origin();
    return (removal.kind() == Change.REMOVES || removal.kind() == Change.REMOVES_AT)
        && SizeTest.at(removal.site()).stream()
            .anyMatch(
                test ->
                    test.showsSeveral() && removal.target().equals(Identity.of(test.subject())));
  }
}
