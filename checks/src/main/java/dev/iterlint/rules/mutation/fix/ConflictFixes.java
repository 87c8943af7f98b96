package dev.iterlint.rules.mutation.fix;

import com.google.common.base.Suppliers;
import dev.iterlint.fix.Fix;
import dev.iterlint.rules.mutation.Conflict;
import dev.iterlint.traversal.Traversal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Chooses the fixes for a conflict: the best sure one or, failing that, the likeliest suggestions.
 */
public final class ConflictFixes {
  private ConflictFixes() {}

  public static List<Fix> of(Conflict conflict) {
    if (looksLikeASlip(conflict)) {
      return List.of();
    }
    List<Function<Conflict, Optional<Fix>>> rewrites =
        switch (conflict.kind()) {
          case LOOP, CALLBACK ->
              List.of(
                  RemoveIfFix::of,
                  IteratorFix::forLoop,
                  EntriesFix::of,
                  CounterFix::of,
                  WorklistFix::of,
                  SnapshotFix::of);
          case ITERATOR ->
              List.of(
                  IteratorFix::throughCursor,
                  IteratorFix::takeLater,
                  WorklistFix::of,
                  SnapshotFix::of);
          case SUB_LIST -> List.of(SnapshotFix::of);
          case COMPUTATION -> List.of(GetThenPutFix::of);
        };
    Supplier<Boolean> isPlain = Suppliers.memoize(() -> isPlain(conflict));
    List<Fix> fixes =
        Fix.best(
            rewrites.stream()
                .map(rewrite -> rewrite.apply(conflict).map(fix -> fix.sureOnlyIf(isPlain::get))));
    return fixes.isEmpty() ? DeferFix.of(conflict).stream().toList() : fixes;
  }

  /** What to do where there is no fix. */
  public static String advice(Conflict conflict) {
    return switch (conflict.kind()) {
      case COMPUTATION -> "compute the value first, and store it afterwards";
      case SUB_LIST -> "take the sublist after the change";
      default ->
          looksLikeASlip(conflict)
              ? "check first that this collection and this argument were meant"
              : WorklistFix.isPossible(conflict)
                  ? "poll a queue if the added elements are to be visited, or else iterate over a copy"
                  : "collect the changes, and make them afterwards";
    };
  }

  private static boolean looksLikeASlip(Conflict conflict) {
    return LoopChanges.of(conflict).lookLikeASlip();
  }

  private static boolean isPlain(Conflict conflict) {
    Traversal traversal = conflict.traversal();
    return traversal == null
        || conflict.kind() == Conflict.Kind.COMPUTATION
        || PlainLoop.holds(conflict.iteration(), traversal, LoopChanges.of(conflict).all());
  }
}
