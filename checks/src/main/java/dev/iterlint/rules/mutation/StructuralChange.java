package dev.iterlint.rules.mutation;

import dev.iterlint.effects.Effect;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.model.Change;
import dev.iterlint.model.View;
import dev.iterlint.rules.mutation.quiet.GetOrCreate;
import dev.iterlint.rules.mutation.quiet.KeyPresence;
import dev.iterlint.rules.mutation.quiet.LazyInitialization;
import dev.iterlint.rules.mutation.quiet.OneOfSeveral;
import dev.iterlint.rules.mutation.quiet.OtherBucket;
import dev.iterlint.rules.mutation.quiet.TolerantCollection;
import dev.iterlint.rules.mutation.quiet.VisitedIsPresent;
import dev.iterlint.rules.mutation.quiet.VisitedKey;

/** Whether a change is one that an iteration cannot survive. */
final class StructuralChange {
  private StructuralChange() {}

  /** Whether the change is to the traversed collection, by any way but the traversal's iterator. */
  static boolean concerns(Effect<Change> change, Iteration iteration) {
    AccessPath traversed = iteration.traversed();
    if (traversed.last().view() == View.CURSOR && change.target().startsWith(traversed)) {
      return false;
    }
    // A multimap drops a key when its last value goes.
    boolean emptiesBucket =
        traversed.hasView(View.BUCKETS)
            && change.kind().removes()
            && iteration.isValue(change.collection())
            && !OtherBucket.leavesOneValue(change);
    return iteration.isChangedBy(change) || emptiesBucket || isByElement(change, iteration);
  }

  /** Whether no reason to stay quiet applies to a change that concerns the iteration. */
  static boolean breaks(Effect<Change> change, Iteration iteration) {
    return change.kind() != Change.OVERWRITES
        && !OtherBucket.applies(change, iteration)
        && !VisitedKey.applies(change, iteration)
        && !VisitedIsPresent.applies(change, iteration)
        && !KeyPresence.applies(change, iteration)
        && !OneOfSeveral.applies(change, iteration)
        && !LazyInitialization.applies(change)
        && !GetOrCreate.applies(change, iteration)
        && !TolerantCollection.applies(change, iteration);
  }

  /** An element that takes itself out of the same field of its owner. */
  private static boolean isByElement(Effect<Change> change, Iteration iteration) {
    AccessPath target = change.collection();
    AccessPath owner = target.holder();
    AccessPath element = owner == null ? null : owner.holder();
    if (owner == null
        || element == null
        || target.variable() == null
        || !target.last().equals(iteration.traversed().backing().last())) {
      return false;
    }
    boolean removesItself =
        change.kind() == Change.REMOVES && change.operands().get(0).startsWith(element);
    return (iteration.isElement(element) || iteration.isValue(element))
        && (owner.last().kind() == AccessPath.Kind.OUTER || removesItself);
  }
}
