package dev.iterlint.rules.copy.quiet;

import dev.iterlint.model.Classes;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Purity;
import dev.iterlint.model.Role;
import dev.iterlint.rules.copy.Collected;
import dev.iterlint.rules.copy.Copy;
import dev.iterlint.rules.copy.SingleTraversal;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.Pipeline;

/**
 * A stream that knows its source to be sorted or a set takes shortcuts in {@code distinct()} and
 * {@code sorted()}, which the collection in between rules out.
 *
 * <pre>{@code
 * return names.stream().sorted().toList().stream()
 *     .distinct()
 *     .count();
 * }</pre>
 */
public final class TrustedOrder {
  private TrustedOrder() {}

  public static boolean applies(Collected collected, SingleTraversal traversal) {
    Pipeline pipeline = Pipeline.endingAt(collected.stream());
    Place source = pipeline.source();
    return takesShortcuts(traversal)
        && (pipeline.has(Role.SORTED)
            || pipeline.has(Role.DISTINCT)
            || source == null
            || mayHaveFlags(source));
  }

  public static boolean applies(Copy copy, SingleTraversal traversal) {
    return takesShortcuts(traversal) && mayHaveFlags(copy.source());
  }

  private static boolean mayHaveFlags(Place source) {
    return !source.isArray() && !source.isA(Classes.LIST, Classes.QUEUE);
  }

  private static boolean takesShortcuts(SingleTraversal traversal) {
    Place code =
        traversal.kind() == SingleTraversal.Kind.HELPER
            ? traversal.path().unit().root()
            : traversal.last();
    return (traversal.kind() == SingleTraversal.Kind.HELPER
            || traversal.kind() == SingleTraversal.Kind.STREAM)
        && Call.allIn(code).stream()
            .anyMatch(
                call ->
                    Role.DISTINCT.matches(call)
                        || (Role.SORTED.matches(call)
                            && call.arity() == 0
                            && ElementTypes.of(call.path()).stream()
                                .noneMatch(Purity::isDeeplyValue)));
  }
}
