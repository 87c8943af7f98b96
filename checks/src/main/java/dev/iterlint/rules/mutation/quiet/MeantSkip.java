package dev.iterlint.rules.mutation.quiet;

import com.google.common.collect.ImmutableSet;
import dev.iterlint.effects.ChangeAnalysis;
import dev.iterlint.effects.Effect;
import dev.iterlint.fix.Layout;
import dev.iterlint.flow.Branches;
import dev.iterlint.flow.Flow;
import dev.iterlint.flow.Guard;
import dev.iterlint.model.Change;
import dev.iterlint.model.Naming;
import dev.iterlint.model.Role;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.IndexLoop;
import java.util.List;
import java.util.regex.Pattern;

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

  private static final Pattern REMARK =
      Pattern.compile("(?i)\\b(skips? (over|the next)|steps? over|literal(ly)?|escap\\w+)\\b");
  private static final ImmutableSet<Object> ESCAPES =
      ImmutableSet.of('\\', "\\", (int) '\\', (byte) '\\');

  private MeantSkip() {}

  public static boolean applies(Effect<Change> removal, IndexLoop loop) {
    return readsNeighbourAtOnce(removal, loop)
        || ChangeAnalysis.ofRunning(loop.body()).stream()
            .anyMatch(change -> handlesNeighbour(change, removal, loop))
        || Guard.between(removal.site(), loop.body()).stream()
            .anyMatch(guard -> findsEscape(guard) || expectsNeighbour(guard, loop))
        || isExplained(removal.site());
  }

  /** The branch that removes goes on to the element that has moved up. */
  private static boolean readsNeighbourAtOnce(Effect<Change> removal, IndexLoop loop) {
    Place statement = removal.site().statement();
    return statement != null
        && statement.up().isBlock()
        && Branches.alwaysReaches(statement, removal.site())
        && loop.elementReads().stream()
            .anyMatch(
                read ->
                    removal.site().precedes(read)
                        && read.isWithin(statement.up())
                        && Flow.after(removal.site())
                            .whileUnchanged(loop.index())
                            .reachesAny(List.of(read)));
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
            || (offset == -1 && change.kind() == Change.OVERWRITES)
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

  /** The test is for a pair, as for a doubled quote. */
  private static boolean expectsNeighbour(Guard guard, IndexLoop loop) {
    List<Place> sides = guard.equalSides();
    return sides.stream().anyMatch(side -> side.constant() != null)
        && sides.stream()
            .map(side -> Call.at(side.definition()))
            .anyMatch(
                read ->
                    Role.AT_POSITION.matches(read)
                        && Integer.valueOf(1).equals(loop.offsetOf(read.arguments().get(0))));
  }

  private static boolean isExplained(Place removal) {
    Place statement = removal.statement();
    return statement != null
        && Layout.commentsAround(statement).stream()
            .anyMatch(comment -> REMARK.matcher(comment).find());
  }
}
