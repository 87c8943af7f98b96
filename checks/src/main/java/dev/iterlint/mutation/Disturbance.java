package dev.iterlint.mutation;

import static com.google.errorprone.util.ASTHelpers.constValue;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.iterlint.effects.Effect;
import dev.iterlint.flow.Comparisons;
import dev.iterlint.flow.Guard;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Origins;
import dev.iterlint.identity.Ref;
import dev.iterlint.model.Access;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Supertypes;
import dev.iterlint.model.Trait;
import dev.iterlint.model.View;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.traversal.Traversal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Whether a change is one that a traversal of some source cannot survive. */
final class Disturbance {
  private final SourceUnit unit;
  private final TreePath source;
  private final @Nullable Traversal traversal;
  private final Ref traversed;

  Disturbance(TreePath source, @Nullable Traversal traversal, SourceUnit unit) {
    this.unit = unit;
    this.source = source;
    this.traversal = traversal;
    this.traversed = Identity.of(unit).iterated(source);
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
        && !LazyUpkeep.includes(change, unit)
        && !(traversal != null && GetOrCreate.findsExisting(change, traversal, traversed, unit))
        && FailFast.test(source, change, unit);
  }

  /** A multimap drops a key when its last value goes. */
  private boolean emptiesVisitedBucket(Effect<Change> change) {
    if (traversal == null
        || !traversed.hasView(View.BUCKETS)
        || !change.kind().removes()
        || leavesOneInBucket(change)) {
      return false;
    }
    return new Visit(traversal, traversed, unit).isValue(change.target().backing());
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
            && Access.SIZE.describes(size, unit)
            && origin.target().equals(Identity.of(unit).receiver(size))
            && !(constValue(test.getRightOperand()) instanceof Integer bound && bound < lowest)) {
          return true;
        }
      }
    }
    return false;
  }

  /** An element that takes itself out of the same field of its owner. */
  private boolean isOwnerOfElement(Effect<Change> change) {
    Ref target = change.target().backing();
    Ref owner = target.holder();
    Ref element = owner == null ? null : owner.holder();
    if (traversal == null
        || owner == null
        || element == null
        || target.variable() == null
        || !target.last().equals(traversed.backing().last())) {
      return false;
    }
    Visit visit = new Visit(traversal, traversed, unit);
    boolean removesItself =
        change.kind() == Change.REMOVES && change.operands().get(0).startsWith(element);
    return (visit.isElement(element) || visit.isValue(element))
        && (owner.last().kind() == Ref.Kind.OUTER || removesItself);
  }

  private boolean leavesStructure(Effect<Change> change) {
    Ref.Link bucket = bucketOf(traversed);
    if (bucket != null
        && change.target().backing().equals(traversed.backing())
        && !hits(bucket, change)) {
      return true;
    }
    Ref.Link changedBucket = bucketOf(change.target());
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
      Ref added = change.operand(0);
      return Supertypes.of(unit).is(source, Classes.SET, Classes.MULTISET)
          && traversal != null
          && added != null
          && new Visit(traversal, traversed, unit).isCurrent(added);
    }
    return change.kind().isKeyed() && storesUnderPresentKey(change);
  }

  private boolean storesUnderPresentKey(Effect<Change> change) {
    Call put = requireNonNull(Call.at(change.origin().site()));
    Supertypes supertypes = Supertypes.of(unit);
    if (supertypes.is(put.method().owner.type, Classes.MULTIMAP)) {
      return traversed.hasView(View.KEYS, View.BUCKETS) && isVisitedKey(change.operand(0), change);
    }
    if (supertypes.is(put.method().owner.type, Classes.TABLE)) {
      boolean row = isVisitedKey(change.operand(0), change);
      boolean column = isVisitedKey(change.operand(1), change);
      boolean overCells = traversed.last().view() == View.ENTRIES && traversed.views().size() == 1;
      return (overCells ? row && column : row || column)
          || Keys.isKnownPresent(change, source, unit);
    }
    if (Keys.functionCanRemove(put, unit)
        || Origins.of(source, unit).allSeenAre(Trait.ACCESS_ORDERED)) {
      return false;
    }
    return isVisitedKey(change.operand(0), change)
        || Keys.isKnownPresent(change, source, unit)
        || Keys.isLikelyPresent(change, traversal, traversed, unit);
  }

  /** Whether this traversal, or another one of the same map, is at that key. */
  private boolean isVisitedKey(@Nullable Ref key, Effect<Change> change) {
    if (traversal != null && new Visit(traversal, traversed, unit).isKey(key)) {
      return true;
    }
    for (Traversal other : Traversal.around(change.site(), unit)) {
      Ref itsSource = Identity.of(unit).iterated(other.source());
      if (itsSource.backing().equals(traversed.backing())
          && new Visit(other, itsSource, unit).isKey(key)) {
        return true;
      }
    }
    return false;
  }

  /** Buckets under different keys are different collections. */
  private static boolean hits(Ref.Link bucket, Effect<Change> change) {
    Ref.Link changed = bucketOf(change.target());
    if (changed != null) {
      return changed.equals(bucket);
    }
    return change.kind() == Change.CLEARS
        || Objects.equals(bucket.key(), change.operand(bucket.view() == View.COLUMN ? 1 : 0));
  }

  private static Ref.@Nullable Link bucketOf(Ref ref) {
    return Iterables.find(
        ref.views(), link -> link.view() == View.BUCKET || link.view() == View.COLUMN, null);
  }
}
