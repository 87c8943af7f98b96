package dev.iterlint.rules.mutation.fix;

import dev.iterlint.fix.Fix;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.rules.mutation.Conflict;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.traversal.Traversal;
import java.util.List;
import java.util.Optional;

/** Chooses the fixes for a conflict, best first. */
public final class ConflictFixes {
  private ConflictFixes() {}

  public static List<Fix> of(Conflict conflict) {
    if (isInsideSecondTraversal(conflict)) {
      return List.of();
    }
    List<Optional<Fix>> fixes =
        switch (conflict.kind()) {
          case LOOP, CALLBACK ->
              List.of(
                  RemoveIfFix.of(conflict),
                  IteratorFix.forLoop(conflict),
                  EntriesFix.of(conflict),
                  WorklistFix.indexLoop(conflict),
                  SnapshotFix.of(conflict));
          case ITERATOR ->
              List.of(
                  IteratorFix.throughCursor(conflict),
                  IteratorFix.takeLater(conflict),
                  SnapshotFix.of(conflict));
          case SUB_LIST -> List.of(SnapshotFix.of(conflict));
          case COMPUTATION -> List.of(GetThenPutFix.of(conflict));
        };
    return fixes.stream().flatMap(Optional::stream).toList();
  }

  /** When elements are compared pairwise, which of them should see a change is anyone's guess. */
  private static boolean isInsideSecondTraversal(Conflict conflict) {
    AccessPath collection = Identity.iterated(conflict.source()).backing();
    Traversal own = conflict.traversal();
    return own != null
        && conflict.changes().stream()
            .flatMap(
                change ->
                    Traversal.around(change.site()).stream()
                        .takeWhile(inner -> inner.path().getLeaf() != own.path().getLeaf()))
            .anyMatch(
                inner ->
                    TreePaths.isWithin(inner.path(), own.body())
                        && Identity.iterated(inner.source()).backing().equals(collection));
  }
}
