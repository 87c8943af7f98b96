package dev.iterlint.rules.mutation.fix;

import dev.iterlint.fix.Fix;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.rules.mutation.Conflict;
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
    Traversal own = conflict.traversal();
    AccessPath collection = conflict.iteration().traversed().backing();
    return own != null
        && conflict.sites().stream()
            .flatMap(site -> own.nestedAround(site).stream())
            .anyMatch(
                inner ->
                    inner.path().isWithin(own.body())
                        && Identity.iterated(inner.source()).backing().equals(collection));
  }
}
