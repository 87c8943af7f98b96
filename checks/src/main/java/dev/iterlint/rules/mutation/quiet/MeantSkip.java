package dev.iterlint.rules.mutation.quiet;

import com.google.common.collect.ImmutableSet;
import dev.iterlint.effects.ChangeAnalysis;
import dev.iterlint.effects.Effect;
import dev.iterlint.flow.Flow;
import dev.iterlint.flow.Guard;
import dev.iterlint.model.Change;
import dev.iterlint.model.Naming;
import dev.iterlint.model.Role;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.IndexLoop;
import java.util.List;

/**
 * The loop has dealt with the element that it steps over, or has removed the escape ahead of it.
 *
 * <pre>{@code
 * if (text.get(i) == '\\') {
 *   text.remove(i);
 * }
 * }</pre>
 */
public final class MeantSkip {

  private static final ImmutableSet<Object> ESCAPES =
      ImmutableSet.of('\\', "\\", (int) '\\', (byte) '\\');

  private MeantSkip() {}

  public static boolean applies(Effect<Change> removal, IndexLoop loop) {
    return ChangeAnalysis.ofRunning(loop.body()).stream()
            .anyMatch(change -> handlesNeighbour(change, removal, loop))
        || Guard.between(removal.site(), loop.body()).stream().anyMatch(MeantSkip::findsEscape);
  }

  /** After the removal, the neighbour is at the index itself. */
  private static boolean handlesNeighbour(
      Effect<Change> change, Effect<Change> removal, IndexLoop loop) {
    Place position =
        change.isDirect() && Role.AT_POSITION.matches(change.call())
            ? change.call().argument(0)
            : null;
    Integer offset =
        position == null || !change.target().equals(removal.target())
            ? null
            : loop.offsetOf(position);
    return offset != null
        && (offset == 1
            || (offset == 0
                && change.kind() == Change.OVERWRITES
                && Flow.after(removal.site())
                    .whileUnchanged(loop.index())
                    .reachesAny(List.of(change.site()))));
  }

  private static boolean findsEscape(Guard guard) {
    return guard.equalSides().stream()
            .anyMatch(
                side ->
                    (side.constant() != null && ESCAPES.contains(side.constant()))
                        || (side.variable() != null && Naming.ESCAPE.matches(side.variable().name)))
        || (guard.answer() && Naming.ESCAPE.matches(guard.call()));
  }
}
