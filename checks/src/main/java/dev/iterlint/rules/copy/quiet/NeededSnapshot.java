package dev.iterlint.rules.copy.quiet;

import static dev.iterlint.model.Supertypes.isA;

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
  public static boolean isNeedless(Copy copy, SingleTraversal reading) {
    TreePath source = copy.source();
    Temporary temporary = copy.temporary();
    Ownership storage = Ownership.of(source);
    if (storage.kind() == Ownership.Kind.COMPUTED) {
      return false;
    }
    Footprint during = temporary.footprintThrough(reading, copy.unit());
    if (!during.leavesAlone(storage, reading.last())
        || isUnusual(source, reading.last())
        || !temporary.canMove(source)) {
      return false;
    }
    boolean hidesLaziness =
        ThreadHints.mayBeLazy(source)
            && (reading.stopsEarly()
                || !temporary.isCertain()
                || !during.isIsolated(reading.last())
                || Branches.isInTry(temporary.use()));
    boolean guardsAgainstNull =
        copy.copying().rejectsNulls()
            && !NullCheck.failAnyway(temporary, reading, during)
            && !NullCheck.areAbsentFrom(source);
    return !hidesLaziness && !guardsAgainstNull;
  }

  /** Whether the collection may have code of its own, or other threads or the collector at it. */
  public static boolean isUnusual(TreePath source, Tree until) {
    return ThreadHints.mayBeCustom(source)
        || ThreadHints.mayBeConcurrent(source, until)
        || Supertypes.of(SourceUnit.of(source)).is(Ownership.of(source).type(), WEAK_MAP)
        || Iterables.any(Origins.of(source).sources(), origin -> isA(origin, WEAK_MAP));
  }
}
