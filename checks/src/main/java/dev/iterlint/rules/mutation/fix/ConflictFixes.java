package dev.iterlint.rules.mutation.fix;

import dev.iterlint.fix.Fix;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.rules.mutation.Conflict;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.traversal.Traversal;
import java.util.List;
import java.util.Optional;

/** Chooses the fixes for a conflict, best first. */
public final class ConflictFixes {
  private ConflictFixes() {}

  public static List<Fix> of(Conflict conflict, SourceUnit unit) {
    if (isInsideSecondTraversal(conflict, unit)) {
      return List.of();
    }
    List<Optional<Fix>> fixes =
        switch (conflict.kind()) {
          case LOOP, CALLBACK ->
              List.of(
                  RemoveIfFix.of(conflict, unit),
                  IteratorFix.forLoop(conflict, unit),
                  EntriesFix.of(conflict, unit),
                  WorklistFix.indexLoop(conflict, unit),
                  SnapshotFix.of(conflict, unit));
          case ITERATOR ->
              List.of(
                  IteratorFix.throughCursor(conflict, unit),
                  IteratorFix.takeLater(conflict, unit),
                  SnapshotFix.of(conflict, unit));
          case SUB_LIST -> List.of(SnapshotFix.of(conflict, unit));
          case COMPUTATION -> List.of(GetThenPutFix.of(conflict, unit));
        };
    return fixes.stream().flatMap(Optional::stream).toList();
  }

  /** When elements are compared pairwise, which of them should see a change is anyone's guess. */
  private static boolean isInsideSecondTraversal(Conflict conflict, SourceUnit unit) {
    Identity identity = Identity.of(unit);
    AccessPath collection = identity.iterated(conflict.source()).backing();
    Traversal own = conflict.traversal();
    return own != null
        && conflict.changes().stream()
            .flatMap(
                change ->
                    Traversal.around(change.site(), unit).stream()
                        .takeWhile(inner -> inner.path().getLeaf() != own.path().getLeaf()))
            .anyMatch(
                inner ->
                    TreePaths.isWithin(inner.path(), own.body().getLeaf())
                        && identity.iterated(inner.source()).backing().equals(collection));
  }
}
