package dev.iterlint.rules.mutation;

import static com.google.errorprone.util.ASTHelpers.constValue;
import static dev.iterlint.model.Supertypes.isA;
import static dev.iterlint.model.Supertypes.isDeclaredIn;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.iterlint.effects.Effect;
import dev.iterlint.flow.Comparisons;
import dev.iterlint.flow.Guard;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Origins;
import dev.iterlint.model.Access;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Trait;
import dev.iterlint.model.View;
import dev.iterlint.rules.mutation.quiet.GetOrCreate;
import dev.iterlint.rules.mutation.quiet.KeyPresence;
import dev.iterlint.rules.mutation.quiet.LazyInitialization;
import dev.iterlint.rules.mutation.quiet.TolerantCollection;
import dev.iterlint.syntax.Call;
import dev.iterlint.traversal.Traversal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Whether a change is one that a traversal of some source cannot survive. */
final class StructuralChange {

  private final TreePath source;
  private final @Nullable Traversal traversal;
  private final AccessPath traversed;

  StructuralChange(TreePath source, @Nullable Traversal traversal) {
    this.source = source;
    this.traversal = traversal;
    this.traversed = Identity.iterated(source);
  }

  /** Whether the change is to the traversed collection, by any way but the traversal's iterator. */
  boolean concerns(Effect<Change> change) {
    if (traversed.last().view() == View.CURSOR && change.target().startsWith(traversed)) {
      return false;
    }
    return change.target().backing().equals(traversed.backing())
        || emptiesVisitedBucket(change)
        || isOwnerOfElement(change);
  }

  /** Whether a change that concerns the collection breaks its traversal. */
  boolean breaks(Effect<Change> change) {
    return change.kind() != Change.OVERWRITES
        && !leavesStructure(change)
        && !LazyInitialization.includes(change)
        && !(traversal != null && GetOrCreate.findsExisting(change, traversal, traversed))
        && TolerantCollection.test(source, change);
  }

  /** A multimap drops a key when its last value goes. */
  private boolean emptiesVisitedBucket(Effect<Change> change) {
    if (traversal == null
        || !traversed.hasView(View.BUCKETS)
        || !change.kind().removes()
        || leavesOneInBucket(change)) {
      return false;
    }
    return new CurrentElement(traversal, traversed).isValue(change.target().backing());
  }

  /** One value goes from a bucket that was just seen to have several, so its key stays. */
  private boolean leavesOneInBucket(Effect<Change> change) {
    Effect<Change> origin = change.origin();
    if (origin.kind() != Change.REMOVES && origin.kind() != Change.REMOVES_AT) {
      return false;
    }
    for (Guard guard : Guard.at(origin.site())) {
      if (guard.test().getLeaf() instanceof BinaryTree test) {
        Call size = Call.at(new TreePath(guard.test(), test.getLeftOperand()));
        Tree.Kind holds = guard.answer() ? test.getKind() : Comparisons.negated(test.getKind());
        int lowest = holds == Tree.Kind.GREATER_THAN ? 1 : 2;
        if ((holds == Tree.Kind.GREATER_THAN || holds == Tree.Kind.GREATER_THAN_EQUAL)
            && size != null
            && Access.SIZE.describes(size)
            && origin.target().equals(Identity.receiver(size))
            && !(constValue(test.getRightOperand()) instanceof Integer bound && bound < lowest)) {
          return true;
        }
      }
    }
    return false;
  }

  /** An element that takes itself out of the same field of its owner. */
  private boolean isOwnerOfElement(Effect<Change> change) {
    AccessPath target = change.target().backing();
    AccessPath owner = target.holder();
    AccessPath element = owner == null ? null : owner.holder();
    if (traversal == null
        || owner == null
        || element == null
        || target.variable() == null
        || !target.last().equals(traversed.backing().last())) {
      return false;
    }
    CurrentElement visit = new CurrentElement(traversal, traversed);
    boolean removesItself =
        change.kind() == Change.REMOVES && change.operands().get(0).startsWith(element);
    return (visit.isElement(element) || visit.isValue(element))
        && (owner.last().kind() == AccessPath.Kind.OUTER || removesItself);
  }

  private boolean leavesStructure(Effect<Change> change) {
    AccessPath.Link bucket = bucketOf(traversed);
    if (bucket != null
        && change.target().backing().equals(traversed.backing())
        && !hits(bucket, change)) {
      return true;
    }
    AccessPath.Link changedBucket = bucketOf(change.target());
    if (bucket == null && changedBucket != null) {
      boolean overKeys = traversed.hasView(View.KEYS, View.BUCKETS);
      if (!change.kind().removes()) {
        return change.kind() == Change.SORTS
            || (overKeys && isVisitedKey(changedBucket.key(), change));
      }
      if (overKeys && leavesOneInBucket(change)) {
        return true;
      }
    }
    if (change.kind() == Change.ADDS) {
      AccessPath added = change.operand(0);
      return isA(source, Classes.SET, Classes.MULTISET)
          && traversal != null
          && added != null
          && new CurrentElement(traversal, traversed).isCurrent(added);
    }
    return change.kind().isKeyed() && storesUnderPresentKey(change);
  }

  private boolean storesUnderPresentKey(Effect<Change> change) {
    Call put = requireNonNull(Call.at(change.origin().site()));

    if (isDeclaredIn(put, Classes.MULTIMAP)) {
      return traversed.hasView(View.KEYS, View.BUCKETS) && isVisitedKey(change.operand(0), change);
    }
    if (isDeclaredIn(put, Classes.TABLE)) {
      boolean row = isVisitedKey(change.operand(0), change);
      boolean column = isVisitedKey(change.operand(1), change);
      boolean overCells = traversed.last().view() == View.ENTRIES && traversed.views().size() == 1;
      return (overCells ? row && column : row || column)
          || KeyPresence.isKnownPresent(change, source);
    }
    if (KeyPresence.functionCanRemove(put) || Origins.of(source).allSeenAre(Trait.ACCESS_ORDERED)) {
      return false;
    }
    return isVisitedKey(change.operand(0), change)
        || KeyPresence.isKnownPresent(change, source)
        || KeyPresence.isLikelyPresent(change, traversal, traversed);
  }

  /** Whether this traversal, or another one of the same map, is at that key. */
  private boolean isVisitedKey(@Nullable AccessPath key, Effect<Change> change) {
    if (traversal != null && new CurrentElement(traversal, traversed).isKey(key)) {
      return true;
    }
    for (Traversal other : Traversal.around(change.site())) {
      AccessPath itsSource = Identity.iterated(other.source());
      if (itsSource.backing().equals(traversed.backing())
          && new CurrentElement(other, itsSource).isKey(key)) {
        return true;
      }
    }
    return false;
  }

  /** Buckets under different keys are different collections. */
  private static boolean hits(AccessPath.Link bucket, Effect<Change> change) {
    AccessPath.Link changed = bucketOf(change.target());
    if (changed != null) {
      return changed.equals(bucket);
    }
    return change.kind() == Change.CLEARS
        || Objects.equals(bucket.key(), change.operand(bucket.view() == View.COLUMN ? 1 : 0));
  }

  private static AccessPath.@Nullable Link bucketOf(AccessPath ref) {
    return Iterables.find(
        ref.views(), link -> link.view() == View.BUCKET || link.view() == View.COLUMN, null);
  }
}
