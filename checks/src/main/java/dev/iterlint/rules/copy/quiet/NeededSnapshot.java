package dev.iterlint.rules.copy.quiet;

import com.google.common.collect.Iterables;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.iterlint.flow.Branches;
import dev.iterlint.identity.Origins;
import dev.iterlint.model.Supertypes;
import dev.iterlint.proof.Footprint;
import dev.iterlint.proof.Ownership;
import dev.iterlint.proof.ThreadHints;
import dev.iterlint.rules.copy.Copy;
import dev.iterlint.rules.copy.SingleTraversal;
import dev.iterlint.rules.copy.Temporary;
import dev.iterlint.syntax.SourceUnit;

/** Whether a copy shields its reader from anything that happens to the source. */
public final class NeededSnapshot {
  private static final String WEAK_MAP = "java.util.WeakHashMap";

  private NeededSnapshot() {}

  /** Whether reading the source itself is proved to give the same elements, to the same effect. */
  public static boolean isNeedless(Copy copy, SingleTraversal reading, SourceUnit unit) {
    TreePath source = copy.source();
    Temporary temporary = copy.temporary();
    Ownership storage = Ownership.of(source, unit);
    if (storage.kind() == Ownership.Kind.COMPUTED) {
      return false;
    }
    Footprint during = temporary.footprintThrough(reading, unit);
    if (!during.leavesAlone(storage, reading.last())
        || isUnusual(source, reading.last(), unit)
        || !temporary.canMove(source, unit)) {
      return false;
    }
    boolean hidesLaziness =
        ThreadHints.mayBeLazy(source, unit)
            && (reading.stopsEarly()
                || !temporary.isCertain()
                || !during.isIsolated(reading.last())
                || Branches.isInTry(temporary.use()));
    boolean guardsAgainstNull =
        copy.copying().rejectsNulls()
            && !NullCheck.failAnyway(temporary, reading, during, unit)
            && !NullCheck.areAbsentFrom(source, unit);
    return !hidesLaziness && !guardsAgainstNull;
  }

  /** Whether the collection may have code of its own, or other threads or the collector at it. */
  public static boolean isUnusual(TreePath source, Tree until, SourceUnit unit) {
    return ThreadHints.mayBeCustom(source, unit)
        || ThreadHints.mayBeConcurrent(source, until, unit)
        || Supertypes.of(unit).is(Ownership.of(source, unit).type(), WEAK_MAP)
        || Iterables.any(
            Origins.of(source, unit).sources(), origin -> Supertypes.of(unit).is(origin, WEAK_MAP));
  }
}
