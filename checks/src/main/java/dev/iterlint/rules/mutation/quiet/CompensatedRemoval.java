package dev.iterlint.rules.mutation.quiet;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.Tree;
import dev.iterlint.effects.ChangeAnalysis;
import dev.iterlint.effects.Effect;
import dev.iterlint.flow.Node;
import dev.iterlint.flow.Search;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Change;
import dev.iterlint.model.Naming;
import dev.iterlint.program.Callees;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.IndexLoop;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The loop makes up for the removal: it puts an element back, steps back, or tries again.
 *
 * <pre>{@code
 * while (i < names.size() && names.get(i).isEmpty()) {
 *   names.remove(i);
 * }
 * }</pre>
 */
public final class CompensatedRemoval {
  private CompensatedRemoval() {}

  public static boolean applies(Effect<Change> removal, IndexLoop loop, Search restOfIteration) {
    return ChangeAnalysis.ofRunning(loop.body()).stream()
            .anyMatch(change -> change.kind().adds() && change.target().equals(removal.target()))
        || mayStepBack(removal, loop, restOfIteration)
        || isRetried(removal, loop)
        || isHandedToUnknownCode(removal, loop);
  }

  private static boolean isHandedToUnknownCode(Effect<Change> removal, IndexLoop loop) {
    return Call.allIn(loop.body()).stream()
        .filter(
            call -> Callees.of(call) == Callees.Kind.UNRESOLVED && !Naming.LOGGING.matches(call))
        .flatMap(call -> call.arguments().stream())
        .anyMatch(argument -> Identity.of(argument).equals(removal.target()));
  }

  /** A step back counts under any test, such as one of the size. */
  private static boolean mayStepBack(
      Effect<Change> removal, IndexLoop loop, Search restOfIteration) {
    List<Place> corrections = new ArrayList<>(removal.unit().writes(loop.index()));
    corrections.removeIf(write -> write.stepsBy(1));
    return restOfIteration
        .stoppingAt(
            node ->
                node.kind() == Node.Kind.EVALUATED
                    && removesFrom(removal.target(), Call.at(node.path())))
        .reachesAny(corrections);
  }

  private static boolean removesFrom(AccessPath list, @Nullable Call call) {
    Change change = Change.of(call);
    return call != null
        && change != null
        && change.removes()
        && list.equals(Identity.receiver(call));
  }

  private static boolean isRetried(Effect<Change> removal, IndexLoop loop) {
    Place inner = removal.site().enclosingLoopOrLambda();
    return inner != null
        && !inner.equals(loop.path())
        && inner.is(Tree.Kind.WHILE_LOOP)
        && requireNonNull(inner.loopCondition()).variables().contains(loop.index());
  }
}
