package dev.iterlint.copy;

import com.google.common.collect.Iterables;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.iterlint.effects.Footprint;
import dev.iterlint.effects.Sharing;
import dev.iterlint.identity.Origins;
import dev.iterlint.identity.Storage;
import dev.iterlint.model.Supertypes;
import dev.iterlint.syntax.SourceUnit;

/** Whether a copy shields its reader from anything that happens to the source. */
final class Snapshots {
  private static final String WEAK_MAP = "java.util.WeakHashMap";

  private Snapshots() {}

  /** Whether reading the source itself is proved to give the same elements, to the same effect. */
  static boolean isNeedless(Copy copy, Reading reading, SourceUnit unit) {
    TreePath source = copy.source();
    Temporary temporary = copy.temporary();
    Storage storage = Storage.of(source, unit);
    if (storage.kind() == Storage.Kind.COMPUTED) {
      return false;
    }
    Footprint during = temporary.footprintThrough(reading, unit);
    if (!during.leavesAlone(storage, reading.last())
        || isUnusual(source, reading.last(), unit)
        || !temporary.canMove(source, unit)) {
      return false;
    }
    boolean hidesLaziness =
        Sharing.mayBeLazy(source, unit)
            && (reading.stopsEarly()
                || !temporary.isCertain()
                || !during.isIsolated(reading.last())
                || Branches.isInTry(temporary.use()));
    boolean guardsAgainstNull =
        copy.copying().rejectsNulls()
            && !Nulls.failAnyway(temporary, reading, during, unit)
            && !Nulls.areAbsentFrom(source, unit);
    return !hidesLaziness && !guardsAgainstNull;
  }

  /** Whether the collection may have code of its own, or other threads or the collector at it. */
  static boolean isUnusual(TreePath source, Tree until, SourceUnit unit) {
    return Sharing.mayBeCustom(source, unit)
        || Sharing.mayBeConcurrent(source, until, unit)
        || Supertypes.of(unit).is(Storage.of(source, unit).type(), WEAK_MAP)
        || Iterables.any(
            Origins.of(source, unit).sources(), origin -> Supertypes.of(unit).is(origin, WEAK_MAP));
  }
}
